"""Packs CSV files as USPS does: pack_sheets.py OUT.zip|OUT.xlsx FILE..."""

import csv
import sys
import zipfile
from pathlib import Path

import openpyxl


def cell_value(text: str) -> str | float | None:
    try:
        return float(text)
    except ValueError:
        return text or None


out, files = Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]]
if out.suffix == ".zip":
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.write(file, f"Notice 123/{file.name}")
            archive.writestr(f"__MACOSX/Notice 123/._{file.name}", b"\0\5\26\7")
else:
    book = openpyxl.Workbook()
    book.remove(book.active)
    for file in files:
        sheet = book.create_sheet(file.stem[:31])
        for row in csv.reader(file.read_text("cp1252").splitlines()):
            sheet.append([cell_value(text) for text in row])
    book.save(out)
