"""Which earlier values each scattered site is drawn from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ... import limits
from ...arrays import Array
from ...gis.grids import Lattice
from ...i18n import tr
from ...progress import Progress
from ..covariance import FieldModel
from .groups import Grouping, Wave, group_waves
from .sequential import (
    NO_PARENT,
    Step,
    coarse_to_fine,
    earlier_neighbours,
    joint_step,
    local_steps,
    precision_for,
)

# Values (sites times variables) that are drawn jointly, and the weights kept for the others.
JOINT_VALUES = 3000
_WEIGHTS = 90_000_000
_MOST_WEIGHTS = 500_000_000
# Sites in a group with its parents: the least, and the most for one variable.
_LEAST_GROUP, _MOST_GROUP = 32, 288
_MOST_CHILDREN = 32
# Square windows of cells around a site, as (stride, width).
_WINDOWS = ((1, 8), (3, 4), (9, 4), (27, 2))
_SMALL_WINDOWS = ((1, 6),)
_EARLIER_SITES = 16
_MARGIN = 8


@dataclass(frozen=True)
class Plan:
    """The state's first sites are the lattice's `cells`; the scattered sites follow."""

    cells: Array
    steps: Sequence[Step | Wave]
    # That of the weights: a large plan's are single.
    precision: type = np.float64


def scattered_plan(model: FieldModel, positions: Array, jitter: float, progress: Progress) -> Plan:
    """Exact up to `JOINT_VALUES`; sites beyond those are drawn from their nearest neighbours."""
    m, nothing = len(model), np.empty(0, int)
    if len(positions) * m <= JOINT_VALUES:
        return Plan(
            nothing,
            [joint_step(model, positions, np.arange(len(positions)), nothing, jitter, progress)],
        )
    size = max(min(_WEIGHTS // (len(positions) * m * m), _MOST_GROUP // m), _LEAST_GROUP)
    remedy = tr("Use fewer measures, or fewer sites.")
    most = _MOST_WEIGHTS // (size * m * m)
    limits.check_limit(len(positions), most, tr("scattered sites"), remedy)
    space = model.stretched(positions)
    order, first = coarse_to_fine(space, progress), JOINT_VALUES // (2 * m)
    children = min(size // 3, _MOST_CHILDREN)
    grouping = Grouping(space, order, children, size - children)
    progress.info(
        tr(
            "{sites:,} sites are too many to draw at once: they are drawn in groups, each given "
            "{count} earlier sites around it.",
            sites=len(positions),
            count=grouping.parents,
        )
    )
    groups, precision = list(grouping.groups(first, progress)), precision_for(len(positions))
    waves = group_waves(model, positions, groups, jitter, precision, progress)
    coarsest = joint_step(model, positions, order[:first], nothing, jitter, progress)
    return Plan(nothing, [coarsest, *waves], precision)


def lattice_plan(
    model: FieldModel, lattice: Lattice, positions: Array, jitter: float, progress: Progress
) -> Plan:
    """Sites off the cell centres, given a lattice that is drawn already.

    A site on the lattice depends on the cells around it, which screen off the rest. A site well
    outside depends on the whole edge, so all of those are drawn together from one set of cells.
    """
    m = len(model)
    index = fractional_index(lattice, positions)
    outside = np.hypot(*(index - np.clip(index, 0, np.subtract(lattice.shape, 1))).T)
    outline, spacing = _outline_cells(lattice, JOINT_VALUES // max(m, 2))
    far = outside > spacing
    if far.sum() * m > JOINT_VALUES:
        far &= outside >= np.sort(outside)[-(JOINT_VALUES // m)]
    near = np.flatnonzero(~far)
    near = near[coarse_to_fine(positions[near], progress)] if len(near) else near
    windows = _WINDOWS if len(near) * m**3 < 60_000 else _SMALL_WINDOWS
    around = _window_cells(lattice, index[near], windows)
    cells = np.unique(np.append(around[around != NO_PARENT], outline if far.any() else []))
    cells = cells.astype(int)
    rows, columns = np.divmod(cells, lattice.columns)
    state = np.vstack(
        [np.column_stack([lattice.easting[columns], lattice.northing[rows]]), positions]
    )
    steps = []
    if len(near):
        earlier = earlier_neighbours(positions[near], _EARLIER_SITES, progress)
        parents = np.hstack(
            [
                np.where(around == NO_PARENT, NO_PARENT, np.searchsorted(cells, around)),
                np.where(earlier == NO_PARENT, NO_PARENT, len(cells) + near[earlier]),
            ]
        )
        steps = local_steps(model, state, len(cells) + near, parents, jitter, progress)
    if far.any():
        to_edge = np.minimum(index[near], np.subtract(lattice.shape, 1) - index[near]).min(axis=1)
        outermost = near[np.argsort(to_edge, kind="stable")[: JOINT_VALUES // (4 * m)]]
        parents = np.append(np.searchsorted(cells, outline), len(cells) + outermost)
        steps.append(
            joint_step(model, state, len(cells) + np.flatnonzero(far), parents, jitter, progress)
        )
    return Plan(cells, steps, precision_for(len(near)))


def widened(lattice: Lattice, positions: Array) -> tuple[Lattice, tuple[slice, slice]]:
    """The lattice with a margin towards sites near or past its edges, and the window within.

    What `lattice_plan` neglects for those sites lies along the edge, so the margin takes it.
    """
    index = fractional_index(lattice, positions)
    most = _MARGIN + max(lattice.shape) // 25
    before = np.clip(np.ceil(4 - index.min(axis=0, initial=np.inf)), 0, most).astype(int)
    past = index.max(axis=0, initial=-np.inf) - lattice.shape
    after = np.clip(np.ceil(5 + past), 0, most).astype(int)
    (top, left), (rows, columns) = before.tolist(), (before + lattice.shape + after).tolist()
    cell = lattice.cell_km
    return (
        Lattice(lattice.west - left * cell, lattice.north + top * cell, cell, rows, columns),
        (slice(top, top + lattice.rows), slice(left, left + lattice.columns)),
    )


def fractional_index(lattice: Lattice, positions: Array) -> Array:
    """(n, 2) row and column, whole at a cell's centre."""
    offsets = np.column_stack([lattice.north - positions[:, 1], positions[:, 0] - lattice.west])
    return offsets / lattice.cell_km - 0.5


def _window_cells(lattice: Lattice, index: Array, windows: tuple[tuple[int, int], ...]) -> Array:
    """(n, k) cells around each site, each named once; windows slide to stay on the lattice."""
    found = []
    for stride, width in windows:
        lines = []
        for at, size in zip(index.T, lattice.shape):
            length = stride * (width - 1)
            start = np.clip(np.round(at - length / 2), 0, max(size - 1 - length, 0)).astype(int)
            lines.append(np.minimum(start[:, None] + stride * np.arange(width), size - 1))
        cells = lines[0][:, :, None] * lattice.columns + lines[1][:, None]
        found.append(cells.reshape(len(index), width * width))
    cells = np.sort(np.hstack(found), axis=1)
    cells[:, 1:][cells[:, 1:] == cells[:, :-1]] = NO_PARENT
    return cells


def _outline_cells(lattice: Lattice, most: int) -> tuple[Array, float]:
    """At most `most` cells, dense along the edge and sparser inwards; and the edge's spacing."""
    if lattice.size <= most:
        return np.arange(lattice.size), 0.0
    spacing = 1.0
    while True:
        found, depth, stride = [], 0.0, spacing
        while 2 * depth < min(lattice.shape):
            rows, columns = (
                np.linspace(int(depth), n - 1 - int(depth), int((n - 2 * depth) / stride) + 2)
                .round()
                .astype(int)
                for n in lattice.shape
            )
            found += [np.add.outer(rows[[0, -1]] * lattice.columns, columns).ravel()]
            found += [np.add.outer(rows * lattice.columns, columns[[0, -1]]).ravel()]
            depth += stride
            stride = spacing + 0.4 * depth
        cells = np.unique(np.concatenate(found))
        if len(cells) <= most:
            return cells, spacing
        spacing *= 1.15
