"""Inter, cut down to the weights, characters and features that the page uses."""

import io

from fontTools import subset
from fontTools.ttLib import TTFont
from fontTools.varLib import instancer

import packages

LATIN_1 = [*range(0x20, 0x7F), *range(0xA0, 0x100)]
SYMBOLS = "←↑→↓↔≤≥≠≈−–—∞εφψΣ…‘’“”•€✓"


def inter() -> bytes:
    font = TTFont(io.BytesIO(packages.read("inter-ui", "variable/InterVariable.woff2")), recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=["kern", "tnum"], hinting=False))
    subsetter.populate(unicodes=LATIN_1, text=SYMBOLS)
    subsetter.subset(font)
    font = instancer.instantiateVariableFont(font, {"opsz": 14, "wght": (400, 700)})
    woff2 = io.BytesIO()
    font.save(woff2)
    return woff2.getvalue()


def licence() -> bytes:
    return packages.read("inter-ui", "LICENSE.txt")
