#!/usr/bin/env python3
"""Writes resources/places/offices.tsv from USPS's ZIP Locale Detail.

Download the workbook from postalpro.usps.com, and save its first sheet as CSV.

    make_office_list.py zip_locale_detail.csv 2026-03-02 offices.tsv
"""

import argparse
import csv
import datetime
from pathlib import Path
from typing import Iterator, NamedTuple

HEADER = """\
# postdesk-built-in-offices 1
# date {date}
# From USPS's ZIP Locale Detail (postalpro.usps.com). Made by make_office_list.py.
# ZIP, street, name, city, state, ZIP+4, sorted by ZIP. A field left empty is the
# usual one: the city is the name, the state is the row above's, the ZIP+4 is 9998.
# A dash is a field that USPS left empty.
"""

COLUMNS = (
    "PHYSICAL ZIP",
    "PHYSICAL DELV ADDR",
    "LOCALE NAME",
    "PHYSICAL CITY",
    "PHYSICAL STATE",
    "PHYSICAL ZIP 4",
)


class Office(NamedTuple):
    zip: str
    street: str
    name: str
    city: str
    state: str
    zip4: str


def read_offices(path: Path) -> list[Office]:
    """USPS has a row for each ZIP code that an office serves, so offices repeat."""
    offices: dict[tuple[str, str, str], Office] = {}
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = csv.DictReader(file)
        if missing := set(COLUMNS) - set(rows.fieldnames or ()):
            raise SystemExit(f"{path} lacks {', '.join(sorted(missing))}")
        for row in rows:
            office = Office(*(" ".join(row[key].upper().split()) for key in COLUMNS))
            if not office.name or not office.zip.isdigit():
                raise SystemExit(f"{path}, line {rows.line_num}: no name or ZIP code")
            office = office._replace(
                zip=office.zip.zfill(5), zip4=office.zip4 and office.zip4.zfill(4)
            )
            offices.setdefault((office.zip, office.street, office.name), office)
    return sorted(offices.values(), key=lambda office: office.zip)


def unless(usual: str, value: str) -> str:
    return "" if value == usual else value or "-"


def lines_of(offices: list[Office]) -> Iterator[str]:
    state = ""
    for office in offices:
        fields = (
            office.zip,
            office.street,
            office.name,
            unless(office.name, office.city),
            unless(state, office.state),
            unless("9998", office.zip4),
        )
        yield "\t".join(fields).rstrip("\t") + "\n"
        state = office.state


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("zip_locale_detail", type=Path)
    parser.add_argument("date", type=datetime.date.fromisoformat)
    parser.add_argument("output", type=Path)
    arguments = parser.parse_args()

    offices = read_offices(arguments.zip_locale_detail)
    text = HEADER.format(date=arguments.date) + "".join(lines_of(offices))
    arguments.output.write_text(text, encoding="utf-8")
    print(f"{len(offices)} offices")


if __name__ == "__main__":
    main()
