"""Shaking without spatial correlation and with full correlation, to set beside the chosen one.

Given the stations, ln IM at a site is its mean, plus its regression on the event terms and trends,
plus a remainder that is independent of them. Both cases keep the first two parts and the
remainder's variance, so every site keeps its distribution. Only the remainder's correlation in
space changes.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from ..arrays import Array
from ..geostats.kriging.network import ShakingKriging
from ..geostats.kriging.solver import term_loadings
from ..geostats.simulation.conditional import Source
from ..geostats.simulation.residual_kriging import residual_kriging, scale_and_shift
from ..geostats.simulation.sequential import matrix_root
from ..geostats.simulation.streams import normals, stream
from ..geostats.sites import Sites, places
from ..geostats.transforms import Transform
from ..parallel import slices
from ..progress import Progress
from ..shaking.conditioning import Shaking
from ..shaking.felt import Relation
from ..shaking.priors import Prior

# The order of the cases along the first axis of every result.
CASES = ("chosen", "uncorrelated", "full")
_STREAM = 10
# A mix of standard event terms with less variance than this is fixed by the stations.
_FIXED = 1e-8
_SITES_AT_ONCE = 100_000
# Beyond so many sites, mixes of terms are left to the remainder while they hold less than the
# share `_SLIGHT` of the terms' variance.
_MANY, _SLIGHT = 20_000, 2e-3


@dataclass(frozen=True)
class ReferenceCases:
    """`mean` and the remainder's `sd` are (m, n); `loadings` (terms, m, n) take standard normals.

    Sites with the same `place` share their remainder, as they do under every correlation model.
    """

    mean: Array
    loadings: Array
    sd: Array
    same_site_root: Array
    place: Array
    convert: Callable[[Array], Array] = np.asarray

    @cached_property
    def places(self) -> int:
        return int(self.place.max()) + 1

    def draw(self, seed: int, number: int) -> tuple[Array, Array]:
        """(m, n) ln values: the uncorrelated case and the fully correlated one."""
        rng, m = stream(seed, number, _STREAM), len(self.mean)
        terms = rng.standard_normal(len(self.loadings), np.float32)
        common = self.mean + np.tensordot(terms, self.loadings, 1)
        shared = self.same_site_root @ rng.standard_normal((m, 1), np.float32)
        count = self.places
        own = normals(rng, m, count) if count > _MANY else rng.standard_normal((m, count), "f")
        apart = self.same_site_root.dot(own)
        if count < len(self.place):
            apart = apart.take(self.place, axis=1)
        return self.convert(common + self.sd * apart), self.convert(common + self.sd * shared)


def reference_cases(shaking: Shaking, prior: Prior, progress: Progress) -> ReferenceCases:
    m = shaking.wanted
    mean, sd = shaking.moments(prior, progress.part(0, 0.7))
    loadings = _common_loadings(shaking.kriging, prior.sites, m, progress.part(0.7, 1))
    if len(prior.vs30) > _MANY and len(loadings):
        loadings = _principal(loadings)
    explained = np.einsum("kmn,kmn->mn", loadings, loadings)
    # Rounding, or a drawn range, can leave the event terms more than the site's whole variance.
    loadings *= np.minimum(sd / np.sqrt(np.maximum(explained, 1e-30)), 1)
    remainder = np.sqrt(np.maximum(sd**2 - explained, 0))
    same_site = shaking.kriging.model.matrix("variance")[:m, :m]
    root = matrix_root(same_site) / np.sqrt(np.diag(same_site))[:, None]
    mean, loadings, remainder, root = (
        each.astype(np.float32, copy=False) for each in (mean, loadings, remainder, root)
    )
    return ReferenceCases(mean, loadings, remainder, root, places(prior.sites.positions)[0])


def _principal(loadings: Array) -> Array:
    flat = loadings.reshape(len(loadings), -1)
    variances, mixes = np.linalg.eigh(flat @ flat.T)
    kept = mixes[:, np.cumsum(variances) > _SLIGHT * variances.sum()]
    return (kept.T @ flat).reshape(kept.shape[1], *loadings.shape[1:])


def in_intensity(
    source: Source, cases: ReferenceCases, row: int, relation: Relation
) -> tuple[Source, ReferenceCases]:
    """The same draws, with the `row` that stands for intensity turned into it."""
    convert = partial(_converted, row, relation.transform)
    return _Converted(source, convert), replace(cases, convert=convert)


@dataclass(frozen=True)
class _Converted:
    source: Source
    convert: Callable[[Array], Array]

    @property
    def batch_size(self) -> int:
        return self.source.batch_size

    def batch(self, seed: int, numbers: Array, progress: Progress) -> list[Array]:
        return [self.convert(each) for each in self.source.batch(seed, numbers, progress)]


def _converted(row: int, transform: Transform, field: Array) -> Array:
    field[row] = transform.inverse(field[row])
    return field


def _common_loadings(kriging: ShakingKriging, sites: Sites, m: int, progress: Progress) -> Array:
    """Cov(e)^(-1/2) Cov(e, ln IM), given the stations, for the first m measures.

    e are the standard event terms, and the coefficients of the trends.
    """
    count, variables = len(sites[:0].shapes()), len(kriging.model)
    prior = kriging.model.terms_prior(count)
    variances, vectors = np.linalg.eigh(kriging.terms()[1] if len(kriging.data) else prior)
    free = variances > _FIXED
    whitening = vectors[:, free] / np.sqrt(variances[free])
    # Each whitened term is a mix of the terms, less what the stations tell of that mix.
    mixes, used = (prior @ whitening).reshape(count, variables, -1), np.arange(free.sum())
    loadings = np.empty((len(used), m, len(sites)), np.float32)
    for block in slices(len(sites) if len(used) else 0, _SITES_AT_ONCE):
        here, own, inner = sites[block], mixes, progress.silent()
        fields = np.zeros((len(used), variables, len(here)))
        if len(kriging.data):
            told = term_loadings(kriging.model, kriging.data).reshape(len(prior), -1).T @ whitening
            kriged = residual_kriging(kriging, here, 0, inner).add(-told, used, fields, inner)
            own = mixes + kriged
        scale_and_shift(fields, used, here, own, inner)
        loadings[..., block] = fields[:, :m]
        progress.update(block.stop / len(sites))
    return loadings
