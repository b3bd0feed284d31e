"""Writes a bare xlsx workbook whose sheet repeats one piece of XML.

Usage: repeated_workbook.py OUT XML COUNT
"""

import sys
import zipfile

if __name__ == "__main__":
    with zipfile.ZipFile(sys.argv[1], "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/_rels/workbook.xml.rels", '<r Id="1" Target="sheet"/>')
        book.writestr("xl/workbook.xml", '<sheet id="1"/>')
        book.writestr("xl/sheet", f"<s>{sys.argv[2] * int(sys.argv[3])}</s>")
