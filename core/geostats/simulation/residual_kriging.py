"""Kriging the residuals of a batch of realisations onto their targets.

Each kind adds the kriged columns `used` of the residuals to the (realisations, m, n) fields, before
those are scaled. Where there are event terms, it gives their (terms, m, columns) coefficients.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Union

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array
from ...parallel import for_blocks, for_each
from ...progress import Progress
from ..covariance import SAME_PLACE_KM
from ..kriging.cross import BLOCK, Cross, Crossing, Patch
from ..kriging.local import LocalKriging
from ..kriging.multiscale import MultiscaleKriging
from ..kriging.network import NetworkKriging
from ..kriging.solver import MAGNIFICATION, GlobalKriging, observed_of, term_loadings
from ..sites import Sites

Kriging = Union[GlobalKriging, LocalKriging, MultiscaleKriging, NetworkKriging]

# Beyond these, covariances overflow or vanish in single precision.
_SINGLE_VARIANCES = (1e-16, 1e16)
# The width of a batch, as the patches' sizes assume it.
_COLUMNS = 64


@dataclass(frozen=True)
class GlobalResidualKriging:
    """Covariances with the observations are kept up to `cache_bytes`, the rest made anew."""

    kriging: GlobalKriging
    targets: Sites
    crossing: Crossing
    patches: list[Patch]
    cache_bytes: int
    cache: dict[int, list[Cross]] = field(default_factory=dict)

    def add(self, residuals: Array, used: Array, fields: Array, progress: Progress) -> Array | None:
        weights, coefficients = self.kriging.weights(residuals)
        rows = np.ascontiguousarray(weights.T, self.crossing.dtype)
        starts = np.cumsum([0, *(len(each.rows) for each in self.patches)])
        order = np.concatenate([each.rows for each in self.patches])
        # Each patch's targets are brought together first: to add to scattered ones is slow.
        scattered = bool((np.diff(order) < 0).any())
        if scattered:
            _reorder(fields, order, progress)

        def work(number: int) -> None:
            patch = self.patches[number]
            crosses = self.cache.get(number) or self.crossing.at(
                self.targets.positions[patch.rows], patch.expanded
            )
            if sum(each.nbytes for each in crosses) <= self.cache_bytes * len(patch.rows) / len(
                order
            ):
                self.cache[number] = crosses
            for i, cross in enumerate(crosses):
                kriged = cross.times(rows)
                if self.targets.drift is not None:
                    kriged += coefficients.T @ self.targets.drift[:, patch.rows]
                own = kriged if len(used) == len(kriged) else kriged[used]
                fields[:, i, starts[number] : starts[number + 1]] += own

        for_each(work, range(len(self.patches)), progress)
        if scattered:
            back = np.empty_like(order)
            back[order] = np.arange(len(order))
            _reorder(fields, back, progress)
        if self.targets.event is None:
            return None
        return term_loadings(self.kriging.model, self.kriging.data) @ weights


def _reorder(fields: Array, order: Array, progress: Progress) -> None:
    def work(own: Array) -> None:
        for row in own:
            row[:] = row.take(order, mode="wrap")

    for_each(work, list(fields), progress.silent())


@dataclass(frozen=True)
class LocalResidualKriging:
    weights: Any

    def add(self, residuals: Array, used: Array, fields: Array, progress: Progress) -> Array | None:
        columns = np.ascontiguousarray(residuals[:, used], np.float32)

        def work(block: slice) -> None:
            fields[:, 0, block] += (self.weights[block] @ columns).T

        for_blocks(work, self.weights.shape[0], BLOCK, progress)
        return None


@dataclass(frozen=True)
class TiledResidualKriging:
    kriging: MultiscaleKriging | NetworkKriging
    targets: Sites

    def add(self, residuals: Array, used: Array, fields: Array, progress: Progress) -> Array | None:
        return self.kriging.add_kriged(residuals, used, self.targets, fields, progress)


ResidualKriging = Union[GlobalResidualKriging, LocalResidualKriging, TiledResidualKriging]


def residual_kriging(
    kriging: Kriging, targets: Sites, cache_bytes: int, progress: Progress
) -> ResidualKriging:
    if isinstance(kriging, LocalKriging):
        return LocalResidualKriging(kriging.weight_matrix(targets, progress))
    if not isinstance(kriging, GlobalKriging):
        return TiledResidualKriging(kriging, targets)
    dtype = np.float32 if _allows_single_precision(kriging, targets.positions) else np.float64
    # Single precision would round away anything finer.
    tolerance = 10 * kriging.tolerance(len(targets))
    model = kriging.model
    crossing = Crossing(model, observed_of(kriging.data), len(model), tolerance, dtype)
    patches = crossing.patches(targets.positions, _COLUMNS)
    return GlobalResidualKriging(kriging, targets, crossing, patches, cache_bytes)


def _allows_single_precision(kriging: GlobalKriging, targets: Array) -> bool:
    """Unless inv(K) would magnify its rounding, or it could misjudge who shares a nugget."""
    variance, observed = kriging.model.matrix("variance").max(), kriging.data.sites.positions
    if not _SINGLE_VARIANCES[0] < variance < _SINGLE_VARIANCES[1]:
        return False
    if kriging.magnification > MAGNIFICATION:
        return False
    if not kriging.model.matrix("nugget").any():
        return True
    blur, east = SAME_PLACE_KM + 4e-7 * np.ptp(targets, axis=0).max(), np.sort(observed[:, 0])
    in_line = np.searchsorted(east, targets[:, 0] - blur) < np.searchsorted(
        east, targets[:, 0] + blur
    )
    distance = cKDTree(observed).query(targets[in_line])[0]
    return not ((distance > 0) & (distance < blur)).any()


def scale_and_shift(
    fields: Array, used: Array, sites: Sites, coefficients: Array, progress: Progress
) -> None:
    """Scale the (realisations, m, n) fields, and add the terms' (terms, m, columns) coefficients.

    All columns are multiplied, so that one's rounding does not depend on which are used.
    """
    rows = np.ascontiguousarray(coefficients.transpose(1, 2, 0), fields.dtype)

    def work(block: slice) -> None:
        here = sites[block]
        shapes = here.shapes().astype(fields.dtype, copy=False)
        for i, own in enumerate(fields[:, :, block].swapaxes(0, 1)):
            if here.scale is not None:
                own *= here.scale[i].astype(fields.dtype, copy=False)
            added = rows[i] @ shapes[:, i]
            own += added if len(used) == len(added) else added[used]

    for_blocks(work, len(sites), 2 * BLOCK // rows.shape[1], progress)
