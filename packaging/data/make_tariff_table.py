#!/usr/bin/env python3
"""Writes resources/customs/tariff-codes.tsv from the Harmonized System.

The input is data/harmonized-system.csv of github.com/datasets/harmonized-system.
"""

import argparse
import csv
from pathlib import Path

HEADER = """\
# postdesk-tariff-codes 1
# Six-digit code and description, sorted by code. Made by make_tariff_table.py.
# The Harmonized System of 2022, as UN Comtrade lists it: see NOTICES.md.
"""

# UN Comtrade's own entry for trade that was not classified.
NOT_A_CODE = "999999"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("system", type=Path)
    parser.add_argument("output", type=Path)
    arguments = parser.parse_args()
    with arguments.system.open(encoding="utf-8", newline="") as file:
        rows = sorted(
            f"{row['hscode']}\t{' '.join(row['description'].split())}\n"
            for row in csv.DictReader(file)
            if row["level"] == "6" and row["hscode"] != NOT_A_CODE
        )
    arguments.output.write_text(HEADER + "".join(rows), encoding="utf-8")


if __name__ == "__main__":
    main()
