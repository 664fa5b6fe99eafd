"""Maps of shaking, conditioned on the stations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ..geostats.maps import Surfaces
from ..gis.grids import Grid
from ..gis.outputs import Layer, Raster
from ..i18n import tr
from ..options.algorithms.shakingmap import ShakingMap
from ..options.steps.scenario import shaking_on_grid
from ..progress import Progress
from ..reports.html import Report
from ..reports.shaking import shaking_report
from ..reports.shaking_maps import grid_maps
from ..shaking.conditioning import Shaking
from ..shaking.isolines import isolines
from ..shaking.priors import Prior
from ..shaking.summary import metadata


@dataclass(frozen=True)
class ShakingMapResult:
    output: Raster
    output_sd: Raster
    report: Callable[[], Report]
    contours: Callable[[], Layer]
    rmse: float | None
    coverage_90: float | None


def shakingmap(given: ShakingMap, progress: Progress) -> ShakingMapResult:
    """The median of each measure and the standard deviation of its ln, one band each.

    `rmse` and `coverage_90` are leave-one-out scores of the first recorded measure.
    """
    conditioned = shaking_on_grid(given.scenario, given.grid, progress.part(0, 0.25))
    return mapped(*conditioned, progress.part(0.25, 0.95))


def mapped(shaking: Shaking, cells: Grid, prior: Prior, progress: Progress) -> ShakingMapResult:
    moments = shaking.moments(prior, progress)
    surfaces = Surfaces(cells, shaking.variables, lambda: moments, metadata(shaking, prior))
    return ShakingMapResult(
        surfaces.centre("median", plain_names=True),
        surfaces.sd(),
        partial(
            shaking_report,
            tr("Shaking map"),
            shaking,
            prior,
            grid_maps(shaking, surfaces),
            progress,
        ),
        partial(isolines, surfaces),
        *shaking.headline_scores(),
    )
