"""Reports on a scenario and its stations."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from ..i18n import tr, translate
from ..measures import label
from ..progress import Progress
from ..shaking.blend import Blend
from ..shaking.conditioning import Shaking, event_terms
from ..shaking.correlation.calibration import REGIONAL_RANGE_KM
from ..shaking.gmm import catalogue
from ..shaking.gmm.choices import SETTINGS
from ..shaking.priors import Prior
from ..shaking.recorded import Recorded
from ..shaking.residual_terms import NEAREST_KM, Terms, split_residuals
from ..shaking.summary import conditioning_text, correlation_text, model_label, setting_text
from .attenuation import attenuation_blocks
from .correlation import correlogram_plot
from .figures import COLOURS, panels
from .html import Block, Heading, Plot, Report, Table
from .log_axes import plain_log_ticks
from .validation import validation_blocks


def shaking_report(
    title: str, shaking: Shaking, prior: Prior, results: Sequence[Block], progress: Progress
) -> Report:
    """The earthquake, the job's own `results`, and then how the shaking was found."""
    blocks = [
        *_introduction(shaking, prior),
        *results,
        *_model_blocks(shaking),
        *attenuation_blocks(shaking, prior, progress.silent()),
        *_correlation_blocks(shaking),
        *(_station_blocks(shaking, shaking.recorded, progress) if shaking.recorded else []),
    ]
    return Report(shaking.titled(title), blocks)


def scene_blocks(shaking: Shaking, prior: Prior) -> list[Block]:
    return [*_introduction(shaking, prior), *_model_blocks(shaking)]


def _introduction(shaking: Shaking, prior: Prior) -> list[Block]:
    rupture = shaking.scene.rupture
    facts = [
        rupture.event,
        tr(
            "Magnitude {magnitude:g}, {depth:.0f} km deep",
            magnitude=rupture.magnitude,
            depth=rupture.depth_km,
        ),
        tr("Rake {rake:.0f}°", rake=rupture.rake)
        if rupture.rake_known
        else tr("Mechanism unknown"),
        tr("Dip {dip:.0f}°, top at {top:.1f} km", dip=rupture.dip, top=rupture.top_km)
        if rupture.strips
        else tr("Point source"),
    ]
    sentences = (facts, [conditioning_text(shaking), prior.ground])
    return [". ".join(filter(None, each)) + "." for each in sentences]


def _model_blocks(shaking: Shaking) -> list[Block]:
    scene, models = shaking.scene, shaking.scene.models
    counts = np.isfinite(shaking.kriging.data.values).sum(axis=1)
    rows = []
    for measure, predicted, count in zip(scene.measures, scene.predicted, counts):
        if scene.is_converted(measure):
            source = tr("From PGA")
        elif models.name(predicted) != "auto":
            source = model_label(models.name(predicted))
        elif isinstance(models, Blend) and predicted in ("ia", "cav"):
            names = "; ".join(map(model_label, models.sources(predicted)))
            source = tr("Following PGA: {models}", models=names)
        else:
            source = tr("The weighted models below")
        rows.append([label(measure), source, count])
    return [
        Heading(tr("Ground-motion models")),
        Table([tr("Measure"), tr("Ground-motion model"), tr("Stations")], rows),
        *(
            _weight_blocks(models, shaking.recorded is not None)
            if isinstance(models, Blend)
            else []
        ),
    ]


def _weight_blocks(blend: Blend, recorded: bool) -> list[Block]:
    header = [tr("Model"), tr("Setting"), tr("Weight from the rupture"), tr("Weight used")]
    rows = [
        [
            model_label(code),
            translate(SETTINGS[catalogue.MODELS[code].setting]),
            f"{blend.prior_weights[code]:.0%}",
            f"{blend.weights.get(code, 0):.0%}",
        ]
        for code in {**blend.weights, **blend.prior_weights}
        if code in blend.weights or blend.prior_weights[code] >= 0.01
    ]
    setting = tr("The models' weight by setting: {settings}.", settings=setting_text(blend))
    if recorded:
        setting += " " + tr("The stations have moved the weights towards the models that fit them.")
    return [setting, Table(header, rows)]


def _station_blocks(shaking: Shaking, recorded: Recorded, progress: Progress) -> list[Block]:
    scene = shaking.scene
    mean, sd = event_terms(shaking.kriging)
    tau = recorded.prior.tau.mean(axis=1)
    rows = list(zip(map(scene.observed_label, scene.measures), mean * tau, sd * tau, tau))
    scores = {scene.observed_label(measure): each for measure, each in shaking.scores.items()}
    terms = split_residuals(shaking, recorded, False, progress.silent().unlogged())
    return [
        Heading(tr("Event terms")),
        tr("How much this earthquake as a whole differs from the model, in ln."),
        Table([tr("Measure"), tr("Event term"), tr("Standard deviation"), "tau"], rows),
        Heading(tr("Leave-one-out")),
        tr("Each station's residual from the median is predicted from all other stations."),
        *validation_blocks(scores, "log"),
        *_outlier_blocks(shaking, recorded),
        Heading(tr("Residuals")),
        *(_residual_plot(shaking, recorded, each) for each in terms),
    ]


def residual_blocks(shaking: Shaking, recorded: Recorded, terms: Sequence[Terms]) -> list[Block]:
    header = [
        tr("Measure"),
        tr("Event term"),
        tr("Standard deviation"),
        tr("Within-event deviation"),
        tr("Slope removed, per ln km"),
    ]
    rows = [
        [label(t.measure), t.event.mean(), t.event_sd, np.nanstd(t.within), t.line and t.line[1]]
        for t in terms
    ]
    plots = [_residual_plot(shaking, recorded, each) for each in terms]
    return [Table(header, rows), *plots, *_outlier_blocks(shaking, recorded)]


def _correlation_blocks(shaking: Shaking) -> list[Block]:
    model, names = shaking.local, list(map(label, shaking.scene.measures))
    own = [row[i] for i, row in enumerate(model.entries)]
    factors = np.sqrt([each.variance for each in own])
    same_site = model.matrix("variance") / np.outer(factors, factors)
    header = [tr("Measure"), tr("Range (km)"), tr("Nugget's share"), tr("Factor on phi"), *names]
    rows = [
        [name, each.range_km or None, each.nugget / each.variance, factor, *row]
        for name, each, factor, row in zip(names, own, factors, same_site)
    ]
    regional = tr(
        "The regional field has a range of {range:g} km and a deviation of {share:.2f} times phi. "
        "The table and the plot show the local field.",
        range=REGIONAL_RANGE_KM,
        share=shaking.regional,
    )
    reach = float(np.clip(own[0].range_km, 60, 200))
    return [
        Heading(tr("Correlation")),
        correlation_text(shaking) + ".",
        *([regional] if shaking.regional else []),
        tr("The last columns give the correlation between measures at one site."),
        Table(header, rows),
        correlogram_plot({shaking.scene.predicted[0]: own[0]}, reach),
    ]


def _outlier_blocks(shaking: Shaking, recorded: Recorded) -> list[Block]:
    fates = {
        "used": tr("Used"),
        "strong": tr("Used: strong, and near the source"),
        "weakened": tr("Little weight"),
        "dropped": tr("Left out"),
    }
    rows = [
        [
            recorded.name(each.row),
            label(each.measure),
            recorded.distances.rrup[each.row],
            each.residual,
            each.zscore,
            fates[each.fate],
        ]
        for each in shaking.outliers
    ]
    header = [
        tr("Station"),
        tr("Measure"),
        "Rrup (km)",
        tr("ln (observed / predicted)"),
        "z",
        tr("Treatment"),
    ]
    count = tr("Stations far from what the others predict: {count}.", count=len(rows))
    return [Heading(tr("Outliers")), count, *([Table(header, rows)] if rows else [])]


def _residual_plot(shaking: Shaking, recorded: Recorded, terms: Terms) -> Plot:
    caption = tr(
        "{measure}: within-event residuals against distance and Vs30, with their trends.",
        measure=shaking.scene.observed_label(terms.measure),
    )
    return Plot(partial(_draw_residuals, recorded, terms), caption, (9.5, 3.5))


def _draw_residuals(recorded: Recorded, terms: Terms, figure: Any) -> None:
    known = np.isfinite(terms.within)
    against = {
        "Rrup (km)": np.maximum(recorded.distances.rrup, NEAREST_KM)[known],
        "Vs30 (m/s)": recorded.prior.vs30[known],
    }
    for axes, (name, x) in zip(panels(figure, 2), against.items()):
        axes.axhline(0, color="black", linewidth=1)
        axes.semilogx(x, terms.within[known], "o", markersize=3.5, alpha=0.6)
        if len(x) > 2 and x.max() > 1.01 * x.min():
            ends = np.array([x.min(), x.max()])
            line = np.polyfit(np.log(x), terms.within[known], 1)
            axes.plot(ends, np.polyval(line, np.log(ends)), color=COLOURS[1])
        plain_log_ticks(axes.xaxis)
        axes.set(xlabel=name, ylabel=tr("Within-event residual (ln)"))
