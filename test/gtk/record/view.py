"""Record how a realised TreeView's expansion, selection and cursor answer to API calls."""

from random import Random
from typing import Any

import trees
from trees import NAME, Gtk, Json, Values

MODES = ("none", "single", "browse", "multiple")
ONE_ROW_MODES = ("single", "browse")
FAMILIES = {
    "expansion": 3,
    "vetoes": 2,
    "selection": 5,
    "select-function": 3,
    "edits": 8,
    "everything": 4,
}
EXPANSION = {"expandRow": 8, "collapseRow": 6, "expandToPath": 3, "expandAll": 1, "collapseAll": 1}
SELECTION = {
    "setCursor": 8,
    "selectPath": 8,
    "unselectPath": 4,
    "selectRange": 5,
    "unselectRange": 3,
    "selectAll": 2,
    "unselectAll": 2,
    "setMode": 3,
}
EDITS = {
    "remove": 14,
    "insert": 5,
    "swap": 2,
    "moveBefore": 1,
    "moveAfter": 1,
    "reorder": 2,
    "setSortColumnId": 3,
}


class Subject:
    """A one-column view of a TreeStore, in a window of its own."""

    def __init__(self, setup: Json) -> None:
        self.store = trees.build_store("tree", setup["rows"])
        self.view = Gtk.TreeView(model=self.store, headers_visible=False, enable_search=False)
        self.column = Gtk.TreeViewColumn("Name", Gtk.CellRendererText(), text=NAME)
        self.view.append_column(self.column)
        self.selection = self.view.get_selection()
        self.set_mode(setup["mode"])
        for path in setup["expanded"]:
            self.view.expand_row(Gtk.TreePath(path), False)

        self.signals: list[list[str]] = []
        self.fired: set[str] = set()
        self.view.connect("row-expanded", self.on_row_signal, "row-expanded")
        self.view.connect("row-collapsed", self.on_row_signal, "row-collapsed")
        self.view.connect("test-expand-row", self.on_test, setup.get("vetoExpand", []))
        self.view.connect("test-collapse-row", self.on_test, setup.get("vetoCollapse", []))
        self.view.connect("cursor-changed", lambda _view: self.fired.add("cursorChanged"))
        self.selection.connect("changed", lambda _selection: self.fired.add("selectionChanged"))
        self.locked: list[str] = []
        self.window = Gtk.Window(child=self.view)

    def on_row_signal(self, _view: Gtk.TreeView, _row: Any, path: Gtk.TreePath, name: str) -> None:
        self.signals.append([name, path.to_string()])

    def on_test(self, _view: Gtk.TreeView, _row: Any, path: Gtk.TreePath, veto: list[str]) -> bool:
        return self.store[path][NAME] in veto

    def may_toggle(self, _selection: Any, _model: Any, path: Gtk.TreePath, _selected: bool) -> bool:
        return self.store[path][NAME] not in self.locked

    def set_mode(self, mode: str) -> None:
        self.selection.set_mode(getattr(Gtk.SelectionMode, mode.upper()))

    def mode(self) -> str:
        return self.selection.get_mode().value_nick

    def expanded(self) -> list[str]:
        paths = trees.all_paths(self.store)
        return [path for path in paths if self.view.row_expanded(Gtk.TreePath(path))]

    def shown(self) -> list[str]:
        open_parents = [None, *self.expanded()]
        paths = trees.all_paths(self.store)
        return [path for path in paths if trees.parent_of(path) in open_parents]

    def selected(self) -> list[str]:
        return [path.to_string() for path in self.selection.get_selected_rows()[1]]

    def cursor(self) -> str | None:
        return trees.path_text(self.view.get_cursor()[0])

    def state(self) -> Json:
        return {"expanded": self.expanded(), "selected": self.selected(), "cursor": self.cursor()}

    def identities(self) -> Json:
        """What each change signal watches, by row name: a row that only moves is no change."""
        cursor = self.cursor()
        return {
            "selectionChanged": {self.store[path][NAME] for path in self.selected()},
            "cursorChanged": None if cursor is None else self.store[cursor][NAME],
        }

    def call(self, step: Json) -> Json:
        def path(argument: str = "path") -> Gtk.TreePath:
            return Gtk.TreePath(step[argument])

        match step["op"]:
            case "expandRow":
                return {"result": self.view.expand_row(path(), step["openAll"])}
            case "collapseRow":
                return {"result": self.view.collapse_row(path())}
            case "expandToPath":
                self.view.expand_to_path(path())
            case "expandAll":
                self.view.expand_all()
            case "collapseAll":
                self.view.collapse_all()
            case "setCursor":
                self.view.set_cursor(path(), None, False)
            case "selectPath":
                self.selection.select_path(path())
            case "unselectPath":
                self.selection.unselect_path(path())
            case "selectRange":
                self.selection.select_range(path("start"), path("end"))
            case "unselectRange":
                self.selection.unselect_range(path("start"), path("end"))
            case "selectAll":
                self.selection.select_all()
            case "unselectAll":
                self.selection.unselect_all()
            case "setMode":
                self.set_mode(step["mode"])
            case "setSelectFunction":
                self.locked = step["locked"]
                self.selection.set_select_function(self.may_toggle)
            case _:
                trees.apply_edit(self.store, step)
        return {}

    def perform(self, step: Json) -> Json:
        self.signals, self.fired = [], set()
        before = self.identities()
        expect = self.call(step)
        trees.settle()
        if all(name == "row-expanded" for name, _path in self.signals):
            # GTK announces a subtree in the order of its internal balanced tree.
            self.signals.sort(key=lambda signal: trees.tree_order(signal[1]))
        expect |= self.state() | {"signals": self.signals}
        for signal, value in self.identities().items():
            changed = value != before[signal]
            if changed == (signal in self.fired):  # Otherwise the signal was spurious or missing.
                expect[signal] = changed
        return step | {"expect": expect}


def random_expanded(rng: Random, rows: list[trees.Row], chance: float) -> list[str]:
    parents = {trees.parent_of(row[0]) for row in rows}
    expanded: list[str] = []
    for path, *_values in rows:
        is_shown = trees.parent_of(path) in (None, *expanded)
        if path in parents and is_shown and rng.random() < chance:
            expanded.append(path)
    return expanded


def random_setup(rng: Random, values: Values, family: str, size: float) -> Json:
    rows = trees.random_rows(rng, values, rng.randint(4, 6) + round(size * 7), nested=True)
    setup: Json = {
        "rows": rows,
        "mode": trees.weighted(rng, {"none": 1, "single": 3, "browse": 3, "multiple": 7}),
        "expanded": random_expanded(rng, rows, 0.3 if family in ("expansion", "vetoes") else 0.8),
    }
    if family in ("vetoes", "everything"):
        parents = {trees.parent_of(row[0]) for row in rows}
        names = [name for path, name, *_rest in rows if path in parents]
        for veto in ("vetoExpand", "vetoCollapse"):
            setup[veto] = [name for name in names if rng.random() < 0.3]
    return setup


def random_lock(rng: Random, subject: Subject) -> Json:
    names = [subject.store[path][NAME] for path in trees.all_paths(subject.store)]
    return {"op": "setSelectFunction", "locked": [name for name in names if rng.random() < 0.3]}


def random_step(rng: Random, subject: Subject, values: Values, family: str) -> Json | None:
    weights = {
        "expansion": EXPANSION,
        "vetoes": EXPANSION,
        "selection": SELECTION | {"expandRow": 2, "collapseRow": 5, "collapseAll": 1},
        "select-function": SELECTION | {"setSelectFunction": 3, "collapseRow": 2},
        "edits": SELECTION | EDITS | {"expandRow": 3, "collapseRow": 3, "set": 2},
        "everything": EXPANSION | SELECTION | EDITS | {"setSelectFunction": 3, "clear": 1},
    }[family]
    paths, shown, selected = trees.all_paths(subject.store), subject.shown(), subject.selected()
    if not paths:
        return trees.random_edit(rng, subject.store, values, "insert")

    def pick(likely: list[str]) -> str:
        """Mostly a row on which the operation has an effect, sometimes any row at all."""
        return rng.choice(likely if likely and rng.random() < 0.85 else paths)

    closed = [path for path in shown if trees.children_of(subject.store, path)]
    closed = [path for path in closed if path not in subject.expanded()]
    match op := trees.weighted(rng, weights):
        case "expandRow":
            return {"op": op, "path": pick(closed), "openAll": rng.random() < 0.4}
        case "collapseRow":
            return {"op": op, "path": pick(subject.expanded())}
        case "expandToPath":
            return {"op": op, "path": pick([path for path in paths if path not in shown])}
        case "setCursor" | "selectPath":
            return {"op": op, "path": pick(shown)}
        case "unselectPath":
            return {"op": op, "path": pick(selected)}
        case "selectRange" | "unselectRange":
            return {"op": op, "start": rng.choice(shown), "end": rng.choice(shown)}
        case "expandAll" | "collapseAll" | "selectAll" | "unselectAll":
            return {"op": op}
        case "setMode":
            return {"op": op, "mode": rng.choice([m for m in MODES if m != subject.mode()])}
        case "setSelectFunction":
            return random_lock(rng, subject)
        case "set":
            step = {"op": op, "path": pick(selected), "columns": [trees.KEY]}
            return step | {"values": [values.next()[trees.KEY]]}

    marked = [path for path in (*selected, subject.cursor()) if path]
    involved = [path for path in paths if any(trees.is_within(row, path) for row in marked)]
    return trees.random_edit(rng, subject.store, values, op, pick(involved))


def is_left_out(subject: Subject, step: Json) -> bool:
    """Whether GTK's answer to `step` is listed under "Left out" in ../README.md."""
    if step["op"] in ("selectRange", "unselectRange", "selectAll"):
        return subject.mode() != "multiple"
    if step["op"] == "setMode" and step["mode"] in ONE_ROW_MODES:
        return any(subject.store[path][NAME] in subject.locked for path in subject.selected())
    return False


def record(rng: Random, family: str, size: float) -> Json | None:
    values = Values(rng)
    setup = random_setup(rng, values, family, size)
    subject = Subject(setup)
    subject.view.realize()  # Never shown, so it cannot take the focus and with it a cursor.
    steps: list[Json] = []
    if family == "select-function":
        steps.append(subject.perform(random_lock(rng, subject)))
    if family in ("edits", "everything"):
        steps.append(subject.perform({"op": "setCursor", "path": rng.choice(subject.shown())}))
    while len(steps) < 4 + round(size * 16):
        step = random_step(rng, subject, values, family)
        if step is None or is_left_out(subject, step):
            continue
        was_multiple = subject.mode() == "multiple"
        steps.append(subject.perform(step))
        if was_multiple and subject.mode() in ONE_ROW_MODES and not subject.selected():
            break  # GTK may now hold an unselected anchor, which blocks all further selection.
    subject.window.destroy()
    return setup | {"steps": steps}


if __name__ == "__main__":
    trees.run("view", FAMILIES, record)
