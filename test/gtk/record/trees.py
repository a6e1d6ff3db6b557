"""What the model, view, combo and input recorders have in common.

The case formats are described in ../README.md. Run a recorder on a virtual display:

    export GTK_A11Y=none GSK_RENDERER=cairo NO_AT_BRIDGE=1
    xvfb-run -a python3 model.py --seed 1 --count 250 > ../cases/model.jsonl
"""

import argparse
import ctypes
import json
import string
import sys
from collections.abc import Callable, Iterator, Sequence
from random import Random
from typing import Any, TypeAlias

import gi

gi.require_version("Gtk", "4.0")
from gi.repository import GLib  # noqa: E402
from gi.repository import Gtk as Gtk  # noqa: E402  (The recorders take Gtk 4 from here.)

Json = dict[str, Any]
Row = list[Any]  # A path followed by the value of each column.
Store: TypeAlias = Gtk.ListStore | Gtk.TreeStore

NAME, KEY, FLAG = 0, 1, 2
COLUMN_TYPES = (str, int, bool)
DEFAULT_SORT, UNSORTED = -1, -2
MAX_DEPTH = 4
BLANK_INSERTS = ("insertBefore", "insertAfter", "append", "prepend")


def parent_of(path: str) -> str | None:
    return path.rpartition(":")[0] or None


def child_of(parent: str | None, index: int) -> str:
    return str(index) if parent is None else f"{parent}:{index}"


def depth_of(path: str | None) -> int:
    return 0 if path is None else path.count(":") + 1


def is_within(path: str, ancestor: str) -> bool:
    """Whether `path` is `ancestor` itself or one of its descendants."""
    return f"{path}:".startswith(f"{ancestor}:")


def tree_order(path: str) -> list[int]:
    """A sort key that puts paths in depth-first order."""
    return [int(index) for index in path.split(":")]


def path_text(path: Gtk.TreePath | None) -> str | None:
    return None if path is None else path.to_string()


def iter_at(model: Gtk.TreeModel, path: str | None) -> Gtk.TreeIter | None:
    return None if path is None else model.get_iter(path)


def children_of(model: Gtk.TreeModel, parent: str | None) -> list[str]:
    count = model.iter_n_children(iter_at(model, parent))
    return [child_of(parent, index) for index in range(count)]


def all_paths(model: Gtk.TreeModel, parent: str | None = None) -> list[str]:
    """The path of every row below `parent`, depth first."""
    return [
        path for child in children_of(model, parent) for path in (child, *all_paths(model, child))
    ]


def dump_rows(model: Gtk.TreeModel) -> list[Row]:
    return [[path, *model[path]] for path in all_paths(model)]


def weighted(rng: Random, weights: dict[str, int]) -> str:
    return rng.choices(list(weights), list(weights.values()))[0]


def settle() -> None:
    """Run the main loop until it has nothing left to do."""
    context = GLib.MainContext.default()
    while context.pending():
        context.iteration(False)


class Values:
    """Hands out row values. No name or key comes twice, so only flags can tie in a sort."""

    def __init__(self, rng: Random, flag_chance: float = 0.75) -> None:
        names = [first + second for first in string.ascii_lowercase for second in "aeiou"]
        self.rng = rng
        self.flag_chance = flag_chance
        self.names = rng.sample(names, len(names))
        self.keys = rng.sample(range(1, 100), 99)

    def next(self) -> list[Any]:
        return [self.names.pop(), self.keys.pop(), self.rng.random() < self.flag_chance]


def random_rows(rng: Random, values: Values, count: int, nested: bool) -> list[Row]:
    rows: list[Row] = []
    child_counts: dict[str | None, int] = {None: 0}
    for _ in range(count):
        parent = rng.choice(list(child_counts)) if nested and rng.random() < 0.8 else None
        path = child_of(parent, child_counts[parent])
        child_counts[parent] += 1
        if depth_of(path) < MAX_DEPTH:
            child_counts[path] = 0
        rows.append([path, *values.next()])
    return sorted(rows, key=lambda row: tree_order(row[0]))


def insert_row(store: Store, parent: str | None, position: int, values: list[Any]) -> Gtk.TreeIter:
    if isinstance(store, Gtk.ListStore):
        return store.insert(position, values)
    return store.insert(iter_at(store, parent), position, values)


def build_store(kind: str, rows: list[Row], types: Sequence[type] = COLUMN_TYPES) -> Store:
    store = Gtk.ListStore(*types) if kind == "list" else Gtk.TreeStore(*types)
    for path, *values in rows:
        insert_row(store, parent_of(path), -1, values)
    return store


def reorder_tree(store: Gtk.TreeStore, parent: str | None, new_order: list[int]) -> None:
    """PyGObject has no binding for this one function, so it is called through ctypes."""
    gtk = ctypes.CDLL("libgtk-4.so.1")
    address = ctypes.c_void_p(hash(store))  # A GObject wrapper hashes to its address.
    parent_iter = None
    if parent is not None:
        parent_iter = (ctypes.c_void_p * 4)()
        gtk.gtk_tree_model_get_iter_from_string(address, parent_iter, parent.encode())
    gtk.gtk_tree_store_reorder(address, parent_iter, (ctypes.c_int * len(new_order))(*new_order))


def apply_edit(store: Store, step: Json) -> Json:
    """Carry out a store operation and return what the call itself reports."""

    def row(argument: str) -> Gtk.TreeIter | None:
        return iter_at(store, step.get(argument))

    def created(new_row: Gtk.TreeIter) -> Json:
        return {"result": path_text(store.get_path(new_row))}

    parent = [row("parent")] if isinstance(store, Gtk.TreeStore) else []
    match step["op"]:
        case "insert":
            return created(insert_row(store, step.get("parent"), step["position"], step["values"]))
        case "insertBefore":
            return created(store.insert_before(*parent, row("sibling")))
        case "insertAfter":
            return created(store.insert_after(*parent, row("sibling")))
        case "append":
            return created(store.append(*parent))
        case "prepend":
            return created(store.prepend(*parent))
        case "remove":
            return {"result": store.remove(row("path"))}
        case "set":
            store.set(row("path"), step["columns"], step["values"])
        case "swap":
            store.swap(row("a"), row("b"))
        case "moveBefore":
            store.move_before(row("path"), row("sibling"))
        case "moveAfter":
            store.move_after(row("path"), row("sibling"))
        case "reorder" if isinstance(store, Gtk.TreeStore):
            reorder_tree(store, step["parent"], step["newOrder"])
        case "reorder":
            store.reorder(step["newOrder"])
        case "clear":
            store.clear()
        case "setSortColumnId":
            set_sort(store, step)
        case unknown:
            raise ValueError(f"unknown operation {unknown}")
    return {}


def set_sort(sortable: Gtk.TreeSortable, step: Json) -> None:
    sortable.set_sort_column_id(step["column"], getattr(Gtk.SortType, step["order"].upper()))


def random_sort(rng: Random, columns: Sequence[int]) -> Json:
    column = rng.choice(columns)
    order = "ascending" if column < 0 else rng.choice(["ascending", "descending"])
    return {"op": "setSortColumnId", "column": column, "order": order}


def random_edit(
    rng: Random, store: Store, values: Values, op: str, path: str | None = None
) -> Json | None:
    """Choose arguments for the store operation `op`; None if it cannot be used just now.

    `path` is the row to work on, where the caller has one in mind.
    """
    paths = all_paths(store)
    nested = isinstance(store, Gtk.TreeStore)
    is_sorted = store.get_sort_column_id()[0] is not None

    def under(parent: str | None) -> Json:
        return {"op": op, "parent": parent} if nested else {"op": op}

    if op == "clear":
        return {"op": op}
    if op == "setSortColumnId":
        return random_sort(rng, [NAME, KEY, KEY, UNSORTED] if is_sorted else [NAME, KEY])
    if op in BLANK_INSERTS and is_sorted:
        return None
    if op == "insert" or op in BLANK_INSERTS:
        parents = [row for row in paths if nested and depth_of(row) < MAX_DEPTH]
        parent = rng.choice(parents) if parents and rng.random() < 0.7 else None
        siblings = children_of(store, parent)
        if op == "insert":
            position = rng.randint(-1, len(siblings) + 1)
            return under(parent) | {"position": position, "values": values.next()}
        if op in ("insertBefore", "insertAfter"):
            return under(parent) | {"sibling": rng.choice([None, *siblings, *siblings])}
        return under(parent)

    if not paths:
        return None
    path = path or rng.choice(paths)
    if op == "remove":
        return {"op": op, "path": path}
    if op == "set":
        columns = sorted(rng.sample([NAME, KEY, FLAG], rng.choice([1, 1, 2, 3])))
        fresh = [*values.next()[:FLAG], not store[path][FLAG]]
        return {"op": op, "path": path, "columns": columns, "values": [fresh[c] for c in columns]}

    siblings = children_of(store, parent_of(path))
    others = [sibling for sibling in siblings if sibling != path]
    if is_sorted or not others:
        return None
    if op == "swap":
        return {"op": op, "a": path, "b": rng.choice(others)}
    if op == "reorder":
        new_order = rng.sample(range(len(siblings)), len(siblings))
        return under(parent_of(path)) | {"newOrder": new_order}
    return {"op": op, "path": path, "sibling": rng.choice([None, *others])}


def plan(families: dict[str, int], count: int) -> Iterator[tuple[str, float]]:
    """Share `count` cases among weighted families, each growing from size 0 to size 1."""
    slots = [family for family, weight in families.items() for _ in range(weight)]
    chosen = [slots[index * len(slots) // count] for index in range(count)]
    for family in families:
        total = chosen.count(family)
        for index in range(total):
            yield family, index / max(total - 1, 1)


def run(
    name: str, families: dict[str, int], record: Callable[[Random, str, float], Json | None]
) -> None:
    """Command line of a recorder.

    `record` is asked again if it returns None, or if GTK logs a critical while it runs.
    """
    parser = argparse.ArgumentParser(description=f"Record {name} cases as JSON Lines.")
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=int, required=True)
    options = parser.parse_args()
    Gtk.init()
    criticals: list[Any] = []
    for domain in ("Gtk", "GLib", "GLib-GObject"):
        GLib.log_set_handler(
            domain, GLib.LogLevelFlags.LEVEL_CRITICAL, lambda *message: criticals.append(message)
        )
    for number, (family, size) in enumerate(plan(families, options.count), start=1):
        rng = Random(f"{name}/{options.seed}/{number}")
        while (case := record(rng, family, size)) is None or criticals:
            print(f"drawing {name} case {number} again", *criticals[:1], file=sys.stderr)
            criticals.clear()
        case = {"id": f"{name}-{number:03}-{family}"} | case
        print(json.dumps(case, separators=(",", ":")), flush=True)
