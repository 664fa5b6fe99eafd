"""The second variable of co-kriging: its values, and the model that ties it to the first."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...errors import InputError
from ...geostats.coregionalisation import Coregionalisation, fit_coregionalisation, joined
from ...geostats.covariance import Covariance
from ...geostats.drift import Drift, observe
from ...geostats.fitting import describe
from ...geostats.interpolation import Interpolator, choose_solver
from ...geostats.samples import Sample, make_sample, merge_repeats, without_strays
from ...geostats.sites import Observations
from ...geostats.stored_models import StoredSecond
from ...i18n import tr
from ...progress import Progress
from ..blocks.kriging import KrigingOptions, ModelOptions, SecondOptions
from .geostatistics import (
    choose_drift,
    covariance_for,
    kriging_interpolator,
    surveyed_points,
)

# Below this correlation a second variable explains under a tenth of the first's variance.
_WEAK = 0.3


@dataclass(frozen=True)
class Second:
    sample: Sample
    data: Observations

    def stored(self, model: Coregionalisation) -> StoredSecond:
        transform = self.sample.transform
        return StoredSecond(
            self.sample.name, transform.name, transform.parameters, model.second, model.cross
        )


def read_second(
    options: SecondOptions, first: Sample, stored: StoredSecond | None, progress: Progress
) -> Second | None:
    if options.second is None or options.second_field is None:
        return None
    layer, field = options.second, options.second_field
    values = layer.numbers(field, progress)
    name = options.second_transform
    if stored and name not in (None, stored.transform):
        raise InputError(
            tr(
                "The model file was fitted with the transform {fitted}, not {asked}. Fit it "
                "again, or choose that transform.",
                fitted=stored.transform,
                asked=name,
            )
        )
    follows = first.transform.name == "log" and not (values <= 0).any()
    name = name or (stored.transform if stored else "log" if follows else "none")
    if name != "none":
        progress.info(tr("The second variable is transformed by {name}.", name=name))
    surveyed_points(layer, progress)
    parameters = stored.transform_parameters if stored else {}
    sample = make_sample(layer, field, values, None, first.frame, name, parameters, progress)
    sample, _, data = observe(sample, Drift(), progress)
    return Second(sample, merge_repeats(data, progress)[0])


def fit_with_second(
    first: Observations, alone: Covariance, held: bool, second: Second, progress: Progress
) -> Coregionalisation:
    """`alone` is the first variable's own model, which it keeps if `held`."""
    name = second.sample.name
    try:
        own = covariance_for(ModelOptions(), name, Drift(), second.data, progress.unlogged())[0]
    except InputError as error:
        raise InputError(
            tr("Second variable '{field}': {cause}", field=name, cause=error)
        ) from error
    data = without_strays(first), without_strays(second.data)
    return fit_coregionalisation(*data, (alone, own), held, progress)


def report_model(model: Coregionalisation, name: str, progress: Progress) -> None:
    progress.info(tr("Model: {model}.", model=describe(model.first)))
    progress.info(tr("Model of {name}: {model}.", name=name, model=describe(model.second)))
    progress.info(
        tr(
            "Between the two: {model}; their correlation is {correlation:.2f}.",
            model=describe(model.cross),
            correlation=model.correlation,
        )
    )
    if abs(model.correlation) < _WEAK:
        progress.warn(
            tr(
                "'{field}' is hardly correlated with the values, so it adds little. Check the "
                "second layer, its field and its transform.",
                field=name,
            )
        )


def cokriging_interpolator(
    kriging: KrigingOptions,
    options: SecondOptions,
    sample: Sample,
    progress: Progress,
    drift_fields: tuple[str, ...] = (),
) -> Interpolator:
    """Co-kriging if there is a second variable, else kriging."""
    stored = kriging.model.variogram
    second = read_second(options, sample, stored.second if stored else None, progress)
    if second is None:
        if stored and stored.second:
            progress.warn(
                tr(
                    "The model file also describes a second variable, '{field}', which is not "
                    "used. Give its points as SECOND.",
                    field=stored.second.name,
                )
            )
        return kriging_interpolator(kriging, sample, progress, drift_fields)
    drift = choose_drift(kriging.drift, sample, drift_fields, progress)
    sample, drift, data = observe(sample, drift, progress)
    data, place = merge_repeats(data, progress)
    # What the fit of the first variable alone finds does not hold for the two together.
    own = progress.part(0, 0.3) if stored else progress.part(0, 0.3).unlogged()
    alone = covariance_for(kriging.model, sample.name, drift, data, own)[0]
    if stored and stored.second:
        model = _stored_model(stored.second, alone, second.sample.name, progress)
    else:
        held = stored is not None or kriging.model.fitted.holds_numbers
        model = fit_with_second(data, alone, held, second, progress.part(0.3, 0.9))
    report_model(model, second.sample.name, progress)
    both = joined(data, second.data, math.sqrt(model.second.variance / model.first.variance))
    solver = choose_solver(model.field_model(), both, kriging.neighbours, progress)
    return Interpolator(sample, drift, solver, place)


def _stored_model(
    second: StoredSecond, first: Covariance, field: str, progress: Progress
) -> Coregionalisation:
    if second.name.lower() != field.lower():
        progress.warn(
            tr(
                "The model was fitted to '{fitted}', but is used for '{field}'. Check that it "
                "is the right file.",
                fitted=second.name,
                field=field,
            )
        )
    return Coregionalisation(first, second.model, second.cross)
