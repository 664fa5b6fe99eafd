"""A tree in which each node sums up its observations as a few pseudo-observations.

Seen from afar, many points tell little more than a few of them would if those had less noise. A
node keeps the points s that span it best (pivoted Cholesky), and lets its others, o, correct their
noise e. With y = f + e the values, and A = K_os inv(K_ss) the kriging of o from s:

    d  = y_o - A y_s                      holds no f_s, only noise and finer variation
    y' = y_s - Cov(e_s, d) inv(Var d) d   = f_s + e',  with  Var e' = Var e_s - the same product

Without noise this thins the points; with much noise it averages them. The finer variation is taken
as independent between nodes, as in the PITC approximation of sparse Gaussian processes. So
pseudo-observations are the field plus an error, and any set of nodes has a valid covariance.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...parallel import ordered_map, slices
from ...progress import Progress
from ..covariance import FieldModel, Separation
from ..sites import Observations, places
from .cross import BLOCK, Observed

# Places in a leaf. Every node has as many slots as so many places could fill.
_PLACES = 4
# As a share of the variance: what keeps a smooth model solvable.
_JITTER = 1e-10


@dataclass(frozen=True)
class Merge:
    """Nodes `parents`, whose values are `maps` (node, rank, 2 rank) times their children's."""

    parents: Array
    maps: Array


@dataclass(frozen=True)
class Summaries:
    """A binary tree. Arrays run over the nodes: the leaves come first, and the root last.

    `points` (node, rank) index the known observations, of any variable, in the slots that are
    `filled`. `noise` is the covariance of a node's errors, with the nugget. `sources` (node,
    2 rank) are its children's slots in flattened arrays: those that it keeps, then the others.
    `discarded` (node, rank, 2 rank) turns their values into d, scaled to unit covariance. `box` is
    (node, 2, 2): the least and the greatest corner. A leaf has the `children` -1.
    """

    children: Array
    points: Array
    filled: Array
    noise: Array
    sources: Array
    discarded: Array
    box: Array
    merges: Sequence[Merge]

    @property
    def rank(self) -> int:
        return int(self.points.shape[1])

    def values(self, columns: Array) -> Array:
        """From (observations, k) values, those of all the nodes' slots, as (node rank, k)."""
        by_node = columns[self.points] * self.filled[:, :, None]
        values = by_node.reshape(self.points.size, columns.shape[1])
        for merge in self.merges:
            by_node[merge.parents] = merge.maps @ values[self.sources[merge.parents]]
        return values

    def spread(self, slots: Array, weights: Array, observations: int) -> Array:
        """The transpose of `values`: from (slots, k) weights, those of the observations."""
        by_node = np.zeros((*self.points.shape, weights.shape[1]))
        flat = by_node.reshape(self.points.size, weights.shape[1])
        flat[slots] = weights
        for merge in reversed(self.merges):
            flat[self.sources[merge.parents]] += merge.maps.swapaxes(1, 2) @ by_node[merge.parents]
        raw = self.filled & (self.children[:, :1] < 0)
        spread = np.empty((observations, weights.shape[1]))
        spread[self.points[raw]] = by_node[raw]
        return spread


def summarise(model: FieldModel, data: Observations, progress: Progress) -> Summaries:
    variable, site = data.known
    observed = Observed(data.sites.positions[site], variable)
    space = model.stretched(observed.positions)
    slots = _leaves(observed, space, progress)
    count, rank = 2 * len(slots) - 1, slots.shape[1]
    tree = Summaries(
        np.full((count, 2), -1),
        np.zeros((count, rank), int),
        np.zeros((count, rank), bool),
        np.zeros((count, rank, rank)),
        np.zeros((count, 2 * rank), int),
        np.zeros((count, rank, 2 * rank)),
        np.zeros((count, 2, 2)),
        merges := [],
    )
    level = np.arange(len(slots))
    tree.filled[level] = slots >= 0
    tree.points[level] = points = np.where(slots >= 0, slots, slots.max(axis=1, keepdims=True))
    place = np.arange(rank) // (rank // _PLACES)
    noise = model.matrix("nugget")[variable[points][:, :, None], variable[points][:, None]]
    noise *= place[:, None] == place
    noise += data.error_variance[data.known][points][:, :, None] * np.eye(rank)
    tree.noise[level] = _apart(noise, slots >= 0)
    tree.box[level] = np.stack([space[points].min(axis=1), space[points].max(axis=1)], axis=1)
    smooth = model.keeping(nugget=False, constant=True)
    sills = np.diag(model.matrix("variance"))
    while len(level) > 1:
        pairs, level = level.reshape(-1, 2), level[-1] + 1 + np.arange(len(level) // 2)
        tree.children[level] = pairs
        corners = _joined(tree.box, pairs)
        tree.box[level] = np.stack([corners.min(axis=1), corners.max(axis=1)], axis=1)
        blocks = [level[each] for each in slices(len(level), BLOCK // rank**2)]
        for merge in ordered_map(lambda own: _merge(tree, own, smooth, sills, observed), blocks):
            progress.check()
            merges.append(merge)
    return tree


def _leaves(observed: Observed, space: Array, progress: Progress) -> Array:
    """(2^k, rank) observations, by halving the places across the longer side k times.

    A place's variables stand side by side, with -1 for an empty slot.
    """
    present, column = np.unique(observed.variable, return_inverse=True)
    place = first = np.arange(len(observed))
    if len(present) > 1:
        place, first = places(observed.positions)
    at_place = np.full((len(first) + 1, len(present)), -1)
    at_place[place, column] = np.arange(len(observed))
    members, edges, space = np.arange(len(first)), np.array([0, len(first)]), space[first]
    while np.diff(edges).max() > _PLACES:
        progress.check()
        at, part = space[members], np.repeat(np.arange(len(edges) - 1), np.diff(edges))
        sides = np.maximum.reduceat(at, edges[:-1]) - np.minimum.reduceat(at, edges[:-1])
        along = at[np.arange(len(at)), sides.argmax(axis=1)[part]]
        members = members[np.lexsort((along, part))]
        edges = np.sort(np.append(edges, (edges[:-1] + edges[1:]) // 2))
    slot = edges[:-1, None] + np.arange(_PLACES)
    own = np.where(slot < edges[1:, None], members[np.minimum(slot, len(members) - 1)], -1)
    return at_place[own].reshape(len(own), -1)


def _joined(array: Array, pairs: Array) -> Array:
    """The rows of two children, one after the other."""
    return np.concatenate([array[pairs[:, 0]], array[pairs[:, 1]]], axis=1)


def _apart(matrices: Array, filled: Array) -> Array:
    """With the empty slots independent of all others."""
    return np.where(filled[:, :, None] & filled[:, None], matrices, np.eye(filled.shape[1]))


def _among(model: FieldModel, positions: Array, variable: Array) -> Array:
    """For each node, the covariance among its slots."""
    if len(model) == 1:
        return model.between(positions, positions)
    matrices = np.empty((*variable.shape, variable.shape[1]))
    for i in np.unique(variable):
        for j in np.unique(variable[variable <= i]):
            node, a, b = np.nonzero((variable == i)[:, :, None] & (variable == j)[:, None])
            lags = Separation(positions[node, a], positions[node, b])
            matrices[node, a, b] = matrices[node, b, a] = model.entries[i][j].at(lags)
    return matrices


def _merge(
    tree: Summaries, parents: Array, smooth: FieldModel, sills: Array, observed: Observed
) -> Merge:
    """Fill in the parents' points, noise and discarded combinations."""
    pairs, each, rank = tree.children[parents], np.arange(len(parents))[:, None], tree.rank
    points, filled = _joined(tree.points, pairs), _joined(tree.filled, pairs)
    positions, sills = observed.positions[points], sills[observed.variable[points]]
    field = _among(smooth, positions, observed.variable[points])
    field = _apart(field + _JITTER * sills[:, :, None] * np.eye(2 * rank), filled)
    noise = np.zeros_like(field)
    noise[:, :rank, :rank], noise[:, rank:, rank:] = tree.noise[pairs.T]
    order = _spanning(field, filled, sills, positions)
    field, noise = (m[each[:, :, None], order[:, :, None], order[:, None]] for m in (field, noise))
    kept, other = slice(rank), slice(rank, None)
    # d = contrast y, and the part of it that is the field is the Schur complement.
    contrast = np.zeros((len(parents), rank, 2 * rank))
    contrast[:, :, kept] = -np.linalg.solve(field[:, kept, kept], field[:, kept, other]).swapaxes(
        1, 2
    )
    contrast[:, :, other] = np.eye(rank)
    shared = contrast @ noise
    variance = shared @ contrast.swapaxes(1, 2) + contrast @ field[:, :, other]
    gain = np.linalg.solve(variance, shared[:, :, kept]).swapaxes(1, 2)
    left = noise[:, kept, kept] - gain @ shared[:, :, kept]
    tree.noise[parents] = (left + left.swapaxes(1, 2)) / 2
    tree.points[parents], tree.filled[parents] = (m[each, order[:, kept]] for m in (points, filled))
    tree.sources[parents] = pairs[each, order // rank] * rank + order % rank
    white = np.linalg.solve(np.linalg.cholesky(variance), contrast)
    tree.discarded[parents] = white * filled[each, order][:, None]
    return Merge(parents, np.eye(rank, 2 * rank) - gain @ contrast)


def _spanning(field: Array, filled: Array, sills: Array, positions: Array) -> Array:
    """Each node's slots, with the half that are least predictable from each other first."""
    each, rank = np.arange(len(field)), field.shape[1] // 2
    left = np.einsum("gkk->gk", field).copy()
    # Ties, as at the first step, go to the outermost point.
    outward = ((positions - positions.mean(axis=1, keepdims=True)) ** 2).sum(axis=2)
    merit = filled * (1 + 1e-6 * outward / (outward.max(axis=1, keepdims=True) + 1e-300)) / sills
    factor, free = np.zeros((len(field), 2 * rank, rank)), np.ones_like(filled)
    for step in range(rank):
        pivot = np.where(free, left * merit, -np.inf).argmax(axis=1)
        column = field[each, pivot] - np.einsum("gkr,gr->gk", factor, factor[each, pivot])
        factor[:, :, step] = column / np.sqrt(left[each, pivot])[:, None]
        left -= factor[:, :, step] ** 2
        free[each, pivot] = False
    return np.argsort(free, axis=1, kind="stable")
