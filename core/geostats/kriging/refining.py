"""Choosing the nodes of `summaries` that make up the system of each tile.

Together they hold every observation once. A tile starts from large nodes far away and small ones
nearby. What a node has discarded, d, would change an estimate by a variance of
|Cov(d, the estimate's error)|^2. Nodes for which that is large are replaced by their children,
until the sum is small. So the detail goes to the facing edges of clusters and lines, and none to
points that others screen off.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeVar

import numpy as np

from ...arrays import Array
from ...parallel import ordered_map
from ...progress import Progress
from ..covariance import Covariance, FieldModel
from .cross import Crossing, gaps
from .solver import group_indices
from .summaries import Summaries
from .tile_system import Equations, TileSystem
from .tiles import Tile, cover

R = TypeVar("R")

_MOST_ROUNDS = 8
# Where in a tile the errors are judged.
_PROBES = np.stack(np.meshgrid(*[np.linspace(0, 1, 4)] * 2), -1).reshape(-1, 2)
# What lies beyond the overlap tells most at the rim, and varies along it on the overlap's scale.
_RIM = np.argwhere(np.pad(np.zeros((9, 9)), 1, constant_values=1)) / 10
# For `Crossing`, where no observation is nearly fixed by the others.
_CROSS_TOLERANCE = 3e-4


@dataclass(frozen=True)
class Accuracy:
    """`errors` are the deviations aimed at over a tile, by variable; any one probe may have twice.

    The variance is of the nearest observations, as many as give it to within `variance_share`.
    At the start, a node is at most `opening` times as wide as it is far from the tile; for a smooth
    field, half as many.
    """

    errors: Array
    variance_share: float
    opening: float
    most_observations: int


@dataclass(frozen=True)
class Refiner:
    equations: Equations
    accuracy: Accuracy
    # Each tile's nodes: those to start from, and then those that were chosen.
    _first: dict[bytes, Array] = field(default_factory=dict, init=False, repr=False)
    _chosen: dict[bytes, Array] = field(default_factory=dict, init=False, repr=False)

    def by_tile(
        self, work: Callable[[Tile], R], targets: Array, progress: Progress, overlap: bool = True
    ) -> Iterator[tuple[Tile, R]]:
        tiles = cover(self._space, self.equations.model.stretched(targets), overlap)
        if new := [each for each in tiles if each.key not in self._chosen]:
            supports, opening = np.array([each.support for each in new]), self.accuracy.opening
            nodes = _first_nodes(self.equations.tree, supports, opening / self._order)
            self._first.update(zip((each.key for each in new), nodes))
        yield from zip(progress.over(tiles), ordered_map(work, tiles))

    def system(self, tile: Tile, progress: Progress) -> TileSystem:
        """Its observations are in order of their distance."""
        equations, accuracy, tree = self.equations, self.accuracy, self.equations.tree
        if tile.key in self._chosen:
            return equations.system(self._chosen[tile.key], progress)
        # The nodes' errors are taken one by one, which understates those of a smooth field.
        allowed = np.repeat(accuracy.errors / 3 ** (self._order - 1), len(_PROBES)) ** 2
        nodes = self._first[tile.key]
        for rounds_left in range(_MOST_ROUNDS, -1, -1):
            nodes = nodes[np.lexsort((nodes, _gaps(tree, nodes, tile.support)))]
            system = equations.system(nodes, progress)
            probes = equations.probe(system, self._within(tile, _PROBES))
            errors = equations.errors(system, probes) / np.maximum(allowed, 1e-300)
            means = errors.reshape(len(nodes), -1, len(_PROBES)).mean(axis=2)
            errors = np.hstack([means, errors / 4])
            room = (accuracy.most_observations - len(system.slots)) // tree.rank
            if errors.sum(axis=0).max() <= 1 or room <= 0 or not rounds_left:
                break
            nodes = _opened(tree, nodes, errors, room)
        self._chosen[tile.key] = nodes
        return system

    def with_whitener(self, tile: Tile, progress: Progress) -> tuple[TileSystem, Array]:
        """The system, and inv(L) of the fewest observations that give the field's own variance.

        A variance costs the square of their number.
        """
        equations, system, tree = self.equations, self.system(tile, progress), self.equations.tree
        probes = equations.probe(system, self._within(tile, _RIM))
        # Row k is what the observations from the kth on take from the variance.
        rest = np.cumsum(probes.white[::-1] ** 2, axis=0)[::-1]
        left = np.repeat(equations.sills[: equations.variables], len(_RIM)) - rest[0]
        needed = (rest > self.accuracy.variance_share * left).any(axis=1).sum()
        inside = (_gaps(tree, system.slots // tree.rank, tile.support) == 0).sum()
        return system, system.whitener(int(max(needed, inside, 1)))

    def crossing(self, system: TileSystem, model: FieldModel, block_km: float = 0.0) -> Crossing:
        tolerance = _CROSS_TOLERANCE * system.least**0.5 if system.dtype == np.float32 else 0.0
        variables = self.equations.variables
        return Crossing(model, system.observed, variables, tolerance, system.dtype, block_km)

    @cached_property
    def _space(self) -> Array:
        """The places' positions, stretched so that the model is isotropic."""
        return self.equations.model.stretched(self.equations.data.sites.positions)

    @cached_property
    def _order(self) -> float:
        return _order_at_origin(self.equations.model.entries[0][0])

    def _within(self, tile: Tile, shares: Array) -> Array:
        probes = tile.core[0] + shares * (tile.core[1] - tile.core[0])
        return self.equations.model.unstretched(probes)


def _order_at_origin(model: Covariance) -> float:
    """p, if the semivariance starts as distance^p: 1 for a rough field, and 2 for a smooth one."""
    if model.partial_sill <= 0:
        return 1.0
    shortest = min(each.range_km for each in model.structures)
    near, far = Covariance(model.structures).variogram(np.array([0.01, 0.02]) * shortest)
    return min(max(math.log2(far / near), 1), 2) if near > 0 else 2.0


def _gaps(tree: Summaries, nodes: Array, box: Array) -> Array:
    return gaps(*tree.box[nodes].swapaxes(0, 1), *box)


def _first_nodes(tree: Summaries, supports: Array, opening: float) -> list[Array]:
    """For each support, the leaves within it, and beyond it nodes that grow with their distance."""
    waiting = np.array([np.arange(len(supports)), np.full(len(supports), len(tree.box) - 1)])
    found = []
    while waiting.size:
        (tile, node), (low, high) = waiting, tree.box[waiting[1]].swapaxes(0, 1)
        wide = np.hypot(*(high - low).T) >= opening * gaps(
            low, high, *supports[tile].swapaxes(0, 1)
        )
        wide &= tree.children[node, 0] >= 0
        found.append(waiting[:, ~wide])
        waiting = np.array([tile[wide].repeat(2), tree.children[node[wide]].ravel()])
    tile, node = np.hstack(found)
    return [node[each] for each in group_indices(tile)]


def _opened(tree: Summaries, nodes: Array, errors: Array, room: int) -> Array:
    """The nodes with the worst of them split, so that the others' errors are well within 1."""
    failing = errors[:, errors.sum(axis=0) > 0.5]
    order = np.argsort(failing.max(axis=1))
    split = order[failing[order].cumsum(axis=0).max(axis=1) > 0.2][-room:]
    children = tree.children[nodes[split]].ravel()
    # The children of the very worst would fail too, and cost another round.
    again = (failing[split].max(axis=1) > 0.5).repeat(2) & (tree.children[children, 0] >= 0)
    again &= again[::-1].cumsum()[::-1] <= room - len(split)
    return np.concatenate(
        [np.delete(nodes, split), children[~again], tree.children[children[again]].ravel()]
    )
