"""One variable of a point layer, ready to be kriged, validated or simulated."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Union

import numpy as np
from scipy.spatial import cKDTree

from .. import limits
from ..arrays import Array
from ..errors import InputError
from ..gis.features import Features
from ..i18n import tr
from ..progress import Message, Progress
from .advice import advise_on_negatives
from .covariance import Covariance, FieldModel
from .drift import Drift
from .fitting import describe
from .forms import first_crossing
from .kriging.local import LocalKriging
from .kriging.multiscale import MultiscaleKriging, solve_multiscale
from .kriging.solver import Estimate, GlobalKriging, solve
from .samples import Sample
from .scores import Validation
from .sites import Observations, Sites

Kriging = Union[GlobalKriging, LocalKriging, MultiscaleKriging]

# A target costs the square of the points in its system.
GLOBAL_POINTS = 2000


@dataclass(frozen=True)
class Interpolator:
    """`place` gives, for each row of the sample, its observation in `kriging.data`.

    Under co-kriging, the second variable's sites follow the sample's there.
    """

    sample: Sample
    drift: Drift
    kriging: Kriging
    place: Array
    notes: Sequence[Message] = ()

    @property
    def model(self) -> Covariance:
        return self.kriging.model.entries[0][0]

    @property
    def own_positions(self) -> Array:
        """The sample's distinct places."""
        return self.kriging.data.sites.positions[: self.place.max() + 1]

    @cached_property
    def reach_km(self) -> float:
        """How far a point tells much: until the semivariance beyond the nugget is half of the
        variance among the points, and at least across the usual gaps between them."""
        positions = self.kriging.data.sites.positions
        some = positions[:: len(positions) // 2000 + 1]
        spacing = cKDTree(positions).query(some, 2)[0][:, 1] if len(positions) > 1 else np.zeros(1)
        smooth, some = Covariance(self.model.structures), some[:: len(some) // 200 + 1]
        among = smooth.variance - smooth.between(some, some).mean() or smooth.variance
        half = first_crossing(lambda h: -smooth.variogram(h), -among / 2, smooth.range_km or 1.0)
        return max(half, 2 * float(np.quantile(spacing, 0.9))) or 1.0

    def metadata(self) -> dict[str, str]:
        return {"COVARIANCE": describe(self.model), "TRANSFORM": self.sample.transform.name}

    def targets(
        self, positions: Array, features: Features | None, progress: Progress
    ) -> tuple[Sites, Array]:
        """The targets that can be estimated, and which those are."""
        variables = self.drift.variables(self.sample.frame, positions, features)
        placed = np.isfinite(positions).all(axis=1)
        usable = placed & np.isfinite(variables).all(axis=0)
        if not usable.any():
            raise InputError(tr("No target has both a position and its drift. Check the inputs."))
        if not placed.all():
            progress.warn(
                tr("{count} {count:target has|targets have} no geometry.", count=(~placed).sum())
            )
        if (placed & ~usable).any():
            progress.warn(
                tr(
                    "{count:,} {count:target has|targets have} no value of the drift, and so no "
                    "estimate.",
                    count=(placed & ~usable).sum(),
                )
            )
        sites = self.drift.sites(positions[usable], variables[:, usable])
        if len(self.kriging.model) > 1:
            # The second variable's mean has no part in the first's.
            sites = replace(sites, drift=np.vstack([sites.drift_terms(), np.zeros(len(sites))]))
        return sites, usable

    def predict(
        self,
        positions: Array,
        progress: Progress,
        features: Features | None = None,
        block_km: float = 0.0,
    ) -> tuple[Array, Array]:
        """Mean and standard deviation on the transformed scale; NaN where there is none."""
        sites, usable = self.targets(positions, features, progress)
        estimate = self.kriging.predict(sites, progress, block_km)
        mean, sd = np.full((2, len(positions)), np.nan)
        mean[usable], sd[usable] = estimate.mean[0] + self.drift.mean, estimate.sd[0]
        advise_on_negatives(self.sample, mean, progress)
        return mean, sd

    def validate(self, folds: Array | None, progress: Progress) -> Validation:
        """Per place of the sample, on the transformed scale. A second variable is not left out."""
        data, count = self.kriging.data, len(self.own_positions)
        estimate = Estimate.empty(1, count)
        if folds is not None:
            folds = np.append(folds, np.full(len(data) - count, -1))
        if count > 1:
            estimate = self.kriging.cross_validate(folds, progress)
        observed, predicted, sd = (
            each[0, :count] for each in (data.values, estimate.mean, estimate.sd)
        )
        if not np.isfinite(predicted).any():
            raise InputError(tr("Too few points to predict any from the others. Add points."))
        return Validation(observed + self.drift.mean, predicted + self.drift.mean, sd)


def choose_solver(
    model: FieldModel, data: Observations, neighbours: int | None, progress: Progress
) -> Kriging:
    """`neighbours` is 0 for all the points, None to choose by their number."""
    if neighbours is None and len(data) > GLOBAL_POINTS:
        progress.info(
            tr(
                "Every estimate uses all {count:,} points: the near ones as they are, and the far "
                "ones in summary.",
                count=len(data),
            )
        )
        return solve_multiscale(model, data, progress)
    if not neighbours or neighbours >= len(data):
        progress.info(
            tr("Every estimate uses all {count:,} {count:point|points}.", count=len(data))
        )
        return solve(model, data, progress)
    if len(model) > 1:
        raise InputError(tr("Co-kriging uses all the points. Leave NEIGHBOURS empty, or give 0."))
    limits.check_limit(neighbours, limits.NEIGHBOURS, tr("neighbours"), tr("Use 0 for all points."))
    progress.info(
        tr(
            "Local neighbourhoods: each estimate uses the nearest {neighbours} of {count:,} "
            "points.",
            neighbours=neighbours,
            count=len(data),
        )
    )
    return LocalKriging(model, data, neighbours)
