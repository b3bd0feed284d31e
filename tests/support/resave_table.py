"""Saves a CSV file again as a workbook, with numbers as numbers, as Excel would.

Usage: resave_table.py IN.csv OUT.xlsx|OUT.xls
"""

import csv
import re
import sys

import openpyxl
import xlwt  # type: ignore[import]


def value_of(cell: str) -> str | float:
    return float(cell) if re.fullmatch(r"\d{1,15}(\.\d+)?", cell) else cell


def save_workbook(texts: list[list[str]], path: str) -> None:
    rows = [[value_of(cell) for cell in row] for row in texts]
    if path.endswith(".xlsx"):
        book = openpyxl.Workbook()
        sheet = book.create_sheet("Data")
        for row in rows:
            sheet.append(row)
        book.save(path)
    else:
        old_book = xlwt.Workbook()
        old_sheet = old_book.add_sheet("Data")
        for number, row in enumerate(rows):
            for column, cell in enumerate(row):
                old_sheet.write(number, column, cell)
        old_book.save(path)


if __name__ == "__main__":
    with open(sys.argv[1], newline="", encoding="utf-8") as file:
        save_workbook(list(csv.reader(file)), sys.argv[2])
