"""Splitting residuals into event and within-event terms (Du & Wang 2012, equation 2.1)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..geostats.kriging.network import solve_network
from ..i18n import tr
from ..progress import Progress
from .conditioning import Shaking, event_terms
from .recorded import Recorded

# Keeps ln Rrup finite for a station on a surface rupture.
NEAREST_KM = 0.1


@dataclass(frozen=True)
class Terms:
    """total = event + trend + within, per station. The trend is intercept + slope ln Rrup."""

    measure: str
    total: Array
    event: Array
    event_sd: float
    within: Array
    normalised: Array
    line: tuple[float, float] | None = None


def split_residuals(
    shaking: Shaking, recorded: Recorded, correct_distance: bool, progress: Progress
) -> list[Terms]:
    """For each recorded measure. Its event term is conditioned on that measure alone.

    With no correlation this is the random-effects estimate of Abrahamson & Youngs (1992).
    """
    model, data = shaking.local, shaking.kriging.data
    # The event term here is the whole level, as published models define it.
    data = replace(data, sites=replace(data.sites, trend=None))
    terms = []
    for index in np.unique(data.known[0]):
        alone = np.where(np.arange(len(model))[:, None] == index, data.values, np.nan)
        mean, sd = event_terms(solve_network(model, replace(data, values=alone), progress.silent()))
        measure, standard = shaking.scene.measures[index], (mean[index], sd[index])
        name = shaking.scene.observed_label(measure)
        terms.append(_split(recorded, index, measure, name, standard, correct_distance, progress))
    return terms


def _split(
    recorded: Recorded,
    index: int,
    measure: str,
    name: str,
    standard_event: tuple[float, float],
    correct_distance: bool,
    progress: Progress,
) -> Terms:
    total, tau, phi = (
        recorded.data.values[index],
        recorded.prior.tau[index],
        recorded.prior.phi[index],
    )
    known = np.isfinite(total)
    event, event_sd = standard_event[0] * tau, float(standard_event[1] * tau.mean())
    progress.info(
        tr(
            "{measure}: event term {term:.3f} ± {sd:.3f}.",
            measure=name,
            term=event.mean(),
            sd=event_sd,
        )
    )
    within, line = total - event, None
    if correct_distance:
        # Du & Wang (2012), equation 3.1.
        log_distance = np.log(np.maximum(recorded.distances.rrup, NEAREST_KM))
        if known.sum() < 3 or np.ptp(log_distance[known]) < 1e-3:
            raise InputError(
                tr("The distance correction needs three stations at different distances. Add some.")
            )
        slope, intercept = np.polyfit(log_distance[known], within[known], 1)
        within, line = within - intercept - slope * log_distance, (float(intercept), float(slope))
    # Normalised by phi: Du & Wang (2012), equation 2.6.
    return Terms(measure, total, event, event_sd, within, within / phi, line)
