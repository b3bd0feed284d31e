#!/usr/bin/env python3
"""Writes rules.tsv and countries.tsv of resources/mailability.

The input is a folder with three tables, which docs/formats.md describes: things.csv,
countries.csv and sources.csv.
"""

import argparse
import csv
import re
from pathlib import Path

RULES_HEADER = """\
# postdesk-mailability-rules 1
# Thing; ground, air, military, abroad (? is inferred); section; link; its date.
# Made by make_mailability.py. goods.txt names each thing and words its condition.
"""

COUNTRIES_HEADER = """\
# postdesk-mailability-countries 1
# Country; prohibited, restricted or observation; link; USPS's text. [...] is a cut.
# From USPS's Individual Country Listings: see NOTICES.md. Made by make_mailability.py.
"""

ROUTES = ("ground", "air", "military", "abroad")
VERDICTS = ("yes", "conditions", "no", "")
OFFICIAL = re.compile(r"https?://([\w.]+\.)?usps\.(com|gov)/")
COUNTRY_LISTINGS = "ICL"

Row = dict[str, str]


def read(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def verdict(thing: Row, route: str) -> str:
    if thing[route] not in VERDICTS:
        raise ValueError(f"{thing['thing']}: unknown verdict {thing[route]!r}")
    is_inferred = f"{route} (?)" in thing["inferred"]
    return (thing[route] or "unknown") + ("?" if is_inferred else "")


def best_source(thing: Row, sources: dict[str, Row]) -> Row:
    """The first of its sources that is USPS's own page."""
    cited = [sources[key] for key in thing["source"].split("; ")]
    return next(source for source in cited if OFFICIAL.match(source["address"]))


def rule_line(thing: Row, sources: dict[str, Row]) -> str:
    name = thing["everyday_words"].split(";")[0].lower().replace(" ", "-")
    source = best_source(thing, sources)
    link = source["address"].replace("http://", "https://").replace(".gov/", ".com/")
    verdicts = [verdict(thing, route) for route in ROUTES]
    return "\t".join([name, *verdicts, thing["section"], link, source["date"]]) + "\n"


def country_line(entry: Row) -> str:
    text = " ".join(entry["text"].split())
    return "\t".join([entry["country"], entry["kind"], entry["page"], text]) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--compiled", required=True, help="the tables' date")
    arguments = parser.parse_args()
    sources = {row["key"]: row for row in read(arguments.tables / "sources.csv")}
    things = read(arguments.tables / "things.csv")
    entries = read(arguments.tables / "countries.csv")
    (arguments.output / "rules.tsv").write_text(
        f"{RULES_HEADER}date\t{arguments.compiled}\n"
        + "".join(rule_line(thing, sources) for thing in things),
        encoding="utf-8",
    )
    (arguments.output / "countries.tsv").write_text(
        f"{COUNTRIES_HEADER}date\t{sources[COUNTRY_LISTINGS]['date']}\n"
        + "".join(country_line(entry) for entry in entries),
        encoding="utf-8",
    )


if __name__ == "__main__":
    main()
