"""Conditional realisations: an unconditional one, plus its kriged residual at the observations."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Protocol, TypeVar

import numpy as np

from ...arrays import Array
from ...blas import one_blas_thread
from ...gis.grids import Lattice
from ...parallel import one_ahead, ordered_map, slices
from ...progress import Progress
from ..kriging.network import NetworkKriging
from ..sites import Sites
from .fields import FieldSampler, field_sampler
from .residual_kriging import Kriging, ResidualKriging, residual_kriging, scale_and_shift
from .sequential import matrix_root
from .streams import stream

R = TypeVar("R")

_BATCH_BYTES = 300 * 2**20
_MOST_IN_BATCH = 64
CACHE_BYTES = 250 * 2**20


class Cluster(Protocol):
    """Other machines, as the Python API provides them."""

    def map(self, work: Callable[[Any], Any], items: Iterable[Any]) -> Iterator[Any]:
        """The results in order. `work` is sent to the workers once."""


class Source(Protocol):
    """Anything that gives realisation k for a seed."""

    @property
    def batch_size(self) -> int: ...

    def batch(self, seed: int, numbers: Array, progress: Progress) -> Sequence[Array] | Array:
        """The (m, n) realisations with these numbers, which lie within one batch."""


@dataclass(frozen=True)
class Ensemble:
    """`columns` and `observed` pick the targets and the observations' sites from the sampler's.

    `values` are the observations', or zero if `trend` holds their kriged mean.
    """

    kriging: Kriging
    values: Array
    targets: Sites
    trend: Array | None
    sampler: FieldSampler
    columns: Array | slice
    observed: Array
    conditioning: ResidualKriging | None

    @property
    def batch_size(self) -> int:
        # The sampler's state for scattered sites may be in double precision.
        values = self.sampler.variables * (self.sampler.size + 3 * len(self.sampler.index))
        return int(np.clip(_BATCH_BYTES // (4 * values), 1, _MOST_IN_BATCH))

    def batch(self, seed: int, numbers: Array, progress: Progress) -> Array:
        data, model, used = self.kriging.data, self.kriging.model, numbers % self.batch_size
        streams = [stream(seed, number) for number in numbers]
        drawn = self.sampler.draw(streams, used, self.batch_size, progress)
        residuals = np.zeros((len(data.known[0]), self.batch_size))
        error_sd = np.sqrt(data.error_variance[data.known])
        event_root = np.zeros((len(model), 0))
        if model.event_correlation is not None:
            event_root = matrix_root(model.event_correlation)
        fields = drawn[:, :, : len(self.targets)]
        if fields.shape[2] < len(self.targets):
            fields = np.empty((len(numbers), len(model), len(self.targets)), np.float32)

        shapes = data.sites.shapes()
        terms = np.zeros((len(self.targets[:0].shapes()), len(model), self.batch_size))

        def compose(k: int) -> None:
            progress.check()
            own = streams[k].standard_normal((len(terms), event_root.shape[1])) @ event_root.T
            terms[:, :, used[k]] = own
            at_sites = drawn[k][:, self.observed].astype(float)
            if data.sites.scale is not None:
                at_sites *= data.sites.scale
            if len(terms) and len(data):
                at_sites += np.einsum("km,kmn->mn", own, shapes)
            errors = error_sd * streams[k].standard_normal(len(error_sd))
            residuals[:, used[k]] = (self.values - at_sites)[data.known] - errors
            if not isinstance(self.columns, slice):
                fields[k] = drawn[k].take(self.columns, axis=1)

        list(ordered_map(compose, range(len(numbers))))
        if self.conditioning is not None:
            kriged = self.conditioning.add(residuals, used, fields, progress)
            terms += 0 if kriged is None else kriged
        if len(terms):
            scale_and_shift(fields, used, self.targets, terms, progress)
        if self.trend is not None:
            fields += self.trend
        return fields


def ensemble(
    kriging: Kriging,
    targets: Sites,
    progress: Progress,
    lattice: Lattice | None = None,
    inside: Array | None = None,
    trend: Array | None = None,
    cache_bytes: int = CACHE_BYTES,
) -> Ensemble:
    """Realisations at `targets`, with the (m, n) `trend` added.

    With a lattice, the targets are its cells, or those that `inside` marks, row by row.
    """
    sites = kriging.data.sites.positions
    asked = sites if lattice else np.vstack([targets.positions, sites])
    sampler = field_sampler(kriging.model, lattice, asked, progress.part(0, 0.6))
    columns: Array | slice = sampler.index[: len(targets)]
    if lattice:
        columns = slice(lattice.size) if inside is None else np.flatnonzero(inside)
    values = kriging.data.values
    if isinstance(kriging, NetworkKriging):
        # Its tiles are good enough for the scatter, but not for the mean.
        mean = kriging.means(targets, progress.part(0.6, 1), len(values)).mean
        values, trend = np.zeros_like(values), mean if trend is None else mean + trend
    targets = replace(targets, scale=_single(targets.scale), event=_single(targets.event))
    conditioning = None
    if len(sites):
        conditioning = residual_kriging(kriging, targets, cache_bytes, progress.part(0.6, 1))
    observed = sampler.index[len(asked) - len(sites) :]
    return Ensemble(
        kriging, values, targets, _single(trend), sampler, columns, observed, conditioning
    )


def _single(values: Array | None) -> Array | None:
    return None if values is None else values.astype(np.float32)


def realise(
    source: Source,
    count: int,
    seed: int,
    digest: Callable[[int, Array], R],
    progress: Progress,
    cluster: Cluster | None = None,
) -> Iterator[R]:
    """`digest(k, realisation)` for k from 0, in order. Only two batches are held at a time.

    `digest` runs on the threads or workers, may overwrite the realisation, and must not return a
    view of it.
    """
    batches = slices(count, source.batch_size)
    results: Iterator[Iterable[R]]
    if cluster is None:
        drawn = one_ahead(partial(_drawn, source, seed, progress.silent()), batches)
        results = map(partial(_digested, digest), batches, drawn)
    else:
        results = cluster.map(partial(_on_worker, source, seed, digest), batches)
    yield from progress.over((result for batch in results for result in batch), count)


def _drawn(source: Source, seed: int, progress: Progress, batch: slice) -> Sequence[Array] | Array:
    with one_blas_thread():
        return source.batch(seed, np.arange(batch.start, batch.stop), progress)


def _digested(
    digest: Callable[[int, Array], R], batch: slice, fields: Sequence[Array] | Array
) -> Iterator[R]:
    yield from ordered_map(lambda k: digest(batch.start + k, fields[k]), range(len(fields)))


def _on_worker(
    source: Source, seed: int, digest: Callable[[int, Array], R], batch: slice
) -> list[R]:
    return list(_digested(digest, batch, _drawn(source, seed, Progress(), batch)))
