"""The kriging solver, with every observation in one system.

With K = L L' the observations' covariance, c their covariance with a target, F and f the drift
there, and b its generalised least-squares coefficients (Cressie 1993, section 3.4):

    mean     = f'b + c' inv(K) (z - F b)
    variance = C(0) - |inv(L) c|^2 + u' inv(F' inv(K) F) u,   u = f - F' inv(K) c
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import linalg

from ... import limits
from ...arrays import Array
from ...errors import InputError
from ...i18n import tr
from ...parallel import for_each, slices
from ...progress import Progress
from ..covariance import FieldModel
from ..sites import Observations, Sites
from .cross import BLOCK, Crossing, Observed, Patch, block_offsets

# A value that its neighbours fix to this fraction of the variance makes the system singular.
SINGULAR = 1e-9
STABILISER = 1e-6
_PANEL, _ROWS = 512, 128
# Jobs with this many multiplications expand far covariances, unless inv(K) magnifies errors by more
# than `MAGNIFICATION`. The tolerance is for no magnification; docs/validation.md gives the error.
_EXPANDED_FROM, _TOLERANCE, MAGNIFICATION = 2e8, 2e-6, 1e4


@dataclass(frozen=True)
class Estimate:
    """(m, n) means and variances."""

    mean: Array
    variance: Array

    @classmethod
    def empty(cls, variables: int, count: int) -> Estimate:
        return cls(np.full((variables, count), np.nan), np.full((variables, count), np.nan))

    @property
    def sd(self) -> Array:
        return np.sqrt(self.variance)


def support_model(model: FieldModel, block_km: float) -> tuple[FieldModel, Array]:
    """The model for targets, and their variances. The nugget averages out of a block."""
    averaged = model.keeping(nugget=not block_km, constant=True)
    offsets = block_offsets(block_km)
    rows = enumerate(averaged.entries)
    return averaged, np.array([row[i].between(offsets, offsets).mean() for i, row in rows])


def clipped_variance(variance: Array, prior: Array | float) -> Array:
    """Rounding leaves a trace of variance, of either sign, on an observation."""
    return np.where(variance < 1e-12 * prior, 0.0, variance)


def regularised(data: Observations, variance: Array | float, progress: Progress) -> Observations:
    progress.warn(
        tr(
            "The model is too smooth for points this close, so each was given an error of one "
            "millionth of the variance. Add a nugget, or choose the exponential model."
        )
    )
    return replace(data, error_variance=data.error_variance + STABILISER * variance)


def invalid_model() -> InputError:
    return InputError(
        tr("The model is not a valid covariance for these points. Choose another, or add a nugget.")
    )


def undetermined_drift() -> InputError:
    return InputError(
        tr(
            "The drift cannot be estimated: the points are too few or lie on a line, or a drift "
            "variable is constant or repeats another. Use ordinary kriging, or add points."
        )
    )


def observed_of(data: Observations) -> Observed:
    scale = None if data.sites.scale is None else data.sites.scale[data.known]
    return Observed(data.sites.positions[data.known[1]], data.known[0], scale)


def field_covariance(
    model: FieldModel,
    observed: Observed,
    progress: Progress,
    dtype: Any = np.float64,
    order: Any = "C",
) -> Array:
    """Among the observations. Only the lower triangle is complete."""
    matrix = np.zeros((len(observed), len(observed)), dtype, order)
    for i in range(len(model)):
        own = np.flatnonzero(observed.variable == i)
        for rows in (own[each] for each in slices(len(own), _ROWS)):
            progress.check()
            earlier = observed[: rows[-1] + 1]
            (values,) = earlier.covariances(model, observed.positions[rows], [i], dtype)
            if observed.scale is not None:
                values *= observed.scale[rows]
            run = slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] < len(rows) else rows
            matrix[run, : len(earlier)] = values.T
    return matrix


def _observed_covariance(model: FieldModel, data: Observations, progress: Progress) -> Array:
    (variable, site), matrix = data.known, field_covariance(model, observed_of(data), progress)
    if data.sites.event is not None and model.event_correlation is not None:
        terms = data.sites.shapes()[:, variable, site]
        for part in slices(len(site), 4 * BLOCK // max(len(site), 1)):
            progress.check()
            between = model.event_correlation[variable[part]].take(variable[: part.stop], axis=1)
            matrix[part, : part.stop] += between * (terms[:, part].T @ terms[:, : part.stop])
    matrix[np.diag_indices_from(matrix)] += data.error_variance[data.known]
    return matrix


def check_system_size(data: Observations) -> None:
    remedy = tr("Use fewer points or measures; in kriging, use the nearest neighbours only.")
    limits.check_limit(len(data.known[0]), limits.SYSTEM, tr("observations in one system"), remedy)


def solve(model: FieldModel, data: Observations, progress: Progress) -> GlobalKriging:
    """Factorise the system, once. Observations must be at distinct places."""
    check_system_size(data)
    whitener = _whitener(_observed_covariance(model, data, progress), progress)
    if whitener is None:
        scale = 1.0 if data.sites.scale is None else data.sites.scale
        data = regularised(data, np.diag(model.matrix("variance"))[:, None] * scale**2, progress)
        whitener = _whitener(_observed_covariance(model, data, progress), progress)
    if whitener is None:
        raise invalid_model()
    drift = whitener @ data.sites.drift_terms()[:, data.known[1]].T
    if not drift.shape[1]:
        return GlobalKriging(model, data, whitener, drift, np.empty((0, 0)))
    basis, singular, right = np.linalg.svd(drift, full_matrices=False)
    if len(singular) < drift.shape[1] or singular[-1] < 1e-7 * singular[0]:
        raise undetermined_drift()
    return GlobalKriging(model, data, whitener, basis, right / singular[:, None])


def _whitener(matrix: Array, progress: Progress) -> Array | None:
    """inv(L), or None for a singular matrix. By panels, so that a large system can be cancelled."""
    variance = np.diag(matrix).copy()
    for panel in slices(len(matrix), _PANEL):
        progress.check()
        # The rows above already hold inv(L), with zeros right of the diagonal.
        below = np.empty((panel.stop - panel.start, panel.start))
        for rows in slices(panel.start, _PANEL):
            below[:, rows] = matrix[panel, : rows.stop] @ matrix[rows, : rows.stop].T
        try:
            factor = np.linalg.cholesky(matrix[panel, panel] - below @ below.T)
        except np.linalg.LinAlgError:
            return None
        if (np.diag(factor) ** 2 < SINGULAR * variance[panel]).any():
            return None
        inverse = linalg.solve_triangular(factor, np.eye(len(factor)), lower=True)
        below = -inverse @ below
        for columns in slices(panel.start, _PANEL):
            progress.check()
            later = slice(columns.start, panel.start)
            matrix[panel, columns] = below[:, later] @ matrix[later, columns]
        matrix[panel, panel] = inverse
        matrix[panel, panel.stop :] = 0
    return matrix


@dataclass(frozen=True)
class GlobalKriging:
    """`drift_basis` is inv(L) F made orthonormal, and `drift_rotation` the map that made it so."""

    model: FieldModel
    data: Observations
    whitener: Array
    drift_basis: Array
    drift_rotation: Array

    def weights(self, values: Array) -> tuple[Array, Array]:
        """inv(K) (z - F b) and b, for a vector or columns of values z."""
        white = self.whitener @ values
        along = self.drift_basis.T @ white
        return self.whitener.T @ (white - self.drift_basis @ along), self.drift_rotation.T @ along

    def terms(self) -> tuple[Array, Array]:
        """The (terms, m) coefficients given the observations, and their covariance, flattened."""
        loadings = term_loadings(self.model, self.data)
        white = loadings.reshape(len(loadings) * len(self.model), -1) @ self.whitener.T
        mean = white @ (self.whitener @ self.data.values[self.data.known])
        prior = self.model.terms_prior(len(loadings))
        return mean.reshape(loadings.shape[:2]), prior - white @ white.T

    @cached_property
    def magnification(self) -> float:
        """The largest ratio of an observation's variance to that which the others leave."""
        variance = np.diag(self.model.matrix("variance"))[self.data.known[0]]
        if self.data.sites.scale is not None:
            variance = variance * self.data.sites.scale[self.data.known] ** 2
        return float((self._precisions * variance).max(initial=1))

    @cached_property
    def _precisions(self) -> Array:
        """The diagonal of inv(K)."""
        return np.einsum("ij,ij->j", self.whitener, self.whitener)

    def tolerance(self, targets: int) -> float:
        """For `Crossing`."""
        heavy = targets * len(self.whitener) * (len(self.whitener) + 200) >= _EXPANDED_FROM
        return cross_tolerance(self.magnification) if heavy else 0.0

    def predict(
        self, targets: Sites, progress: Progress, block_km: float = 0.0, variables: int = 0
    ) -> Estimate:
        """At the targets, or averaged over squares of side `block_km` around them.

        With `variables`, only that many are predicted, from the first.
        """
        model, own_variance = support_model(self.model, block_km)
        variables, between = variables or len(model), self.model.event_correlation
        weights, coefficients = self.weights(self.data.values[self.data.known])
        # One product gives the mean, the drift that the simple weights already reproduce, and what
        # the field has in common with the terms.
        first = np.vstack([weights, self.drift_basis.T @ self.whitener])
        loadings = term_loadings(self.model, self.data)[:, :variables].swapaxes(0, 1)
        linear = [np.vstack([first, (own @ self.whitener.T) @ self.whitener]) for own in loadings]
        of_terms = [rows @ own.T for rows, own in zip(linear, loadings)]
        tolerance = self.tolerance(len(targets))
        crossing = Crossing(model, observed_of(self.data), variables, tolerance, block_km=block_km)
        estimate = Estimate.empty(variables, len(targets))

        def work(patch: Patch) -> None:
            here = targets[patch.rows]
            shapes, drift = here.shapes(), here.drift_terms()
            for i, cross in enumerate(crossing.at(here.positions, patch.expanded)):
                scale = 1.0 if here.scale is None else here.scale[i]
                products, prior = cross.times(linear[i]) * scale, own_variance[i] * scale**2
                explained = cross.explained(self.whitener) * scale**2
                if len(shapes) and between is not None:
                    prior = prior + between[i, i] * (shapes[:, i] ** 2).sum(axis=0)
                if len(shapes) and len(self.whitener):
                    added = of_terms[i] @ shapes[:, i]
                    explained += ((2 * products + added)[len(first) :] * shapes[:, i]).sum(axis=0)
                    products += added
                unmet: Array = self.drift_rotation @ drift - products[1 : len(first)]
                variance = prior - explained + (unmet**2).sum(axis=0)
                estimate.mean[i, patch.rows] = products[0] + coefficients @ drift
                estimate.variance[i, patch.rows] = clipped_variance(variance, prior)

        patches = crossing.patches(targets.positions, len(linear[0]), len(self.whitener))
        for_each(work, patches, progress)
        return estimate

    def site_precisions(self, progress: Progress) -> Array:
        """(n, m, m): the block of inv(K) at each site, less what the drift takes."""
        (variable, site), m = self.data.known, len(self.model)
        blocks = np.zeros((len(self.data), m, m))
        for part in slices(len(self.data), max(16 * BLOCK // (m * len(site) + 1), 16)):
            progress.check()
            index = self.data.index[part]
            root = self.whitener.take(index.T.ravel(), axis=1)
            root -= self.drift_basis @ (self.drift_basis.T @ root)
            root = np.ascontiguousarray(root.reshape(len(site), m, -1).T)
            blocks[part] = root @ root.swapaxes(1, 2)
        # The drift cannot be estimated without such a site.
        whole = np.bincount(site, self._precisions, len(blocks))
        blocks[site[blocks[site, variable, variable] < 1e-13 * whole[site]]] = np.nan
        return blocks

    def record_weights(self) -> Array:
        """inv(K) (z - F b) for the observations' own values."""
        return self.weights(self.data.values[self.data.known])[0]

    def site_columns(self, site: int, progress: Progress) -> Array:
        """Of inv(K), for a site's observations."""
        progress.check()
        return self.whitener.T @ self.whitener[:, self.data.known[1] == site]

    def cross_validate(self, folds: Array | None, progress: Progress) -> Estimate:
        """Each site's observations from the other folds; without folds, from the other sites.

        In closed form (Dubrule 1983). The variance includes the observation's own error.
        """
        if folds is None:
            return left_out(self.data, self.site_precisions(progress), self.record_weights())
        variable, site = self.data.known
        values = self.data.values[self.data.known]
        weights = self.record_weights()
        root: Array = self.whitener - self.drift_basis @ (self.drift_basis.T @ self.whitener)
        estimate = Estimate.empty(len(self.model), len(self.data))
        for out in progress.over(group_indices(folds[site])):
            precision: Array = root[:, out].T @ root[:, out]
            if np.linalg.eigvalsh(precision)[0] < 1e-13 * (self.whitener[:, out] ** 2).sum():
                # The drift cannot be estimated without these points.
                continue
            covariance = np.linalg.inv(precision)
            estimate.mean[variable[out], site[out]] = values[out] - covariance @ weights[out]
            estimate.variance[variable[out], site[out]] = np.diag(covariance)
        return estimate


def cross_tolerance(magnification: float) -> float:
    """For `Crossing`, where inv(K) magnifies errors so much."""
    return _TOLERANCE / magnification**0.5 if magnification <= MAGNIFICATION else 0.0


def term_loadings(model: FieldModel, data: Observations) -> Array:
    """(terms, m, observations): the covariance of each term's coefficient with them."""
    (variable, site), between = data.known, model.event_correlation
    if data.sites.event is None or between is None:
        return np.zeros((0, len(model), len(site)))
    return between[:, variable] * data.sites.shapes()[:, None, variable, site]


def left_out(data: Observations, precisions: Array, weights: Array) -> Estimate:
    """Each site from all the others, given its (m, m) block of inv(K), and inv(K) z."""
    known = np.isfinite(data.values.T) & np.isfinite(precisions).all(axis=(1, 2))[:, None]
    both = known[:, :, None] & known[:, None]
    covariance = np.linalg.inv(np.where(both, precisions, np.eye(known.shape[1])))
    own = np.zeros(data.values.shape)
    own[data.known] = weights
    mean = data.values - np.einsum("nij,jn->in", covariance * both, own)
    variance = np.einsum("nii->in", covariance)
    return Estimate(np.where(known.T, mean, np.nan), np.where(known.T, variance, np.nan))


def group_indices(labels: Array) -> Sequence[Array]:
    """The indices that share each label."""
    order = np.argsort(labels, kind="stable")
    starts = np.flatnonzero(labels[order][1:] != labels[order][:-1]) + 1
    return np.split(order, starts) if len(order) else []
