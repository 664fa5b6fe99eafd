"""Overlapping tiles that cover the plane, small where the points are dense.

They depend on the points alone, so an estimate does not depend on which other targets there are.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import Array

# The most points within a tile and its overlap.
_POINTS = 140
# How far a tile reaches into its neighbours, as a share of its side. Weights cross over this band.
_OVERLAP = 0.1
# The outermost tile, in widths of the survey. Targets beyond it count as on its edge.
_WORLD = 4.5


@dataclass(frozen=True)
class Tile:
    """`core` is the least and the greatest corner. `rows` are the targets within `support`."""

    core: Array
    rows: Array
    weights: Array

    @property
    def key(self) -> bytes:
        return self.core.tobytes()

    @property
    def support(self) -> Array:
        return _widened(self.core)


def cover(points: Array, targets: Array, overlap: bool = True) -> list[Tile]:
    """The tiles that hold a target. Each target's weights vary smoothly, and sum to one.

    Without `overlap`, a target is only in the tile that weighs most there.
    """
    low, high = points.min(axis=0), points.max(axis=0)
    world = (low + high) / 2 + np.array([[-0.5], [0.5]]) * _WORLD * (high - low).max()
    east, north = np.clip(targets, *world).T.copy()
    tiles = list(_split(world, points.T.copy(), np.array([east, north]), np.arange(len(targets))))
    total = np.zeros(len(targets))
    if not overlap:
        owner = np.zeros(len(targets), int)
        for number, tile in enumerate(tiles):
            more = tile.weights > total[tile.rows]
            owner[tile.rows[more]], total[tile.rows[more]] = number, tile.weights[more]
        own = [tile.rows[owner[tile.rows] == number] for number, tile in enumerate(tiles)]
        return [Tile(t.core, rows, np.ones(len(rows))) for t, rows in zip(tiles, own) if len(rows)]
    for tile in tiles:
        total[tile.rows] += tile.weights
    return [Tile(tile.core, tile.rows, tile.weights / total[tile.rows]) for tile in tiles]


def _widened(core: Array) -> Array:
    return core + np.array([[-_OVERLAP], [_OVERLAP]]) * (core[1] - core[0])


def _split(core: Array, points: Array, targets: Array, rows: Array) -> Iterator[Tile]:
    """`points` and `targets` are (2, n), and those within the tile's support."""
    side = core[1] - core[0]
    if points.shape[1] <= _POINTS:
        low, high = _widened(core)[:, :, None]
        depth = np.minimum(targets - low, high - targets) / (2 * _OVERLAP * side[:, None])
        t = np.minimum(depth, 1)
        yield Tile(core, rows, (t * t * (3 - 2 * t)).prod(axis=0))
        return
    axis = int(side[1] > 1.01 * side[0])
    for end in (0, 1):
        half = core.copy()
        half[end, axis] = core[:, axis].mean()
        low, high = _widened(half)[:, axis]
        inside = np.flatnonzero((targets[axis] > low) & (targets[axis] < high))
        if len(inside):
            near = (points[axis] > low) & (points[axis] < high)
            own = (targets.take(inside, axis=1), rows.take(inside))
            yield from _split(half, points.compress(near, axis=1), *own)
