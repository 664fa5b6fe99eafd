"""Joint realisations of shaking on a grid."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial

from ..arrays import Array
from ..geostats.maps import Surfaces, back_transformed, check_band_count
from ..gis.outputs import Raster
from ..i18n import tr
from ..options.algorithms.simulateshaking import SimulateShaking
from ..options.steps.runs import draw
from ..options.steps.scenario import shaking_on_grid
from ..progress import Progress
from ..reports.html import Report
from ..reports.shaking import shaking_report
from ..reports.shaking_maps import grid_maps
from ..risk.thresholds import parse_thresholds
from ..shaking.summary import metadata


@dataclass(frozen=True)
class SimulatedShaking:
    output: Raster
    output_mean: Raster
    output_sd: Raster
    output_percentiles: Raster | None
    output_exceedance: Raster | None
    report: Callable[[], Report]


def simulateshaking(given: SimulateShaking, progress: Progress) -> SimulatedShaking:
    """Equally likely maps of all measures together, and their exact summaries.

    Bands are named `pga:1`, `ia:1`, `cav:1`, `pga:2` and so on. `thresholds` reads like
    'pga: 0.1, 0.3; ia: 1'.
    """
    check_band_count(given.runs.realisations, len(given.scenario.measures()))
    levels = parse_thresholds(given.thresholds, given.scenario.measures())
    shaking, cells, prior = shaking_on_grid(
        given.scenario, given.grid, progress.part(0, 0.1), given.draw_range
    )

    def realisations() -> Iterator[Array]:
        source = shaking.source(prior, cells, progress.part(0.1, 0.2))
        digest = partial(back_transformed, shaking.variables)
        yield from draw(given.runs, source, digest, progress.part(0.2, 0.8))

    moments = cache(partial(shaking.moments, prior, progress.part(0.8, 1)))
    surfaces = Surfaces(cells, shaking.variables, moments, metadata(shaking, prior))
    return SimulatedShaking(
        surfaces.realisations(given.runs.realisations, realisations()),
        surfaces.centre("mean"),
        surfaces.sd(),
        surfaces.percentiles(given.percentiles),
        surfaces.exceedance(levels),
        partial(
            shaking_report,
            tr("Simulated shaking"),
            shaking,
            prior,
            grid_maps(shaking, surfaces),
            progress,
        ),
    )
