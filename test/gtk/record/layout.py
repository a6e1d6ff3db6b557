"""Record how GtkCellAreaBox, its contexts and GtkCellRenderer lay cells out.

The case format is described in ../README.md. Run the recorder on a virtual display:

    export GTK_A11Y=none GSK_RENDERER=cairo NO_AT_BRIDGE=1
    xvfb-run -a python3 layout.py --seed 1 --count 600 > ../cases/layout.jsonl
"""

import argparse
import json
import math
import re
import sys
from collections import Counter
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from random import Random
from typing import Any

import gi

gi.require_versions({"Gdk": "4.0", "Gtk": "4.0"})
from gi.repository import Gdk, GLib, Gtk  # noqa: E402

Json = dict[str, Any]
Rect = list[int]  # x, y, width, height
Size = tuple[int, int]  # minimum, natural

PACKING = {"packType": "start", "expand": False, "align": False, "fixedSize": True}
ROW_DEFAULTS = {"visible": True, "mode": "inert", "area": 0}
ENUMS = {
    "mode": Gtk.CellRendererMode,
    "orientation": Gtk.Orientation,
    "packType": Gtk.PackType,
    "requestMode": Gtk.SizeRequestMode,
    "direction": Gtk.DirectionType,
}
REQUEST_MODES = ("height-for-width", "width-for-height")
PREFERRED = ("getPreferredWidth", "getPreferredHeight")  # Indexed by axis, 0 being horizontal.
PREFERRED_FOR = ("getPreferredWidthForHeight", "getPreferredHeightForWidth")
DIMENSIONS = ("width", "height")

left_out: Counter[str] = Counter()


class LeftOut(Exception):
    """GTK's answer shows one of the defects listed in ../README.md."""


def snake(name: str) -> str:
    return re.sub("[A-Z]", lambda match: "_" + match[0].lower(), name)


def to_gtk(name: str, value: Any) -> Any:
    if name in ENUMS:
        return getattr(ENUMS[name], value.upper().replace("-", "_"))
    if name.endswith("Area"):
        rectangle = Gdk.Rectangle()
        rectangle.x, rectangle.y, rectangle.width, rectangle.height = value
        return rectangle
    return value


def mirror(rect: Rect) -> Rect:
    return [-rect[0] - rect[2], *rect[1:]]


class Synthetic(Gtk.CellRenderer):
    """A renderer whose size comes from numbers in the row, so that no font is involved."""

    def __init__(self, request_mode: str) -> None:
        super().__init__()
        self.request_mode = request_mode
        self.sizes, self.area = [0, 0, 0, 0], 0

    def load(self, values: Json) -> None:
        for name, value in (ROW_DEFAULTS | values).items():
            if name in ("sizes", "area"):
                setattr(self, name, value)
            else:
                self.set_property(name, to_gtk(name, value))

    def measure(self, axis: int, for_size: int | None = None) -> Size:
        pads, wrapped = self.get_padding(), 0
        if for_size is not None and self.request_mode == REQUEST_MODES[1 - axis]:
            wrapped = math.ceil(self.area / max(1, for_size - 2 * pads[1 - axis]))
        minimum, natural = self.sizes[2 * axis : 2 * axis + 2]
        return max(minimum, wrapped) + 2 * pads[axis], max(natural, wrapped) + 2 * pads[axis]

    def do_get_request_mode(self) -> Gtk.SizeRequestMode:
        return to_gtk("requestMode", self.request_mode)

    def do_get_preferred_width(self, _host: Gtk.Widget) -> Size:
        return self.measure(0)

    def do_get_preferred_height(self, _host: Gtk.Widget) -> Size:
        return self.measure(1)

    def do_get_preferred_width_for_height(self, _host: Gtk.Widget, height: int) -> Size:
        return self.measure(0, height)

    def do_get_preferred_height_for_width(self, _host: Gtk.Widget, width: int) -> Size:
        return self.measure(1, width)


class Subject:
    """A box built from a case's input, with the steps run on it so far and their results."""

    def __init__(self, setup: Json) -> None:
        self.setup, self.steps, self.results = setup, [], []
        self.rows = list(range(len(setup["rows"])))
        self.axis = int(setup["orientation"] == "vertical")
        self.rtl = setup["host"]["direction"] == "rtl"
        self.host = Gtk.Box()
        self.set_direction(self.rtl)
        style = Gtk.CssProvider()
        style.load_from_data(b"box { padding: %dpx; }" % setup["host"]["padding"])
        self.host.get_style_context().add_provider(style, Gtk.STYLE_PROVIDER_PRIORITY_USER)
        self.box = Gtk.CellAreaBox(orientation=self.axis, spacing=setup["spacing"])
        self.cells = [Synthetic(c.get("requestMode", REQUEST_MODES[0])) for c in setup["cells"]]
        for cell, given in zip(self.cells, setup["cells"]):
            packing = PACKING | given
            pack = self.box.pack_end if packing["packType"] == "end" else self.box.pack_start
            pack(cell, packing["expand"], packing["align"], packing["fixedSize"])
        self.contexts = [self.box.create_context()]
        self.store = Gtk.ListStore(int)
        self.store.append([0])

    def set_direction(self, rtl: bool) -> None:
        self.host.set_direction(Gtk.TextDirection.RTL if rtl else Gtk.TextDirection.LTR)

    def apply(self, row: int) -> None:
        for cell, values in zip(self.cells, self.setup["rows"][row]):
            cell.load(values)
        self.box.apply_attributes(self.store, self.store.get_iter_first(), False, False)

    def do(self, op: str, **args: Any) -> None:
        """Record a step that needs no row."""
        self.steps.append({"op": op} | args)
        self.results.append(self.to_json(self.call(op, args)))

    def each(self, op: str, rows: list[int], **args: Any) -> list[int]:
        """Record a step for each of `rows`, and return the rows that had to be left out."""
        kept, results = [], []
        for row in rows:
            self.apply(row)
            try:
                results.append(self.to_json(self.call(op, args)))
                kept.append(row)
            except LeftOut as defect:
                left_out[str(defect)] += 1
        if kept:
            self.steps.append({"op": op, "rows": kept} | args)
            self.results.append(results)
        return [row for row in rows if row not in kept]

    def to_json(self, value: Any) -> Any:
        match value:
            case Synthetic():
                return self.cells.index(value)
            case Gdk.Rectangle():
                return [value.x, value.y, value.width, value.height]
            case Gtk.Requisition():
                return [value.width, value.height]
            case Gtk.SizeRequestMode():
                return value.value_nick
            case tuple() | list():
                return [self.to_json(item) for item in value]
        return value

    def call(self, op: str, args: Json) -> Any:
        box, host, context = self.box, self.host, self.contexts[args.get("context", 0)]
        cell = self.cells[args["cell"]] if args.get("cell") is not None else None
        rest = [to_gtk(key, value) for key, value in args.items() if key not in ("context", "cell")]
        owner, _, name = op.rpartition(".")
        method = snake(name)
        match owner, name:
            case "context", _:
                return getattr(context, method)(*rest)
            case "renderer", "getAlignedArea":
                return cell.get_aligned_area(host, Gtk.CellRendererState(0), *rest)
            case "renderer", "isActivatable":
                return cell.is_activatable()
            case "renderer", _:
                return getattr(cell, method)(host, *rest)
            case _, "getPreferredWidth" | "getPreferredHeight":
                return getattr(box, method)(context, host)
            case _, "getPreferredWidthForHeight" | "getPreferredHeightForWidth":
                return self.measure_for_size(getattr(box, method), context, *rest)
            case _, "foreachAlloc":
                return self.placements(context, args["cellArea"], args.get("backgroundArea"))
            case _, "getCellAllocation":
                self.placements(context, args["cellArea"], None)
                found = box.get_cell_allocation(context, host, cell, *rest)
                return found if found.width or found.height else None
            case _, "getCellAtPosition":
                self.placements(context, args["cellArea"], None)
                hit = box.get_cell_at_position(context, host, *rest)
                return hit if hit[0] else None
            case _, "innerCellArea":
                return box.inner_cell_area(host, *rest)
            case _, "requestRenderer":
                return box.request_renderer(cell, rest[0], host, rest[1])
            case _, "requestMode":
                return box.get_request_mode()
            case _, "createContext":
                return self.contexts.append(box.create_context())
            case _, "copyContext":
                return self.contexts.append(box.copy_context(context))
            case _, "cellSetProperty":
                value = to_gtk(args["name"], args["value"])
                return box.cell_set_property(cell, snake(args["name"]).replace("_", "-"), value)
            case _, "spacing":
                return box.set_spacing(*rest)
            case _, "focusCell":
                return box.set_focus_cell(cell)
            case _, "focus":
                moved, focused = box.focus(*rest), box.get_focus_cell()
                if moved and not focused.get_visible():
                    raise LeftOut("focus on a hidden cell")
                return moved, focused
            case _, "addFocusSibling" | "removeFocusSibling" | "isFocusSibling":
                return getattr(box, method)(cell, self.cells[args["sibling"]])
        return getattr(box, method)(*([cell] if cell else []), *rest)

    def measure_for_size(
        self, measure: Callable[..., Size], context: Gtk.CellAreaContext, for_size: int
    ) -> Size:
        result = measure(self.box.copy_context(context), self.host, for_size)
        for cell in self.cells:
            if not cell.get_visible():
                cell.sizes, cell.area = [0, 0, 0, 0], 0
        if measure(self.box.copy_context(context), self.host, for_size) != result:
            raise LeftOut("hidden cell measured")
        return measure(context, self.host, for_size)

    def foreach_alloc(self, context: Gtk.CellAreaContext, area: Rect, background: Rect) -> list:
        found = []
        rects = to_gtk("cellArea", area), to_gtk("backgroundArea", background)
        self.box.foreach_alloc(
            context, self.host, *rects, lambda *hit: found.append(self.to_json(hit)) or False
        )
        return found

    def placements(self, context: Gtk.CellAreaContext, area: Rect, background: Rect | None) -> list:
        """The result of foreach_alloc, checked to be free of GTK's known defects."""
        found = upright = self.foreach_alloc(context, area, background or area)
        fields, axis = 3 if background else 2, self.axis
        if self.rtl and axis == 0:
            self.set_direction(False)
            upright = self.foreach_alloc(context, mirror(area), mirror(background or area))
            self.set_direction(True)
            for ours, theirs in zip(found, upright, strict=True):
                if ours[1:fields] != [mirror(rect) for rect in theirs[1:fields]]:
                    raise LeftOut("rtl is no mirror")
        spans = [[(r[axis], r[axis] + r[axis + 2]) for r in rects] for _, *rects in upright]
        edges = [edge for cell, _ in spans for edge in cell]
        if any(before > after for before, after in pairwise(edges)):
            raise LeftOut("overlap or negative size")
        if background and any(back[0] > cell[0] or back[1] < cell[1] for cell, back in spans):
            raise LeftOut("background misses its cell")
        return [entry[:fields] for entry in found]

    def total(self, rows: list[int], context: int = 0) -> Size:
        """The most that any of `rows` needs along the box, given the context's group sizes."""
        copy, needs = self.box.copy_context(self.contexts[context]), []
        for row in rows:
            self.apply(row)
            needs.append(getattr(copy, snake(PREFERRED_FOR[self.axis]))(-1))
        return max(need[0] for need in needs), max(need[1] for need in needs)

    def measure(self, rows: list[int]) -> Size:
        """Record `rows` and the context's total along the box. Earlier rows count as measured."""
        op = PREFERRED[self.axis]
        self.each(op, rows)
        total = self.total(self.rows[: rows[-1] + 1])
        if tuple(self.call(f"context.{op}", {})) == total:
            self.do(f"context.{op}")
        else:
            left_out["total depends on row order"] += 1
        return total


def random_setup(
    rng: Random,
    vertical: float = 0,
    rtl: float = 0,
    hidden: float = 0,
    wrap: str | None = None,
    padding: bool = False,
    counts: tuple[int, ...] = (1, 2, 2, 3, 3, 3, 4, 4, 5, 6),
) -> Json:
    """`vertical`, `rtl` and `hidden` are probabilities; `wrap` is 'along' or 'across' the box."""
    axis, floating = int(rng.random() < vertical), rng.choice([0.15, 0.5, 0.85])
    cells = []
    for _ in range(rng.choice(counts)):
        cell = {
            "packType": "end" if rng.random() < 0.25 else "start",
            "expand": rng.random() < 0.35,
            "align": rng.random() < 0.3,
            "fixedSize": rng.random() > floating,
        }
        cells.append({name: value for name, value in cell.items() if value != PACKING[name]})
    wrapping = rng.sample(cells, rng.randint(1, min(3, len(cells)))) if wrap else []
    if (wrap == "across") == bool(axis):
        for cell in wrapping:
            cell["requestMode"] = REQUEST_MODES[1]

    def values(cell: Json) -> Json:
        along, across = rng.randint(4, 50), rng.randint(8, 24)
        pairs = [[along, along + rng.choice([0, 0, 10, 10, rng.randint(1, 60)])]]
        pairs.insert(1 - axis, [across, across + rng.choice([0, 0, rng.randint(1, 8)])])
        result: Json = {"sizes": pairs[0] + pairs[1]}
        if any(cell is other for other in wrapping):
            result["area"] = rng.randint(30, 300) * 10
        # GTK would give such a cell a share of its group's length even while it is hidden.
        takes_share = wrap == "across" and "expand" in cell and "fixedSize" in cell
        if rng.random() < hidden and not takes_share:
            result["visible"] = False
        return result

    row_count = rng.choice([1, 2, 2, 3, 3, 4, 5])
    return {
        "orientation": "vertical" if axis else "horizontal",
        "spacing": rng.choice([0, 0, 1, 2, 3, 4, 6, 9]),
        "host": {
            "direction": "rtl" if rng.random() < rtl else "ltr",
            "padding": rng.randint(1, 4) if padding else 0,
        },
        "cells": cells,
        "rows": [[values(cell) for cell in cells] for _ in range(row_count)],
    }


def lengths(rng: Random, total: Size) -> list[int]:
    """A length below the minimum, one from minimum to natural, and one above natural."""
    minimum, natural = max(total[0], 2), max(total[1], 2)
    between = rng.choice([minimum, natural, *(rng.randint(minimum, natural) for _ in range(6))])
    return [rng.randint(minimum // 2, minimum - 1), between, natural + rng.randint(1, 90)]


def oriented(s: Subject, along: int, across: int) -> list[int]:
    return [across, along] if s.axis else [along, across]


def allocate(s: Subject, along: int, across: int = -1, **context: int) -> None:
    s.do("context.allocate", **context, **dict(zip(DIMENSIONS, oriented(s, along, across))))


def place(rng: Random, s: Subject, along: int, across: int = 0, **context: int) -> Rect:
    """Record the rectangles of up to three rows, with their backgrounds where GTK's are sound."""
    rows = sorted(rng.sample(s.rows, min(3, len(s.rows))))
    x, y = rng.choice([0, rng.randint(1, 60)]), rng.choice([0, rng.randint(1, 90)])
    width, height = oriented(s, along, across or rng.randint(16, 40))
    left, top, right, bottom = (rng.choice([0, 0, 2, rng.randint(1, 20)]) for _ in range(4))
    background = [x - left, y - top, width + left + right, height + top + bottom]
    area = [x, y, width, height]
    if rng.random() < 0.6:
        rows = s.each("foreachAlloc", rows, **context, cellArea=area, backgroundArea=background)
    s.each("foreachAlloc", rows, **context, cellArea=area)
    return area


def request(rng: Random, s: Subject) -> None:
    s.do("requestMode")
    for row in s.rows:
        s.measure([row])
    s.each(PREFERRED[1 - s.axis], s.rows)
    s.do(f"context.{PREFERRED[1 - s.axis]}")


def allocated(rng: Random, s: Subject) -> None:
    for length in lengths(rng, s.measure(s.rows)):
        allocate(s, length)
        # An indented row is drawn narrower than the allocation, a shallow one wider.
        place(rng, s, max(1, length + rng.choice([0, 0, 0, rng.randint(-30, 30)])))


def unallocated(rng: Random, s: Subject) -> None:
    total = s.measure(s.rows)
    if rng.random() < 0.3:
        allocate(s, -1, 30)
    for length in lengths(rng, total):
        place(rng, s, length)


def wrap_across(rng: Random, s: Subject) -> None:
    op = PREFERRED_FOR[1 - s.axis]
    for length in lengths(rng, s.measure(s.rows)):
        size = {DIMENSIONS[s.axis]: length}
        if s.each(op, s.rows, **size) != s.rows:
            s.do(f"context.{op}", **size)
    s.do(f"context.{PREFERRED[1 - s.axis]}")


def wrap_along(rng: Random, s: Subject) -> None:
    op, across = PREFERRED_FOR[s.axis], rng.sample(range(20, 120), 2)
    s.measure(s.rows)
    sizes = [{DIMENSIONS[1 - s.axis]: size} for size in across]
    for size in sizes:
        s.each(op, s.rows, **size)
    for size in sizes:
        s.do(f"context.{op}", **size)
    length = rng.choice(lengths(rng, s.results[-1]))
    allocate(s, length, across[1])
    place(rng, s, length, across[1])


def hit_test(rng: Random, s: Subject) -> None:
    length = rng.choice(lengths(rng, s.measure(s.rows)))
    allocate(s, length)
    area = place(rng, s, length)
    for _ in range(6):
        row, cell = rng.choice(s.rows), rng.randrange(len(s.cells))
        if s.each("getCellAllocation", [row], cell=cell, cellArea=area):
            continue
        x, y, width, height = s.results[-1][0] or area
        x += rng.choice([-1, 0, width // 2, width // 2, width - 1, width])
        y += rng.choice([-1, 0, 0, height // 2, height // 2, height - 1, height - 1, height])
        if 0 <= x - area[0] <= area[2] and 0 <= y - area[1] <= area[3]:  # GTK asserts this.
            s.each("getCellAtPosition", [row], cellArea=area, x=x, y=y)


def copy_context(rng: Random, s: Subject) -> None:
    op = PREFERRED_FOR[1 - s.axis]
    length = rng.choice(lengths(rng, s.measure(s.rows))[1:])
    size = {DIMENSIONS[s.axis]: length}
    s.each(op, s.rows[:1], **size)
    s.do("copyContext")
    s.each(op, s.rows[-2:], context=1, **size)
    s.do(f"context.{op}", **size)
    s.do(f"context.{op}", context=1, **size)
    s.do("context.reset")
    allocate(s, length, context=1)
    place(rng, s, length, context=1)


def reset_context(rng: Random, s: Subject) -> None:
    axis = rng.randrange(2)
    length = rng.choice(lengths(rng, s.measure(s.rows)))
    s.each(PREFERRED[1 - s.axis], s.rows)
    minimum = rng.randint(5, 150)
    push = PREFERRED[axis].replace("get", "context.push")
    s.do(push, minimum=minimum, natural=minimum + rng.randint(0, 60))
    s.do(f"context.{PREFERRED[axis]}")
    s.do("createContext")
    s.each(PREFERRED[s.axis], s.rows[-1:], context=1)
    allocate(s, length, rng.choice([-1, 30]))
    s.do("context.getAllocation")
    s.do("context.reset")
    for op in PREFERRED:
        s.do(f"context.{op}")
    s.do(f"context.{PREFERRED[s.axis]}", context=1)
    s.measure(s.rows[:1])
    place(rng, s, length)


def repack(rng: Random, s: Subject) -> None:
    allocate(s, s.measure(s.rows)[1] + 10)
    cell, name = rng.randrange(len(s.cells)), rng.choice(list(PACKING))
    value = PACKING[name]
    if name not in s.setup["cells"][cell]:
        value = "end" if name == "packType" else not value
    changes = {
        "cellSetProperty": {"cell": cell, "name": name, "value": value},
        "spacing": {"value": s.setup["spacing"] + rng.randint(1, 5)},
        "reorder": {"cell": cell, "position": rng.choice([p for p in range(3) if p != cell])},
        "remove": {"cell": cell},
    }
    op = rng.choice([*changes, "cellSetProperty"])
    s.do(op, **changes[op])
    s.do(f"context.{PREFERRED[s.axis]}")
    length = rng.choice(lengths(rng, s.measure(s.rows))[1:])
    allocate(s, length)
    place(rng, s, length)


def host_padding(rng: Random, s: Subject) -> None:
    length = rng.choice(lengths(rng, s.measure(s.rows))[1:])
    s.each(PREFERRED_FOR[1 - s.axis], s.rows, **{DIMENSIONS[s.axis]: length})
    for orientation in ("horizontal", "vertical"):
        cell, size = rng.randrange(len(s.cells)), rng.choice([-1, rng.randint(10, 80)])
        s.each("requestRenderer", s.rows, cell=cell, orientation=orientation, forSize=size)
    allocate(s, length)
    s.do("innerCellArea", cellArea=place(rng, s, length))


def renderer(rng: Random, s: Subject) -> None:
    for (values,) in s.setup["rows"]:
        values |= {name: rng.choice([-1, -1, -1, rng.randint(0, 70)]) for name in DIMENSIONS}
        values |= {name: rng.choice([0, 0, 1, 2, 5]) for name in ("xpad", "ypad")}
        values |= {name: rng.choice([0, 0.25, 0.5, 0.75, 1]) for name in ("xalign", "yalign")}
        values["mode"] = rng.choice(["inert", "activatable", "editable"])
    for op in (*PREFERRED, "getPreferredSize", "isActivatable"):
        s.each(f"renderer.{op}", s.rows, cell=0)
    for op, name in zip(PREFERRED_FOR, reversed(DIMENSIONS)):
        s.each(f"renderer.{op}", s.rows, cell=0, **{name: rng.randint(15, 120)})
    if s.cells[0].request_mode == REQUEST_MODES[0]:
        for limit in (40, 160):
            area = [*rng.sample(range(50), 2), *rng.sample(range(limit // 4, limit), 2)]
            s.each("renderer.getAlignedArea", s.rows, cell=0, cellArea=area)


def focus(rng: Random, s: Subject) -> None:
    active = rng.choice([0, 0.4, 0.4, 0.8])
    for values in (values for row in s.setup["rows"] for values in row):
        if rng.random() < active:
            values["mode"] = rng.choice(["activatable", "editable"])
    s.each(PREFERRED[s.axis], s.rows[:1])
    s.each("isActivatable", s.rows)
    cells = rng.sample(range(len(s.cells)), len(s.cells))
    count = rng.randint(0, len(cells) // 2 + (len(cells) == 3))
    pairs = [{"cell": rng.choice(cells[count:]), "sibling": other} for other in cells[:count]]
    for pair in pairs:
        s.do("addFocusSibling", **pair)
    for pair in pairs[-1:]:
        if rng.random() < 0.25:
            s.do("removeFocusSibling", **pair)
        s.do("isFocusSibling", **pair)
        s.do("getFocusSiblings", cell=pair["cell"])
        s.do("getFocusFromSibling", cell=pair["sibling"])
    s.do("getFocusFromSibling", cell=cells[-1])
    directions = ["left", "right", "up", "down"]
    directions += [] if s.rtl and s.axis == 0 else ["tab-forward", "tab-backward"]
    for _ in range(5):
        if rng.random() < 0.15:
            s.do("focusCell", cell=rng.choice([None, *cells[count:]]))
        row, direction = rng.choice(s.rows), rng.choice(directions)
        for _ in range(rng.choice([1, 1, 2, 4])):
            if s.each("focus", [row], direction=direction):
                return


Script = Callable[[Random, Subject], None]
mixed = partial(random_setup, vertical=0.2, rtl=0.2)
FAMILIES: dict[str, tuple[int, Script, Callable[[Random], Json]]] = {
    "request": (5, request, partial(mixed, hidden=0.15)),
    "allocate": (9, allocated, random_setup),
    "hidden": (8, allocated, partial(random_setup, hidden=0.3, counts=(3, 4, 5, 6))),
    "unallocated": (3, unallocated, partial(mixed, hidden=0.15)),
    "rtl": (5, allocated, partial(random_setup, rtl=1, hidden=0.1)),
    "vertical": (3, allocated, partial(mixed, vertical=1, hidden=0.1)),
    "wrap-across": (6, wrap_across, partial(mixed, wrap="across", hidden=0.15)),
    "wrap-along": (3, wrap_along, partial(mixed, wrap="along", vertical=0.8)),
    "hit-test": (3, hit_test, partial(mixed, hidden=0.1)),
    "copy-context": (2, copy_context, partial(mixed, wrap="across")),
    "reset-context": (2, reset_context, mixed),
    "repack": (2, repack, partial(mixed, counts=(3, 4, 5, 6))),
    "host-padding": (1, host_padding, partial(mixed, wrap="across", padding=True)),
    "renderer": (3, renderer, partial(mixed, wrap="across", rtl=0.4, hidden=0.1, counts=(1,))),
    "focus": (5, focus, partial(mixed, rtl=0.3, hidden=0.05, counts=(2, 3, 4, 5))),
}


def main() -> None:
    parser = argparse.ArgumentParser(description="Record layout cases as JSON Lines.")
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=int, required=True)
    options = parser.parse_args()
    Gtk.init()
    GLib.log_set_always_fatal(GLib.LogLevelFlags.LEVEL_CRITICAL | GLib.LogLevelFlags.LEVEL_WARNING)
    slots = [family for family, (weight, *_) in FAMILIES.items() for _ in range(weight)]
    for index in range(options.count):
        family = slots[index * len(slots) // options.count]
        _, script, make_setup = FAMILIES[family]
        rng = Random(f"layout/{options.seed}/{index}")
        subject = Subject(make_setup(rng))
        script(rng, subject)
        case = {
            "id": f"layout-{index + 1:03}-{family}",
            "family": family,
            "input": subject.setup | {"steps": subject.steps},
            "expected": subject.results,
        }
        print(json.dumps(case, separators=(",", ":")))
    print("Answers left out:", dict(left_out), file=sys.stderr)


if __name__ == "__main__":
    main()
