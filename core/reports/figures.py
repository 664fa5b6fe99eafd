"""Matplotlib figures without pyplot, which crashes off QGIS's main thread."""

from __future__ import annotations

import io
import threading
from collections.abc import Callable
from typing import Any

from ..packages import require

Draw = Callable[[Any], None]

# Okabe and Ito's colours, which colour-blind readers can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999")

# Matplotlib's text layout keeps shared state, and QGIS runs algorithms side by side.
_DRAWING = threading.Lock()


def render_png(draw: Draw, size_inches: tuple[float, float], dpi: int = 110) -> bytes:
    with _DRAWING:
        figure = require("matplotlib.figure").Figure(size_inches, dpi, constrained_layout=True)
        canvas = require("matplotlib.backends.backend_agg").FigureCanvasAgg(figure)
        draw(figure)
        stream = io.BytesIO()
        canvas.print_png(stream)
    return stream.getvalue()


def literal(text: str) -> str:
    """Users' text for a title or label, where dollar signs would start a formula."""
    return text.replace("$", r"\$")


def panels(figure: Any, count: int, per_row: int = 3) -> list[Any]:
    """`count` axes with a light grid, in rows."""
    columns = min(count, per_row)
    axes = [figure.add_subplot(-(-count // columns), columns, i + 1) for i in range(count)]
    for each in axes:
        each.grid(alpha=0.25)
        each.set_prop_cycle(color=COLOURS)
    return axes
