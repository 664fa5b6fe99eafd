"""How likely it is that a share of an area, a population or a line is shaken above a level."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from .. import limits
from ..arrays import Array
from ..errors import InputError
from ..gis.outputs import Layer
from ..i18n import tr
from ..measures import is_lognormal, unit
from ..options.algorithms.exceedancearea import ExceedanceArea
from ..options.steps.runs import draw
from ..options.steps.scenario import shaking_on_grid
from ..progress import Progress
from ..reports.html import Report
from ..reports.risk import exceedance_blocks
from ..reports.shaking import shaking_report
from ..risk.exceedance import AreaCurve, area_curves, area_digest
from ..risk.exposure import extent_of_lines, line_lengths, population_counts
from ..risk.outcomes import curve_columns, curve_levels, level_row
from ..risk.thresholds import parse_thresholds

MOST_RATIOS = 50
_USUAL_PROBABILITIES = (0.5, 0.1, 0.05)
# With fewer realisations beyond it, the probability of a level is off by a third.
_FEW = 10
_LEVEL_FIELDS = ("level", "level_low", "level_high", "level_uncorrelated", "level_full")


@dataclass(frozen=True)
class ExceedanceAreaResult:
    output: Layer
    levels: Layer
    report: Callable[[], Report]
    level: float | None
    probability: float | None
    exceedance_rate: float | None


def exceedancearea(given: ExceedanceArea, progress: Progress) -> ExceedanceAreaResult:
    """For each measure and area ratio, the probability that more than that share exceeds a level.

    Shares are of the grid's area, of the counts in `population`, or of the length of `lines`.
    `annual_rate` is the earthquake's. `output` holds the curves, and `levels` the levels that
    have the `target_rates` and `target_probabilities`; `level` is the first of those.
    `thresholds`, such as 'pga: 0.1, 0.3; ia: 1', join the curves' levels; `probability` and
    `exceedance_rate` are those of the first, at the first ratio.
    """
    grid, annual_rate, population = given.grid, given.annual_rate, given.population
    lines = given.lines
    ratios, measures = list(dict.fromkeys(given.area_ratios)), given.scenario.measures()
    if not ratios:
        raise InputError(tr("Give an area ratio, such as 0.25."))
    limits.check_limit(len(ratios), MOST_RATIOS, tr("area ratios"), tr("Give fewer."))
    if population is not None and lines is not None:
        raise InputError(tr("Give a population raster or lines, not both."))
    targets = _targets(
        given.target_rates,
        given.target_probabilities,
        annual_rate,
        given.runs.realisations,
        progress,
    )
    marked = dict(zip(measures, parse_thresholds(given.thresholds, measures)))
    if grid.extent is None and grid.mask is None:
        if population is not None:
            grid = grid.replace(extent=population.extent())
        elif lines is not None:
            grid = grid.replace(extent=extent_of_lines(lines))
        else:
            progress.warn(
                tr(
                    "With no extent or mask, the ratios are shares of a box around the rupture. "
                    "Give the area that you mean."
                )
            )

    shaking, cells, prior = shaking_on_grid(
        given.scenario, grid, progress.part(0, 0.08), given.draw_range
    )
    weights = None
    if population is not None:
        weights = population_counts(population, cells, progress.part(0.08, 0.1))
    elif lines is not None:
        weights = line_lengths(lines, cells, progress.part(0.08, 0.1))
    if weights is not None:
        kept = weights > 0
        cells, prior, weights = cells.keeping(kept), prior[kept], weights[kept]
    digest = area_digest(shaking, prior, weights, ratios, given.runs.seed, progress.part(0.1, 0.12))
    source = shaking.source(prior, cells, progress.part(0.12, 0.15))
    drawn = np.array(list(draw(given.runs, source, digest, progress.part(0.15, 0.98))))

    curves = area_curves(shaking, ratios, drawn)
    levels = _joined(curves, [_level_columns(each, targets, annual_rate) for each in curves])
    table = _joined(curves, [_curve_columns(c, marked[c.measure], annual_rate) for c in curves])
    chances = [c.cases[0].probability(np.array(at)) for c in curves for at in marked[c.measure]]
    probability = float(chances[0]) if chances else None
    blocks = exceedance_blocks(curves, levels, marked, annual_rate)
    return ExceedanceAreaResult(
        Layer(shaking.titled(tr("Exceedance curves")), table),
        Layer(shaking.titled(tr("Exceeded levels")), levels),
        partial(shaking_report, tr("Exceedance area"), shaking, prior, blocks, progress),
        None if math.isnan(levels["level"][0]) else float(levels["level"][0]),
        probability,
        None if probability is None or annual_rate is None else probability * annual_rate,
    )


def _targets(
    rates: Sequence[float],
    probabilities: Sequence[float],
    annual_rate: float | None,
    realisations: int,
    progress: Progress,
) -> Sequence[float]:
    """The probabilities, given the earthquake, whose levels are wanted."""
    if rates and annual_rate is None:
        raise InputError(tr("Target rates need the earthquake's annual rate. Give ANNUAL_RATE."))
    if annual_rate is not None and annual_rate > 1:
        progress.warn(
            tr(
                "The earthquake is taken to occur {rate:g} times a year. If that is its return "
                "period, give {inverse:.3g} instead.",
                rate=annual_rate,
                inverse=1 / annual_rate,
            )
        )
    targets = [*(rate / (annual_rate or 1) for rate in rates), *probabilities]
    if any(target >= 1 for target in targets):
        raise InputError(
            tr("Give target rates below the earthquake's annual rate, and probabilities below 1.")
        )
    rarest = min((min(target, 1 - target) for target in targets), default=None)
    if rarest is not None and rarest * realisations < _FEW - 1e-9:
        progress.warn(
            tr(
                "Few realisations lie beyond a target, so its level is uncertain or left empty. "
                "Use at least {count:,.0f} realisations.",
                count=_FEW / max(rarest, 1e-15),
            )
        )
    return targets or _USUAL_PROBABILITIES


def _curve_columns(
    curve: AreaCurve, thresholds: Sequence[float], annual_rate: float | None
) -> dict[str, Array]:
    levels = np.union1d(curve_levels(curve.cases, is_lognormal(curve.measure)), thresholds)
    return {"level": levels, **curve_columns(curve.cases, levels, annual_rate)}


def _level_columns(
    curve: AreaCurve, targets: Sequence[float], annual_rate: float | None
) -> dict[str, Array]:
    return {
        "probability": np.array(targets),
        "annual_rate": np.array(targets) * (annual_rate or np.nan),
        **dict(zip(_LEVEL_FIELDS, np.transpose([level_row(curve.cases, p) for p in targets]))),
    }


def _joined(curves: Sequence[AreaCurve], parts: Sequence[Mapping[str, Array]]) -> dict[str, Any]:
    """The columns of each curve, one below the other."""
    owners = [curve for curve, part in zip(curves, parts) for _ in part["level"]]
    return {
        "im": [curve.measure for curve in owners],
        "area_ratio": np.array([curve.ratio for curve in owners], float),
        **{name: np.concatenate([part[name] for part in parts]) for name in parts[0]},
        "unit": [unit(curve.measure) for curve in owners],
    }
