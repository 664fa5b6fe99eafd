"""The equations of `kriging` for one variable, with each target's nearest observations only."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ...arrays import Array
from ...i18n import tr
from ...parallel import for_blocks
from ...progress import Progress
from ..covariance import FieldModel, Separation
from ..sites import Observations, Sites
from .cross import BLOCK, block_offsets
from .shared_neighbours import bordered_cholesky, target_groups, whiten_groups
from .solver import (
    SINGULAR,
    Estimate,
    clipped_variance,
    group_indices,
    invalid_model,
    regularised,
    support_model,
)


@dataclass(frozen=True)
class LocalKriging:
    model: FieldModel
    data: Observations
    neighbours: int

    @cached_property
    def _tree(self) -> Any:
        return cKDTree(self.model.stretched(self.data.sites.positions))

    def predict(self, targets: Sites, progress: Progress, block_km: float = 0.0) -> Estimate:
        return self._estimate(targets, progress, block_km, skip=0)

    def cross_validate(self, folds: Array | None, progress: Progress) -> Estimate:
        if folds is None:
            estimate = self._estimate(self.data.sites, progress, 0.0, skip=1)
        else:
            estimate = Estimate.empty(1, len(self.data))
            groups = group_indices(folds)
            for index, out in enumerate(groups):
                rest = replace(self, data=self.data[folds != folds[out[0]]])
                part = progress.part(index / len(groups), (index + 1) / len(groups))
                fold = rest.predict(self.data.sites[out], part)
                estimate.mean[:, out], estimate.variance[:, out] = fold.mean, fold.variance
        return Estimate(estimate.mean, estimate.variance + self.data.error_variance)

    def weight_matrix(self, targets: Sites, progress: Progress) -> Any:
        """Sparse (targets, observations) weights."""
        count = min(self.neighbours, len(self.data))
        indices = np.empty((len(targets), count), np.int32)
        weights = np.empty((len(targets), count), np.float32)

        def work(block: slice) -> None:
            indices[block] = near = self._nearest(targets[block], 0)
            factor, sides = self._alone(targets[block], near, self.model, 0.0, progress)
            white = _white_weights(sides, targets[block], progress)[0]
            for j in reversed(range(count)):
                white[:, j] /= factor[:, j, j]
                white[:, :j] -= factor[:, j, :j] * white[:, j, None]
            weights[block] = white

        for_blocks(work, len(targets), self._block_size(), progress)
        starts = np.arange(0, weights.size + 1, count)
        shape = (len(targets), len(self.data))
        return sparse.csr_matrix((weights.ravel(), indices.ravel(), starts), shape)

    def _estimate(self, targets: Sites, progress: Progress, block_km: float, skip: int) -> Estimate:
        model, (prior,) = support_model(self.model, block_km)
        estimate = Estimate.empty(1, len(targets))

        def store(rows: Array, sides: Array) -> None:
            weights, change = _white_weights(sides, targets[rows], progress)
            estimate.mean[0, rows] = np.einsum("tk,tk->t", weights, sides[:, 1])
            estimate.variance[0, rows] = clipped_variance(prior + change, prior)

        groups = None
        if not block_km and not skip:
            space = self.model.stretched(targets.positions)
            groups = target_groups(self._tree, space, self.neighbours)
        if groups is not None:
            solve = partial(whiten_groups, model, self.data, self._tree, self.neighbours)

            def together(block: slice) -> None:
                for each in solve(groups[block], targets.positions):
                    store(each.rows, each.sides)

            for_blocks(together, len(groups), self._block_size(), progress.part(0, 0.9))
            progress = progress.part(0.9, 1)
        left = np.flatnonzero(np.isnan(estimate.mean[0]))

        def alone(block: slice) -> None:
            here = targets[left[block]]
            near = self._nearest(here, skip)
            store(left[block], self._alone(here, near, model, block_km, progress)[1])

        for_blocks(alone, len(left), self._block_size(), progress)
        return estimate

    def _block_size(self) -> int:
        return max(4 * BLOCK // self.neighbours**2, 1)

    def _nearest(self, targets: Sites, skip: int) -> Array:
        count = min(self.neighbours + skip, len(self.data))
        near = self._tree.query(self.model.stretched(targets.positions), count)[1]
        return near.reshape(len(targets), count)[:, skip:]

    def _alone(
        self, targets: Sites, near: Array, model: FieldModel, block_km: float, progress: Progress
    ) -> tuple[Array, Array]:
        """Per target: L, and inv(L) times the cross-covariance, the values and each drift term."""
        positions, count = self.data.sites.positions[near], near.shape[1]
        cross = np.mean(
            [
                model.entries[0][0].at(Separation(positions, targets.positions[:, None] + offset))
                for offset in block_offsets(block_km)
            ],
            axis=0,
        )
        sides = [cross, self.data.values[0, near], *self.data.sites.drift_terms()[:, near]]
        bordered = np.zeros((len(near), count + len(sides), count + len(sides)))
        bordered[:, :count, :count] = self.model.between(positions, positions)
        bordered[:, count:, :count] = np.stack(sides, axis=1)
        variance = self.model.entries[0][0].variance
        for retry in (False, True):
            data = regularised(self.data, variance, progress) if retry else self.data
            np.einsum("tkk->tk", bordered)[:, :count] = variance + data.error_variance[0, near]
            try:
                factor, white = bordered_cholesky(bordered, count)
            except np.linalg.LinAlgError:
                continue
            if np.einsum("tkk->tk", factor).min() ** 2 >= SINGULAR * variance:
                return factor, white
        raise invalid_model()


def _white_weights(sides: Array, targets: Sites, progress: Progress) -> tuple[Array, Array]:
    """Per target: L' times the weights, and what kriging adds to the variance."""
    weights, drift = sides[:, 0], sides[:, 2:]
    change = -np.einsum("tk,tk->t", weights, weights)
    if not drift.shape[1]:
        return weights, change
    # Centring the drift on each neighbourhood keeps its small system well conditioned.
    ones, wanted = drift[:, :1], targets.drift_terms().T.copy()
    if drift.shape[1] > 1:
        centre = (drift[:, 1:] * ones).sum(axis=2) / (ones * ones).sum(axis=2)
        drift = np.concatenate([ones, drift[:, 1:] - centre[:, :, None] * ones], axis=1)
        wanted[:, 1:] -= centre
    unmet = wanted - np.einsum("tpk,tk->tp", drift, weights)
    multipliers = _multipliers(np.einsum("tpk,tqk->tpq", drift, drift), unmet, progress)
    change += np.einsum("tp,tp->t", multipliers, unmet)
    return weights + np.einsum("tp,tpk->tk", multipliers, drift), change


def _multipliers(gram: Array, unmet: Array, progress: Progress) -> Array:
    """Solve the drift's system; where it is singular, keep only the constant."""
    constant_only = np.zeros_like(unmet)
    constant_only[:, 0] = unmet[:, 0] / gram[:, 0, 0]
    if gram.shape[1] == 1:
        return constant_only
    norm = np.sqrt(np.maximum(np.einsum("tpp->tp", gram), 1e-14 * gram[:, :1, 0]))
    unit = gram / norm[:, :, None] / norm[:, None]
    singular = np.linalg.eigvalsh(unit)[:, 0] < 1e-9
    if singular.any():
        progress.warn(
            tr(
                "Where the nearest points cannot fix the drift, ordinary kriging was used. Take "
                "more neighbours to avoid this."
            )
        )
        unit[singular] = np.eye(gram.shape[1])
    solved = np.linalg.solve(unit, (unmet / norm)[:, :, None])[:, :, 0] / norm
    return np.where(singular[:, None], constant_only, solved)
