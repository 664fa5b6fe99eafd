"""Drawing many scattered sites in compact groups, each given the nearest earlier sites.

It is Vecchia's (1988) method in blocks, so that the work is products of dense matrices. The sites
come in levels, each four times as dense as all before it, which carries the long lags.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import linalg
from scipy.spatial import cKDTree

from ...arrays import Array
from ...parallel import for_blocks, for_each, ordered_map, slices
from ...progress import Progress
from ..covariance import FieldModel
from ..kriging.solver import invalid_model
from ..sites import spatial_clusters
from .sequential import Step, rows_of

_GROWTH = 4
# The numbers in the matrices of the groups that are taken together.
_STACKED = 2**20
# As a share of the variance: what single precision loses in a group, and what no rounding explains.
_SINGLE_JITTER, _MOST_JITTER = 1e-5, 2e-3
# Of a group's parents, the share that comes from each of two coarser levels.
_COARSE_SHARE = 1 / 10


@dataclass(frozen=True)
class Wave:
    """Steps that do not depend on each other."""

    steps: list[Step]

    def apply(self, state: Array) -> None:
        for_each(lambda step: step.apply(state), self.steps, Progress())


@dataclass(frozen=True)
class Grouping:
    """`space` holds the sites as nearness is judged, and `order` runs from coarse to fine."""

    space: Array
    order: Array
    children: int
    parents: int

    def groups(self, first: int, progress: Progress) -> Iterator[tuple[Array, Array]]:
        """The children and parents of each group, for all but the `first` sites."""
        stops = [len(self.order)]
        while stops[0] // _GROWTH > first:
            stops.insert(0, stops[0] // _GROWTH)
        for start, stop in zip([first, *stops], stops):
            yield from self._level(start, stop, progress.silent())

    def _level(self, start: int, stop: int, progress: Progress) -> Iterator[tuple[Array, Array]]:
        space, clusters = self.space[self.order[:stop]], []
        found = spatial_clusters(space[start:], self.children, full=True)
        turn = np.full(stop, -1)
        for number, k in enumerate(np.random.default_rng(0).permutation(len(found))):
            clusters.append(start + found[k])
            turn[clusters[-1]] = number
        coarse = round(_COARSE_SHARE * self.parents)
        sizes = (stop, start, start // _GROWTH + 1, start // _GROWTH**2 + 1)
        whole, earlier, *coarser = (cKDTree(space[:size]) for size in sizes)
        asked = min(self.parents // 8 + 5, start)
        distances = np.empty((stop - start, 2 * asked))
        nearest = np.empty(distances.shape, int)

        def search(block: slice) -> None:
            at = space[start:][block]
            before, beside = earlier.query(at, asked), whole.query(at, asked)
            # Nearness counts against the spacing of the earlier sites around each child.
            spacing = before[0][:, :4].mean(axis=1, keepdims=True)
            distances[block] = np.hstack([before[0], beside[0]]) / spacing
            nearest[block] = np.hstack([before[1], beside[1]])

        for_blocks(search, stop - start, 4096, progress)
        centres = np.array([space[own].mean(axis=0) for own in clusters])
        around = [tree.query(centres, range(1, min(4 * coarse, tree.n) + 1))[1] for tree in coarser]
        for number, own in enumerate(clusters):
            progress.check()
            distance, near = distances[own - start], nearest[own - start]
            drawn = turn[near] < turn[own[0]]
            ranked = _distinct(near[drawn][np.argsort(distance[drawn], kind="stable")])
            parents = ranked[: self.parents - 2 * coarse]
            for far in around:
                parents = _distinct(np.append(parents, far[number]))[: len(parents) + coarse]
            yield self.order[own], self.order[parents]


def _distinct(values: Array) -> Array:
    """In their order."""
    return values[np.sort(np.unique(values, return_index=True)[1])]


def group_waves(
    model: FieldModel,
    positions: Array,
    groups: list[tuple[Array, Array]],
    jitter: float,
    dtype: Any,
    progress: Progress,
) -> list[Wave]:
    if dtype is np.float32:
        jitter = max(jitter, _SINGLE_JITTER * model.matrix("variance").max())
    generation = np.zeros(len(positions), int)
    alike: dict[tuple[int, int, int], list[tuple[Array, Array]]] = defaultdict(list)
    for children, parents in groups:
        generation[children] = wave = generation[parents].max() + 1
        alike[wave, len(children), len(parents)].append((children, parents))
    stacks = [
        (wave, own[each])
        for (wave, children, parents), own in sorted(alike.items())
        for each in slices(len(own), _STACKED // ((children + parents) * len(model)) ** 2)
    ]

    def work(stack: tuple[int, list[tuple[Array, Array]]]) -> Step:
        children, parents = map(np.array, zip(*stack[1]))
        return _stacked_step(model, positions, children, parents, jitter, dtype)

    waves: dict[int, list[Step]] = defaultdict(list)
    for (wave, _), step in zip(progress.over(stacks), ordered_map(work, stacks)):
        waves[wave].append(step)
    return [Wave(steps) for steps in waves.values()]


def _stacked_step(
    model: FieldModel, positions: Array, children: Array, parents: Array, jitter: float, dtype: Any
) -> Step:
    """For (groups, sites) children and parents. The factor of them all holds both matrices."""
    at = (positions[np.hstack([parents, children])] - positions[children[:, :1]]).astype(dtype)
    m = len(model)
    most = _MOST_JITTER * model.matrix("variance").max()
    factor, given = _factor(model.between(at, at), jitter, most), parents.shape[1] * m
    weights = [
        linalg.solve_triangular(
            each[:given, :given], each[given:, :given].T, 1, lower=True, check_finite=False
        ).T
        for each in factor
    ]
    root = factor[:, given:, given:].copy()
    return Step(rows_of(children, m), rows_of(parents, m), np.array(weights), root)


def _factor(matrices: Array, jitter: float, most: float) -> Array:
    """Rounding can leave a smooth model's matrix indefinite, so the jitter may have to grow."""
    while jitter <= most:
        np.einsum("gkk->gk", matrices)[...] += jitter
        with suppress(np.linalg.LinAlgError):
            return np.linalg.cholesky(matrices)
        jitter *= 10
    raise invalid_model()
