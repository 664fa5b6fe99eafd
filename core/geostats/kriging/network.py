"""Shaking from a network that is too dense for one factorisation.

Divided by their scale, the observations are y = F b + a field with the covariance K, where b holds
the coefficients of the event terms and trends, with the prior covariance B. With A = inv(K) F,

    Cov(b) = inv(I + B A'F) B,   mean of b = Cov(b) A'y

At a target with the scale s, the terms' functions t and the field's covariances c,

    mean = s c' inv(K) y + u'b,   variance = s^2 (C(0) - c' inv(K) c) + u' Cov(b) u,   u = t - s A'c

inv(K) [y F] is solved for the whole network, by iteration, so the mean is that of the one system.
The tiles of `multiscale` speed up the iteration, and give the field's own variance and the scatter
of realisations. Both of those hold only the square of a tile's error, so small tiles will do.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Union

import numpy as np

from ... import limits
from ...arrays import Array
from ...errors import InputError
from ...i18n import tr
from ...parallel import for_each, ordered_map
from ...progress import Progress
from ..covariance import FieldModel
from ..sites import Observations, Sites
from .cross import Crossing, Patch
from .iteration import iterate
from .multiscale import InverseRows, MultiscaleKriging
from .refining import Accuracy, Refiner
from .solver import (
    Estimate,
    GlobalKriging,
    check_system_size,
    clipped_variance,
    cross_tolerance,
    observed_of,
    solve,
)
from .summaries import summarise
from .tile_system import Equations
from .tiles import Tile

# One factorisation serves up to either of these.
GLOBAL_SITES, GLOBAL_OBSERVATIONS = 800, 3000
# A tile's system grows with the variables that are observed.
MOST_VARIABLES = 8
# The deviation of a tile's error, and the most by which the records are missed, in units of phi.
_TILE_ERROR, _RESIDUAL = 0.02, 5e-4
_VARIANCE_SHARE, _OPENING = 0.008, 12.0
_MOST_OBSERVATIONS = 3000
# Up to this magnification of errors, the covariances are in single precision.
_SINGLE_MAGNIFICATION = 100
_KEPT_BYTES = 300 * 2**20


def is_dense(data: Observations) -> bool:
    known = np.isfinite(data.values)
    many = known.any(axis=0).sum() > GLOBAL_SITES and known.sum() > GLOBAL_OBSERVATIONS
    return bool(many and known.any(axis=1).sum() <= MOST_VARIABLES)


def check_network_size(data: Observations) -> None:
    if not is_dense(data):
        check_system_size(data)


def solve_network(model: FieldModel, data: Observations, progress: Progress) -> ShakingKriging:
    """For observations with scales and event terms, at distinct places."""
    if not is_dense(data):
        return solve(model, data, progress)
    (variable, site), scale, shapes = data.known, _scale(data), data.sites.shapes()
    unit = Observations(
        Sites(data.sites.positions), data.values / scale, data.error_variance / scale**2
    )
    own = (shapes / scale)[:, variable, site].T[:, :, None]
    design = (own * np.eye(len(model))[variable, None]).reshape(len(site), -1)
    sills = np.diag(model.matrix("variance"))
    accuracy = Accuracy(_TILE_ERROR * np.sqrt(sills), _VARIANCE_SHARE, _OPENING, _MOST_OBSERVATIONS)
    tree = summarise(model, unit, progress)
    tiles = MultiscaleKriging(
        model, unit, Refiner(Equations(model, unit, tree, len(model)), accuracy)
    )
    inverse = list(tiles.inverse_rows(np.unique(site), progress.part(0, 0.6)))
    precisions = np.zeros((len(data), len(model), len(model)))
    for each in inverse:
        precisions[each.sites] = each.precisions
    magnification = float((precisions[site, variable, variable] * sills[variable]).max())
    dtype = np.float32 if magnification < _SINGLE_MAGNIFICATION else np.float64
    crossing = Crossing(model, observed_of(unit), len(model), cross_tolerance(magnification), dtype)
    weights, missed = iterate(
        partial(_multiplied, crossing, unit, progress.silent()),
        partial(_preconditioned, tree.values, inverse),
        np.column_stack([unit.values[unit.known], design]),
        _RESIDUAL,
        progress.part(0.6, 1),
    )
    if not missed <= _RESIDUAL:
        if len(site) <= limits.SYSTEM:
            return solve(model, data, progress.silent())
        raise InputError(
            tr(
                "With this correlation the stations fix each other too closely to be solved. "
                "Choose the automatic correlation, or give an observation error."
            )
        )
    prior = model.terms_prior(len(shapes))
    seen = weights[:, 1:].T @ design
    covariance = np.linalg.solve(np.eye(len(prior)) + prior @ seen, prior)
    return NetworkKriging(model, data, tiles, crossing, design, precisions, weights, covariance)


def _scale(data: Observations) -> Array:
    return np.maximum(np.asarray(data.sites.scale), 1e-6)


def _each_product(
    crossing: Crossing,
    weights: Array,
    positions: Array,
    take: Callable[[Array, int, Array], None],
    progress: Progress,
) -> None:
    """Call `take` with some targets' rows, a variable, and its (columns, targets) weights' c."""
    rows = np.ascontiguousarray(weights.T, crossing.dtype)

    def work(patch: Patch) -> None:
        for i, cross in enumerate(crossing.at(positions[patch.rows], patch.expanded)):
            take(patch.rows, i, cross.times(rows))

    for_each(work, crossing.patches(positions, len(rows)), progress)


def _multiplied(crossing: Crossing, data: Observations, progress: Progress, x: Array) -> Array:
    """K x."""
    result: Array = x * data.error_variance[data.known][:, None]

    def take(sites: Array, variable: int, products: Array) -> None:
        index = data.index[sites, variable]
        result[index[index >= 0]] += products.T[index >= 0]

    last = replace(crossing, variables=int(data.known[0].max()) + 1)
    _each_product(last, x, data.sites.positions, take, progress)
    return result


def _preconditioned(
    summarised: Callable[[Array], Array], inverse: list[InverseRows], x: Array
) -> Array:
    """About inv(K) x."""
    values, result = summarised(x), np.empty_like(x)
    for each, rows in zip(inverse, ordered_map(lambda own: own.rows @ values[own.slots], inverse)):
        result[each.observations] = rows
    return result


@dataclass(frozen=True)
class NetworkKriging:
    """`design` is F, `weights` are inv(K) [y F], and `precisions` inv(K)'s block at each site."""

    model: FieldModel
    data: Observations
    tiles: MultiscaleKriging
    crossing: Crossing
    design: Array
    precisions: Array
    weights: Array
    covariance: Array
    _kept: dict[bytes, tuple[Crossing, Array]] = field(default_factory=dict, init=False, repr=False)

    def terms(self) -> tuple[Array, Array]:
        """The (terms, m) coefficients given the observations, and their covariance, flattened."""
        mean = self.covariance @ (self.design.T @ self.weights[:, 0])
        return mean.reshape(-1, len(self.model)), (self.covariance + self.covariance.T) / 2

    def predict(self, targets: Sites, progress: Progress, variables: int = 0) -> Estimate:
        """With `variables`, only that many are predicted, from the first."""
        variables = variables or len(self.model)
        estimate = self.means(targets, progress.part(0, 0.5), variables)
        sills = np.diag(self.model.matrix("variance"))[:variables, None]
        left = sills - self._explained(targets.positions, variables, progress.part(0.5, 1))
        squares = np.asarray(targets.scale)[:variables] ** 2
        variance = clipped_variance(estimate.variance + squares * left, squares * sills)
        return Estimate(estimate.mean, variance)

    def means(self, targets: Sites, progress: Progress, variables: int) -> Estimate:
        """The means, with only the variance that the terms add."""
        (coefficients, covariance), m = self.terms(), len(self.model)
        estimate = Estimate.empty(variables, len(targets))

        def take(rows: Array, i: int, products: Array) -> None:
            here = targets[rows]
            products = products * np.asarray(here.scale)[i]
            unmet = -products[1:]
            unmet[i::m] += here.shapes()[:, i]
            estimate.mean[i, rows] = products[0] + coefficients.ravel() @ unmet
            estimate.variance[i, rows] = np.einsum("ij,ij->j", covariance @ unmet, unmet)

        crossing = replace(self.crossing, variables=variables)
        _each_product(crossing, self.weights, targets.positions, take, progress)
        return estimate

    def add_kriged(
        self, columns: Array, used: Array, targets: Sites, fields: Array, progress: Progress
    ) -> Array:
        """As `MultiscaleKriging`'s, before scaling. Gives the (terms, m, k) coefficients."""
        columns = columns / _scale(self.data)[self.data.known][:, None]
        coefficients = self.covariance @ (self.weights[:, 1:].T @ columns)
        self.tiles.add_kriged(columns - self.design @ coefficients, used, targets, fields, progress)
        return coefficients.reshape(-1, len(self.model), columns.shape[1])

    def record_weights(self) -> Array:
        """As `GlobalKriging`'s, like the next two: for the whole covariance, in ln."""
        weights = self.weights[:, 0] - self.weights[:, 1:] @ self.terms()[0].ravel()
        return weights / _scale(self.data)[self.data.known]

    def site_precisions(self, progress: Progress) -> Array:
        progress.check()
        along, scale = self.weights[:, 1:][self.data.index], _scale(self.data).T
        precisions = self.precisions - along @ self.terms()[1] @ along.swapaxes(1, 2)
        return precisions / (scale[:, :, None] * scale[:, None])

    def site_columns(self, site: int, progress: Progress) -> Array:
        """From the site's tile. A summary's share goes to the observations that it is made of."""
        (own,), tree = self.tiles.inverse_rows(np.array([site]), progress), self.tiles.tree
        along, scale = self.weights[:, 1:], _scale(self.data)[self.data.known]
        columns = -along @ (self.terms()[1] @ along[own.observations].T)
        columns += tree.spread(own.slots, own.rows.T, len(scale))
        return columns / np.outer(scale, scale[own.observations])

    def _explained(self, positions: Array, variables: int, progress: Progress) -> Array:
        """c' inv(K) c."""

        def work(tile: Tile) -> Array:
            (crossing, whitener), own = self._nearest(tile, progress), positions[tile.rows]
            crossing = replace(crossing, variables=variables)
            result = np.empty((variables, len(own)))
            for patch in crossing.patches(own, 0, len(whitener)):
                progress.check()
                for i, cross in enumerate(crossing.at(own[patch.rows], patch.expanded)):
                    result[i, patch.rows] = cross.explained(whitener)
            return result * tile.weights

        blended = np.zeros((variables, len(positions)))
        for tile, result in self.tiles.refiner.by_tile(work, positions, progress):
            blended[:, tile.rows] += result
        return blended

    def _nearest(self, tile: Tile, progress: Progress) -> tuple[Crossing, Array]:
        if tile.key in self._kept:
            return self._kept[tile.key]
        system, whitener = self.tiles.refiner.with_whitener(tile, progress)
        crossing, near = self.tiles.refiner.crossing(system, self.model), slice(len(whitener))
        crossing = replace(crossing, observed=system.observed[near], dtype=self.crossing.dtype)
        found = crossing, whitener.astype(crossing.dtype)
        if sum(whitener.nbytes for _, whitener in list(self._kept.values())) < _KEPT_BYTES:
            self._kept[tile.key] = found
        return found


ShakingKriging = Union[GlobalKriging, NetworkKriging]
