"""Saves a table again in each way that people and their spreadsheets do.

Usage: resave_every_way.py IN.csv|IN.txt FOLDER
"""

import csv
import re
import sys
from collections.abc import Callable
from pathlib import Path

from resave_table import save_workbook

Rows = list[list[str]]


def read(path: Path) -> Rows:
    try:
        text = path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError:
        text = path.read_text(encoding="cp1252")
    if path.suffix == ".txt":
        return [line.split("\t") for line in text.splitlines()]
    return list(csv.reader(text.splitlines(keepends=True)))


def each(rows: Rows, change: Callable[[str], str]) -> Rows:
    return [[change(cell) for cell in row] for row in rows]


def replaced(rows: Rows, pattern: str, new: str) -> Rows:
    return each(rows, lambda cell: re.sub(pattern, new, cell))


def main() -> None:
    clean = read(Path(sys.argv[1]))
    folder = Path(sys.argv[2])

    def save(name: str, rows: Rows, encoding: str = "utf-8", gap: str = ",") -> None:
        with open(folder / f"{name}.csv", "w", encoding=encoding, newline="") as file:
            csv.writer(file, delimiter=gap).writerows(rows)

    blank: list[str] = []
    contents: dict[str, Rows] = {
        "plain": clean,
        "decimal-commas": replaced(clean, r"^(-?\$?\d+)\.(\d+)$", r"\1,\2"),
        "title": [["Orders for December"], [], *clean],
        "blank-rows": [line for row in clean for line in (row, blank, [""] * len(row))],
        "footer": clean + [[], ["Total", "123.45"], ["Exported on 2026-12-21"]],
        "lost-zeros": replaced(clean, r"^'?0(\d{4}(-\d{4})?)$", r"\1"),
        "apostrophes": replaced(clean, r"^(0\d+)$", r"'\1"),
        "formula-zeros": replaced(clean, r"^'?(0\d+)$", r'="\1"'),
        "upper": each(clean, str.upper),
        "lower": each(clean, str.lower),
    }
    worst: Rows = [["Orders"], [], *each(contents["lost-zeros"], str.upper), ["End"]]
    contents["all"] = replaced(worst, r"^(-?\$?\d+)\.(\d+)$", r"\1,\2")
    for name, rows in contents.items():
        save(f"{name}-utf8-comma", rows)
        save(f"{name}-bom-semicolon", rows, "utf-8-sig", ";")
        save(f"{name}-utf16-tab", rows, "utf-16", "\t")
        save(f"{name}-1252-semicolon", rows, "cp1252", ";")
    for name in ("plain", "all"):
        for suffix in ("xlsx", "xls"):
            save_workbook(contents[name], str(folder / f"{name}.{suffix}"))


if __name__ == "__main__":
    main()
