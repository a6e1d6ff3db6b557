"""Record how Pango parses markup.

The case format is described in ../README.md. No display is needed:

    python3 markup.py --seed 1 --count 250 > ../cases/markup.jsonl
"""

import argparse
import json
import re
from collections.abc import Callable, Sequence
from functools import partial
from random import Random
from typing import Any

import gi

gi.require_version("Pango", "1.0")
from gi.repository import GLib, Pango  # noqa: E402

Json = dict[str, Any]
Attribute = tuple[str, str]  # Its names and some of its values, each list joined by "|".

WORDS = "Inbox|report.pdf|3 items|Done|x|due today|v2.1|it's|a > b|50%|_File|one\ntwo| |\tTab"
UNICODE = "café|Größe|naïve|e\u0301|Привет|日本語|שלום|مرحبا|😀|🇳🇿|👩‍💻|𝒳|€5|a\u00a0b|…"
ENTITIES = "&amp;|&lt;|&gt;|&quot;|&apos;|&amp;lt;|&lt;b&gt;|R&amp;D|&#65;|&#169;|&#160;|&#10;"
ENTITIES += "|&#8212;|&#xe9;|&#x20AC;|&#x1F600;|&#128077;|&#x26;|&#60;i&#62;"

COLOURS = "red|blue|green|gray|white|black|orange|Navy|#f00|#1aB|#3584e4|#FFCC00|#ffff80800000"
ALPHAS = "50%|25%|100%|32768|65535|1000"
SIZES = "xx-small|x-small|small|medium|large|x-large|xx-large|smaller|larger|smaller|larger"
SIZES += "|8192|10240|14000|9pt|12.5pt|80%|150%"
SIZE: Attribute = ("size|font_size", SIZES)
FONT: Attribute = (
    "font|font_desc",
    "Sans 12|Serif Italic 10|Monospace|Sans Bold 9|Bold|Italic 14|11|DejaVu Sans Mono 10.5"
    "|Cantarell Light 20|Sans Bold Italic|Serif Small-Caps 12|Sans Condensed Bold 8",
)
TYPEFACE: list[Attribute] = [
    ("font_family|face", "Sans|Serif|monospace|DejaVu Sans|Cantarell,Sans"),
    ("weight|font_weight|font-weight", "ultralight|light|normal|bold|Bold|ultrabold|heavy"),
    ("weight|font_weight", "thin|medium|semibold|100|400|650|700"),
    ("style|font_style", "normal|italic|oblique"),
    ("variant|font_variant", "normal|smallcaps|small-caps"),
    ("stretch|font_stretch", "condensed|semicondensed|normal|expanded|ultraexpanded"),
]
COLOUR: list[Attribute] = [
    ("foreground|fgcolor|color", COLOURS + "|#ff000080|#00f8"),
    ("background|bgcolor", COLOURS + "|#00000033"),
    ("alpha|fgalpha", ALPHAS),
    ("background_alpha|bgalpha", ALPHAS),
    ("underline_color", COLOURS),
    ("strikethrough_color", COLOURS),
]
DECORATION: list[Attribute] = [
    ("underline", "none|single|double|low|error"),
    ("overline", "none|single"),
    ("strikethrough", "true|false|yes|no"),
    ("rise", "5000|-3000|0|4pt|-2pt"),
    ("letter_spacing", "1024|2048|-512"),
    ("text_transform", "none|lowercase|uppercase|capitalize"),
    ("lang", "en|de|ja|pt-BR|en_US"),
]
TAGS = ["b", "i", "u", "s", "tt", "big", "small", "sub", "sup"]
MISTAKES = (
    "Tom & Jerry|R&D|&amp|&nbsp;|&copy;|&;|&#;|&#xZZ;|&#0;|&#x110000;|&#xD800;|a < b|<3|<>|<b"
    "|<b>open|shut</i>|<b><i>x</b></i>|<b>x</B>|<B>x</B>|<br>|<br/>|<em>x</em>|<strong>x</strong>"
    "|<a href='x'>x</a>|<me@example.org>|<b class='x'>x</b>|<span color=red>x</span>"
    "|<span color='red>x</span>|<span bold>x</span>|<span colour='red'>x</span>"
    "|<span color='reddish'>x</span>|<span color='#12345'>x</span>|<span color=''>x</span>"
    "|<span color='red' foreground='blue'>x</span>|<span size='1' size='2'>x</span>"
    "|<span size='huge'>x</span>|<span size='12px'>x</span>|<span weight='bolder'>x</span>"
    "|<span style='color:red'>x</span>|<span underline='true'>x</span>|<span rise='up'>x</span>"
    "|<span strikethrough='maybe'>x</span>|<span alpha='0.5'>x</span>|<span face='A&B'>x</span>"
)
ODDITIES = "<b></b>|<i/>|<span>bare</span>|<markup>root</markup>|<!-- note -->|<b >x</b >|\"|a\r\nb"
ODDITIES += "|<span  color = 'red'\n>x</span>|<span face='A&amp;B'>x</span>|<u>a</u><u>b</u>"


def pick(rng: Random, choices: str) -> str:
    return rng.choice(choices.split("|"))


def span(rng: Random, attributes: Sequence[Attribute]) -> str:
    chosen = rng.sample(attributes, min(len(attributes), rng.choice([1, 1, 2, 3])))
    distinct = {names.split("|")[0]: (names, values) for names, values in chosen}
    quote = rng.choice("\"'")
    pairs = [f"{pick(rng, n)}={quote}{pick(rng, v)}{quote}" for n, v in distinct.values()]
    return " ".join(["span", *pairs])


def markup(
    rng: Random,
    depth: int,
    texts: str = WORDS,
    tags: Sequence[str] = (),
    attributes: Sequence[Attribute] = (),
) -> str:
    """One element with text around it, or two; each holds more of the same, `depth` deep."""
    if depth == 0:
        return pick(rng, texts)
    parts = [pick(rng, texts) for _ in range(rng.randint(0, 2))]
    for _ in range(rng.choice([1, 1, 2])):
        plain = tags and (not attributes or rng.random() < 0.5)
        tag = rng.choice(tags) if plain else span(rng, attributes)
        inside = [other for other in tags if not {tag, other} <= {"sub", "sup"}]
        content = markup(rng, rng.randint(max(0, depth - 2), depth - 1), texts, inside, attributes)
        parts.append(f"<{tag}>{content}</{tag.split()[0]}>")
    rng.shuffle(parts)
    return rng.choice(["", " "]).join(parts)


def with_one_of(fragments: str, rng: Random) -> str:
    before, after = (rng.choice(["", pick(rng, WORDS), markup(rng, 1, tags=TAGS)]) for _ in "ab")
    return before + pick(rng, fragments) + after


ALL_TEXTS = "|".join([WORDS, UNICODE, ENTITIES])
ALL_ATTRIBUTES = [SIZE, FONT, *TYPEFACE, *COLOUR, *DECORATION]
FAMILIES: dict[str, tuple[int, Callable[[Random], str]]] = {
    "tags": (2, partial(markup, depth=1, tags=TAGS)),
    "nesting": (2, partial(markup, depth=3, tags=TAGS)),
    "typeface": (2, partial(markup, depth=2, tags=["b", "i", "tt"], attributes=TYPEFACE)),
    "colour": (2, partial(markup, depth=2, attributes=COLOUR)),
    "decoration": (2, partial(markup, depth=2, tags=["u", "s"], attributes=DECORATION)),
    "size": (2, partial(markup, depth=3, tags=["big", "small"], attributes=[SIZE])),
    "font": (1, partial(markup, depth=2, tags=["b", "big"], attributes=[FONT, FONT, TYPEFACE[1]])),
    "entities": (2, partial(markup, depth=1, texts=ENTITIES, tags=TAGS)),
    "unicode": (2, partial(markup, depth=2, texts=UNICODE, tags=TAGS)),
    "mixed": (2, partial(markup, depth=3, texts=ALL_TEXTS, tags=TAGS, attributes=ALL_ATTRIBUTES)),
    "oddities": (1, partial(with_one_of, ODDITIES)),
    "mistakes": (5, partial(with_one_of, MISTAKES)),
}


def colour(attribute: Pango.Attribute) -> str:
    value = attribute.as_color().color
    return f"#{value.red >> 8:02x}{value.green >> 8:02x}{value.blue >> 8:02x}"


def number(attribute: Pango.Attribute) -> int:
    return attribute.as_int().value


def nick(enum: type) -> Callable[[Pango.Attribute], str]:
    return lambda attribute: enum(number(attribute)).value_nick


READERS: dict[str, tuple[str, Callable[[Pango.Attribute], Any]]] = {
    "foreground": ("foreground", colour),
    "background": ("background", colour),
    "underline-color": ("underlineColor", colour),
    "strikethrough-color": ("strikethroughColor", colour),
    "foreground-alpha": ("foregroundAlpha", number),
    "background-alpha": ("backgroundAlpha", number),
    "rise": ("rise", number),
    "letter-spacing": ("letterSpacing", number),
    "underline": ("underline", nick(Pango.Underline)),
    "overline": ("overline", nick(Pango.Overline)),
    "baseline-shift": ("baselineShift", nick(Pango.BaselineShift)),
    "text-transform": ("textTransform", nick(Pango.TextTransform)),
    "strikethrough": ("strikethrough", lambda attribute: bool(number(attribute))),
    "scale": ("scale", lambda attribute: round(attribute.as_float().value, 4)),
    "language": ("language", lambda attribute: attribute.as_language().value.to_string()),
}


def style_at(position: Pango.AttrIterator) -> Json:
    style = {}
    for attribute in position.get_attrs():
        if reader := READERS.get(attribute.klass.type.value_nick):
            style[reader[0]] = reader[1](attribute)
    font = Pango.FontDescription()
    position.get_font(font)
    mask = Pango.FontMask
    for field, name, value in (
        (mask.FAMILY, "family", font.get_family()),
        (mask.WEIGHT, "weight", int(font.get_weight())),
        (mask.STYLE, "fontStyle", font.get_style().value_nick),
        (mask.VARIANT, "variant", font.get_variant().value_nick),
        (mask.STRETCH, "stretch", font.get_stretch().value_nick),
        (mask.SIZE, "sizePoints", round(font.get_size() / Pango.SCALE, 2)),
    ):
        if font.get_set_fields() & field:
            style[name] = value
    if "sizePoints" in style:  # Pango has already multiplied the size by the scale.
        style.pop("scale", None)
    return dict(sorted(style.items()))


def parse(source: str) -> Json:
    try:
        _, attributes, text, _ = Pango.parse_markup(source, -1, "\0")
    except GLib.Error:
        return {"error": True}
    runs: list[Json] = []
    position = attributes.get_iterator()
    while True:
        before = (text.encode()[:offset].decode() for offset in position.range())
        start, end = (len(part.encode("utf-16-le")) // 2 for part in before)
        if start < end and (style := style_at(position)):
            if runs and (runs[-1]["end"], runs[-1]["style"]) == (start, style):
                start = runs.pop()["start"]
            runs.append({"start": start, "end": end, "style": style})
        if not position.next():
            return {"text": text, "runs": runs}


def is_left_out(source: str) -> bool:
    """Whether a relative size meets a font description in a way that Pango gets wrong."""
    for tag in re.findall("<span [^>]*>", source):
        if re.search(" font(_desc)?=", tag) and re.search("larger|smaller", tag):
            return True
    return any(run["style"].get("sizePoints") == 0 for run in parse(source).get("runs", []))


def main() -> None:
    parser = argparse.ArgumentParser(description="Record markup cases as JSON Lines.")
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--count", type=int, required=True)
    options = parser.parse_args()
    slots = [family for family, (weight, _) in FAMILIES.items() for _ in range(weight)]
    seen: set[str] = set()
    for index in range(options.count):
        family = slots[index * len(slots) // options.count]
        rng = Random(f"markup/{options.seed}/{index}")
        while (source := FAMILIES[family][1](rng)) in seen or is_left_out(source):
            pass
        seen.add(source)
        case = {
            "id": f"markup-{index + 1:03}-{family}",
            "family": family,
            "input": {"markup": source},
            "expected": parse(source),
        }
        print(json.dumps(case, separators=(",", ":")))


if __name__ == "__main__":
    main()
