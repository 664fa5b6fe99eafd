"""Empirical semivariograms. Bins are (low, high], as in gstat."""

from __future__ import annotations

import math
import threading
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial.distance import cdist

from .. import limits
from ..arrays import Array
from ..i18n import tr
from ..parallel import ordered_map, slices
from ..progress import Progress
from .covariance import Covariance
from .sites import Observations, diameter, spatial_clusters

DEFAULT_BINS = 15
# Pairs grow with the square of the points; a random sample this large loses nothing visible.
MOST_POINTS = 30_000
# Enough to guide a fit, or to draw while the user waits.
QUICK_POINTS = 4000
# Points that are paired at once with up to so many others. Threads gain only on steps this large.
_TILE, _OTHERS = 128, 3000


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

    def index(self, distance: Array, out: Array | None = None) -> Array:
        """Each distance's bin; `count` for those beyond the last. Rounding cannot move an edge."""
        index = np.empty(distance.shape, np.int32) if out is None else out
        per_km, farthest = (1 - 1e-10) / self.lag_km, distance.max(initial=0)
        if farthest * per_km > 2**30:
            distance = np.minimum(distance, 2 * self.count * self.lag_km)
        np.multiply(distance, per_km, out=index, casting="unsafe")
        if self.max_lag_km < self.count * self.lag_km * (1 - 1e-6):
            index[distance > self.max_lag_km * (1 + 1e-10)] = self.count
        return np.minimum(index, self.count, out=index)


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
    stops, (east, north) = np.cumsum([len(each) for each in tiles]), positions.T.copy()

    size, kept = max(map(len, tiles)) * min(len(values), _OTHERS), threading.local()

    def with_later_points(number: int) -> Array:
        # Fresh memory for each tile would cost as much as the sums.
        if not hasattr(kept, "work"):
            kept.work = np.empty(size), np.empty(size), np.ones(size), np.empty(size, np.int32)
        stop = stops[number]
        own = positions[stop - len(tiles[number]) : stop], values[stop - len(tiles[number]) : stop]
        centre = (own[0].min(axis=0) + own[0].max(axis=0)) / 2
        reach = (binning.max_lag_km + np.hypot(*(own[0] - centre).T).max()) * (1 + 1e-9)
        squares = (east[stop:] - centre[0]) ** 2 + (north[stop:] - centre[1]) ** 2
        near, sums = (
            stop + np.flatnonzero(squares <= reach**2),
            _tile_sums(own, own, binning, True, kept.work),
        )
        for others in (near[each] for each in slices(len(near), _OTHERS)):
            later = positions.take(others, axis=0), values.take(others)
            sums += _tile_sums(own, later, binning, False, kept.work)
        return sums

    sums = ordered_map(with_later_points, range(len(tiles)))
    return np.sum(list(progress.over(sums, len(tiles))), axis=0)


def _tile_sums(
    a: tuple[Array, Array],
    b: tuple[Array, Array],
    binning: Binning,
    same: bool,
    work: Sequence[Array],
) -> Array:
    shape = len(a[1]), len(b[1])
    distance, increments, ones, index = (each[: math.prod(shape)].reshape(shape) for each in work)
    binning.index(cdist(a[0], b[0], out=distance), index)
    if same:
        index[np.tril_indices_from(index)] = binning.count
    np.subtract(a[1][:, None], b[1], out=increments)
    if binning.estimator == "cressie":
        np.sqrt(np.abs(increments, out=increments), out=increments)
    else:
        increments *= increments
    indices = [index]
    if binning.azimuths:
        bearing = np.degrees(np.arctan2(*(a[0][:, None] - b[0]).transpose(2, 0, 1)))
        off_axis = [np.abs((bearing - azimuth + 90) % 180 - 90) for azimuth in binning.azimuths]
        indices = [np.where(off <= binning.tolerance, index, binning.count) for off in off_axis]
    weights = (ones.ravel(), distance.ravel(), increments.ravel())
    return np.array([_binned(each, weights, binning.count + 1) for each in indices])


def _binned(index: Array, weights: Sequence[Array], count: int) -> Array:
    """`np.bincount` for each of the weights, but quicker, and beside other threads."""
    ends = np.array([0, index.size], index.dtype)
    column = sparse.csc_matrix((weights[0], index.ravel(), ends), (count, 1))
    sums = []
    for each in weights:
        column.data = each
        sums.append(column @ np.ones(1))
    return np.array(sums)
