"""Shaking against distance: the models, the result and the records."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Array
from ..geostats.kriging.solver import Estimate
from ..i18n import tr
from ..measures import is_lognormal, label, unit
from ..progress import Progress
from ..shaking.blend import Blend
from ..shaking.conditioning import Shaking, shaking_variable
from ..shaking.named_models import UserModel
from ..shaking.priors import Prior
from ..shaking.regional import shaken_km
from .figures import COLOURS, panels
from .html import Block, Heading, Plot
from .log_axes import plain_log_ticks

_RAYS, _STEPS, _BINS = 16, 60, 24
_NEAREST_KM = 1.0
_MOST_PLOTS = 4
_Z_90 = 1.645


@dataclass(frozen=True)
class _Rays:
    """Sites on rays from the epicentre. A curve is their mean in bins of distance."""

    positions: Array
    rrup: Array
    bins: Array

    def curve(self, values: Array) -> Array:
        return np.bincount(self.bins, values) / np.bincount(self.bins)


def attenuation_blocks(shaking: Shaking, prior: Prior, progress: Progress) -> list[Block]:
    """For the first measure and those recorded. A user's own medians exist only at the sites."""
    if isinstance(shaking.scene.models, UserModel):
        return []
    recorded = shaking.recorded
    vs30 = round(float(np.median((recorded.prior if recorded else prior).vs30)), -1)
    counts = np.isfinite(shaking.kriging.data.values).sum(axis=1)
    shown = [i for i, count in enumerate(counts) if count or not i][:_MOST_PLOTS]
    caption = tr(
        "Means over all directions, for a Vs30 of {vs30:g} m/s. Records are moved to that Vs30.",
        vs30=vs30,
    )
    rays = _rays(shaking)
    along = shaking.scene.prior_on(rays.positions, np.full(len(rays.rrup), vs30), None, progress)
    estimate = shaking.kriging.predict(along.sites, progress, variables=shown[-1] + 1)
    draw = partial(_draw, shaking, rays, along, estimate)
    plots = [Plot(partial(draw, i, vs30), caption, (8.5, 4.6)) for i in shown]
    return [Heading(tr("Attenuation with distance")), *plots]


def _rays(shaking: Shaking) -> _Rays:
    rupture, recorded = shaking.scene.rupture, shaking.recorded
    reach_km = max(shaken_km(rupture), recorded.distances.rjb.max() if recorded else 0)
    radii = np.geomspace(0.5, reach_km + np.ptp(rupture.outline, axis=0).max(), _STEPS)
    offsets = np.outer(radii, np.exp(2j * np.pi * np.arange(_RAYS) / _RAYS)).ravel()
    positions = np.column_stack([offsets.real, offsets.imag]) + rupture.hypocentre[:2]
    distances = rupture.distances(positions)
    kept = distances.rjb <= 1.05 * reach_km
    log = np.log(np.maximum(distances.rrup[kept], _NEAREST_KM))
    bins = np.digitize(log, np.linspace(log.min(), log.max(), _BINS + 1)[1:-1])
    return _Rays(positions[kept], np.exp(log), np.unique(bins, return_inverse=True)[1])


def _draw(
    shaking: Shaking,
    rays: _Rays,
    prior: Prior,
    estimate: Estimate,
    index: int,
    vs30: float,
    figure: Any,
) -> None:
    scene, axes = shaking.scene, panels(figure, 1)[0]
    measure, uniform = scene.measures[index], prior.vs30
    shown = shaking_variable(scene, measure).transform.inverse
    x, median = np.exp(rays.curve(np.log(rays.rrup))), rays.curve(prior.ln_median[index])
    result = median + rays.curve(estimate.mean[index])
    # A single site also differs from the mean over directions.
    around = (estimate.mean[index] - rays.curve(estimate.mean[index])[rays.bins]) ** 2
    margin = _Z_90 * np.sqrt(rays.curve(estimate.variance[index] + around))
    band = (shown(result - margin), shown(result + margin))
    axes.fill_between(x, *band, color=COLOURS[1], alpha=0.15, label=tr("90 % of sites"))
    if isinstance(scene.models, Blend) and not scene.is_converted(measure):
        distances = scene.rupture.distances(rays.positions)
        members = scene.models.members([measure], scene.rupture, distances, uniform)[:, 0, 0]
        for k, row in enumerate(members):
            name = "" if k else tr("Each model")
            axes.plot(x, shown(rays.curve(row)), color=COLOURS[7], linewidth=0.7, label=name)
    if shaking.recorded is not None:
        axes.plot(x, shown(median), "--", color="black", label=tr("Model median"))
        _draw_records(shaking, index, vs30, axes)
    axes.plot(x, shown(result), color=COLOURS[1], linewidth=2.5, label=tr("Result"))
    axes.set(xscale="log", xlabel="Rrup (km)", ylabel=label(measure))
    plain_log_ticks(axes.xaxis)
    if is_lognormal(measure):
        axes.set(yscale="log", ylabel=f"{label(measure)} ({unit(measure)})")
        plain_log_ticks(axes.yaxis, steps=(1,))
    axes.legend(loc="lower left", fontsize="small")


def _draw_records(shaking: Shaking, index: int, vs30: float, axes: Any) -> None:
    scene, recorded = shaking.scene, shaking.recorded
    if recorded is None or not np.isfinite(residuals := recorded.data.values[index]).any():
        return
    positions = recorded.prior.sites.positions
    moved = scene.prior_on(positions, np.full(len(positions), vs30), None, Progress())
    values = moved.ln_median[index] + residuals
    shown = shaking_variable(scene, scene.measures[index]).transform.inverse(values)
    rrup = np.maximum(recorded.distances.rrup, _NEAREST_KM)
    axes.plot(rrup, shown, "o", color=COLOURS[0], markersize=3.5, alpha=0.6, label=tr("Records"))
