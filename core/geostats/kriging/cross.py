"""The covariances between observations and targets, in a form that is cheap to multiply.

Across a small patch of targets, the covariance with a far observation is all but a polynomial. So
it is evaluated at a few Chebyshev nodes only, and a target costs as much as the near observations
and the polynomial's terms. An observation counts as near unless the terms that are left out add
up to less than a tolerance.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from ...arrays import Array
from ...parallel import slices
from ..covariance import FieldModel, SharedSeparation
from ..forms import FORMS

# Numbers per work array, so that a few of them fit in a core's cache.
BLOCK = 2**16
_PANEL = 128
# The most numbers in a patch's features, for each variable.
_FEATURES = 2**20
# Costs, in multiplications: of one covariance, and of the calls that a patch takes.
_EVALUATION, _OVERHEAD = 100, 1.5e7


def block_offsets(block_km: float) -> Array:
    """The 4 x 4 points that stand for a square; one point for no square."""
    steps = np.array([-3, -1, 1, 3]) * block_km / 8 if block_km else np.zeros(1)
    return np.stack(np.meshgrid(steps, steps), -1).reshape(-1, 2)


@dataclass(frozen=True)
class Observed:
    """The position and variable of each observation, and any factor on its field."""

    positions: Array
    variable: Array
    scale: Array | None = None

    def __len__(self) -> int:
        return len(self.variable)

    def __getitem__(self, chosen: slice | Array) -> Observed:
        scale = None if self.scale is None else self.scale[chosen]
        return Observed(self.positions[chosen], self.variable[chosen], scale)

    @cached_property
    def _groups(self) -> list[tuple[Array, dict[int, Array]]]:
        """Sets of positions, each with the rows of the variables that are observed at just them."""
        groups: dict[bytes, tuple[Array, dict[int, Array]]] = {}
        for j in np.flatnonzero(np.bincount(self.variable)).tolist():
            rows = np.flatnonzero(self.variable == j)
            own = self.positions[rows]
            groups.setdefault(own.tobytes(), (own, {}))[1][j] = rows
        return list(groups.values())

    def covariances(
        self, model: FieldModel, targets: Array, variables: Sequence[int], dtype: Any = np.float64
    ) -> list[Array]:
        """For each of the targets' variables, (observations, targets)."""
        origin = targets[0] if len(targets) else 0.0
        relative = (targets - origin).astype(dtype)
        if len(model) == 1:
            own = (self.positions - origin).astype(dtype)
            found = [model.entries[0][0].between(own, relative)]
        else:
            found = [np.empty((len(self), len(targets)), dtype) for _ in variables]
            for positions, members in self._groups:
                lags = SharedSeparation.pairs((positions - origin).astype(dtype), relative)
                for i, values in zip(variables, found):
                    for j, rows in members.items():
                        values[rows] = model.entries[i][j].at(lags)
        if self.scale is not None:
            for values in found:
                values *= self.scale.astype(dtype)[:, None]
        return found


@dataclass(frozen=True)
class Cross:
    """One variable's (observations, targets) covariances c, as a product.

    `features` are the polynomial's terms at the targets, then the rows of c that are `near`. The
    other rows are `far` times the terms. Where `near` is None, `features` is c itself.
    """

    features: Array
    near: Array | None = None
    far: Array | None = None

    @property
    def nbytes(self) -> int:
        return self.features.nbytes + (0 if self.far is None else self.far.nbytes)

    def times(self, rows: Array) -> Array:
        """rows @ c."""
        if self.far is None:
            return rows @ self.features
        return np.hstack([rows @ self.far, rows[:, self.near]]) @ self.features

    def explained(self, whitener: Array) -> Array:
        """|whitener c|^2, for a lower triangle that may cover only the first observations."""
        panels = slices(len(whitener), min(max(len(whitener) // 4, _PANEL // 2), _PANEL))
        if self.near is None or self.far is None:
            total = np.zeros(self.features.shape[1])
            for rows in panels:
                white = whitener[rows, : rows.stop] @ self.features[: rows.stop]
                total += np.einsum("ij,ij->j", white, white)
            return total
        near, terms = self.near[self.near < len(whitener)], self.far.shape[1]
        white = np.empty((len(whitener), terms + len(near)), whitener.dtype)
        for rows in panels:
            white[rows, :terms] = whitener[rows, : rows.stop] @ self.far[: rows.stop]
        white[:, terms:] = whitener.take(near, axis=1)
        features = self.features[: white.shape[1]]
        return np.einsum("ij,ij->j", (white.T @ white) @ features, features)


@dataclass(frozen=True)
class Patch:
    rows: Array
    expanded: bool


@dataclass(frozen=True)
class Crossing:
    """Makes the `Cross` of each of the first `variables`, for targets or squares around them.

    `tolerance` is a share of the sill; with 0, every covariance is evaluated.
    """

    model: FieldModel
    observed: Observed
    variables: int
    tolerance: float
    dtype: Any = np.float64
    block_km: float = 0.0

    def patches(self, targets: Array, products: int, whitened: int = 0) -> list[Patch]:
        """The cheapest division, for `times` with so many rows, and `explained` with so many."""
        structures = [s for row in self.model.entries for entry in row for s in entry.structures]
        if not self.tolerance or len({each.anisotropy for each in structures}) > 1:
            return list(self._plain(np.arange(len(targets))))
        east, north = self.model.stretched(targets).T.copy()
        whole = (np.arange(len(targets)), east, north, self._space)
        return list(self._split(*whole, products, whitened)) if len(targets) else []

    def at(self, targets: Array, expanded: bool) -> list[Cross]:
        if not expanded:
            return [Cross(each) for each in self._evaluated(self.observed, targets)]
        space = self.model.stretched(targets)
        low, high = _box(*space.T)
        half = np.maximum(high - low, max(1e-3 * (high - low).max(), 1e-6)) / 2
        nodes, transform, lengths = _chebyshev(self._order)
        values = self._evaluated(self.observed, self.model.unstretched(low + half + nodes * half))
        fits = [each @ transform.astype(self.dtype) for each in values]
        terms, near = sum(lengths), self._rough(low, low + 2 * half)
        for fit, allowed in zip(fits, self._allowed):
            near |= np.abs(fit[:, terms:]).sum(axis=1) > allowed
        rows = np.flatnonzero(near)
        features = np.empty((self.variables, terms + len(rows), len(targets)), self.dtype)
        unit = ((space - low) / half - 1).astype(self.dtype)
        east, north = (chebvander(each, self._order - 1).T for each in unit.T)
        for degree, (start, length) in enumerate(zip(np.cumsum([0, *lengths]), lengths)):
            np.multiply(north[:length], east[degree], out=features[0, start : start + length])
        features[1:, :terms] = features[0, :terms]
        nearby = self.observed[rows]
        for block in slices(len(targets) if len(rows) else 0, 2 * BLOCK // max(len(rows), 1)):
            for own, found in zip(features, self._evaluated(nearby, targets[block])):
                own[terms:, block] = found
        return [
            Cross(own, rows, fit[:, :terms] * ~near[:, None]) for own, fit in zip(features, fits)
        ]

    @cached_property
    def _order(self) -> int:
        """Nodes along each side."""
        return 3 + round(-math.log10(self.tolerance))

    @cached_property
    def _space(self) -> Array:
        return self.model.stretched(self.observed.positions)

    @cached_property
    def _allowed(self) -> Array:
        """(variables, observations)."""
        sd = np.sqrt(np.diag(self.model.matrix("variance")))
        scale = 1.0 if self.observed.scale is None else self.observed.scale
        return np.outer(self.tolerance * sd[: self.variables], sd[self.observed.variable] * scale)

    def _evaluated(self, observed: Observed, targets: Array) -> list[Array]:
        variables, dtype = range(self.variables), self.dtype
        if not self.block_km:
            return observed.covariances(self.model, targets, variables, dtype)
        offsets = block_offsets(self.block_km)
        each = (observed.covariances(self.model, targets + at, variables, dtype) for at in offsets)
        return list(sum(np.array(found) for found in each) / np.array(len(offsets), dtype))

    def _rough(self, low: Array, high: Array) -> Array:
        """Observations whose cusp, or the rim of whose range, could hide between the nodes."""
        blur = self.block_km / self.model.entries[0][0].anisotropy.ratio
        least = gaps(self._space, self._space, low, high) - blur
        most = np.hypot(*np.maximum(high - self._space, self._space - low).T) + blur
        rough: Array = least <= (high - low).max() / 2
        structures = [s for row in self.model.entries for entry in row for s in entry.structures]
        for range_km in {each.range_km for each in structures if FORMS[each.form].compact}:
            rough |= (least < range_km) & (most > range_km)
        return rough

    def _plain(self, rows: Array) -> Iterator[Patch]:
        size = 16 * BLOCK // np.dtype(self.dtype).itemsize // max(len(self.observed), 1)
        return (Patch(rows[each], False) for each in slices(len(rows), max(size // 64 * 64, 256)))

    def _split(
        self, rows: Array, east: Array, north: Array, others: Array, products: int, whitened: int
    ) -> Iterator[Patch]:
        """`others` are the positions of the observations that were near the larger patch."""
        (low, high), count = _box(east, north), len(self.observed)
        others = others[gaps(others, others, low, high) <= 0.85 * (high - low).max()]
        terms, near = sum(_chebyshev(self._order)[2]), len(others)

        def per_target(near: float) -> float:
            squared = (terms + min(near, whitened)) ** 2 * bool(whitened)
            return near * _EVALUATION + (terms + near) * (products + 10) + squared

        fixed = _OVERHEAD / self.variables + count * self._order**2 * (_EVALUATION + self._order**2)
        fixed += whitened * (whitened * terms + (terms + near / 2) ** 2) / 2
        plain = len(rows) * (count * (_EVALUATION + products) + 0.6 * whitened**2)
        axis = int(np.argmax(high - low))
        first = (east, north)[axis] < (low[axis] + high[axis]) / 2
        large = len(rows) * (terms + near) > _FEATURES
        saved = len(rows) * (per_target(near) - per_target(near / 2))
        if plain < 1.5 * fixed:
            yield from self._plain(rows)
        elif first.any() and (large or saved > fixed):
            for side in (np.flatnonzero(first), np.flatnonzero(~first)):
                own = rows.take(side), east.take(side), north.take(side)
                yield from self._split(*own, others, products, whitened)
        elif not large and fixed + len(rows) * per_target(near) < plain:
            yield Patch(rows, True)
        else:
            yield from self._plain(rows)


def gaps(lows: Array, highs: Array, low: Array, high: Array) -> Array:
    """The distances of boxes, given by their (n, 2) corners, from one box."""
    return np.hypot(*np.maximum(np.maximum(lows - high, low - highs), 0).T)


def _box(east: Array, north: Array) -> tuple[Array, Array]:
    return np.array([east.min(), north.min()]), np.array([east.max(), north.max()])


@cache
def _chebyshev(order: int) -> tuple[Array, Array, list[int]]:
    """Nodes on the square, the map from values there to coefficients, and how many are kept.

    The kept ones come first: for each degree along east, so many degrees along north.
    """
    line = np.cos(np.pi * np.arange(order) / (order - 1))
    inverse = np.linalg.inv(chebvander(line, order - 1))
    kept = np.hypot(*np.indices((order, order))) < order - 1
    nodes = np.stack(np.meshgrid(line, line, indexing="ij"), -1).reshape(-1, 2)
    transform = np.kron(inverse, inverse)[np.argsort(~kept.ravel(), kind="stable")].T
    return nodes, transform, kept.sum(axis=1)[:-1].tolist()
