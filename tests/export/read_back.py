"""Prints what independent readers find in an exported file, one fact to the line."""

import csv
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree


def read_svg(path: Path) -> Iterator[str]:
    for element in ElementTree.parse(path).iter("{http://www.w3.org/2000/svg}text"):
        yield element.text or ""


def read_dxf(path: Path) -> Iterator[str]:
    import ezdxf
    from ezdxf.entities import LWPolyline, Text
    from ezdxf.lldxf.encoding import decode_dxf_unicode

    file = ezdxf.readfile(str(path))
    audit = file.audit()
    yield f"faults {len(audit.errors) + len(audit.fixes)} units {file.units}"
    centre = file.viewports.get("*Active")[0].dxf.center
    yield f"opens at {centre[0]:.6g} {centre[1]:.6g}"
    for entity in file.modelspace():
        if isinstance(entity, LWPolyline) and entity.closed:
            xs, ys = zip(*entity.vertices())
            yield f"{entity.dxf.layer} {max(xs) - min(xs):.6g} {max(ys) - min(ys):.6g}"
        elif isinstance(entity, Text):
            yield f"{entity.dxf.layer} {decode_dxf_unicode(entity.dxf.text).replace('%%%', '%')}"
        else:
            yield entity.dxf.layer


def read_xlsx(path: Path) -> Iterator[str]:
    import openpyxl

    for sheet in openpyxl.load_workbook(path):
        for row in sheet.iter_rows(min_row=2):
            for cell in row:
                yield f"{sheet.title} {sheet.cell(1, cell.column).value} {cell.data_type} {cell.value}"


def read_csv(path: Path) -> Iterator[str]:
    lines = path.read_text(encoding="utf-8-sig").splitlines()
    for row in csv.DictReader(lines, delimiter=";" if ";" in lines[0] else ","):
        yield "|".join(row[title] for title in ("type", "count", "name", "length", "x"))


if __name__ == "__main__":
    exported = Path(sys.argv[1])
    readers = {".svg": read_svg, ".dxf": read_dxf, ".xlsx": read_xlsx, ".csv": read_csv}
    print(*readers[exported.suffix](exported), sep="\n")
