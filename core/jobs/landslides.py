"""The slopes that an earthquake brings down."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..gis.outputs import Band, Layer, Raster
from ..gis.styles import Ramp
from ..i18n import tr, translate
from ..options.algorithms.landslides import MODELS, Landslides
from ..options.steps.runs import draw
from ..options.steps.scenario import conditioned, make_scene, scenario_frame
from ..options.steps.slopes import (
    check_strengths_given,
    lengths_in_cells,
    shaking_cells,
    slope_grid,
    stability,
)
from ..progress import Progress
from ..reports.html import Block, Report
from ..reports.maps import Lines, Surface, map_plot
from ..reports.risk import cases_note, total_blocks
from ..reports.shaking import shaking_report
from ..risk import newmark
from ..risk.landslides import SlideDigest, Slides, Slopes, accumulate_slides
from ..risk.outcomes import curve_columns, curve_levels
from ..risk.reference_cases import reference_cases
from ..shaking.summary import metadata

_FAILURE = Ramp(colours="shaking", breaks=(0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5))
_DISPLACEMENT = Ramp("cm", "shaking", breaks=(0.1, 0.5, 1, 2, 5, 15, 30, 100))
_CRITICAL = Ramp("g", breaks=(0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1))
_MOST_LINES = 2000


@dataclass(frozen=True)
class LandslidesResult:
    output: Raster
    output_displacement: Raster
    output_critical: Raster
    curve: Layer
    report: Callable[[], Report]
    mean_area_km2: float
    mean_length_km: float | None


def landslides(given: Landslides, progress: Progress) -> LandslidesResult:
    """Each slope's critical acceleration, Newmark displacement and probability of failure.

    Cohesion (kPa) and friction (degrees) come from the rasters `cohesion` and `friction`, else from
    the fields of `geology`, else from `cohesion_kpa` and `friction_deg`. `curve` holds the
    probability that the failed area, and the failed length of `lines`, exceed each amount.
    """
    check_strengths_given(given)
    scenario, model, options = given.scenario, newmark.MODELS[given.model], given.grid
    # The DEM may be far wider than the area that is asked for.
    whole = given.dem.extent() if options.extent is None and options.mask is None else None
    frame = scenario_frame(scenario, progress, whole or options.extent, options.mask)
    ground = stability(given, slope_grid(given, frame, progress), progress.part(0, 0.1))
    grid, lengths = ground.grid, None
    if given.lines is not None:
        lengths = lengths_in_cells(given.lines, grid, progress)

    measures = list(model.measures)
    scene = make_scene(scenario, frame, measures, progress)
    shaking = conditioned(scenario, scene, len(measures), progress.part(0.12, 0.18))
    cells, index = shaking_cells(ground, progress)
    prior, usable = shaking.scene.prior(cells.centres(), None, progress.part(0.18, 0.2))
    if not usable.all():
        raise InputError(
            tr("Your own medians, tau and phi do not cover every slope. Give a smaller extent.")
        )
    references = reference_cases(shaking, prior, progress.part(0.2, 0.22))
    slopes = Slopes.of(ground.critical, index, None if lengths is None else lengths[ground.steep])
    magnitude, seed = shaking.scene.rupture.magnitude, given.runs.seed
    digest = SlideDigest(slopes, model, magnitude, given.threshold_cm, references, seed)
    source = shaking.source(prior, cells, progress.part(0.22, 0.25))
    digests = draw(given.runs, source, digest, progress.part(0.25, 0.95))
    slides = accumulate_slides(digests, slopes, grid.lattice.cell_km)

    summary = tr(
        "On average {failed:.3g} km² fail, of {steep:,.4g} km² of slopes.",
        failed=slides.areas[0].mean,
        steep=len(index) * grid.lattice.cell_km**2,
    )
    progress.info(summary)
    failure, title = ground.spread(slides.failure, 0), tr("Probability of slope failure")

    def raster(band: Band, values: Array) -> Raster:
        return Raster(grid, [band], [grid.image(values)], metadata(shaking, prior))

    def report() -> Report:
        shapes = [] if given.lines is None else frame.shapes(given.lines)
        paths = [path for shape in shapes if shape for path in shape.paths]
        lines = [Lines(tr("Roads or pipelines"), paths)] if len(paths) <= _MOST_LINES else []
        surface = Surface(grid, lambda: failure)
        blocks = [
            map_plot(summary, shaking.titled(title), _FAILURE, surface, lines=lines),
            *_method(given),
            *_totals(slides, given.annual_rate),
        ]
        return shaking_report(tr("Landslides"), shaking, prior, blocks, progress)

    moved = Band("displacement", "cm", shaking.titled(tr("Newmark displacement")), _DISPLACEMENT)
    static = {
        Band("ac", "g", tr("Critical acceleration"), _CRITICAL): ground.spread(ground.critical),
        Band("factor_of_safety"): ground.spread(ground.safety),
        Band("slope", "degrees"): np.degrees(ground.slope),
    }
    return LandslidesResult(
        raster(Band("p_failure", "", shaking.titled(title), _FAILURE), failure),
        raster(moved, ground.spread(slides.displacement, 0)),
        Raster(grid, list(static), map(grid.image, static.values())),
        Layer(shaking.titled(tr("Landslide curves")), _curves(slides, given.annual_rate)),
        report,
        slides.areas[0].mean,
        slides.lengths[0].mean if slides.lengths else None,
    )


def _method(given: Landslides) -> list[Block]:
    slab = tr(
        "The slab is {thickness:g} m thick, weighs {weight:g} kN/m³ and is {wet:.0%} saturated. "
        "Displacement: {model}.",
        thickness=given.thickness_m,
        weight=given.unit_weight,
        wet=given.saturation,
        model=translate(MODELS[given.model]),
    )
    if given.threshold_cm is None:
        rule = tr(
            "Failure follows the curve of Jibson et al. (2000), fitted to the Northridge "
            "earthquake. Elsewhere it ranks slopes better than it counts them."
        )
    else:
        rule = tr("A slope fails beyond {threshold:g} cm.", threshold=given.threshold_cm)
    return [f"{slab} {rule}", cases_note()]


def _totals(slides: Slides, annual_rate: float | None) -> list[Block]:
    blocks = total_blocks(tr("Failed area (km²)"), slides.areas, annual_rate)
    if slides.lengths is not None:
        blocks += total_blocks(tr("Failed length (km)"), slides.lengths, annual_rate)
    return blocks


def _curves(slides: Slides, annual_rate: float | None) -> dict[str, Array]:
    parts = []
    for quantity, cases in (("area_km2", slides.areas), ("length_km", slides.lengths)):
        if cases is not None:
            levels = curve_levels(cases, log=False)
            names = {"quantity": np.full(len(levels), quantity), "amount": levels}
            parts.append({**names, **curve_columns(cases, levels, annual_rate)})
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
