"""The loss of a portfolio of assets in an earthquake."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..gis.crs import Crs
from ..gis.features import Features
from ..gis.outputs import Layer, check_free_fields
from ..gis.styles import Ramp
from ..i18n import tr
from ..options.algorithms.portfolioloss import PortfolioLoss
from ..options.steps.assets import DistrictFields, chosen_field, classed_stock, expose
from ..options.steps.loss_models import loss_classes, loss_type
from ..progress import Progress
from ..reports.html import Report
from ..reports.risk import loss_blocks
from ..reports.shaking import shaking_report
from ..reports.shaking_maps import loss_map
from ..risk import hazus
from ..risk.outcomes import Outcomes, curve_columns, curve_levels
from ..risk.portfolio import Losses, accumulate, loss_digest
from ..risk.reference_cases import CASES
from ..risk.stock import Stock

_DISTRICT_FIELDS = DistrictFields(["loss"], "total_value", "loss_ratio")
_FIELDS = ("loss", "loss_sd", "loss_ratio", "loss_ratio_sd")
_STATISTICS = ("mean", "mean_se", "median", "sd", "skewness")


@dataclass(frozen=True)
class PortfolioLossResult:
    output: Layer
    output_sd: Layer
    output_districts: Layer | None
    district_draws: Callable[[], Layer] | None
    losses: Layer
    curve: Layer
    statistics: Layer
    report: Callable[[], Report]
    mean_loss: float
    median_loss: float
    sd_loss: float
    skewness: float | None


def portfolioloss(given: PortfolioLoss, progress: Progress, wgs84: Crs) -> PortfolioLossResult:
    """Loss per asset and per realisation, beside the uncorrelated and fully correlated cases.

    `vulnerability` has the columns class, im and loss_ratio, with level for curves or median and
    beta for lognormal fragilities. It names the measures; `ims` and `sa_periods` add others to
    the OpenQuake files in `gmf_folder`. An asset loses its mean loss ratio at the shaking drawn,
    or with `draw_damage` a random one. Polygons count at their centre.

    `assets` and `vulnerability` may be OpenQuake's XML files, with its taxonomy `mapping`. Without
    `vulnerability` the classes are those of Hazus, such as 'C1L-pre', made for the United States.
    """
    assets, names = given.assets, [given.prefix + name for name in _FIELDS]
    check_free_fields(assets, names)
    _DISTRICT_FIELDS.check(given)
    value_field = _value_field(given, progress)
    stock, classes = loss_classes(given, classed_stock(given, value_field, progress), progress)
    exposed = expose(given, stock, classes, progress.part(0, 0.25), wgs84)
    stock, shaking, prior = exposed.stock, exposed.shaking, exposed.prior
    magnitude = shaking.scene.rupture.magnitude
    models = {name: each.at_magnitude(magnitude) for name, each in classes.items()}
    digest = loss_digest(
        stock, models, exposed.measures, exposed.references, given.runs.seed, given.draw_damage
    )
    digests = exposed.digested(digest, progress.part(0.25, 0.95))
    losses = accumulate(digests, stock.amounts, exposed.districts)

    cases = losses.cases()
    total, levels = cases[0], curve_levels(cases, log=False)
    progress.info(
        tr(
            "The mean loss is {mean:.6g}, with a standard error of {error:.2g}. The standard "
            "deviation is {sd:.6g}.",
            mean=total.mean,
            error=total.mean_se,
            sd=total.sd,
        )
    )

    def report() -> Report:
        blocks = [
            *([hazus.origin_note()] if given.vulnerability is None else []),
            loss_map(shaking, prior.sites.positions, losses.ratio_mean),
            *loss_blocks(stock, models, losses, shaking.scene.frame, given.annual_rate),
        ]
        return shaking_report(tr("Portfolio loss"), shaking, prior, blocks, progress)

    mean, sd = _asset_layers(assets, names, value_field, stock, losses)
    curve = {"loss": levels, **curve_columns(cases, levels, given.annual_rate)}
    return PortfolioLossResult(
        exposed.titled(mean),
        exposed.titled(sd),
        *_DISTRICT_FIELDS.layers(exposed, losses.districts, 0, tr("Mean loss ratio by district")),
        exposed.titled(_realisation_table(losses, float(stock.amounts.sum()))),
        exposed.titled(Layer(tr("Loss curve"), curve)),
        exposed.titled(_statistics_table(cases)),
        report,
        total.mean,
        total.median,
        total.sd,
        total.skewness,
    )


def _value_field(given: PortfolioLoss, progress: Progress) -> str:
    assets, kind = given.assets, loss_type(given.vulnerability)
    # In an OpenQuake exposure, no cost but the model's own will do.
    usual = f"value-{kind}" if kind and assets.find("value-number") else "value"
    field = chosen_field(assets, given.value_field, "VALUE_FIELD", usual)
    if given.value_field is None:
        progress.info(tr("The values are those of the field '{field}'.", field=field))
    return field


def _asset_layers(
    assets: Features, names: Sequence[str], value_field: str, stock: Stock, losses: Losses
) -> tuple[Layer, Layer]:
    ratios = np.stack([losses.ratio_mean, losses.ratio_sd])
    columns = stock.spread(np.vstack([ratios * stock.amounts, ratios]), len(assets))
    # The currency is unknown, so the titles name the field that has it.
    title = tr("Mean loss, in the unit of {field}", field=value_field)
    mean = Ramp(colours="shaking", log=True, field=names[0])
    layer = Layer(title, dict(zip(names, columns)), assets, style=mean)
    title = tr("Standard deviation of loss, in the unit of {field}", field=value_field)
    sd = Ramp(colours="uncertainty", log=True, field=names[1])
    return layer, replace(layer, title=title, style=sd)


def _realisation_table(losses: Losses, value: float) -> Layer:
    chosen, uncorrelated, full = losses.totals
    columns = {
        "realisation": np.arange(1, len(chosen) + 1),
        "loss": chosen,
        "loss_ratio": chosen / (value or np.nan),
        "loss_uncorrelated": uncorrelated,
        "loss_full": full,
    }
    return Layer(tr("Loss per realisation"), columns)


def _statistics_table(cases: Sequence[Outcomes]) -> Layer:
    columns = {key: np.array([getattr(each, key) for each in cases], float) for key in _STATISTICS}
    return Layer(tr("Loss statistics"), {"correlation": list(CASES), **columns})
