"""Empirical semivariograms. Bins are (low, high], as in gstat."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .. import limits
from ..arrays import Array
from ..i18n import tr
from ..parallel import ordered_map, slices
from ..progress import Progress
from .covariance import Covariance, Separation
from .sites import Observations, diameter, spatial_clusters

DEFAULT_BINS = 15
# Pairs grow with the square of the points; a random sample this large loses nothing visible.
MOST_POINTS = 30_000
# Enough to guide a fit, or to draw while the user waits.
QUICK_POINTS = 4000
_TILE, _OTHERS = 128, 512
# Many points are summed edge by edge, if a tile spans no more than a few bins.
_MANY, _MOST_BINS_SPANNED, _STEPS = 2000, 8, 1000


@dataclass(frozen=True)
class Bins:
    """`lag_km` is the pairs' mean distance; `azimuth` is NaN for all directions together."""

    lag_km: Array
    pairs: Array
    gamma: Array
    azimuth: Array
    tolerance: float = 90.0

    def __len__(self) -> int:
        return len(self.pairs)

    def __getitem__(self, chosen: Array) -> Bins:
        columns = (self.lag_km, self.pairs, self.gamma, self.azimuth)
        lag_km, pairs, gamma, azimuth = (each[chosen] for each in columns)
        return Bins(lag_km, pairs, gamma, azimuth, self.tolerance)

    def modelled(self, model: Covariance) -> Array:
        """The model's semivariance in each bin, averaged over the bin's sector."""
        if all(each.anisotropy.ratio == 1 for each in model.structures):
            return model.variogram(self.lag_km)
        offsets = np.linspace(-1, 1, 31)[1::2, None] * self.tolerance
        return model.variogram(self.lag_km, np.nan_to_num(self.azimuth) + offsets).mean(axis=0)


@dataclass(frozen=True)
class Binning:
    """Azimuths are clockwise from north; each takes pairs within `tolerance` degrees."""

    lag_km: float
    max_lag_km: float
    estimator: str = "classical"
    azimuths: tuple[float, ...] = ()
    tolerance: float = 22.5

    @property
    def count(self) -> int:
        return max(math.ceil(self.max_lag_km / self.lag_km - 1e-6), 1)

    @property
    def edges(self) -> Array:
        """Each bin holds the distances below its own, as `index` has it."""
        edges = np.arange(1, self.count + 1) * (self.lag_km / (1 - 1e-10))
        if self.max_lag_km < self.count * self.lag_km * (1 - 1e-6):
            edges[-1] = self.max_lag_km / (1 - 1e-10)
        return edges

    def index(self, distance: Array) -> Array:
        """Each distance's bin; `count` for those beyond the last. Rounding cannot move an edge."""
        scaled = distance * ((1 - 1e-10) / self.lag_km)
        if self.max_lag_km < self.count * self.lag_km * (1 - 1e-6):
            scaled[distance >= self.edges[-1]] = self.count
        return np.minimum(scaled, self.count, out=scaled).astype(np.intp)


def default_lags(
    groups: Sequence[Observations], lag_km: float | None, max_lag_km: float | None
) -> tuple[float, float]:
    """Fifteen bins, out to half the largest distance."""
    largest = max_lag_km or max(diameter(each.sites.positions) for each in groups) / 2 or 1.0
    lag = lag_km or largest / DEFAULT_BINS
    limits.check_limit(round(largest / lag), limits.LAG_BINS, tr("bins"), tr("Use wider bins."))
    return lag, largest


def detrended(data: Observations) -> Array:
    """The values less their ordinary least-squares drift."""
    drift, values = data.sites.drift_terms().T, data.values[0]
    return values - drift @ np.linalg.lstsq(drift, values, rcond=None)[0] if drift.size else values


def empirical_variogram(
    groups: Sequence[Observations],
    binning: Binning,
    progress: Progress,
    most_points: int = MOST_POINTS,
) -> Bins:
    """Pairs are formed within each group, and their bins pooled.

    Classical: half the mean squared difference. Cressie & Hawkins (1980):
    mean(|difference|^0.5)^4 / (0.914 + 0.988 / pairs).
    """
    directions = binning.azimuths or (math.nan,)
    sums = np.zeros((len(directions), 3, binning.count + 1))
    for number, data in enumerate(groups):
        positions, values = _at_most(data, most_points, progress)
        part = progress.part(number / len(groups), (number + 1) / len(groups))
        sums += _pair_sums(positions, values, binning, part)
    pairs, distance, increments = sums[:, :, :-1].transpose(1, 0, 2).reshape(3, -1)
    azimuth = np.repeat(directions, binning.count)[pairs > 0]
    pairs, distance, increments = pairs[pairs > 0], distance[pairs > 0], increments[pairs > 0]
    if binning.estimator == "cressie":
        # Du & Wang (2012), equation 2.4.
        gamma = (increments / pairs) ** 4 / (0.914 + 0.988 / pairs)
    else:
        # Zafarani et al. (2020), equation 4.
        gamma = increments / pairs / 2
    tolerance = binning.tolerance if binning.azimuths else 90.0
    return Bins(distance / pairs, pairs.astype(int), gamma, azimuth, tolerance)


def variogram_map(groups: Sequence[Observations], max_lag_km: float) -> Array:
    """Semivariance by north (rows, upwards) and east lag, out to `max_lag_km` either way."""
    cells = 21 if sum(map(len, groups)) > 500 else 11
    pairs, squares = np.zeros((2, cells, cells))
    edges = np.linspace(-max_lag_km, max_lag_km, cells + 1).tolist()
    for data in groups:
        positions, values = _at_most(data, 1500, Progress())
        a, b = np.triu_indices(len(values), 1)
        east, north = (positions[a] - positions[b]).T
        pairs += np.histogram2d(north, east, edges)[0]
        squares += np.histogram2d(north, east, edges, weights=(values[a] - values[b]) ** 2)[0]
    pairs, squares = pairs + pairs[::-1, ::-1], squares + squares[::-1, ::-1]
    return np.where(pairs >= 5, squares / np.maximum(2 * pairs, 1), np.nan)


def _at_most(data: Observations, count: int, progress: Progress) -> tuple[Array, Array]:
    positions, values = data.sites.positions, detrended(data)
    if len(values) <= count:
        return positions, values
    progress.info(tr("The bins use a random sample of {count:,} points.", count=count))
    chosen = np.random.default_rng(0).choice(len(values), count, replace=False)
    return positions[chosen], values[chosen]


def _pair_sums(positions: Array, values: Array, binning: Binning, progress: Progress) -> Array:
    """Count, distance and increments per direction and bin: each tile with the points after it."""
    tiles = spatial_clusters(positions, _TILE)
    positions, values = positions[np.concatenate(tiles)], values[np.concatenate(tiles)]
    stops, edges = np.cumsum([len(each) for each in tiles]), binning.edges
    east, north, _ = columns = np.vstack([positions.T, values]).copy()
    plain = binning.estimator != "cressie" and not binning.azimuths and len(values) > _MANY

    def with_later_points(number: int) -> Array:
        stop = stops[number]
        own = positions[stop - len(tiles[number]) : stop], values[stop - len(tiles[number]) : stop]
        centre = (own[0].min(axis=0) + own[0].max(axis=0)) / 2
        radius = np.hypot(*(own[0] - centre).T).max() + 1e-6 * binning.lag_km
        away = np.sqrt((east[stop:] - centre[0]) ** 2 + (north[stop:] - centre[1]) ** 2)
        near = np.flatnonzero(away <= edges[-1] + radius)
        sums = _tile_sums(own, own, binning, True)
        if plain and 2 * radius < _MOST_BINS_SPANNED * binning.lag_km:
            # In steps of a thousandth of the reach, which sort far faster than distances.
            per_km = _STEPS / (edges[-1] + radius)
            steps = (away[near] * per_km).astype(np.int16)
            order = np.argsort(steps, kind="stable")
            ends = np.floor((edges[:, None] + [-radius, radius]) * per_km) + np.arange(2)
            bands = np.searchsorted(steps[order], ends.astype(np.int16))
            origin = np.append(centre, own[1].mean())[:, None]
            tile = columns[:, stop - len(own[1]) : stop] - origin
            others = columns[:, stop:].take(near[order], axis=1) - origin
            sums[0, :, :-1] += _band_sums(tile, others, edges, bands)
            return sums
        for others in (stop + near[each] for each in slices(len(near), _OTHERS)):
            sums += _tile_sums(own, (positions[others], values[others]), binning, False)
        return sums

    sums = ordered_map(with_later_points, range(len(tiles)))
    return np.sum(list(progress.over(sums, len(tiles))), axis=0)


def _band_sums(tile: Array, others: Array, edges: Array, bands: Array) -> Array:
    """The classical sums, by products of matrices, which are far quicker than counting.

    Both have the rows x, y and value, and the others are in order of distance from the tile. Each
    edge parts only the pairs of its band of them: those before are all within it.
    """
    (x, y, own), (east, north, other), ones = tile, others, np.ones(tile.shape[1])
    rows = np.array([east, north, east**2 + north**2, np.ones(len(other)), other, other**2])
    distance = rows[:4].T @ np.array([-2 * x, -2 * y, ones, x**2 + y**2])
    np.abs(distance[: bands[0, 1]], out=distance[: bands[0, 1]])
    np.sqrt(distance, out=distance)
    factors, buffer = np.array([own**2, -2 * own, ones]), np.empty((np.diff(bands).max(), len(x)))
    sums, lengths = np.empty((len(edges), *factors.shape)), np.empty(len(edges))
    for k, (start, stop) in enumerate(bands.tolist()):
        inside = np.less(distance[start:stop], edges[k], out=buffer[: stop - start])
        sums[k], lengths[k] = rows[3:, start:stop] @ inside, np.vdot(inside, distance[start:stop])
    before = np.zeros((3, len(other) + 1))
    before[:, 1:] = len(x) * rows[3], distance @ ones, factors.sum(axis=1) @ rows[3:]
    within = np.cumsum(before, axis=1)[:, bands[:, 0]]
    within += sums[:, 0].sum(axis=1), lengths, np.einsum("kpn,pn->k", sums, factors)
    return np.maximum(np.diff(within, prepend=0), 0)


def _tile_sums(
    a: tuple[Array, Array], b: tuple[Array, Array], binning: Binning, same: bool
) -> Array:
    distance = Separation.pairs(a[0], b[0]).distance()
    index = binning.index(distance)
    if same:
        index[np.tril_indices_from(index)] = binning.count
    increments = a[1][:, None] - b[1]
    if binning.estimator == "cressie":
        np.sqrt(np.abs(increments, out=increments), out=increments)
    else:
        increments *= increments
    indices = [index]
    if binning.azimuths:
        bearing = np.degrees(np.arctan2(*(a[0][:, None] - b[0]).transpose(2, 0, 1)))
        off_axis = [np.abs((bearing - azimuth + 90) % 180 - 90) for azimuth in binning.azimuths]
        indices = [np.where(off <= binning.tolerance, index, binning.count) for off in off_axis]
    weights = (None, distance.ravel(), increments.ravel())
    return np.array(
        [[np.bincount(each.ravel(), w, binning.count + 1) for w in weights] for each in indices]
    )
