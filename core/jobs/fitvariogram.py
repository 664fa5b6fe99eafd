"""Estimate a variogram and fit a model to it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..errors import InputError
from ..formats.models.model_file import model_text
from ..geostats.covariance import Covariance
from ..geostats.drift import observe
from ..geostats.fitting import range_confidence
from ..geostats.samples import grouped
from ..geostats.stored_models import StoredModels
from ..geostats.variogram import Binning, Bins, default_lags
from ..gis.outputs import Layer, TextFile
from ..i18n import tr
from ..options.algorithms.fitvariogram import FitVariogram
from ..options.steps.cokriging import fit_with_second, read_second, report_model
from ..options.steps.geostatistics import (
    choose_drift,
    filled_bins,
    fit_variogram,
    read_sample,
)
from ..options.unused import warn_unused
from ..progress import Progress
from ..reports.correlation import correlogram_blocks
from ..reports.html import Report
from ..reports.variogram import coregionalisation_blocks, variogram_blocks


@dataclass(frozen=True)
class FittedVariogram:
    output: TextFile
    bins: Layer
    report: Report
    model_name: str
    range_km: float
    partial_sill: float
    nugget: float
    range_low_km: float | None
    range_high_km: float | None
    correlation_length_km: float


def fitvariogram(given: FitVariogram, progress: Progress) -> FittedVariogram:
    """Bin the pairs of points and fit a covariance model, with 90 % limits on its range."""
    model = given.model
    if not (given.directions or model.directional) and given.tolerance != Binning.tolerance:
        warn_unused(progress, tolerance=given.tolerance)
    sample = read_sample(given.values, None, progress)
    sample, trend, data = observe(
        sample, choose_drift(given.drift, sample, given.drift_fields, progress), progress
    )
    groups = grouped(sample, data, given.group_field, given.normalise, progress)
    binning = Binning(
        *default_lags(groups, given.lag_km, given.max_lag_km),
        given.estimator,
        given.directions,
        given.tolerance,
    )
    bins = filled_bins(groups, binning, given.min_pairs, progress.part(0, 0.3))
    second = read_second(given.cokriging, sample, None, progress)
    if second and (given.group_field or given.normalise):
        raise InputError(
            tr("A second variable cannot be fitted by groups. Leave out one or the other.")
        )
    fitting = progress.part(0.3, 0.5).unlogged() if second else progress.part(0.3, 0.8)
    fit = fit_variogram(model, groups, binning, given.min_pairs, fitting, bins)
    if given.estimator != "classical" and model.method == "reml":
        progress.info(tr("REML fits the points themselves: the estimator changes only the bins."))
    transform, limits = sample.transform, None
    if second:
        both = fit_with_second(
            groups[0], fit.model, model.holds_numbers, second, progress.part(0.5, 1)
        )
        report_model(both, second.sample.name, progress)
        covariance, stored_second = both.first, second.stored(both)
        blocks = coregionalisation_blocks(
            both, (sample.name, second.sample.name), bins, second.data
        )
    else:
        limits = range_confidence(fit, groups, progress) if given.range_limits else None
        covariance, stored_second = fit.model, None
        blocks = variogram_blocks(fit, model.method, groups, bins, binning, limits)
    blocks += correlogram_blocks(covariance, given.compare_measure, sample.name, binning.max_lag_km)
    low, high = limits or (math.inf, math.inf)
    stored = StoredModels(
        {sample.name: covariance},
        transform.name,
        transform.parameters,
        trend.kind,
        given.normalise,
        stored_second,
    )
    return FittedVariogram(
        TextFile([model_text(stored)]),
        _table(bins, covariance),
        Report(tr("Variogram of {name}", name=sample.name), blocks),
        covariance.structures[0].form if covariance.structures else "nugget",
        covariance.range_km,
        covariance.partial_sill,
        covariance.nugget,
        low if low < math.inf else None,
        high if high < math.inf else None,
        covariance.correlation_length_km(),
    )


def _table(bins: Bins, model: Covariance) -> Layer:
    columns = {
        "lag_km": bins.lag_km,
        "pairs": bins.pairs,
        "gamma": bins.gamma,
        "azimuth": bins.azimuth,
        "fitted": bins.modelled(model),
    }
    return Layer(tr("Variogram bins"), columns)
