"""Runs clang-tidy on each unit of the build that has not passed as it now stands.

Most units are unity files, so Qt's headers are parsed once for many sources. A pass is
remembered under a hash of the unit, the project files that it reaches, its flags, the
checks and the versions of the tools.
"""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "postdesk-tidy"
INCLUDE = re.compile(r'^#include "([^"]+)"', re.MULTILINE)
# Clang cannot read GCC's precompiled headers.
PRECOMPILED = re.compile(r" -Winvalid-pch| -include \S*cmake_pch\.hxx")
# This check looks only at the file that it is given, never into a unity file's parts.
MAIN_FILE_CHECK = "--checks=-*,misc-unused-using-decls"
USING = re.compile(r"^\s*using [\w:]+::\w+;", re.MULTILINE)


@functools.cache
def includes(path: Path) -> list[Path]:
    names = INCLUDE.findall(path.read_text(encoding="utf-8"))
    candidates = (folder / name for name in names for folder in (path.parent, ROOT))
    return [found.resolve() for found in candidates if found.is_file()]


def reached_from(source: Path) -> list[Path]:
    found = [source]
    for path in found:
        found.extend(set(includes(path)) - set(found))
    return sorted(found)


@functools.cache
def toolchain() -> bytes:
    query = ["dpkg-query", "--show", TIDY, "qt6-base-dev", "libstdc++6"]
    return subprocess.check_output(query) + (ROOT / ".clang-tidy").read_bytes()


def sources_of(unit: Path) -> list[Path]:
    parts = includes(unit) if unit.parent.name == "Unity" else [unit]
    return [part for part in parts if not part.is_relative_to(ROOT / "build")]


def check(entry: dict[str, str]) -> bool:
    unit = Path(entry["file"])
    words = shlex.split(PRECOMPILED.sub("", entry["command"]))
    flags = words[1 : words.index("-o")]  # noqa: E203

    digest = hashlib.sha256(toolchain())
    digest.update(" ".join(flags).replace(str(ROOT), "").encode())
    for path in reached_from(unit):
        digest.update(path.read_bytes().replace(bytes(ROOT), b""))
    passed = CACHE / digest.hexdigest()
    if passed.exists():
        return True

    runs = [[str(unit)]] + [
        [MAIN_FILE_CHECK, str(source)]
        for source in sources_of(unit)
        if source != unit and USING.search(source.read_text(encoding="utf-8"))
    ]
    for arguments in runs:
        command = [TIDY, "--quiet", *arguments, "--", *flags, "-Wno-error"]
        run = subprocess.run(command, capture_output=True, text=True, cwd=ROOT)
        if run.returncode != 0:
            print(run.stdout or run.stderr, flush=True)
            return False
    passed.touch()
    return True


def main() -> int:
    CACHE.mkdir(parents=True, exist_ok=True)
    entries = json.loads((ROOT / "build/compile_commands.json").read_text())
    sizes = {entry["file"]: len(sources_of(Path(entry["file"]))) for entry in entries}
    # The largest go first, so that the cores finish together.
    units = [entry for entry in entries if sizes[entry["file"]] > 0]
    units.sort(key=lambda entry: -sizes[entry["file"]])
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failed = list(pool.map(check, units)).count(False)
    files = sum(sizes.values())
    print(f"clang-tidy: findings in {failed} of {len(units)} units, of {files} files")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
