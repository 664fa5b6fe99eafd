"""The damage to buildings in an earthquake."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..formats.risk.class_tables import rows_in_use
from ..formats.risk.fragility_table import DamageClass, read_fragility
from ..gis.crs import Crs
from ..gis.features import Features
from ..gis.outputs import Layer, check_free_fields
from ..gis.styles import Ramp
from ..i18n import tr
from ..options.algorithms.damage import Damage
from ..options.steps.assets import DistrictFields, classed_stock, expose
from ..progress import Progress
from ..reports.damage import damage_blocks, damage_map, state_or_worse
from ..reports.html import Report
from ..reports.shaking import shaking_report
from ..risk import hazus
from ..risk.capacity_spectrum import Building
from ..risk.damage import Damages, accumulate_damage, damage_digest, headline_state
from ..risk.reference_cases import CASES
from ..risk.stock import Stock, renamed

_STATISTICS = ("mean", "mean_se", "sd", "p05", "median", "p95")
_MOST_BUILDINGS = 1e9


@dataclass(frozen=True)
class DamageResult:
    output: Layer
    output_districts: Layer | None
    district_draws: Callable[[], Layer] | None
    statistics: Layer
    totals: Layer
    report: Callable[[], Report]
    mean_damaged: float
    mean_heaviest: float


def damage(given: Damage, progress: Progress, wgs84: Crs) -> DamageResult:
    """Each asset's probability of reaching each damage state, and the totals with their spread.

    Without `fragility` the classes are those of Hazus, such as 'C1L-pre', which were made for the
    United States. `fragility` holds fragility functions or capacity curves, as a table or as
    OpenQuake's XML; `assets` may be an OpenQuake exposure, and `mapping` its taxonomy mapping.
    """
    assets = given.assets
    stock, classes = _classes(given, progress)
    states = _common_states(classes)
    shown, names = headline_state(states), [f"{given.prefix}p_{state}" for state in states]
    fields = DistrictFields([f"n_{state}" for state in states], "n_buildings", f"p_{states[shown]}")
    check_free_fields(assets, names)
    fields.check(given)

    exposed = expose(given, stock, classes, progress.part(0, 0.25), wgs84)
    stock, shaking, districts = exposed.stock, exposed.shaking, exposed.districts
    magnitude = shaking.scene.rupture.magnitude
    models = {
        name: each.in_earthquake(magnitude) if isinstance(each, Building) else each
        for name, each in classes.items()
    }
    digest = damage_digest(
        stock, models, exposed.measures, exposed.references, districts, given.runs.seed
    )
    digests = exposed.digested(digest, progress.part(0.25, 0.95))
    damages = accumulate_damage(digests, states, stock, districts)

    means, worse = damages.expected[0].mean(axis=1), state_or_worse(states, shown)
    progress.info(
        tr(
            "{damage}: {mean:,.1f} of {count:,.0f} {count:building|buildings} on average.",
            damage=worse,
            mean=means[shown],
            count=stock.amounts.sum(),
        )
    )
    title = tr("{damage}: probability", damage=worse)
    style = Ramp(colours="shaking", log=True, field=names[shown])
    columns = dict(zip(names, stock.spread(damages.reached, len(assets))))

    def report() -> Report:
        blocks = [
            *([hazus.origin_note()] if given.fragility is None else []),
            damage_map(shaking, exposed.prior.sites.positions, damages, style),
            *damage_blocks(stock, models, damages, shaking.scene.frame, given.annual_rate),
        ]
        return shaking_report(tr("Building damage"), shaking, exposed.prior, blocks, progress)

    by_district = tr("{damage}: share of the district's buildings", damage=worse)
    return DamageResult(
        exposed.titled(Layer(title, columns, assets, style=style)),
        *fields.layers(exposed, damages.districts, shown, by_district),
        exposed.titled(_statistics_table(damages)),
        exposed.titled(_realisation_table(damages)),
        report,
        float(means[0]),
        float(means[-1]),
    )


def _count_field(assets: Features, progress: Progress) -> str | None:
    """A field called number may be a house's, unless it stands in an OpenQuake exposure."""
    field = assets.find("value-number", "buildings", *["number"] * bool(assets.find("taxonomy")))
    if field is None:
        progress.info(tr("Each asset counts as one building."))
    else:
        progress.info(tr("The numbers of buildings are those of the field '{field}'.", field=field))
    return field


def _classes(given: Damage, progress: Progress) -> tuple[Stock, Mapping[str, DamageClass]]:
    count_field = given.count_field or _count_field(given.assets, progress)
    stock = classed_stock(given, count_field, progress)
    if stock.amounts.max() > _MOST_BUILDINGS:
        raise InputError(
            tr(
                "'{field}' reaches {count:.3g}, which is no number of buildings. Choose another "
                "COUNT_FIELD.",
                field=count_field,
                count=stock.amounts.max(),
            )
        )
    if given.fragility is None:
        names = hazus.known_classes(stock.model_names(), "FRAGILITY")
        progress.info(hazus.origin_note())
        return renamed(stock, names), {name: hazus.building(name) for name in names}
    table, names = rows_in_use(given.fragility, stock.model_names())
    return renamed(stock, names), read_fragility(table, progress)


def _common_states(classes: Mapping[str, DamageClass]) -> Sequence[str]:
    (first, model), *others = classes.items()
    for name, other in others:
        if other.states != model.states:
            raise InputError(
                tr(
                    "The class '{first}' has the damage states {states}, but '{other}' has "
                    "{others}. Give every class the same states.",
                    first=first,
                    states=", ".join(model.states),
                    other=name,
                    others=", ".join(other.states),
                )
            )
    return model.states


def _statistics_table(damages: Damages) -> Layer:
    states, cases, figures = zip(*damages.statistics())
    columns = {
        "state": [damages.states[k] for k in states],
        "correlation": [CASES[k] for k in cases],
    }
    numbers = dict(zip(_STATISTICS, np.transpose(figures)))
    return Layer(tr("Damage statistics"), {**columns, **numbers})


def _realisation_table(damages: Damages) -> Layer:
    columns = {"realisation": np.arange(1, damages.drawn.shape[2] + 1)}
    for suffix, case in zip(("", "_uncorrelated", "_full"), damages.drawn):
        columns |= {f"n_{state}{suffix}": own for state, own in zip(damages.states, case)}
    return Layer(tr("Damage per realisation"), columns)
