"""Vs30 from proxies and measured points together: kriging with a drift whose weights have priors.

    ln Vs30 = m + b0 + sum of b_k (p_k - ln 360) + field + nugget

p_k is the ln Vs30 that proxy k gives, and m their mean. The b are normal about 0, so the map is the
proxies' own without points, and follows the points as they grow in number. Each prior enters the
kriging system as an observation of its coefficient alone. The deviation, range and nugget of the
rest are the most probable ones under the priors below.

What a proxy explains where it exists says nothing about the ground beyond it. So each combination
of proxies has a regression of its own, on the points that have those proxies.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize, special
from scipy.spatial import cKDTree

from ..arrays import Array
from ..geostats.covariance import Covariance, FieldModel, Separation, exponential
from ..geostats.interpolation import GLOBAL_POINTS, Kriging, choose_solver
from ..geostats.kriging.solver import solve
from ..geostats.likelihood import likelihood_pieces, restricted_terms
from ..geostats.scores import Validation
from ..geostats.sites import Observations, Sites, diameter
from ..progress import Progress
from .vs30_proxies import F0_SD, SLOPE_SD

_PROXY_SD = {"slope": SLOPE_SD, "f0": F0_SD}
_PIVOT = math.log(360)
# The priors are this project's choice. The first two make up the slope's deviation of 0.43.
_LOCAL_SD, _LEVEL_SD, _WEIGHT_SD = 0.4, 0.15, 0.4
# With no proxy, the points alone set the level.
_FREE_LEVEL_SD = 10.0
# The centres and deviations of: ln of the deviation, ln of the range in km, logit of nugget / sill.
_CENTRES = np.array([math.log(_LOCAL_SD), math.log(10), -1.0])
_SPREADS = np.array([0.4, 1.5, 1.5])

Names = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Places:
    """(n, 2) positions in km, and each proxy's ln Vs30 there, NaN where it has none."""

    positions: Array
    proxies: Mapping[str, Array]

    def __getitem__(self, chosen: Array | slice) -> Places:
        return Places(self.positions[chosen], {k: v[chosen] for k, v in self.proxies.items()})

    def only(self, names: Names) -> Places:
        return Places(self.positions, {name: self.proxies[name] for name in names})

    @property
    def known(self) -> Array:
        """(proxies, n)."""
        shape = len(self.proxies), len(self.positions)
        return np.isfinite(list(self.proxies.values())).reshape(shape)

    def combinations(self) -> Iterator[tuple[Names, Array]]:
        """Each set of proxies that occurs, and the places that have just those."""
        code = 2 ** np.arange(len(self.proxies)) @ self.known
        for each in np.unique(code):
            yield tuple(name for k, name in enumerate(self.proxies) if each >> k & 1), code == each

    def drift(self) -> Array:
        return np.array(
            [np.ones(len(self.positions)), *(p - _PIVOT for p in self.proxies.values())]
        )

    def mean(self) -> Array:
        return _PIVOT + self.drift()[1:].sum(axis=0) / max(len(self.proxies), 1)


@dataclass(frozen=True, eq=False)
class Regression:
    """For one set of proxies. `rows` are the points that have them, among all that were given."""

    rows: Array
    points: Places
    covariance: Covariance
    coefficients: Array
    residuals: Observations
    # Either estimates the drift itself, or holds the `residuals` from it.
    kriging: Kriging

    def predict(self, places: Places, progress: Progress) -> tuple[Array, Array]:
        sites = Sites(places.positions)
        if not self._drift_is_fixed:
            sites = replace(sites, scale=np.ones((1, len(sites))), drift=places.drift())
        estimate = self.kriging.predict(sites, progress)
        # A small scatter that was found in one town says little about the next valley.
        reach_km = max(diameter(self.points.positions) / 2, 1.0)
        gap_km = cKDTree(self.points.positions).query(places.positions)[0]
        unseen = -np.expm1(-((gap_km / reach_km) ** 2))
        extra = unseen * np.maximum(_LOCAL_SD**2 - estimate.variance[0], 0)
        return self._base(places) + estimate.mean[0], np.sqrt(estimate.variance[0] + extra)

    def left_out(self, progress: Progress) -> tuple[Array, Array]:
        """Each point from the others. The deviation includes its error of measurement."""
        estimate, count = self.kriging.cross_validate(None, progress), len(self.rows)
        return self._base(self.points) + estimate.mean[0, :count], estimate.sd[0, :count]

    def weights(self) -> dict[str, float]:
        """What the contrasts of each proxy count for."""
        names = self.points.proxies
        return {name: 1 / len(names) + float(b) for name, b in zip(names, self.coefficients[1:])}

    @property
    def _drift_is_fixed(self) -> bool:
        return self.kriging.data.sites.drift is None

    def _base(self, places: Places) -> Array:
        return places.mean() + (self.coefficients @ places.drift() if self._drift_is_fixed else 0)


@dataclass(frozen=True, eq=False)
class Vs30Model:
    """A set of proxies that no point has gets no regression."""

    points: Places
    ln_vs30: Array
    regressions: Mapping[Names, Regression]

    def predict(self, places: Places, progress: Progress) -> tuple[Array, Array]:
        """The mean and the deviation of ln Vs30."""
        mean, sd = np.empty((2, len(places.positions)))
        done = 0.0
        for names, chosen in places.combinations():
            here, share = places[chosen].only(names), float(chosen.mean())
            if regression := self.regressions.get(names):
                mean[chosen], sd[chosen] = regression.predict(
                    here, progress.part(done, done + share)
                )
            else:
                # Two proxies err alike too often to claim less for their mean than for the better.
                mean[chosen], sd[chosen] = here.mean(), min(_PROXY_SD[name] for name in names)
            done += share
        return mean, sd

    def validate(self, progress: Progress) -> Validation:
        """Each point is predicted as a cell in its place would be, without it."""
        mean, sd = np.full((2, len(self.ln_vs30)), np.nan)
        for names, chosen in self.points.combinations():
            regression = self.regressions[names]
            own = chosen[regression.rows]
            mean[chosen], sd[chosen] = (each[own] for each in regression.left_out(progress))
        return Validation(self.ln_vs30, mean, sd)


def fit_vs30(
    points: Places,
    ln_vs30: Array,
    error_variance: Array,
    progress: Progress,
    wanted: Sequence[Names] = (),
) -> Vs30Model:
    """The points must be at distinct places. `wanted` are the sets of proxies to be predicted."""
    regressions = {}
    for names in dict.fromkeys([*(names for names, _ in points.combinations()), *wanted]):
        if len(rows := np.flatnonzero(points.only(names).known.all(axis=0))):
            own = points[rows].only(names)
            values = (ln_vs30[rows] - own.mean())[None]
            sites = Sites(own.positions, drift=own.drift())
            data = Observations(sites, values, error_variance[None, rows])
            regressions[names] = _regress(rows, own, data, progress)
    return Vs30Model(points, ln_vs30, regressions)


def _regress(rows: Array, points: Places, data: Observations, progress: Progress) -> Regression:
    level_sd = _LEVEL_SD if points.proxies else _FREE_LEVEL_SD
    prior = np.square([level_sd, *[_WEIGHT_SD] * len(points.proxies)])
    covariance = _most_probable(data, prior, progress)
    chosen = np.sort(np.random.default_rng(0).permutation(len(data))[:GLOBAL_POINTS])
    system = solve(FieldModel.single(covariance), _with_priors(data[chosen], prior), progress)
    coefficients = system.weights(system.data.values[0])[1]
    residuals = replace(
        data, sites=Sites(points.positions), values=data.values - coefficients @ points.drift()
    )
    kriging: Kriging = system
    if len(data) > GLOBAL_POINTS:
        # So many points fix the coefficients, and what is left is kriged from the nearest.
        kriging = choose_solver(FieldModel.single(covariance), residuals, None, progress)
    return Regression(rows, points, covariance, coefficients, residuals, kriging)


def _with_priors(data: Observations, variances: Array) -> Observations:
    """One more observation per coefficient: 0, with no field, and the prior's variance."""
    zeros, sites = np.zeros((1, len(variances))), data.sites
    return Observations(
        Sites(
            np.vstack([sites.positions, sites.positions[[0] * len(variances)]]),
            scale=np.hstack([np.ones((1, len(data))), zeros]),
            drift=np.hstack([sites.drift_terms(), np.eye(len(variances))]),
        ),
        np.hstack([data.values, zeros]),
        np.hstack([data.error_variance, variances[None]]),
    )


def _covariance(standard: Array) -> Covariance:
    """From the parameters' departures from their priors' centres, in deviations."""
    ln_sd, ln_range, logit = _CENTRES + _SPREADS * standard
    nugget = float(special.expit(logit))
    correlation = exponential(math.exp(ln_range)) * (1 - nugget) + Covariance(nugget=nugget)
    return correlation * math.exp(2 * ln_sd)


def _most_probable(data: Observations, prior: Array, progress: Progress) -> Covariance:
    parts = []
    for piece in likelihood_pieces([data]):
        drift, positions = piece.data.sites.drift_terms(), piece.data.sites.positions
        fixed = drift.T * prior @ drift + np.diag(piece.data.error_variance[0] + 1e-8)
        parts.append((piece.data.values[0], Separation.pairs(positions, positions), fixed))

    def deviance(standard: Array) -> float:
        progress.check()
        covariance = _covariance(standard)
        return float(standard @ standard) + sum(
            sum(restricted_terms(covariance.at(lags) + fixed, values, np.empty((len(values), 0))))
            for values, lags, fixed in parts
        )

    start = min((np.array([0, step, 0.0]) for step in (-2, -1, 0, 1)), key=deviance)
    options = {"eps": 1e-5, "ftol": 1e-6}
    best = optimize.minimize(
        deviance, start, method="L-BFGS-B", bounds=[(-6, 6)] * 3, options=options
    )
    return _covariance(best.x)
