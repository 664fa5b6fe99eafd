"""The equations of `solver` on a set of nodes of `summaries`."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ... import triangles
from ...arrays import Array
from ...parallel import slices
from ...progress import Progress
from ..covariance import FieldModel
from ..sites import Observations
from .cross import BLOCK, Observed
from .solver import SINGULAR, STABILISER, field_covariance, invalid_model, regularised
from .summaries import Summaries

# Single precision serves where variances are above this share of the sill.
SINGLE = 1e-3
# The nugget's share from which the matrix itself is evaluated in single precision.
_SINGLE_MATRIX = 0.02


@dataclass(frozen=True)
class TileSystem:
    """`slots` index the nodes' observations in flattened (node, rank) arrays.

    `factor` is L, and `double` the same in double precision, for values that may be far from zero.
    `drift_terms` is F. `least` is the least share of its variance that an observation adds to those
    before it, and `dtype` the precision that targets need.
    """

    nodes: Array
    slots: Array
    observed: Observed
    factor: Array
    double: Array
    drift_terms: Array
    least: float
    dtype: Any

    @cached_property
    def drift(self) -> tuple[Array, Array]:
        """inv(L) F made orthonormal, and the map that made it so, less terms that are not fixed."""
        if not self.drift_terms.shape[1]:
            return self.drift_terms, np.empty((0, 0))
        basis, singular, right = np.linalg.svd(self.whiten(self.drift_terms), full_matrices=False)
        fixed = singular > 1e-7 * singular[0]
        return basis * fixed, right / np.where(fixed, singular, np.inf)[:, None]

    def whitener(self, count: int) -> Array:
        """inv(L) of the first observations alone, whose factor is the corner of this one."""
        return triangles.inverted(self.factor[:count, :count])

    def whiten(self, columns: Array, transposed: bool = False) -> Array:
        """inv(L), or inv(L'), times the columns."""
        return triangles.solved(self.double, columns, transposed)

    def weights(self, values: Array) -> tuple[Array, Array]:
        """inv(K) (z - F b) and b, for (observations, k) values z."""
        basis, rotation = self.drift
        white = self.whiten(values)
        along = basis.T @ white
        return self.whiten(white - basis @ along, True), rotation.T @ along

    def unmet(self, white: Array, drift: Array) -> Array:
        """From inv(L) c and the targets' drift: u, scaled so that it adds |u|^2 to the variance."""
        basis, rotation = self.drift
        return rotation @ drift - basis.T @ white


@dataclass(frozen=True)
class Probes:
    """Trial targets, one variable after the other: inv(L) c, and their drift."""

    positions: Array
    white: Array
    drift: Array


@dataclass(frozen=True)
class Equations:
    """What the systems of all tiles are made from. The first `variables` are estimated."""

    model: FieldModel
    data: Observations
    tree: Summaries
    variables: int

    @cached_property
    def sills(self) -> Array:
        return np.diag(self.model.matrix("variance"))

    @cached_property
    def _smooth(self) -> FieldModel:
        """The nuggets are in the nodes' noise."""
        return self.model.keeping(nugget=False, constant=True)

    @cached_property
    def _observed(self) -> Observed:
        """Of all the nodes' slots."""
        variable, site = (each[self.tree.points.ravel()] for each in self.data.known)
        return Observed(self.data.sites.positions[site], variable)

    @cached_property
    def _drift(self) -> Array:
        return self.tree.values(self.data.sites.drift_terms()[:, self.data.known[1]].T)

    @cached_property
    def _least_precision(self) -> tuple[Any, Any]:
        """That of the matrices, and the least that targets may have."""
        sills = self.sills
        if np.abs(np.log10(sills)).max() >= 16:
            return np.float64, np.float64
        shares = self.model.matrix("nugget") / np.sqrt(np.outer(sills, sills))
        noisy = np.linalg.eigvalsh(shares)[0] >= _SINGLE_MATRIX
        return np.float32 if noisy else np.float64, np.float32

    def system(self, nodes: Array, progress: Progress) -> TileSystem:
        """The observations keep the nodes' order."""
        tree, (for_matrix, for_targets) = self.tree, self._least_precision
        filled = tree.filled[nodes]
        slots = (nodes[:, None] * tree.rank + np.arange(tree.rank))[filled]
        observed, row = self._observed[slots], np.cumsum(filled).reshape(filled.shape) - 1
        node, first, second = np.nonzero(filled[:, :, None] & filled[:, None])
        sills, noise = self.sills[observed.variable], tree.noise[nodes[node], first, second]
        for stabiliser in (0.0, STABILISER):
            factor = field_covariance(self._smooth, observed, progress, for_matrix, "F")
            factor[row[node, first], row[node, second]] += noise
            if stabiliser:
                regularised(self.data, 0.0, progress)
                factor[np.diag_indices_from(factor)] += stabiliser * sills
            least = (factor.diagonal() ** 2 / sills).min() if triangles.factorise(factor) else 0.0
            if least >= SINGULAR:
                dtype = for_targets if least > SINGLE else np.float64
                double, drift = factor.astype(np.float64, copy=False), self._drift[slots]
                return TileSystem(nodes, slots, observed, factor, double, drift, least, dtype)
        raise invalid_model()

    def probe(self, system: TileSystem, positions: Array) -> Probes:
        """Each takes the drift of the first variable's observation that tells most about it."""
        variables, factor = range(self.variables), system.factor
        cross = system.observed.covariances(self._smooth, positions, variables, factor.dtype)
        drift = np.empty((0, len(positions) * self.variables))
        if self.data.sites.drift is not None:
            best = np.where(system.observed.variable[:, None], -np.inf, cross[0]).argmax(axis=0)
            sites = self.data.known[1][self.tree.points.ravel()[system.slots[best]]]
            drift = self.data.sites.drift[:, sites]
        return Probes(positions, triangles.solved(factor, np.hstack(cross)), drift)

    def errors(self, system: TileSystem, probes: Probes) -> Array:
        """(node, probe): the variance of what each node's children would add to an estimate."""
        tree, (basis, rotation), rank = self.tree, system.drift, self.tree.rank
        unmet = system.unmet(probes.white, probes.drift)
        weights = triangles.solved(system.factor, probes.white + basis @ unmet, True)
        chosen = tree.children[system.nodes, 0] >= 0
        nodes, multipliers = system.nodes[chosen], rotation.T @ unmet
        # What the weights leave unmet of the kriging equations at the children's points. At those
        # that a node keeps, that follows from its own equations.
        by_node = np.zeros((len(system.nodes), rank, weights.shape[1]))
        by_node[tree.filled[system.nodes]] = weights
        own_drift = self._drift[nodes[:, None] * rank + np.arange(rank)]
        left = self._drift[tree.sources[nodes]] @ multipliers
        left[:, :rank] += tree.noise[nodes] @ by_node[chosen] - own_drift @ multipliers
        others = self._observed[tree.sources[nodes, rank:].ravel()]
        at_others = np.hstack(
            others.covariances(self._smooth, probes.positions, range(self.variables), system.dtype)
        )
        weights = weights.astype(system.dtype)
        for i in range(len(self.model)):
            own = np.flatnonzero(others.variable == i)
            for rows in (own[each] for each in slices(len(own), 4 * BLOCK // len(weights) + 16)):
                at = others.positions[rows]
                (cross,) = system.observed.covariances(self._smooth, at, [i], system.dtype)
                at_others[rows] -= cross.T @ weights
        left[:, rank:] += at_others.reshape(len(nodes), rank, weights.shape[1])
        errors = np.zeros((len(system.nodes), weights.shape[1]))
        errors[chosen] = ((tree.discarded[nodes] @ left) ** 2).sum(axis=1)
        return errors
