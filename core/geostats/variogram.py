"""Empirical semivariograms. Bins are (low, high], as in gstat."""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Sequence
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
_TILE, _OTHERS = 200, 6000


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

    def index(self, distance: Array, out: Array | None = None, farthest: float = math.inf) -> Array:
        """Each distance's bin; `count` for those beyond the last. Rounding cannot move an edge.

        `farthest`, a bound on the distances, saves a pass over them.
        """
        index = np.empty(distance.shape, np.int32) if out is None else out
        per_km = (1 - 1e-10) / self.lag_km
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
    points = np.column_stack([positions, values])[np.concatenate(tiles)]
    starts, (east, north, _) = np.cumsum([0, *map(len, tiles)]), points.T.copy()
    size, kept = max(map(len, tiles)) * min(len(values), _OTHERS), threading.local()

    def with_later_points(number: int) -> Array:
        # Fresh memory for each tile would cost as much as the sums.
        if not hasattr(kept, "work"):
            kept.work = np.empty(size), np.ones(size), np.empty(size, np.int32)
        start = starts[number]
        own = points[start : starts[number + 1]]
        centre = (own.min(axis=0) + own.max(axis=0))[:2] / 2
        reach = (binning.max_lag_km + np.hypot(*(own[:, :2] - centre).T).max()) * (1 + 1e-9)
        squares = (east[start:] - centre[0]) ** 2 + (north[start:] - centre[1]) ** 2
        near = points.take(start + np.flatnonzero(squares <= reach**2), axis=0)
        blocks = slices(len(near), _OTHERS)
        return np.sum(
            [_tile_sums(own, near[b], binning, not b.start, kept.work) for b in blocks], 0
        )

    sums = ordered_map(with_later_points, range(len(tiles)))
    return np.sum(list(progress.over(sums, len(tiles))), axis=0)


def _tile_sums(
    own: Array, others: Array, binning: Binning, first: bool, work: Sequence[Array]
) -> Array:
    """Points are rows of east, north and value. The `first` others begin with the own ones."""
    shape = len(others), len(own)
    distance, ones, index = (each[: math.prod(shape)].reshape(shape) for each in work)
    farthest = np.ptp(np.append(own[:, :2], others[:, :2], 0).T.copy(), axis=1).sum()
    binning.index(cdist(others[:, :2], own[:, :2], out=distance), index, farthest)
    if first:
        np.putmask(index[: len(own)], np.tri(len(own), dtype=bool), binning.count)
    indices = [index]
    if binning.azimuths:
        bearing = np.degrees(np.arctan2(others[:, :1] - own[:, 0], others[:, 1:2] - own[:, 1]))
        off_axis = [np.abs((bearing - azimuth + 90) % 180 - 90) for azimuth in binning.azimuths]
        indices = [np.where(off <= binning.tolerance, index, binning.count) for off in off_axis]
    # About a value of the tile, the squares cancel little.
    middle = np.sort(own[:, 2])[len(own) // 2]
    a, b, sums = own[:, 2] - middle, others[:, 2] - middle, []
    powers = np.array([np.ones(len(b)), b, b * b]).T
    for each in indices:
        summed = _by_bin(each, binning.count + 1)
        pairs, plain, squared = summed(ones, powers)
        if binning.estimator == "cressie":
            (increments,) = summed(np.sqrt(np.abs(b[:, None] - a)), powers[:, :1])
        else:
            increments = np.maximum(pairs * a**2 - 2 * a * plain + squared, 0)
        sums.append([pairs, summed(distance, powers[:, :1])[0], increments])
    return np.sum(sums, axis=-1)


def _by_bin(index: Array, bins: int) -> Callable[[Array, Array], Array]:
    """Sums over the others of (other, own) entries times (other, k) factors, as (k, bin, own).

    A sparse product is quicker than `np.bincount`, and runs beside other threads. `index` is spent.
    """
    others, own = index.shape
    index *= own
    index += np.arange(own, dtype=index.dtype)
    matrix = sparse.csc_matrix((bins * own, others))
    matrix.indices, matrix.indptr = index.ravel(), np.arange(others + 1, dtype=index.dtype) * own

    def summed(entries: Array, factors: Array) -> Array:
        matrix.data = entries.ravel()
        return (matrix @ factors).T.reshape(-1, bins, own)

    return summed
