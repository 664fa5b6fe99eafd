"""Drawing a field at scattered sites, each given sites that are drawn already.

A `Step` draws its children from their exact distribution given its parents. With every earlier
site as a parent the whole draw is exact; with the nearest ones it is Vecchia's (1988) method.
The state is (sites m, realisations), each site's m variables side by side.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import linalg, sparse
from scipy.spatial import cKDTree

from ...arrays import Array
from ...parallel import for_blocks, slices
from ...progress import Progress
from ..covariance import FieldModel
from ..kriging.cross import BLOCK
from ..kriging.solver import group_indices, invalid_model

NO_PARENT = -1
# A conditional variance may be this far below zero, as a fraction of the variance, by rounding.
_ROUNDING = 1e-6


@dataclass(frozen=True)
class Step:
    """state[children] = weights @ state[parents] + root @ deviates[children]."""

    children: Array
    parents: Array | slice
    weights: Any
    root: Any

    def apply(self, state: Array) -> None:
        """The children's rows hold standard normal deviates before, and the field after."""
        state[self.children] = self.weights @ state[self.parents] + self.root @ state[self.children]


def precision_for(sites: int) -> type:
    return np.float32 if sites > 20_000 else np.float64


def matrix_root(covariance: Array, variance: float = 1.0) -> Array:
    """R with R R' = covariance, for one matrix or a stack, which may be singular."""
    try:
        return np.linalg.cholesky(covariance)
    except np.linalg.LinAlgError:
        values, vectors = np.linalg.eigh(covariance)
    if values.min() < -_ROUNDING * variance * covariance.shape[-1]:
        raise invalid_model()
    return (vectors * np.sqrt(np.maximum(values, 0))[..., None, :]) @ vectors.swapaxes(-1, -2)


def rows_of(sites: Array, variables: int) -> Array:
    """The state's rows for an array of sites, whose last axis grows by `variables`."""
    return (sites[..., None] * variables + np.arange(variables)).reshape(*sites.shape[:-1], -1)


def joint_step(
    model: FieldModel,
    positions: Array,
    children: Array,
    parents: Array,
    jitter: float,
    progress: Progress,
) -> Step:
    """All the children at once. `jitter` is the variance of the rounding in the parents."""
    own, given, m = positions[children], positions[parents], len(model)
    covariance = model.between(own, own)
    weights = np.empty((len(covariance), 0))
    if len(parents):
        among = np.empty((len(given) * m,) * 2)
        for block in slices(len(given), 128):
            progress.check()
            among[block.start * m : block.stop * m] = model.between(given[block], given)
        among[np.diag_indices_from(among)] += jitter
        cross = model.between(given, own)
        try:
            # The transpose is the same matrix, in the order that LAPACK overwrites.
            factor = linalg.cho_factor(among.T, overwrite_a=True, check_finite=False)
        except linalg.LinAlgError as error:
            raise invalid_model() from error
        progress.check()
        weights = linalg.cho_solve(factor, cross, check_finite=False).T
        covariance -= weights @ cross
    covariance[np.diag_indices_from(covariance)] += jitter
    progress.check()
    root = matrix_root(covariance, model.matrix("variance").max())
    return Step(rows_of(children, m), rows_of(parents, m), weights, root)


def local_steps(
    model: FieldModel,
    positions: Array,
    children: Array,
    parents: Array,
    jitter: float,
    progress: Progress,
) -> list[Step]:
    """Each child given its own row of `parents`, which must all be drawn before it."""
    m, (count, width) = len(model), parents.shape
    weights: Array = np.empty((count, m, width * m), precision_for(count))
    roots = np.empty((count, m, m))
    sill = model.matrix("variance")
    # A missing parent stands so far from everything that it gets no weight.
    nowhere = 1e12 * np.arange(1, width + 1)[:, None]

    def work(block: slice) -> None:
        given = positions[parents[block]] - positions[children[block], None]
        given = np.where(parents[block, :, None] == NO_PARENT, nowhere, given)
        among = model.between(given, given)
        np.einsum("tkk->tk", among)[...] += jitter
        cross = model.between(given, np.zeros((len(given), 1, 2)))
        weights[block] = solved = np.linalg.solve(among, cross).swapaxes(1, 2)
        roots[block] = matrix_root(sill + jitter * np.eye(m) - solved @ cross, sill.max())

    for_blocks(work, count, 8 * BLOCK // (width * m) ** 2, progress)
    steps = []
    for wave in group_indices(_generations(len(positions), children, parents)):
        progress.check()
        columns = np.repeat(rows_of(np.maximum(parents[wave], 0).astype(np.int32), m), m, axis=0)
        values = weights[wave] * np.repeat(parents[wave] != NO_PARENT, m, axis=1)[:, None]
        starts = np.arange(0, values.size + 1, width * m)
        matrix = sparse.csr_matrix(
            (values.ravel(), columns.ravel(), starts), (len(columns), len(positions) * m)
        )
        own = np.arange(len(wave) + 1)
        root = sparse.bsr_matrix((roots[wave], own[:-1], own), (len(columns), len(columns)))
        steps.append(Step(rows_of(children[wave], m), slice(None), matrix, root))
    return steps


def _generations(sites: int, children: Array, parents: Array) -> Array:
    """Children of one generation do not depend on each other, and are drawn together."""
    generation = np.zeros(sites + 1, int)
    for child, own in zip(children.tolist(), parents):
        generation[child] = generation[own].max() + 1
    return generation[children]


def coarse_to_fine(positions: Array, progress: Progress) -> Array:
    """An order in which each site is far from those before it, where Vecchia's method is best."""
    shuffled = np.random.default_rng(0).permutation(len(positions))
    unit = positions[shuffled] - positions.min(axis=0)
    unit /= unit.max() * (1 + 1e-9) or 1.0
    level = np.full(len(positions), 64)
    for depth in range(48):
        progress.check()
        scaled = unit * 2 ** (depth / 2)
        cell = np.floor(scaled)
        # In each cell that has no site yet, take the one nearest the middle.
        rank = np.argsort(np.where(level < 64, -1, ((scaled - cell - 0.5) ** 2).sum(axis=1)))
        chosen = rank[np.unique((cell @ [1, 2**26])[rank], return_index=True)[1]]
        level[chosen] = np.minimum(level[chosen], depth)
        if (level == 64).sum() < 0.02 * len(level) + 1:
            break
    return shuffled[np.argsort(level, kind="stable")]


def earlier_neighbours(positions: Array, count: int, progress: Progress) -> Array:
    """For each site, up to `count` of the nearest before it; then `NO_PARENT`."""
    neighbours = np.full((len(positions), count), NO_PARENT, np.int32)
    start = 0
    while start < len(positions):
        progress.check()
        stop = min(max(int(1.2 * start), 2 * count), start + 50_000, len(positions))
        asked = min(2 * count, stop)
        found = cKDTree(positions[:stop]).query(positions[start:stop], asked)[1].reshape(-1, asked)
        later = found >= np.arange(start, stop)[:, None]
        first = np.argsort(later, axis=1, kind="stable")[:, :count]
        found = np.take_along_axis(np.where(later, NO_PARENT, found), first, axis=1)
        neighbours[start:stop, : found.shape[1]] = found
        start = stop
    return neighbours
