"""Fitting by restricted maximum likelihood (REML; Patterson & Thompson 1971)."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from scipy import linalg, optimize

from .. import triangles
from ..arrays import Array
from ..progress import Progress
from .covariance import ISOTROPIC, Covariance, Separation, Structure
from .sites import Observations, spatial_clusters
from .templates import Search

# Up to this many points the likelihood is exact. Beyond, it is summed over pieces.
EXACT_POINTS = 1000
_PIECE = 300
_MOST_PIECES = 9
_RECENT = 4
_IMPOSSIBLE = 1e12
# The 90 % point of chi-squared with one degree of freedom.
_CHI_SQUARED_90 = 2.705543


def restricted_terms(matrix: Array, values: Array, drift: Array) -> tuple[float, float]:
    """ln|K| + ln|F' inv(K) F|, and z' P z; their sum is -2 ln L up to a constant.

    `drift` is (n, p). The matrix is overwritten.
    """
    if not triangles.factorise(matrix.T):
        return _IMPOSSIBLE, 0.0
    white = triangles.solved(matrix.T, np.column_stack([drift, values]))
    # The last entry of R in a QR factorisation is the length of the residual.
    lengths = np.abs(linalg.lapack.dgeqrf(white)[0].diagonal())
    determinant = 2 * (np.log(matrix.diagonal()).sum() + np.log(lengths[:-1]).sum())
    return float(determinant), float(lengths[-1] ** 2)


@dataclass(frozen=True)
class Piece:
    """Points whose likelihood is taken together. `drift` is an orthonormal (n, p) basis."""

    data: Observations
    drift: Array
    # An optimiser steps the sill and the nugget, which leave the correlations as they are.
    _recent: dict[Structure, Array] = field(default_factory=dict, repr=False)

    @property
    def freedom(self) -> int:
        return len(self.data) - self.drift.shape[1]

    @cached_property
    def _pairs(self) -> tuple[Array, Separation]:
        """The upper triangle, which is all that the factorisation reads, and its lags."""
        upper = np.triu(np.ones((len(self.data), len(self.data)), bool), 1)
        first, second = (self.data.sites.positions[each] for each in np.nonzero(upper))
        return upper, Separation(first, second)

    def _correlations(self, structure: Structure) -> Array:
        unit, lags = replace(structure, sill=1.0), self._pairs[1]
        if unit not in self._recent:
            if len(self._recent) > _RECENT:
                del self._recent[next(iter(self._recent))]
            # Distances are kept between calls only while they cannot change.
            own = lags if unit.anisotropy == ISOTROPIC else Separation(lags.a, lags.b)
            self._recent[unit] = unit.at(own)
        return self._recent[unit]

    def terms(self, model: Covariance) -> tuple[float, float]:
        matrix = np.zeros((len(self.data), len(self.data)))
        matrix[self._pairs[0]] = sum(s.sill * self._correlations(s) for s in model.structures)
        matrix.ravel()[:: len(matrix) + 1] = (
            model.partial_sill + model.nugget + self.data.error_variance[0] + 1e-9 * model.variance
        )
        return restricted_terms(matrix, self.data.values[0], self.drift)


def likelihood_pieces(groups: Sequence[Observations]) -> list[Piece]:
    """Each group whole; or, for a large one, random samples, which see the long lags, and
    compact clusters, which see the short ones (a composite likelihood; Stein et al. 2004)."""
    rng, parts = np.random.default_rng(0), []
    for data in groups:
        if len(data) <= EXACT_POINTS:
            parts.append(data)
            continue
        order = rng.permutation(len(data))
        samples = 1 if len(data) < 2000 else 3
        rest = data[order[samples * _PIECE :]]
        clusters = spatial_clusters(rest.sites.positions, _PIECE)
        parts += [data[each] for each in np.split(order[: samples * _PIECE], samples)]
        parts += [rest[clusters[k]] for k in rng.permutation(len(clusters))[: _MOST_PIECES - 3]]
    pieces = []
    for data in parts:
        drift = data.sites.drift_terms().T
        basis = linalg.orth(drift, 1e-8) if drift.size else drift
        pieces.append(Piece(data, basis))
    return [piece for piece in pieces if piece.freedom > 0]


def deviance(model: Covariance, pieces: Sequence[Piece]) -> float:
    return sum(sum(piece.terms(model)) for piece in pieces)


def best_scale(
    model: Covariance, pieces: Sequence[Piece], variance: float, progress: Progress
) -> float:
    """The factor on a correlation model that makes data of about this variance most likely.

    Measurement errors do not scale with the model, so there is no closed form.
    """
    guess = variance / model.variance

    def objective(log_factor: float) -> float:
        progress.check()
        return deviance(model * (guess * math.exp(log_factor)), pieces)

    best = optimize.minimize_scalar(objective, bounds=(-12, 12), method="bounded")
    return guess * math.exp(best.x)


def fit_reml(
    search: Search,
    pieces: Sequence[Piece],
    progress: Progress,
    start: Covariance | None = None,
    penalty: Callable[[Covariance], float] | None = None,
) -> tuple[Covariance, float]:
    """The most likely model and its deviance, to which a `penalty` is added."""

    def objective(vector: Array) -> float:
        progress.check()
        model = search.model(vector)
        return deviance(model, pieces) + (penalty(model) if penalty else 0.0)

    vector = min(search.starts(), key=objective) if start is None else search.vector(start)
    if len(search):
        # Per observation, so that the optimiser's first step is of a sensible length.
        count = sum(piece.freedom for piece in pieces)
        # A penalised fit is a compromise, which needs no last digit.
        tolerance, origin = (1e-4, objective(vector)) if penalty else (1e-9, 0.0)
        vector = optimize.minimize(
            lambda trial: (objective(trial) - origin) / count,
            vector,
            method="L-BFGS-B",
            bounds=list(search.bounds.values()),
            options={"eps": 1e-6, "ftol": tolerance, "gtol": 2e-5, "maxiter": 100},
        ).x
    return search.model(vector), objective(vector)


def range_limits(
    search: Search, pieces: Sequence[Piece], model: Covariance, progress: Progress
) -> tuple[float, float]:
    """90 % limits on the first structure's range, from its profile likelihood.

    If `model` is not the most likely one, as after a fit to the bins, the limit on its side is
    counted from its own range, so that the limits hold both. One that the data cannot set is 0 or
    infinity.
    """

    def profile(log_range: float, start: Covariance) -> tuple[Covariance, float]:
        held = Search(search.template.with_first(range_km=math.exp(log_range)), search.scales)
        return fit_reml(held, pieces, progress, start)

    def log_range(fit: tuple[Covariance, float]) -> float:
        return math.log(fit[0].structures[0].range_km)

    fits = [fit_reml(search, pieces, progress, model)]
    if abs(math.log(model.structures[0].range_km) - log_range(fits[0])) > 1e-3:
        fits.append(profile(math.log(model.structures[0].range_km), model))
    fits.sort(key=log_range)
    wanted, limits = math.sqrt(_CHI_SQUARED_90), []
    for sign, edge, fit in zip((-1, 1), search.bounds["range", 0], (fits[0], fits[-1])):
        (warm, least), at, height, step = fit, log_range(fit), 0.0, 0.15
        limit = math.inf if sign > 0 else 0.0
        while sign * (edge - at) > 1e-9:
            trial = at + sign * min(step, abs(edge - at))
            warm, value = profile(trial, warm)
            # The root of the excess deviance is nearly linear in the log of the range.
            root = math.sqrt(max(value - least, 0))
            if root >= wanted:
                limit = math.exp(at + (trial - at) * (wanted - height) / (root - height))
                break
            at, height, step = trial, root, min(1.6 * step, 0.7)
        limits.append(limit)
    return limits[0], limits[1]
