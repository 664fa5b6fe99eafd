"""The steps that the geostatistics jobs share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...geostats.advice import advise_on_values
from ...geostats.covariance import Covariance, FieldModel
from ...geostats.drift import Drift, observe
from ...geostats.fitting import Fit, automatic_templates, checked_scales, describe, fit_model
from ...geostats.interpolation import Interpolator, choose_solver
from ...geostats.likelihood import best_scale, likelihood_pieces
from ...geostats.samples import Sample, make_sample, merge_repeats, without_strays
from ...geostats.sites import Observations
from ...geostats.stored_models import StoredModels
from ...geostats.strays import stray_points
from ...geostats.templates import Template, Term
from ...geostats.variogram import QUICK_POINTS, Binning, Bins, default_lags, empirical_variogram
from ...gis.features import Features
from ...gis.frames import Located, checked_crs, choose_frame
from ...i18n import tr
from ...progress import Message, Progress
from ..blocks.kriging import (
    MIN_PAIRS,
    DriftOptions,
    FitOptions,
    KrigingOptions,
    ModelOptions,
    ValueOptions,
)
from ..unused import warn_unused

DIRECTIONS = (0.0, 45.0, 90.0, 135.0)


def read_sample(
    options: ValueOptions, stored: StoredModels | None, progress: Progress, *area: Located | None
) -> Sample:
    """The values, under the transform that is asked for or that the model was fitted on."""
    name = options.transform or (stored.transform if stored else None) or "none"
    parameters = dict(stored.transform_parameters if stored else {})
    if options.threshold is not None:
        if name != "indicator":
            raise InputError(tr("A threshold needs the transform indicator. Choose it."))
        parameters["threshold"] = options.threshold
    if name != "none":
        progress.info(tr("The values are transformed by {name}.", name=name))
    values = options.input.numbers(options.field, progress)
    sd = options.input.numbers(options.sd_field, progress) if options.sd_field else None
    frame = choose_frame(surveyed_points(options.input, progress), *area, progress=progress)
    sample = make_sample(
        options.input, options.field, values, sd, frame, name, parameters, progress
    )
    advise_on_values(sample, progress)
    return sample


def surveyed_points(points: Features, progress: Progress) -> Features:
    """The points without the strays, which are named. A stray must not choose the projection."""
    coordinates = points.xy
    if checked_crs(points).is_geographic:
        lon, lat = np.radians(coordinates).T
        coordinates = np.column_stack(
            [np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]
        )
    stray = stray_points(coordinates)
    if not stray.any():
        return points
    x, y = points.xy[stray][0]
    progress.warn(
        tr(
            "{count:A point lies|Points lie} far from all the others: {rows}, {count:at|the first "
            "at} ({x:.10g}, {y:.10g}). The model and the default extent ignore {count:it|them}. "
            "Check the coordinates.",
            count=stray.sum(),
            rows=points.name_rows(stray),
            x=x,
            y=y,
        )
    )
    return points.take(~stray)


def _templates(options: FitOptions) -> list[Template]:
    form: str = options.model
    if form == "auto":
        form = "exponential" if options.shape is None else "stable"
    terms = (
        []
        if form == "nugget"
        else [Term(form, options.partial_sill, options.range_km, options.shape)]
    )
    if options.model_2:
        terms.append(
            Term(options.model_2, options.partial_sill_2, options.range_2_km, options.shape_2)
        )
    elif (options.range_2_km, options.partial_sill_2, options.shape_2) != (None, None, None):
        raise InputError(tr("The second structure has parameters but no model. Choose one."))
    axes = (options.azimuth, options.ratio) if options.directional else (0.0, 1.0)
    template = Template(tuple(terms), options.nugget, *axes)
    # A range or shape means something else in each model, so it settles the choice.
    if options.model == "auto" and (options.range_km, options.shape, options.model_2) == (
        None,
        None,
        None,
    ):
        return automatic_templates(template)
    return [template]


def fit_variogram(
    options: FitOptions,
    groups: Sequence[Observations],
    binning: Binning,
    min_pairs: int,
    progress: Progress,
    bins: Bins | None = None,
) -> Fit:
    """`bins` are those of `binning`, if they are at hand."""
    if options.model == "nugget":
        warn_unused(
            progress,
            range_km=options.range_km,
            partial_sill=options.partial_sill,
            shape=options.shape,
        )
    if options.ratio == 1:
        warn_unused(progress, azimuth=options.azimuth)
    if options.directional and not binning.azimuths:
        binning, bins = replace(binning, azimuths=DIRECTIONS), None
    templates = _templates(options)
    if options.method != "reml":
        if bins is None:
            bins = filled_bins(groups, binning, min_pairs, progress.part(0, 0.5))
    elif len(templates) > 1:
        classical = replace(binning, estimator="classical")
        bins = empirical_variogram(groups, classical, progress.silent().unlogged(), QUICK_POINTS)
        bins = bins[bins.pairs >= min_pairs]
    else:
        bins = None
    return fit_model(groups, templates, options.method, bins, progress.part(0.5, 1))


def filled_bins(
    groups: Sequence[Observations], binning: Binning, min_pairs: int, progress: Progress
) -> Bins:
    bins = empirical_variogram(groups, binning, progress)
    thin = bins.pairs < min_pairs
    if thin.any():
        progress.info(
            tr(
                "Left out {count} {count:bin|bins} of under {pairs} pairs.",
                count=thin.sum(),
                pairs=min_pairs,
            )
        )
    return bins[~thin]


def check_transform(options: ModelOptions, transform: str) -> None:
    """Refuse a model file that was fitted under another transform."""
    stored = options.variogram
    if stored and stored.transform not in (None, transform):
        raise InputError(
            tr(
                "The model file was fitted with the transform {fitted}, not {asked}. Fit it "
                "again, or choose that transform.",
                fitted=stored.transform,
                asked=transform,
            )
        )


def covariance_for(
    options: ModelOptions, name: str, drift: Drift, data: Observations, progress: Progress
) -> tuple[Covariance, Sequence[Message]]:
    """The model, and the notes of its fit."""
    stored, data = options.variogram, without_strays(data)
    if stored is None:
        binning = Binning(*default_lags([data], None, None))
        fit = fit_variogram(options.fitted, [data], binning, MIN_PAIRS, progress)
        return fit.model, fit.notes
    model = stored.find(name)
    if model is None:
        raise InputError(
            tr(
                "The model file has models for {names}, but none for '{field}'. Choose "
                "another file, or rename the field.",
                names=", ".join(stored.models),
                field=name,
            )
        )
    if stored.kind in ("universal", "external") and drift.kind in ("ordinary", "simple"):
        progress.warn(
            tr("The model was fitted to residuals from a drift, but no drift is used here.")
        )
    if stored.correlation_only:
        variance = checked_scales([data], progress).variance
        model *= best_scale(model, likelihood_pieces([data]), variance, progress)
    elif stored.key_for(name) is None:
        progress.warn(
            tr(
                "The model was fitted to '{fitted}', but is used for '{field}'. Check that it "
                "is the right file.",
                fitted=next(iter(stored.models)),
                field=name,
            )
        )
    progress.info(tr("Model: {model}.", model=describe(model)))
    return model, ()


def choose_drift(
    options: DriftOptions, sample: Sample, fields: Sequence[str], progress: Progress
) -> Drift:
    external = bool(options.drift_rasters or fields)
    kind: str = "external" if external and options.kind == "ordinary" else options.kind
    if kind == "external" and not external:
        raise InputError(tr("External drift needs a drift raster or field. Choose one."))
    if kind == "simple" and external:
        raise InputError(tr("Simple kriging takes no drift. Choose the kind external."))
    if kind != "simple" and options.mean is not None:
        raise InputError(tr("A known mean needs simple kriging. Choose the kind simple."))
    if kind != "universal" and options.drift_order != 1:
        warn_unused(progress, drift_order=options.drift_order)
    progress.info(tr("Kind of kriging: {kind}.", kind=kind))
    if kind != "simple":
        order = options.drift_order if kind == "universal" else 0
        return Drift(kind, 0.0, order, options.drift_rasters, fields)
    mean = float(sample.values.mean()) if options.mean is None else options.mean
    progress.info(tr("The mean is taken as {mean:.6g}, after any transform.", mean=mean))
    return Drift(kind, mean)


def kriging_sample(kriging: KrigingOptions, progress: Progress, *area: Located | None) -> Sample:
    if kriging.values.transform:
        check_transform(kriging.model, kriging.values.transform)
    return read_sample(kriging.values, kriging.model.variogram, progress, *area)


def kriging_interpolator(
    kriging: KrigingOptions, sample: Sample, progress: Progress, drift_fields: Sequence[str] = ()
) -> Interpolator:
    drift = choose_drift(kriging.drift, sample, drift_fields, progress)
    return interpolator(sample, drift, kriging.model, kriging.neighbours, progress)


def interpolator(
    sample: Sample, drift: Drift, model: ModelOptions, neighbours: int | None, progress: Progress
) -> Interpolator:
    """Fit what is not given, and set up the kriging."""
    sample, drift, data = observe(sample, drift, progress)
    data, place = merge_repeats(data, progress)
    covariance, notes = covariance_for(model, sample.name, drift, data, progress)
    kriging = choose_solver(FieldModel.single(covariance), data, neighbours, progress)
    return Interpolator(sample, drift, kriging, place, notes)


def block_km(size_m: float | None, sample: Sample, statistic: str, progress: Progress) -> float:
    """The side of the blocks, with a log of what the estimates then stand for."""
    if sample.transform.skews:
        progress.info(tr("Estimates are back-transformed to the {statistic}.", statistic=statistic))
        if size_m:
            progress.warn(
                tr("Blocks average the transformed values; under log, that is a geometric mean.")
            )
    return (size_m or 0.0) / 1000
