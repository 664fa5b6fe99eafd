"""Smooth functions as tables, for the millions of values that a realisation of a city holds."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array

_STEPS = 2**14


@dataclass(frozen=True)
class Lookup:
    """Linear between even steps from `low`, and constant beyond the ends."""

    low: float
    steps_per_unit: float
    values: Array
    slopes: Array

    @classmethod
    def of(cls, function: Callable[[Array], Array], low: float, high: float) -> Lookup:
        values = function(np.linspace(low, high, _STEPS + 1))
        return cls(low, _STEPS / (high - low), values, np.diff(values, append=values[-1]))

    def __call__(self, at: Array) -> Array:
        steps: Array = np.subtract(at, self.low, dtype=float)
        steps *= self.steps_per_unit
        np.clip(steps, 0, _STEPS, out=steps)
        whole = steps.astype(np.int32).astype(np.intp)
        steps -= whole
        steps *= self.slopes.take(whole, mode="clip")
        steps += self.values.take(whole, mode="clip")
        return steps
