"""Record how GTK's stores, row references, sort models and filter models behave."""

import ctypes
from random import Random
from typing import Any, TypeAlias

import trees
from trees import BLANK_INSERTS, DEFAULT_SORT, FLAG, KEY, NAME, Gtk, Json, Row, Values

FAMILIES = {
    "list": 6,
    "tree": 7,
    "sorted-list": 4,
    "sorted-tree": 5,
    "ties": 2,
    "references": 5,
    "sort": 5,
    "filter": 6,
    "virtual-root": 5,
    "sort-over-filter": 5,
}
EDITS = {
    "insert": 10,
    "insertBefore": 3,
    "insertAfter": 3,
    "append": 1,
    "prepend": 1,
    "set": 12,
    "remove": 9,
    "swap": 4,
    "moveBefore": 5,
    "moveAfter": 5,
    "reorder": 4,
    "clear": 1,
}
Layer: TypeAlias = Gtk.TreeModelSort | Gtk.TreeModelFilter
# PyGObject cannot read the array that rows-reordered carries, so that handler is a C callback.
ReorderedHandler = ctypes.CFUNCTYPE(
    None, ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p, ctypes.POINTER(ctypes.c_int)
)


class Subject:
    """A store, the models stacked on it and the row references taken from it."""

    def __init__(self, setup: Json) -> None:
        self.store = trees.build_store(setup["store"], setup["rows"])
        self.layers: list[Layer] = []
        self.references: list[Gtk.TreeRowReference] = []
        self.signals: list[list[Any]] = []
        self.reordered_parent: str | None = None
        self.virtual_root: Gtk.TreeRowReference | None = None
        for layer in setup.get("layers", []):
            self.add_layer(layer)
        # A filter reports changes only in the levels that a view holds on to.
        self.view = Gtk.TreeView(model=self.layers[-1] if self.layers else None)
        self.view.expand_all()
        for name in ("row-inserted", "row-changed", "row-deleted", "row-has-child-toggled"):
            self.store.connect(name, self.on_row_signal, name)
        self.store.connect("rows-reordered", self.on_rows_reordered)
        self.order_reader = ReorderedHandler(self.read_new_order)
        ctypes.CDLL("libgobject-2.0.so.0").g_signal_connect_data(
            ctypes.c_void_p(hash(self.store)), b"rows-reordered", self.order_reader, None, None, 0
        )
        self.store.connect("sort-column-changed", self.on_sort_column_changed)

    def add_layer(self, layer: Json) -> None:
        child = self.layers[-1] if self.layers else self.store
        if layer["type"] == "sort":
            self.layers.append(Gtk.TreeModelSort(model=child))
            return
        root = layer.get("virtualRoot")
        model = child.filter_new(None if root is None else Gtk.TreePath(root))
        model.set_visible_column(layer["visibleColumn"])
        if root is not None:
            self.virtual_root = Gtk.TreeRowReference.new(child, Gtk.TreePath(root))
        self.layers.append(model)

    def on_row_signal(self, _store: trees.Store, path: Gtk.TreePath, *rest: Any) -> None:
        if rest[-1] == "row-changed":  # A sorted ListStore says this before the move as well.
            self.signals = [signal for signal in self.signals if signal[0] != "row-changed"]
        self.signals.append([rest[-1], path.to_string()])

    def on_rows_reordered(self, _store: trees.Store, path: Gtk.TreePath, *_rest: Any) -> None:
        self.reordered_parent = path.to_string() if path.get_depth() else None

    def read_new_order(self, _store: int, _path: int, _parent: int, array: Any) -> None:
        parent = self.reordered_parent
        new_order = array[: len(trees.children_of(self.store, parent))]
        if new_order != sorted(new_order):  # GTK also announces orders that move nothing.
            self.signals.append(["rows-reordered", parent, new_order])

    def on_sort_column_changed(self, _store: trees.Store) -> None:
        self.signals.append(["sort-column-changed"])

    def layer_rows(self) -> list[list[Row]]:
        def describe(model: Layer, path: str) -> Row:
            child_path = model.convert_path_to_child_path(Gtk.TreePath(path))
            return [path, model[path][NAME], trees.path_text(child_path)]

        return [[describe(model, path) for path in trees.all_paths(model)] for model in self.layers]

    def has_stale_filter(self) -> bool:
        """Whether the filter's cache has gone wrong: a new filter shows other rows than it does."""
        if not self.layers or not isinstance(self.layers[0], Gtk.TreeModelFilter):
            return False
        if self.virtual_root is not None and not self.virtual_root.valid():
            return bool(trees.all_paths(self.layers[0]))
        fresh = self.store.filter_new(self.virtual_root and self.virtual_root.get_path())
        fresh.set_visible_column(FLAG)
        return trees.dump_rows(fresh) != trees.dump_rows(self.layers[0])

    def call(self, step: Json) -> Json:
        match step:
            case {"op": "newRowReference", "path": path}:
                self.references.append(Gtk.TreeRowReference.new(self.store, Gtk.TreePath(path)))
            case {"op": "convertChildPathToPath", "layer": layer, "path": path}:
                converted = self.layers[layer].convert_child_path_to_path(Gtk.TreePath(path))
                return {"result": trees.path_text(converted)}
            case {"op": "setSortColumnId", "layer": layer}:
                trees.set_sort(self.layers[layer], step)
            case _:
                return trees.apply_edit(self.store, step)
        return {}

    def perform(self, step: Json) -> Json:
        self.signals = []
        expect = self.call(step)
        self.view.expand_all()
        if self.layers:
            expect["layers"] = self.layer_rows()
        else:
            expect["rows"] = trees.dump_rows(self.store)
            if step["op"] != "clear":
                expect["signals"] = self.signals
        if self.references:
            expect["references"] = [trees.path_text(ref.get_path()) for ref in self.references]
        return step | {"expect": expect}


def random_setup(rng: Random, values: Values, family: str, size: float) -> Json:
    if family.endswith(("list", "tree")):
        nested = family.endswith("tree")
    else:
        nested = family == "virtual-root" or size > 0.25
    count = rng.randint(2, 4) + round(size * (6 if nested else 3))
    rows = trees.random_rows(rng, values, count + (3 if family == "ties" else 0), nested)
    setup: Json = {"store": "tree" if nested else "list", "rows": rows}

    sort_layer: Json = {"type": "sort"}
    filter_layer: Json = {"type": "filter", "visibleColumn": FLAG}
    if family == "virtual-root" or (family == "sort-over-filter" and size > 0.75):
        # The more children a row has, the likelier it is to be chosen.
        parents = [parent for row in rows if (parent := trees.parent_of(row[0]))]
        filter_layer["virtualRoot"] = rng.choice(parents or ["0"])
    match family:
        case "sort":
            setup["layers"] = [sort_layer]
        case "filter" | "virtual-root":
            setup["layers"] = [filter_layer]
        case "sort-over-filter":
            setup["layers"] = [filter_layer, sort_layer]
    return setup


def random_step(rng: Random, subject: Subject, values: Values, family: str) -> Json | None:
    if family == "ties":
        return trees.random_sort(rng, [NAME, KEY, FLAG, FLAG])
    weights = dict(EDITS)
    if family not in ("list", "tree"):
        weights["setSortColumnId"] = 6 if family.startswith("sorted") else 2
    if family == "references":
        weights["newRowReference"] = 4
    if subject.layers:
        weights |= {"convertChildPathToPath": 10, "toggleVisible": 12 if family != "sort" else 0}
    if family in ("sort", "sort-over-filter"):
        weights["sortLayer"] = 8

    paths = trees.all_paths(subject.store)
    match op := trees.weighted(rng, weights):
        case "newRowReference":
            return {"op": op, "path": rng.choice(paths)} if paths else None
        case "toggleVisible":
            if not paths:
                return None
            path = rng.choice(paths)
            visible = subject.store[path][FLAG]
            return {"op": "set", "path": path, "columns": [FLAG], "values": [not visible]}
        case "sortLayer":
            layer = len(subject.layers) - 1
            return trees.random_sort(rng, [NAME, KEY, DEFAULT_SORT]) | {"layer": layer}
        case "convertChildPathToPath":
            layer = rng.randrange(len(subject.layers))
            paths = trees.all_paths(subject.layers[layer].get_model())
            return {"op": op, "layer": layer, "path": rng.choice(paths)} if paths else None
    return trees.random_edit(rng, subject.store, values, op)


def opening_steps(rng: Random, setup: Json, family: str) -> list[Json]:
    if family.startswith("sorted"):
        return [trees.random_sort(rng, [NAME, KEY])]
    if family in ("sort", "sort-over-filter"):
        return [trees.random_sort(rng, [NAME, KEY]) | {"layer": len(setup["layers"]) - 1}]
    if family == "references":
        return [{"op": "newRowReference", "path": row[0]} for row in rng.sample(setup["rows"], 2)]
    return []


def is_left_out(subject: Subject, step: Json) -> bool:
    """Whether GTK's answer to `step` is listed under "Left out" in ../README.md."""
    if step["op"] in BLANK_INSERTS:
        return any(isinstance(layer, Gtk.TreeModelSort) for layer in subject.layers)
    if step["op"] != "convertChildPathToPath":
        return False
    if not isinstance(subject.layers[step["layer"]], Gtk.TreeModelFilter):
        return False
    root = None
    if subject.virtual_root is not None:
        root = trees.path_text(subject.virtual_root.get_path())
        if root is None:
            return True
    parent = trees.parent_of(step["path"])
    if parent is None or parent == root or (root and not trees.is_within(parent, root)):
        return False
    return parent not in [child_path for *_, child_path in subject.layer_rows()[step["layer"]]]


def record(rng: Random, family: str, size: float) -> Json | None:
    values = Values(rng, flag_chance=0.5 if family == "ties" else 0.75)
    setup = random_setup(rng, values, family, size)
    subject = Subject(setup)
    steps = [subject.perform(step) for step in opening_steps(rng, setup, family)]
    length = len(steps) + 2 + round(size * 12)
    while len(steps) < length:
        step = random_step(rng, subject, values, family)
        if step is None or is_left_out(subject, step):
            continue
        steps.append(subject.perform(step))
        if step["op"] in BLANK_INSERTS:
            # Fill the row at once, as applications do: two blank rows would tie when sorted.
            path = steps[-1]["expect"]["result"]
            fill = {"op": "set", "path": path, "columns": [NAME, KEY, FLAG]}
            steps.append(subject.perform(fill | {"values": values.next()}))
        if subject.has_stale_filter():
            return None
    return setup | {"steps": steps}


if __name__ == "__main__":
    trees.run("model", FAMILIES, record)
