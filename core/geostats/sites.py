"""Places at which a field is observed or wanted."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..arrays import Array
from .covariance import SAME_PLACE_KM


@dataclass(frozen=True)
class Sites:
    """n positions in km, with what each of m variables needs there (see `FieldModel`).

    `scale` and `event` are (m, n). `drift` is (p, n): functions whose coefficients are unknown,
    for a single variable. Ordinary kriging has one row of ones; simple kriging has none.

    `trend` is (k, m, n): functions whose coefficients are standard normal. Each is a further event
    term, independent of the others and correlated between variables as the event term is.
    """

    positions: Array
    scale: Array | None = None
    event: Array | None = None
    drift: Array | None = None
    trend: Array | None = None

    def __len__(self) -> int:
        return len(self.positions)

    def __getitem__(self, chosen: slice | Array) -> Sites:
        rows = (None if each is None else each[..., chosen] for each in self.terms())
        return Sites(self.positions[chosen], *rows)

    def terms(self) -> tuple[Array | None, ...]:
        return self.scale, self.event, self.drift, self.trend

    def shapes(self) -> Array:
        """(terms, m, n): the event term's function, then the trends. With no `event`, none."""
        if self.event is None:
            return np.empty((0, 1, len(self)))
        own = self.event[None]
        return own if self.trend is None else np.concatenate([own, self.trend])

    def drift_terms(self) -> Array:
        return np.empty((0, len(self))) if self.drift is None else self.drift


@dataclass(frozen=True)
class Observations:
    """`values` and the variances of their errors are (m, n), with NaN values where unobserved."""

    sites: Sites
    values: Array
    error_variance: Array

    def __len__(self) -> int:
        return len(self.sites)

    def __getitem__(self, chosen: slice | Array) -> Observations:
        return Observations(
            self.sites[chosen], self.values[:, chosen], self.error_variance[:, chosen]
        )

    @cached_property
    def known(self) -> tuple[Array, ...]:
        """The variable and the site of each observed value, variable by variable."""
        return np.nonzero(np.isfinite(self.values))

    @cached_property
    def index(self) -> Array:
        """(n, m): each value's place in the order of `known`; -1 where there is none."""
        index = np.full(self.values.shape, -1)
        index[self.known] = np.arange(len(self.known[0]))
        return index.T

    def merged(self, place: Array) -> Observations:
        """One observation per place: the mean, weighted by precision where all have an error."""
        count = np.bincount(place)
        if len(count) == len(self):
            return self

        def sums(rows: Array) -> Array:
            totals = [np.bincount(place, row) for row in rows.reshape(-1, len(place))]
            return np.reshape(totals, (*rows.shape[:-1], len(count)))

        observed = np.isfinite(self.values)
        exact = observed & (self.error_variance == 0)
        has_exact = sums(exact) > 0
        with np.errstate(divide="ignore", invalid="ignore"):
            precision = np.where(observed & ~exact, 1 / self.error_variance, 0)
            weights = np.where(has_exact[:, place], exact, precision)
            values = sums(weights * np.nan_to_num(self.values)) / sums(weights)
            error_variance = np.where(has_exact | np.isnan(values), 0, 1 / sums(weights))
        sites = Sites(
            self.sites.positions[np.unique(place, return_index=True)[1]],
            *(None if each is None else sums(each) / count for each in self.sites.terms()),
        )
        return Observations(sites, values, error_variance)


def places(positions: Array) -> tuple[Array, Array]:
    """Number the distinct places in order of appearance: each row's place, each place's row."""
    _, first, exact = np.unique(positions @ [1, 1j], return_index=True, return_inverse=True)
    a, b = cKDTree(positions[first]).query_pairs(SAME_PLACE_KM, output_type="ndarray").T
    links = sparse.coo_matrix((np.ones(len(a)), (a, b)), shape=(len(first), len(first)))
    label = connected_components(links, directed=False)[1][exact]
    first = np.unique(label, return_index=True)[1]
    return np.argsort(np.argsort(first))[label], np.sort(first)


def diameter(positions: Array) -> float:
    """The largest distance between the positions, to within 0.1 %."""
    angles = np.radians(np.arange(0, 180, 4))
    return max(float(np.ptp(positions @ [np.cos(a), np.sin(a)])) for a in angles)


def spatial_clusters(positions: Array, size: int, full: bool = False) -> list[Array]:
    """Compact sets of at most `size` indices, by halving across the longer side.

    If `full`, the cuts are moved so that all sets but one have that size.
    """
    waiting, clusters = [np.arange(len(positions))], []
    while waiting:
        cluster = waiting.pop()
        if len(cluster) <= size:
            clusters.append(cluster)
            continue
        axis = np.ptp(positions[cluster], axis=0).argmax()
        cut = size * max(len(cluster) // (2 * size), 1) if full else (len(cluster) + 1) // 2
        waiting += np.split(cluster[np.argsort(positions[cluster, axis], kind="stable")], [cut])
    return clusters
