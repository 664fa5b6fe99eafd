"""Local kriging of dense targets, where neighbouring targets use mostly the same observations.

A group of targets eliminates its common core of observations once. Each target then finishes the
Cholesky factorisation for its few own ones, from the Schur complement. The result is that of
solving each target alone.

With c the core, o a target's own observations, and B the right-hand sides (the covariances with
the target, the values and the drift terms):

    Lc Lc' = Kcc,                  once for the group
    W = Koc inv(Lc'),  Yc = inv(Lc) Bc
    Lo Lo' = Koo - W W',           for each target
    Yo = inv(Lo) (Bo - W Yc)

and inv(L) B is Yc above Yo. The fringe is the union of the group's own observations, so that one
Schur complement holds Koo - W W' and Bo - W Yc for all of its targets.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import Array
from ..covariance import FieldModel
from ..sites import Observations
from .solver import SINGULAR, group_indices

# A group's side, as a fraction of the radius of a neighbourhood.
_SIDE = 0.4
_LEAST_GROUP, _MOST_GROUP = 4, 32


@dataclass(frozen=True)
class Whitened:
    """For the targets `rows`: inv(L) times the cross-covariance, the values and each drift term."""

    rows: Array
    sides: Array


def bordered_cholesky(bordered: Array, count: int) -> tuple[Array, Array]:
    """L and inv(L) B, from a stack of [[K, .], [B', .]] with K of size `count`.

    NumPy has no batched triangular solver, but the factor of the whole matrix holds inv(L) B in
    its last rows. The corner only has to be large.
    """
    bordered[:, count:, count:] = 1e200 * np.eye(bordered.shape[1] - count)
    factor = np.linalg.cholesky(bordered)
    return factor[:, :count, :count], factor[:, count:, :count]


def target_groups(tree: Any, targets: Array, neighbours: int) -> Array | None:
    """(groups, size) indices of targets that lie together; None if targets are too sparse."""
    if len(targets) < 1000 or not 8 <= neighbours <= tree.n // 2:
        return None
    probes = targets[:: len(targets) // 200]
    side = _SIDE * float(np.median(tree.query(probes, neighbours)[0][:, -1]))
    cell = np.floor((targets - targets.min(axis=0)) / side)
    # One number per cell: column + 2^26 row.
    occupied = len(np.unique(cell @ [1, 2**26]))
    size = min(len(targets) // occupied, _MOST_GROUP)
    if size < _LEAST_GROUP:
        return None
    side *= np.sqrt(size * occupied / len(targets))
    strip = np.floor((targets[:, 1] - targets[:, 1].min()) / side)
    # Back and forth along the strips, so that a group at a strip's end stays together.
    order = np.lexsort((targets[:, 0] * (1 - 2 * (strip % 2)), strip))
    # The last target is repeated to fill the last group.
    return np.append(order, order[-1].repeat(-len(order) % size)).reshape(-1, size)


def whiten_groups(
    model: FieldModel,
    data: Observations,
    tree: Any,
    neighbours: int,
    groups: Array,
    targets: Array,
) -> Iterator[Whitened]:
    """Groups with tied neighbours, scattered targets or a singular system are passed over."""
    space = model.stretched(targets[groups])
    centre = space.mean(axis=1)
    reach, candidates = tree.query(centre, 2 * neighbours)
    east, north = (space[:, :, None, k] - tree.data[candidates, k][:, None] for k in (0, 1))
    squared = east * east + north * north
    farthest = np.partition(squared, neighbours - 1, axis=2)[:, :, neighbours - 1]
    # (group, target, candidate)
    used = squared <= farthest[:, :, None]
    off_centre = np.hypot(*(space - centre[:, None]).transpose(2, 0, 1))
    # By the triangle inequality, no observation outside the candidates can then be a neighbour.
    complete = np.sqrt(farthest) + off_centre < reach[:, -1:]
    sound = (complete & (used.sum(axis=2) == neighbours)).all(axis=1)
    # Candidates that most targets use come first: the core, the fringe, then the unused.
    users = used.sum(axis=1)
    order = np.argsort(-users, axis=1, kind="stable")
    # Groups are solved in a few classes of core size, each with at least one observation over.
    core = np.minimum((users == groups.shape[1]).sum(axis=1), neighbours - 1) // 4 * 4
    for chosen in group_indices(np.where(sound, core, 0)):
        if not sound[chosen[0]] or not core[chosen[0]]:
            continue
        kept = order[chosen, : (users[chosen] > 0).sum(axis=1).max()]
        near = np.take_along_axis(candidates[chosen], kept, axis=1)
        own = np.take_along_axis(used[chosen], kept[:, None, core[chosen[0]] :], axis=2)
        try:
            yield Whitened(
                groups[chosen].ravel(), _whiten(model, data, near, own, targets[groups[chosen]])
            )
        except np.linalg.LinAlgError:
            continue


def _whiten(
    model: FieldModel, data: Observations, near: Array, own: Array, targets: Array
) -> Array:
    """inv(L) B as (target, right-hand side, neighbour), for a stack of groups.

    `near` (group, observation) is the core, then the fringe. `own` (group, target, fringe) marks
    each target's part of the fringe.
    """
    groups, size, fringe = own.shape
    union, core = near.shape[1], near.shape[1] - fringe
    positions = data.sites.positions[near]
    common = np.stack([data.values[0, near], *data.sites.drift_terms()[:, near]], axis=1)
    # K above B'. Rows: the core, the fringe, the targets, then the values and the drift.
    rows = np.concatenate(
        [model.between(np.concatenate([positions, targets], axis=1), positions), common], axis=1
    )
    _diagonals(rows[:, :union])[...] += data.error_variance[0, near]

    # Eliminate the core. `white` is W above Yc'; it and `schur` keep the rows from the fringe on.
    core_factor = np.linalg.cholesky(rows[:, :core, :core])
    white = rows[:, core:, :core] @ np.linalg.inv(core_factor).transpose(0, 2, 1)
    schur = rows[:, core:, core:] - white @ white[:, :fringe].transpose(0, 2, 1)

    # Each target finishes with its own observations.
    own_rows = np.nonzero(own)[2].reshape(groups, size, -1)
    side_rows = _right_hand_rows(own.shape, common.shape[1])
    system_rows = np.concatenate([own_rows, side_rows], axis=2)
    count, order = own_rows.shape[2], system_rows.shape[2]
    bordered = np.zeros((groups * size, order, order))
    bordered[:, :, :count] = _submatrices(schur, system_rows, own_rows)
    own_factor, own_white = bordered_cholesky(bordered, count)

    least_pivot = min(_diagonals(each).min() for each in (core_factor, own_factor))
    if least_pivot**2 < SINGULAR * model.entries[0][0].variance:
        raise np.linalg.LinAlgError
    core_white = white.reshape(-1, core)[_stacked_rows(white, side_rows)]
    return np.concatenate([core_white, own_white], axis=2)


def _right_hand_rows(shape: tuple[int, ...], common: int) -> Array:
    """(group, target, side): after the fringe, the target's own row, then the `common` last."""
    groups, size, fringe = shape
    rows = np.empty((groups, size, 1 + common), np.intp)
    rows[:, :, 0] = fringe + np.arange(size)
    rows[:, :, 1:] = fringe + size + np.arange(common)
    return rows


def _submatrices(matrices: Array, rows: Array, columns: Array) -> Array:
    """matrices[g][np.ix_(rows[g, t], columns[g, t])] for each target t of each group g, stacked.

    One `take` by flat index is quicker than indexing three axes.
    """
    row_starts = _stacked_rows(matrices, rows) * matrices.shape[2]
    return matrices.take(row_starts[:, :, None] + columns.reshape(len(row_starts), 1, -1))


def _stacked_rows(matrices: Array, rows: Array) -> Array:
    """Row numbers (group, target, k) as (target, k), with the groups' matrices end to end."""
    first_rows = np.arange(len(matrices)) * matrices.shape[1]
    return (first_rows[:, None, None] + rows).reshape(-1, rows.shape[2])


def _diagonals(matrices: Array) -> Array:
    """A writeable view."""
    return np.einsum("gkk->gk", matrices)
