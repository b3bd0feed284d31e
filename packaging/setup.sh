# shellcheck shell=bash
# Functions for the scripts that install and build. Their output goes to standard error,
# so that a program's own output stays clean.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# install_packages JOB...: installs what packages.txt lists for each job, if it is missing.
install_packages() {
    local job package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian: install the equivalents of packaging/packages.txt yourself." >&2
        return
    fi
    for job in "$@"; do
        while read -r package; do
            if ! dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed; then
                missing+=("$package")
            fi
        done < <(sed -n "s/^$job //p" "$root/packaging/packages.txt" | tr ' ' '\n')
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    if [ "$(id -u)" -ne 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "Packages are missing, and there is no sudo. As root, run:" >&2
            echo "  apt-get update && apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq -o DPkg::Lock::Timeout=600 --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# build TARGET...: with the CMake preset that $preset names, or the default one.
build() (
    cd "$root" || exit
    export LC_ALL=C.UTF-8
    local folder=build${preset:+-$preset}
    # What CMake did not find may have been installed since.
    if [ ! -f "$folder/build.ninja" ] || [ /var/lib/dpkg/status -nt "$folder/configured" ]; then
        cmake --preset "${preset:-default}" >&2
        touch "$folder/configured"
    fi
    cmake --build --preset "${preset:-default}" --parallel "$(nproc)" --target "$@" | sed -u "/^ninja: no work/d; /Re-checking globbed/d" >&2
)
