"""Shaking at given sites, conditioned on the stations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..gis.outputs import Layer, check_free_fields
from ..i18n import tr
from ..options.algorithms.shakingpoints import ShakingPoints
from ..options.steps.scenario import shaking_at_points
from ..progress import Progress
from ..reports.html import Report
from ..reports.shaking import shaking_report
from ..reports.shaking_maps import point_map


@dataclass(frozen=True)
class ShakingPointsResult:
    output: Layer
    report: Callable[[], Report]
    rmse: float | None
    coverage_90: float | None


def shakingpoints(given: ShakingPoints, progress: Progress) -> ShakingPointsResult:
    """Add each measure's median, and `<measure>_sd`, the deviation of its ln, to the targets."""
    targets = given.targets
    names = [
        given.prefix + measure + end for measure in given.scenario.measures() for end in ("", "_sd")
    ]
    check_free_fields(targets, names)
    shaking, usable, prior = shaking_at_points(
        given.scenario, targets, given.scenario.measures(), progress.part(0, 0.5)
    )
    mean, sd = shaking.moments(prior, progress.part(0.5, 0.95))
    columns = np.full((len(names), len(targets)), np.nan)
    for i, each in enumerate(shaking.variables):
        columns[2 * i, usable] = each.transform.inverse(mean[i])
        columns[2 * i + 1, usable] = each.transform.spread(mean[i], sd[i])
    first = shaking.variables[0]
    style = replace(first.ramp, field=names[0])
    layer = Layer(first.centre_title("median"), dict(zip(names, columns)), targets, style=style)
    picture = point_map(shaking, prior.sites.positions, columns[0, usable])
    report = partial(shaking_report, tr("Shaking at points"), shaking, prior, [picture], progress)
    return ShakingPointsResult(layer, report, *shaking.headline_scores())
