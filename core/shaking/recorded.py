"""What the stations recorded, as residuals from the prior."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..geostats.kriging.network import check_network_size
from ..geostats.samples import checked_errors
from ..geostats.sites import Observations
from ..gis.features import Features
from ..i18n import tr
from ..measures import is_lognormal, is_measure, label, unit
from ..plausibility import check_plausible
from ..progress import Progress, listed
from ..rupture.geometry import Distances
from .felt import REPORT_SD
from .priors import Models, Prior, Scene
from .shared_places import disagreeing, gathered, with_scatter

# No earthquake is this many times stronger or weaker, on average, than its model: within the
# distance, and beyond it.
_SUSPECT_FACTORS, _MODELLED_KM = (8.0, 30.0), 200.0


@dataclass(frozen=True)
class Recorded:
    """One row per usable station. `data` holds observed less median, in ln.

    `felt` (m, 1) marks the measure that was converted from intensity. Stations with the same
    `place` become one observation; if `scattered`, their differences are its error.
    `doubt` is the error variance that screening adds.
    """

    features: Features
    prior: Prior
    distances: Distances
    data: Observations
    felt: Array
    place: Array
    scattered: bool
    doubt: Array | float = 0.0

    def name(self, row: int) -> str:
        return self.features.name_rows(np.arange(len(self.features)) == row)

    @property
    def observed(self) -> Array:
        return self.data.values + self.prior.ln_median

    def without(self, dropped: Array) -> Recorded:
        """The same stations, with the observations of those `dropped` removed."""
        return replace(
            self, data=replace(self.data, values=np.where(dropped, np.nan, self.data.values))
        )

    def against(self, scene: Scene, progress: Progress) -> Recorded:
        """The same records, as residuals from another scene's models."""
        positions, vs30 = self.prior.sites.positions, self.prior.vs30
        prior = scene.prior_on(positions, vs30, self.features, progress, self.prior.ground)
        data = Observations(prior.sites, self.observed - prior.ln_median, self.data.error_variance)
        return replace(self, prior=prior, data=data)

    def at_places(self) -> tuple[Observations, Array]:
        """One observation per place, and each station's place among them, or -1."""
        observing = np.isfinite(self.data.values).any(axis=0)
        _, first, ranks = np.unique(self.place[observing], return_index=True, return_inverse=True)
        place = np.full(len(observing), -1)
        place[observing] = np.argsort(np.argsort(first))[ranks]
        data = replace(self.data, error_variance=self.data.error_variance + self.doubt)[observing]
        merge = with_scatter if self.scattered else Observations.merged
        return merge(data, place[observing]), place


def informing_measures(
    wanted: Sequence[str], stations: Features, models: Models, felt: bool, progress: Progress
) -> list[str]:
    """Measures that are not wanted, but stand in where a wanted one was not recorded.

    PGA does wherever it adds stations; other instrumental measures only when nothing else was
    recorded. Felt reports do if `felt`, or when there is nothing else.
    """
    recorded = {
        name.lower(): stations.numbers(name) > 0
        for name in stations.columns
        if is_measure(name.lower())
    }
    nowhere = np.zeros(len(stations), bool)
    reports, measured = recorded.pop("mmi", nowhere), [name for name in wanted if name != "mmi"]
    others = [
        name
        for name, present in recorded.items()
        if name not in wanted and present.any() and models.offers(name, stations)
    ]
    # A few gaps are no reason to bring in another measure.
    if "pga" in others:
        gaps = [(recorded["pga"] & ~recorded.get(name, nowhere)).sum() for name in wanted]
        others = ["pga"] if max(gaps) > 0.2 * recorded["pga"].sum() else []
    elif any(recorded.get(name, nowhere).any() for name in measured):
        others = []
    others = others[:3]
    if others:
        names = ", ".join(map(label, others))
        progress.info(tr("Recorded {measures} informs the other measures.", measures=names))
    instruments = np.any([nowhere, *(recorded.get(name, nowhere) for name in measured + others)], 0)
    if "mmi" not in wanted and (reports & ~instruments).any() and (felt or not instruments.any()):
        others.append("mmi")
    return others


def read_stations(
    scene: Scene,
    stations: Features,
    observation_sd: float,
    farthest_km: float | None,
    progress: Progress,
) -> Recorded:
    _check_one_event(stations)
    positions = scene.frame.positions(stations)
    if farthest_km is not None:
        placed = np.isfinite(positions).all(axis=1)
        far = placed & (scene.rupture.distances(np.nan_to_num(positions)).rrup > farthest_km)
        progress.info(
            tr(
                "Left out {count} {count:station|stations} beyond {limit:g} km.",
                count=far.sum(),
                limit=farthest_km,
            )
        )
        stations, positions = stations.take(~far), positions[~far]
    if not len(stations):
        raise InputError(
            tr(
                "{layer} has no stations to use. Check the selection, the filter and the largest "
                "distance; for a scenario, leave the stations empty.",
                layer=stations.name,
            )
        )
    prior, usable = scene.prior(positions, stations, progress, mapped=False)
    stations = stations.take(usable)
    observed = np.array([_observed(stations, measure, progress) for measure in scene.measures])
    if np.isnan(observed).all():
        raise InputError(
            tr(
                "{layer} has no values in a field named {fields}. Make the layer with 'Import "
                "stations', or rename its fields.",
                layer=stations.name,
                fields=", ".join(scene.measures),
            )
        )
    felt = np.array([scene.is_converted(each) for each in scene.measures])
    defaults = np.where(felt, REPORT_SD, observation_sd).tolist()
    errors = np.array(
        [_errors(stations, *each, progress) for each in zip(scene.measures, defaults)]
    )
    if scene.relation is not None:
        # An instrument's intensity was converted from its record, and is no second witness.
        reports = np.where(np.isfinite(observed[~felt]).any(axis=0), np.nan, observed[felt])
        observed[felt], errors[felt] = scene.relation.observed(reports, errors[felt])
    data = Observations(prior.sites, observed - prior.ln_median, errors**2)
    positions, distances = prior.sites.positions, scene.rupture.distances(prior.sites.positions)
    place = gathered(positions, np.isfinite(observed[felt]).any(axis=0), progress)
    suspect = disagreeing(positions, observed[[is_lognormal(each) for each in scene.measures]])
    recorded = Recorded(stations, prior, distances, data, felt[:, None], place, bool(scene.trends))
    check_network_size(recorded.at_places()[0])
    for measure, row in zip(scene.measures, data.values):
        _check_level(measure, row, distances.rrup, progress)
    if suspect.any():
        progress.warn(
            tr(
                "Stations at one place disagree more than threefold: {names}. Remove any record "
                "that is broken, or from a structure.",
                names=stations.name_rows(suspect),
            )
        )
    return recorded


def _check_one_event(stations: Features) -> None:
    events = sorted(set(stations.texts("event")) - {""}) if stations.find("event") else []
    if len(events) > 1:
        raise InputError(
            tr(
                "{layer} holds several earthquakes: {events}. Select or filter the stations of "
                "one.",
                layer=stations.name,
                events=listed(events),
            )
        )


def _observed(stations: Features, measure: str, progress: Progress) -> Array:
    values = np.full(len(stations), np.nan)
    if stations.find(measure):
        values = stations.numbers(measure, progress)
    if (values <= 0).any():
        progress.warn(
            tr(
                "Left out {measure} of zero or less: {rows}.",
                measure=label(measure),
                rows=stations.name_rows(values <= 0),
            )
        )
    values = np.where(values > 0, values, np.nan)
    check_plausible(measure, values, stations.name, progress)
    if count := np.isfinite(values).sum():
        progress.info(
            tr(
                "{measure}: recorded at {count} {count:station|stations}.",
                measure=label(measure),
                count=count,
            )
        )
    return np.log(values) if is_lognormal(measure) else values


def _errors(stations: Features, measure: str, default: float, progress: Progress) -> Array:
    if not stations.find(f"{measure}_sd"):
        return np.full(len(stations), default)
    stated = stations.optional_numbers(f"{measure}_sd", progress)
    return checked_errors(stations, np.nan_to_num(stated, nan=default), progress)


def _check_level(measure: str, residuals: Array, rrup: Array, progress: Progress) -> None:
    known = np.isfinite(residuals)
    if not known.any() or not is_lognormal(measure):
        return
    near = known & (rrup <= _MODELLED_KM)
    factor = float(np.exp(np.median(residuals[near if near.any() else known])))
    limit = _SUSPECT_FACTORS[0 if near.any() else 1]
    if not 1 / limit < factor < limit:
        progress.warn(
            tr(
                "Recorded {measure} is typically {factor:.3g} times the model's. Check that it is "
                "in {unit} (%g gives 100 times, gal 981 times), and that the rupture is the "
                "stations' own.",
                measure=label(measure),
                factor=factor,
                unit=unit(measure),
            )
        )
