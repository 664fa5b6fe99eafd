"""Shaking given the stations.

ln IM = ln median + tau * event term + phi * correlated field (Du & Wang 2012, equation 2.1). The
automatic choices add trends and a regional field. All measures and all these terms are conditioned
in one normal system, which maps, points and realisations share.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..geostats.covariance import FieldModel
from ..geostats.kriging.network import ShakingKriging, solve_network
from ..geostats.kriging.solver import left_out
from ..geostats.maps import Variable
from ..geostats.scores import Validation
from ..geostats.simulation.conditional import CACHE_BYTES, Ensemble, Source, ensemble
from ..geostats.simulation.streams import stream
from ..geostats.sites import Observations, Sites
from ..geostats.transforms import IDENTITY, LOG
from ..gis.grids import Grid
from ..gis.styles import Ramp
from ..i18n import tr
from ..measures import is_lognormal, label, unit
from ..progress import Progress
from .adaptation import adapt
from .blend import Blend
from .correlation.calibration import Calibration
from .correlation.selection import CorrelationChoice, with_regional
from .outliers import Outlier, announce, worst_first
from .priors import Prior, Scene
from .recorded import Recorded

# Honest 90 % intervals hold less than this of 30 stations about one time in 40.
_POOR_COVERAGE, _LEAST_TO_JUDGE = 0.8, 30


@dataclass(frozen=True)
class Shaking:
    """The first `wanted` of the scene's measures are reported; the others only inform them.

    `local` is the system's model without the regional field, whose deviation is `regional` times
    phi. `alternatives` are equally likely systems for realisations, when the range is drawn.
    """

    scene: Scene
    wanted: int
    correlation: str
    local: FieldModel
    regional: float
    kriging: ShakingKriging
    recorded: Recorded | None
    scores: dict[str, Validation]
    outliers: Sequence[Outlier]
    alternatives: Sequence[ShakingKriging] = ()

    @property
    def measures(self) -> Sequence[str]:
        return self.scene.measures[: self.wanted]

    @property
    def variables(self) -> list[Variable]:
        variables = [shaking_variable(self.scene, measure) for measure in self.measures]
        return [replace(each, title=self.titled(each.title)) for each in variables]

    def titled(self, title: str) -> str:
        """A title that says so if no station was used."""
        return tr("{title} (scenario)", title=title) if self.recorded is None else title

    def moments(self, prior: Prior, progress: Progress) -> tuple[Array, Array]:
        """(wanted, n) mean and standard deviation, on the scale of each variable's transform."""
        systems = self.alternatives or [self.kriging]
        mean, square = np.zeros((2, self.wanted, len(prior.vs30)))
        for k, system in enumerate(systems):
            part = progress.part(k / len(systems), (k + 1) / len(systems))
            estimate = system.predict(prior.sites, part, variables=self.wanted)
            # Welford's update of the mixture's moments.
            step = estimate.mean - mean
            mean += step / (k + 1)
            square += estimate.variance + step**2 * k / (k + 1)
        return mean + prior.ln_median[: self.wanted], np.sqrt(square / len(systems))

    def source(self, prior: Prior, grid: Grid | None, progress: Progress) -> Source:
        """Realisations on that scale, as (measures, n) with the informing measures last."""
        systems = self.alternatives or [self.kriging]
        lattice, inside = (grid.lattice, grid.inside) if grid else (None, None)
        cache = CACHE_BYTES // len(systems)
        ensembles = [
            ensemble(
                system, prior.sites, progress.silent(), lattice, inside, prior.ln_median, cache
            )
            for system in progress.over(systems)
        ]
        return Mixture(ensembles) if self.alternatives else ensembles[0]

    def headline_scores(self) -> tuple[float | None, float | None]:
        """The leave-one-out error and 90 % coverage of the first recorded measure."""
        first = next(iter(self.scores.values()), None)
        return (first.rmse, first.coverage()) if first else (None, None)


@dataclass(frozen=True)
class Mixture:
    """Each realisation comes from one of the ensembles, chosen at random."""

    ensembles: Sequence[Ensemble]

    @property
    def batch_size(self) -> int:
        return self.ensembles[0].batch_size

    def batch(self, seed: int, numbers: Array, progress: Progress) -> list[Array]:
        chosen = np.array([stream(seed, k, 1).integers(len(self.ensembles)) for k in numbers])
        fields: dict[int, Array] = {}
        for index in np.unique(chosen):
            own = numbers[chosen == index]
            fields.update(zip(own, self.ensembles[index].batch(seed, own, progress)))
        return [fields[k] for k in numbers]


def event_terms(kriging: ShakingKriging) -> tuple[Array, Array]:
    """The mean and deviation of each measure's standard event term."""
    mean, covariance = kriging.terms()
    return mean[0], np.sqrt(np.maximum(np.diag(covariance)[: mean.shape[1]], 0))


def shaking_variable(scene: Scene, measure: str) -> Variable:
    log = is_lognormal(measure)
    transform = LOG if log else scene.relation.transform if scene.relation else IDENTITY
    return Variable(measure, label(measure), transform, Ramp(unit(measure), "shaking", log))


def condition(
    scene: Scene,
    wanted: int,
    recorded: Recorded | None,
    choice: CorrelationChoice,
    drop_outliers: bool,
    draw_range: bool,
    progress: Progress,
) -> Shaking:
    fit: Calibration | None = None
    outliers: list[Outlier] = []
    if recorded is not None and scene.trends:
        start = choice.start(scene.measures, recorded.data, progress)
        adapted = adapt(scene, recorded, *start, drop_outliers, progress)
        scene, recorded, outliers = adapted.scene, adapted.recorded, adapted.outliers
        fit = adapted.fit if choice.adapts else None
    elif isinstance(scene.models, Blend):
        scene = replace(scene, models=scene.models.reweighted())
        fit = Calibration.scenario(len(scene.measures)) if choice.adapts else None
    regional = fit.regional if fit else 0.0

    def system(given: Recorded | None) -> tuple[FieldModel, ShakingKriging, Array]:
        data, place = given.at_places() if given else _nothing(len(scene.measures))
        local = choice.model(scene.measures, data, progress, fit)
        return local, solve_network(with_regional(local, regional), data, progress), place

    local, kriging, place = system(recorded)
    if recorded is not None and not scene.trends:
        outliers = worst_first(scene, recorded, kriging, place, progress.silent())
        if drop_outliers and any(each.fate == "used" for each in outliers):
            outliers = [replace(o, fate="dropped") if o.fate == "used" else o for o in outliers]
            rows = [each.row for each in outliers if each.fate == "dropped"]
            recorded = recorded.without(np.isin(np.arange(len(place)), rows))
            local, kriging, place = system(recorded)
    scores = {}
    if recorded is not None:
        announce(recorded, outliers, progress)
        scores = _scores(scene, recorded, kriging, progress)
        _judge(choice, scores, progress)
    drawn = choice.drawn_models(scene.measures, progress, fit) if draw_range else []
    others = [
        solve_network(with_regional(each, regional), kriging.data, progress) for each in drawn
    ]
    return Shaking(
        scene, wanted, choice.name, local, regional, kriging, recorded, scores, outliers, others
    )


def _nothing(measures: int) -> tuple[Observations, Array]:
    nothing = np.empty((measures, 0))
    return Observations(Sites(np.empty((0, 2)), nothing, nothing), nothing, nothing), np.empty(0)


def _scores(
    scene: Scene, recorded: Recorded, kriging: ShakingKriging, progress: Progress
) -> dict[str, Validation]:
    """Leave-one-out, of each station with all its measures, on residuals from the median."""
    found = left_out(kriging.data, kriging.site_precisions(progress), kriging.record_weights())
    # A doubtful record must not be let off by the error that it was given.
    stated = replace(recorded, doubt=0.0).at_places()[0].error_variance
    sd = np.sqrt(np.maximum(found.variance - kriging.data.error_variance + stated, 0))
    scores = {}
    for measure, *rows in zip(scene.measures, kriging.data.values, found.mean, sd):
        if np.isfinite(rows[1]).any():
            scores[measure] = Validation(*rows)
            progress.info(f"{scene.observed_label(measure)}: {scores[measure].summary()}")
    return scores


def _judge(choice: CorrelationChoice, scores: dict[str, Validation], progress: Progress) -> None:
    held = [each.coverage() for each in scores.values() if each.count >= _LEAST_TO_JUDGE]
    if not choice.adapts and choice.name != "none" and min(held, default=1) < _POOR_COVERAGE:
        progress.warn(
            tr(
                "With this correlation the 90 % intervals hold only {coverage:.0%} of the "
                "stations, so the stated uncertainty is too small. The automatic correlation "
                "adapts to them.",
                coverage=min(held),
            )
        )
