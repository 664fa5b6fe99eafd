"""Kriging from many points: the near ones as they are, and all the others in summary.

Each tile of `tiles` solves the equations of `solver` on nodes of `summaries`, which `refining`
chooses. Where tiles overlap, their results are blended.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...progress import Progress
from ..covariance import FieldModel
from ..sites import Observations, Sites
from .cross import Crossing
from .refining import Accuracy, Refiner
from .solver import Estimate, clipped_variance, group_indices, support_model
from .summaries import Summaries, summarise
from .tile_system import SINGLE, Equations
from .tiles import Tile

# The error's deviation that is aimed at, as a share of the field's among the points.
_TOLERANCE = 0.008
_VARIANCE_SHARE, _OPENING = 0.015, 3.5


def solve_multiscale(
    model: FieldModel, data: Observations, progress: Progress
) -> MultiscaleKriging:
    """Summarise the observations, once. Each variable's must be at distinct places."""
    # The accuracy follows the model, so that the values have no say in the weights.
    entry, spread = model.entries[0][0], data.sites.positions[:: len(data) // 200 + 1]
    among = max(entry.variance - entry.between(spread, spread).mean(), 0)
    # Where points screen badly, this bounds the whole job's time.
    most = int(np.clip(1600 * (4000 / len(data)) ** (1 / 3), 750, 1600))
    accuracy = Accuracy(np.array([_TOLERANCE * among**0.5]), _VARIANCE_SHARE, _OPENING, most)
    equations = Equations(model, data, summarise(model, data, progress), 1)
    return MultiscaleKriging(model, data, Refiner(equations, accuracy))


@dataclass(frozen=True)
class InverseRows:
    """Of inv(K), less the drift: the (m, m) block at each of some sites, and the rows of their
    `observations`, which act on the summaries' `slots`."""

    sites: Array
    precisions: Array
    observations: Array
    slots: Array
    rows: Array


@dataclass(frozen=True)
class MultiscaleKriging:
    """Estimates are of the first variable."""

    model: FieldModel
    data: Observations
    refiner: Refiner

    @property
    def tree(self) -> Summaries:
        return self.refiner.equations.tree

    def predict(self, targets: Sites, progress: Progress, block_km: float = 0.0) -> Estimate:
        (model, (prior, *_)), values = support_model(self.model, block_km), self._values

        def work(tile: Tile) -> Array:
            system, whitener = self.refiner.with_whitener(tile, progress)
            weights, coefficients = system.weights(values[system.slots])
            basis, rotation = system.drift
            # One product gives the mean and the drift that the simple weights already reproduce.
            linear = np.vstack([weights.T, system.whiten(basis, True).T])

            def estimated(crossing: Crossing, own: Sites) -> Array:
                rows, triangle = (
                    linear.astype(crossing.dtype),
                    whitener.astype(crossing.dtype, copy=False),
                )
                result = np.empty((2, len(own)))
                for patch in crossing.patches(own.positions, len(rows), len(triangle)):
                    progress.check()
                    here = own[patch.rows]
                    (cross,) = crossing.at(here.positions, patch.expanded)
                    products = cross.times(rows)
                    unmet = rotation @ here.drift_terms() - products[1:]
                    result[:, patch.rows] = (
                        products[0] + coefficients[:, 0] @ here.drift_terms(),
                        prior - cross.explained(triangle) + (unmet**2).sum(axis=0),
                    )
                return result

            crossing = self.refiner.crossing(system, model, block_km)
            result = estimated(crossing, targets[tile.rows])
            # Beside an observation the variance is a small difference of large numbers.
            if crossing.dtype == np.float32 and (close := result[1] < SINGLE * prior).any():
                exact = replace(crossing, tolerance=0.0, dtype=np.float64)
                result[:, close] = estimated(exact, targets[tile.rows[close]])
                # On an observation, only the factor's rounding is left.
                result[1] *= result[1] > 10 * np.finfo(system.factor.dtype).eps * prior
            return result * tile.weights

        blended = np.zeros((2, len(targets)))
        for tile, result in self.refiner.by_tile(work, targets.positions, progress):
            blended[:, tile.rows] += result
        return Estimate(blended[:1], clipped_variance(blended[1:], prior))

    def add_kriged(
        self, columns: Array, used: Array, targets: Sites, fields: Array, progress: Progress
    ) -> None:
        """Krige the `used` columns of values at the observations; add them to (k, m, n) `fields`.

        All columns are multiplied, so that one's rounding does not depend on which are used.
        """
        values = self.tree.values(columns)

        def work(tile: Tile) -> Array:
            system, own = self.refiner.system(tile, progress), targets[tile.rows]
            weights, coefficients = system.weights(values[system.slots])
            crossing = self.refiner.crossing(system, self.model)
            rows = weights.T.astype(system.dtype)
            result = np.empty((len(fields), crossing.variables, len(own)), fields.dtype)
            for patch in crossing.patches(own.positions, len(rows)):
                progress.check()
                here = own[patch.rows]
                for i, cross in enumerate(crossing.at(here.positions, patch.expanded)):
                    kriged = cross.times(rows)
                    if here.drift is not None:
                        kriged += coefficients.T @ here.drift
                    result[:, i, patch.rows] = kriged[used] * tile.weights[patch.rows]
            return result

        for tile, result in self.refiner.by_tile(work, targets.positions, progress):
            for field, own in zip(fields, result):
                for row, kriged in zip(field, own):
                    row[tile.rows] += kriged

    def cross_validate(self, folds: Array | None, progress: Progress) -> Estimate:
        """The first variable's observations from the other folds, or from all the others."""
        sites = self.data.known[1][self.data.known[0] == 0]
        if folds is None:
            # The second variable is at sites of its own, and is not left out.
            estimate, values = Estimate.empty(1, len(self.data)), self._values[:, 0]
            for each in self.inverse_rows(sites, progress):
                variance = 1 / each.precisions[:, 0, 0]
                residual = each.rows @ values[each.slots] * variance
                estimate.mean[0, each.sites] = self.data.values[0, each.sites] - residual
                estimate.variance[0, each.sites] = variance
            return estimate
        estimate = Estimate.empty(1, len(self.data))
        groups = [sites[each] for each in group_indices(folds[sites])]
        for index, out in enumerate(groups):
            rest = solve_multiscale(self.model, self.data[folds != folds[out[0]]], progress)
            part = progress.part(index / len(groups), (index + 1) / len(groups))
            fold = rest.predict(self.data.sites[out], part)
            estimate.mean[:, out] = fold.mean
            estimate.variance[:, out] = fold.variance + self.data.error_variance[0, out]
        return estimate

    def inverse_rows(self, sites: Array, progress: Progress) -> Iterator[InverseRows]:
        """Tile by tile, since each holds its own points as they are."""
        points, positions = self.tree.points.ravel(), self.data.sites.positions

        def work(tile: Tile) -> InverseRows:
            system, own = self.refiner.system(tile, progress), sites[tile.rows]
            index, order = self.data.index[own], np.argsort(points[system.slots])
            at = order[np.searchsorted(points[system.slots], index, sorter=order)]
            rows = system.weights(1.0 * (np.arange(len(order))[:, None] == at.ravel()))[0].T
            precisions = rows[np.arange(at.size).reshape(at.shape)[:, :, None], at[:, None]]
            known = index.ravel() >= 0
            return InverseRows(own, precisions, index[index >= 0], system.slots, rows[known])

        found = self.refiner.by_tile(work, positions[sites], progress, overlap=False)
        return (each for _, each in found)

    @cached_property
    def _values(self) -> Array:
        return self.tree.values(self.data.values[self.data.known][:, None])
