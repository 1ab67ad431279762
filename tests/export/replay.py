"""Makes the cuts of exported files as a saw would, and prints the size of each panel that is left.

    replay.py LENGTH WIDTH KERF FILE...     for a plan of one sheet that is wider than high, in millimetres
"""

import csv
import re
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

Pair = tuple[float, float]
SLACK = 0.06


@dataclass(frozen=True)
class Panel:
    low: Pair
    high: Pair

    @property
    def size(self) -> Pair:
        return self.high[0] - self.low[0], self.high[1] - self.low[1]

    def between(self, axis: int, start: float, end: float) -> "Panel":
        if axis == 0:
            return Panel((start, self.low[1]), (end, self.high[1]))
        return Panel((self.low[0], start), (self.high[0], end))


class Saw:
    def __init__(self, sheet: Pair, kerf: float) -> None:
        self.sheet, self.kerf = sheet, kerf
        self.panels = [Panel((0, 0), sheet)]

    def cut(self, panel: Panel, axis: int, blade: float) -> tuple[Panel, Panel]:
        """The blade takes from `blade` to `blade` + kerf. Returns what comes off, and the rest."""
        self.panels.remove(panel)
        sides = panel.between(axis, panel.low[axis], blade), panel.between(axis, blade + self.kerf, panel.high[axis])
        self.panels += [side for side in sides if side.size[axis] > SLACK]
        return sides

    def find(self, size: Pair) -> list[Panel]:
        return [panel for panel in self.panels if all(abs(a - b) < SLACK for a, b in zip(panel.size, size))]

    def follow(self, start: Pair, end: Pair) -> None:
        """A line down the middle of the kerf, from one edge of a panel to the other."""
        axis = int(abs(start[0] - end[0]) > abs(start[1] - end[1]))
        span = sorted((start[1 - axis], end[1 - axis]))
        blade = start[axis] - self.kerf / 2
        (panel,) = (
            panel
            for panel in self.panels
            if abs(panel.low[1 - axis] - span[0]) + abs(panel.high[1 - axis] - span[1]) < 2 * SLACK
            and panel.low[axis] - self.kerf < blade < panel.high[axis]
        )
        self.cut(panel, axis, blade)


def play_dxf(saw: Saw, path: Path) -> None:
    import ezdxf

    for entity in ezdxf.readfile(str(path)).modelspace().query('LINE LWPOLYLINE[layer=="CUTS"]'):
        ends = entity.vertices() if entity.dxftype() == "LWPOLYLINE" else (entity.dxf.start, entity.dxf.end)
        start, end = ((point[0], point[1]) for point in ends)
        saw.follow(start, end)


def play_svg(saw: Saw, path: Path) -> None:
    def points(element: ElementTree.Element) -> list[Pair]:
        numbers = [float(number) for number in re.findall(r"-?[\d.]+", element.get("points", ""))]
        return list(zip(numbers[::2], numbers[1::2]))

    drawing = ElementTree.parse(path)
    stock = points(next(drawing.iter("{http://www.w3.org/2000/svg}polygon")))
    (left, top), scale = min(stock), saw.sheet[0] / (max(stock)[0] - min(stock)[0])
    for line in drawing.iter("{http://www.w3.org/2000/svg}polyline"):
        if len(line.get("stroke-dasharray", "").split()) == 4:
            start, end = (((x - left) * scale, (y - top) * scale) for x, y in points(line))
            saw.follow(start, end)


def play_xlsx(saw: Saw, path: Path) -> None:
    import openpyxl

    titles, *rows = openpyxl.load_workbook(path)["Cuts"].values
    for cells in rows:
        row = dict(zip(titles, cells))
        panel, axis = saw.find((row["Length"], row["Width"]))[0], "XY".index(row["Axis"])
        shaves = row["Fence"] == 0
        saw.cut(panel, axis, panel.high[axis] - row["Leaves"] - saw.kerf if shaves else panel.low[axis] + row["Fence"])


def play_pdf(saw: Saw, path: Path) -> None:
    text = subprocess.run(["pdftotext", "-raw", path, "-"], capture_output=True, text=True, check=True).stdout
    row = r"(\d+)(?:–(\d+))?\s+(?:(?:(\d+) of )?([\d.]+) × ([\d.]+)\s+)?([↕↔])\s+(leave )?([\d.]+)"
    in_hand: list[Panel] = []
    for first, last, strips, length, width, arrow, leave, fence in re.findall(row, text):
        if length:
            in_hand = saw.find((float(length), float(width)))[: int(strips or 1)]
        axis = "↕↔".index(arrow)
        for _ in range(int(last or first) - int(first) + 1):
            blades = (p.high[axis] - float(fence) - saw.kerf if leave else p.low[axis] + float(fence) for p in in_hand)
            in_hand = [saw.cut(panel, axis, blade)[1] for panel, blade in zip(in_hand, blades)]


def play_ptx(saw: Saw, path: Path) -> None:
    """Leaves only the slices that are named as parts or offcuts."""
    rows = list(csv.reader(path.read_text(encoding="ascii").splitlines()))
    (material,), (pattern,) = ([row for row in rows if row[0] == name] for name in ("MATERIALS", "PATTERNS"))
    rip = 1 - int(pattern[4])
    near_rip, far_rip, near_cross, far_cross = map(float, material[9:13])
    board = saw.panels[0].between(rip, near_rip, saw.sheet[rip] - far_rip)
    rests = [board.between(1 - rip, near_cross, saw.sheet[1 - rip] - far_cross)]
    saw.panels = []
    for row in (row for row in rows if row[0] == "CUTS"):
        phase, size = int(row[5]), float(row[6])
        axis = rip if phase % 2 else 1 - rip
        for _ in range(int(row[7])):
            rest = rests[phase - 1]
            end = rest.low[axis] + size
            assert end < rest.high[axis] + SLACK, row
            piece = rest.between(axis, rest.low[axis], end)
            rests[phase - 1 :] = [rest.between(axis, end + float(material[7]), rest.high[axis]), piece]
            saw.panels += [piece] if row[8] != "0" else []


def replay(sheet: Pair, kerf: float, paths: list[Path]) -> Iterator[str]:
    players: dict[str, Callable[[Saw, Path], None]] = {
        ".dxf": play_dxf,
        ".svg": play_svg,
        ".xlsx": play_xlsx,
        ".pdf": play_pdf,
        ".ptx": play_ptx,
    }
    for path in paths:
        saw = Saw(sheet, kerf)
        players[path.suffix](saw, path)
        yield from (f"{path.name} {panel.size[0]:.1f} {panel.size[1]:.1f}" for panel in saw.panels)


if __name__ == "__main__":
    stock_length, stock_width, blade_width = map(float, sys.argv[1:4])
    print(*replay((stock_length, stock_width), blade_width, [Path(name) for name in sys.argv[4:]]), sep="\n")
