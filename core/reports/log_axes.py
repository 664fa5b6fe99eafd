"""Ticks for logarithmic axes."""

from __future__ import annotations

from typing import Any

from ..packages import require


def plain_log_ticks(*axes: Any, steps: tuple[float, ...] = (1, 2, 5)) -> None:
    """Label each x or y axis 0.5, 1, 2, 5 instead of with powers of ten."""
    ticker = require("matplotlib.ticker")
    for axis in axes:
        axis.set_major_locator(ticker.LogLocator(subs=steps))
        axis.set_major_formatter(ticker.FormatStrFormatter("%g"))
        # Minor ticks would take much of the drawing time.
        axis.set_minor_locator(ticker.NullLocator())
