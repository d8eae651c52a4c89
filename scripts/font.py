#!/usr/bin/env python3
"""Makes the two small fonts of static/fonts/.

math.woff2 has STIX Two's italic letters and upright symbols. text.woff2 has Inter's Latin letters, regular to bold.

Usage: scripts/font.py NODE_MODULES
Needs `pip install fonttools brotli`, and in NODE_MODULES @fontsource/stix-two-text, @fontsource/stix-two-math and
@fontsource-variable/inter.
Prints each mathematical character's advance in thousandths of an em, which the layout's table of widths must match.
"""

import io
import string
import sys
from pathlib import Path

from fontTools import merge, subset
from fontTools.ttLib import TTFont
from fontTools.varLib import instancer

FONTS = Path(__file__).parent.parent / "static/fonts"
TEXT = string.ascii_letters + string.digits + string.punctuation + " \u00a0‘’“”…·×–—"

SOURCES = {
    "stix-two-text/files/stix-two-text-latin-400-italic.woff2": string.ascii_letters,
    "stix-two-text/files/stix-two-text-greek-400-italic.woff2": "αβγδθφχψ",
    "stix-two-math/files/stix-two-math-latin-400-normal.woff2": (
        string.digits + " !&'()*+,-./:;<=>?[]^_{|}~\u00a0¬∧∨→↔∀∃⊤⊥≠⇒⊃≡∼·×⊙≤∈⊆⊢⊨∅✓′…⟨⟩ΓΔΠΣ𝐓𝐅₀₁₂₃₄₅₆₇₈₉"
    ),
}


def cut(path, characters):
    options = subset.Options(hinting=False, layout_features=[], notdef_outline=False)
    options.drop_tables += ["MATH", "GSUB", "GPOS", "GDEF", "STAT"]
    font = TTFont(path, recalcTimestamp=False)
    missing = [c for c in characters if ord(c) not in font.getBestCmap()]
    if missing:
        sys.exit(f"{path} lacks {missing}")
    cutter = subset.Subsetter(options)
    cutter.populate(text=characters)
    cutter.subset(font)
    font.flavor = None
    data = io.BytesIO()
    font.save(data)
    return data


def make_text(path):
    font = TTFont(path, recalcTimestamp=False)
    cutter = subset.Subsetter(subset.Options(hinting=False, layout_features=["tnum"]))
    cutter.populate(text=TEXT)
    cutter.subset(font)
    instancer.instantiateVariableFont(font, {"wght": (400, 700)}).save(FONTS / "text.woff2")


def make_math(packages):
    font = merge.Merger().merge([cut(packages / path, characters) for path, characters in SOURCES.items()])
    for record in font["name"].names:
        if record.nameID in (1, 3, 4, 6):
            record.string = "RefutorMath"
    # The mathematical font's own line is tall enough for an integral sign.
    font["hhea"].ascent = font["OS/2"].sTypoAscender = font["OS/2"].usWinAscent = 900
    font["hhea"].descent = font["OS/2"].sTypoDescender = -300
    font["OS/2"].usWinDescent = 300
    font["hhea"].lineGap = font["OS/2"].sTypoLineGap = 0
    font.flavor = "woff2"
    font.save(FONTS / "math.woff2")
    for code, glyph in sorted(font.getBestCmap().items()):
        print(f"({chr(code)!r}, {font['hmtx'][glyph][0]}),")


if __name__ == "__main__":
    make_text(Path(sys.argv[1]) / "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2")
    make_math(Path(sys.argv[1]) / "@fontsource")
