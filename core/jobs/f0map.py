"""A map of the resonance frequency from H/V sites."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..geostats.drift import Drift
from ..geostats.interpolation import Interpolator
from ..geostats.maps import Surfaces, Variable
from ..geostats.samples import Sample, make_sample
from ..geostats.transforms import LOG
from ..gis.contours import contour_lines
from ..gis.frames import Frame, choose_frame
from ..gis.grids import Grid
from ..gis.outputs import Layer, Raster
from ..gis.styles import Plain, Ramp, round_levels
from ..hvsr.choices import ROCK_HZ
from ..i18n import tr
from ..options.algorithms.f0map import F0Map
from ..options.blocks.kriging import ModelOptions
from ..options.steps.geostatistics import check_transform, interpolator
from ..options.steps.grid import build_grid
from ..options.steps.survey_sites import Survey, read_survey
from ..progress import Progress
from ..reports.html import Heading, Plot, Report
from ..reports.maps import Marks, Surface, map_plot
from ..reports.validation import validation_blocks
from ..reports.variogram import model_plot
from ..site.survey import near_sites

_MOST_NAMES = 60


@dataclass(frozen=True)
class F0MapResult:
    output: Raster
    output_sd: Raster
    contours: Callable[[], Layer]
    output_a0: Callable[[], Raster | None]
    output_a0_sd: Callable[[], Raster | None]
    output_rock: Raster | None
    report: Report
    rmse: float
    coverage_90: float


def f0map(given: F0Map, progress: Progress) -> F0MapResult:
    """Krige ln f0, and ln A0, with each site's own uncertainty. Scores are of ln f0.

    The layer from `hvsr` is taken as it is: unreliable and suspect sites are left out, weak
    peaks get a wider error, flat curves count as rock, and the user's decisions are followed.
    """
    check_transform(given.model, "log")
    survey = read_survey(given.survey, progress)
    mapped = survey.sites.take(survey.used)
    frame = choose_frame(mapped, given.grid.extent, given.grid.mask, progress=progress)
    sample, amplitudes = _samples(survey, given.survey.rock_f0_hz, frame, progress)
    cells = build_grid(given.grid, frame, sample.positions, progress)
    drift = Drift("external", rasters=given.drift_rasters) if given.drift_rasters else Drift()
    field = interpolator(sample, drift, given.model, given.neighbours, progress.part(0, 0.3))
    cells = cells.keeping(
        near_sites(field.sample.positions, cells.centres(), given.max_distance_m, progress)
    )
    scores = field.validate(None, progress.silent())
    progress.info(scores.summary())
    f0 = _surfaces(
        field, cells, Variable("f0", "f0", LOG, Ramp("Hz", log=True)), progress.part(0.3, 0.6)
    )

    @cache
    def a0() -> Surfaces | None:
        if amplitudes is None:
            return None
        log = progress.part(0.6, 0.8).marked("A0: ")
        try:
            own = interpolator(amplitudes(log), Drift(), ModelOptions(), given.neighbours, log)
        except InputError as error:
            if given.survey.a0_field:
                raise
            progress.warn(tr("A0 is not mapped. {cause}", cause=error))
            return None
        log.info(own.validate(None, progress.silent()).summary())
        return _surfaces(
            own, cells, Variable("a0", "A0", LOG, Ramp(log=True)), progress.part(0.8, 1)
        )

    blocks = [
        _map(f0, survey),
        Heading(tr("Cross-validation")),
        *validation_blocks({"ln f0": scores}, "log"),
        Heading(tr("Variogram of {name}", name="ln f0")),
        model_plot(field.kriging.data, field.model),
    ]
    return F0MapResult(
        f0.centre("median", plain_names=True),
        f0.sd(),
        lambda: _contours(f0, given.contour_levels),
        lambda: made.centre("median", plain_names=True) if (made := a0()) else None,
        lambda: made.sd() if (made := a0()) else None,
        f0.exceedance([[ROCK_HZ]]),
        Report(tr("Map of f0"), blocks),
        scores.rmse,
        scores.coverage(),
    )


def _surfaces(field: Interpolator, cells: Grid, variable: Variable, progress: Progress) -> Surfaces:
    mean, sd = field.predict(cells.centres(), progress)
    return Surfaces(cells, [variable], lambda: (mean[None], sd[None]), field.metadata())


def _contours(f0: Surfaces, levels: Sequence[float]) -> Layer:
    image = f0.grid.image(f0.moments()[0][0])
    low, high = np.exp(np.nanpercentile(image, [0.5, 99.8]))
    levels = levels or round_levels(low, high, log=True)
    lines = contour_lines(f0.grid, image, np.log(levels).tolist())
    return Layer(
        tr("f0 contours (Hz)"),
        {"f0": np.array([levels[k] for k, _ in lines], float)},
        kind="line",
        shapes=[shape for _, shape in lines],
        crs=f0.grid.frame.crs,
        style=Plain(width_mm=0.2, label_field="f0"),
    )


def _samples(
    survey: Survey, rock_f0_hz: float, frame: Frame, progress: Progress
) -> tuple[Sample, Callable[[Progress], Sample] | None]:
    """ln f0, and a function for ln A0 if the sites have it. Rock has a high f0 and A0 = 1."""
    verdicts = survey.verdicts

    def sample(name: str, values: Array, sd: Array | None, log: Progress) -> Sample:
        errors = None if sd is None else sd[survey.used]
        sites = survey.sites.take(survey.used)
        return make_sample(sites, name, values[survey.used], errors, frame, "log", {}, log)

    def amplitudes(log: Progress) -> Sample:
        sites, name = survey.sites, str(survey.a0_field)
        own_sd = sites.optional_numbers(f"{name}_sd", log) if sites.find(f"{name}_sd") else None
        return sample(name, np.where(verdicts.rock, 1.0, verdicts.a0), own_sd, log)

    f0 = np.where(verdicts.rock, rock_f0_hz, verdicts.f0)
    return sample(survey.name, f0, survey.sd, progress), amplitudes if survey.a0_field else None


def _map(f0: Surfaces, survey: Survey) -> Plot:
    verdicts, positions = survey.verdicts, f0.grid.frame.positions(survey.sites)
    placed, marks = np.isfinite(positions).all(axis=1), []
    for label, chosen, marker, colour in (
        (tr("H/V site"), survey.used & ~verdicts.rock, "o", "white"),
        (tr("Rock"), survey.used & verdicts.rock, "^", "grey"),
        (tr("Left out"), ~survey.used & ~verdicts.suspects.position, "X", "white"),
    ):
        rows = np.flatnonzero(chosen & placed)
        names = [verdicts.name(row) for row in rows] if len(placed) <= _MOST_NAMES else []
        values = verdicts.f0[rows] if marker == "o" else None
        marks.append(Marks(label, positions[rows], values, names, marker, colour))
    surface = Surface(f0.grid, lambda: np.exp(f0.moments()[0][0]))
    caption = tr("The median of f0, in {crs}.", crs=f0.grid.frame.crs.name)
    return map_plot(caption, "f0", Ramp("Hz", log=True), surface, marks)
