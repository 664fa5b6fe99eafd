"""The probability that shaking takes a building to each damage state, or beyond it.

A model's `reached` takes one row of a realisation per measure, and gives one row per state, the
lightest first. Curves may cross, but no state is likelier than a lighter one.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy import special

from ..arrays import Array
from ..measures import is_lognormal
from .lookup import Lookup

# Within 3e-8, and within 1e-5 of itself in the tail.
_NORMAL = Lookup.of(lambda z: special.ndtr(z) * (z > -8), -8, 8.3)


class DamageModel(Protocol):
    @property
    def measures(self) -> Sequence[str]: ...

    @property
    def states(self) -> Sequence[str]: ...

    def reached(self, shaking: Array) -> Array: ...


@dataclass(frozen=True)
class Lognormal:
    """Phi(ln(IM / median) / beta), with IM held within `limits`; zero up to `no_damage`."""

    measures: Sequence[str]
    states: Sequence[str]
    medians: Array
    betas: Array
    no_damage: float = 0.0
    limits: tuple[float, float] = (0.0, math.inf)

    def reached(self, shaking: Array) -> Array:
        level = np.clip(_level(self.measures[0], shaking[0]), *self.limits)
        chances = lognormal_states(np.log(np.maximum(level, 1e-30)), self.medians, self.betas)
        return chances * (level > self.no_damage)


@dataclass(frozen=True)
class Discrete:
    """Per state, `chances` at rising `levels`: linear between them, and constant above the last."""

    measures: Sequence[str]
    states: Sequence[str]
    levels: Sequence[Array]
    chances: Sequence[Array]
    no_damage: float = 0.0

    def reached(self, shaking: Array) -> Array:
        level = _level(self.measures[0], shaking[0])
        rows = [np.interp(level, *curve, left=0.0) for curve in zip(self.levels, self.chances)]
        return _nested(np.array(rows)) * (level >= self.no_damage)


def lognormal_states(ln: Array, medians: Array, betas: Array) -> Array:
    """(states, n) probabilities at the (n) logarithms of a demand."""
    return _NORMAL(_nested((ln - np.log(medians)[:, None]) / betas[:, None]))


def drawn_or_expected(reached: Array, rng: np.random.Generator | None) -> Array:
    """With `rng`, 1 for each state that one building of each column reaches, and else 0."""
    return reached if rng is None else (rng.random(reached.shape[1]) < reached).astype(float)


def state_losses(reached: Array, ratios: Array) -> Array:
    """The loss ratio of each column, where a building in each state loses its one of `ratios`."""
    return np.einsum("s,sn->n", np.diff(ratios, prepend=0), reached)


def _nested(rows: Array) -> Array:
    for lighter, heavier in zip(rows, rows[1:]):
        np.minimum(heavier, lighter, out=heavier)
    return rows


def _level(measure: str, values: Array) -> Array:
    return np.exp(values) if is_lognormal(measure) else values
