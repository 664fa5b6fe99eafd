"""Records that lie far from what the other stations predict, and what is done with them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..arrays import Array
from ..geostats.kriging.network import ShakingKriging
from ..geostats.kriging.solver import left_out
from ..i18n import tr
from ..progress import Progress, listed
from .priors import Scene
from .recorded import Recorded
from .regional import shaken_km

# One sound station in 2,000 is this many deviations from what the others predict.
OUTLIER_Z = 3.5
# Site and path effects do not reach this factor; a wrong gain or a cut record does.
GROSS_FACTOR = 20
# The largest z among sound records: in a small network, and for each tenfold of stations.
_USUAL_Z, _SMALL_NETWORK, _USUAL_Z_PER_DECADE = 3.0, 30, 2.2
_MOST_OUTLIERS = 20
_NEAR_SOURCE_KM = (30.0, 100.0)

Fate = Literal["used", "strong", "weakened", "dropped"]


@dataclass(frozen=True)
class Outlier:
    """`row` is the station's; `residual` is from what the others predict."""

    row: int
    measure: str
    residual: float
    zscore: float
    fate: Fate


def strong_near_source(scene: Scene, recorded: Recorded, residual: Array) -> Array:
    """(m, n): records that are above the others' prediction, where the strongest shaking is."""
    near = recorded.distances.rjb <= np.clip(shaken_km(scene.rupture), *_NEAR_SOURCE_KM)
    return (residual > 0) & near


def worst_first(
    scene: Scene, recorded: Recorded, kriging: ShakingKriging, place: Array, progress: Progress
) -> list[Outlier]:
    """Under a fixed correlation. Each is judged without those before it, which taint it.

    `place` is each station's site in the system.
    """
    found: list[Outlier] = []
    data = kriging.data
    near = strong_near_source(scene, recorded, np.ones(len(place)))
    precisions, weights = kriging.site_precisions(progress), kriging.record_weights()
    # Without the sites that are out, inv(K) is less by `taken` times its transpose.
    taken = np.empty((len(weights), 0))
    for _ in range(min(_MOST_OUTLIERS, len(data) - 1)):
        estimate = left_out(data, precisions, weights)
        residuals = data.values - estimate.mean
        zscores = np.nan_to_num(residuals / np.sqrt(np.abs(estimate.variance)))
        worst = np.unravel_index(np.abs(zscores).argmax(), zscores.shape)
        if abs(zscores[worst]) < OUTLIER_Z:
            break
        for row in np.flatnonzero(place == worst[1]).tolist():
            fate: Fate = "strong" if near[row] and residuals[worst] > 0 else "used"
            measure = scene.measures[int(worst[0])]
            found.append(Outlier(row, measure, float(residuals[worst]), zscores[worst], fate))
        own = data.known[1] == worst[1]
        columns = kriging.site_columns(int(worst[1]), progress) - taken @ taken[own].T
        values, vectors = np.linalg.eigh(columns[own])
        white = (vectors / np.sqrt(np.where(values > 0, values, np.inf))).T
        columns = columns @ white.T
        weights = weights - columns @ (white @ weights[own])
        precisions -= columns[data.index] @ columns[data.index].swapaxes(1, 2)
        precisions[worst[1]], taken = np.nan, np.hstack([taken, columns])
    return found


def announce(recorded: Recorded, outliers: Sequence[Outlier], progress: Progress) -> None:
    """One message per fate, with each station's factor over what the others predict.

    A large network always has a few outliers. Where they are taken care of, that is no warning.
    """
    count = int(np.isfinite(recorded.data.values).any(axis=0).sum())
    usual_z = _USUAL_Z + _USUAL_Z_PER_DECADE * math.log10(max(count / _SMALL_NETWORK, 1))
    for fate in ("dropped", "weakened", "strong", "used"):
        own = [each for each in outliers if each.fate == fate]
        entries = [f"{recorded.name(each.row)} ({_factor(each, recorded)})" for each in own]
        if entries:
            usual = fate in ("weakened", "strong") and max(abs(o.zscore) for o in own) < usual_z
            say = progress.info if usual else progress.warn
            say(_message(fate, listed(entries), len(entries)))


def _factor(outlier: Outlier, recorded: Recorded) -> str:
    if outlier.measure == "mmi" and not recorded.felt.any():
        return f"{outlier.residual:+.1f}"
    factor = math.exp(min(abs(outlier.residual), 30))
    return ("×" if outlier.residual > 0 else "÷") + format(factor, ".1f" if factor < 10 else ",.0f")


def _message(fate: str, names: str, count: int) -> str:
    if fate == "dropped":
        return tr(
            "Left out {count} {count:station|stations} far from what the others predict: {names}. "
            "Check the gain, the unit and whether the record is whole.",
            names=names,
            count=count,
        )
    if fate == "weakened":
        return tr(
            "Gave little weight to {count} {count:station|stations} far from what the others "
            "predict: {names}. Check the record and the Vs30.",
            names=names,
            count=count,
        )
    if fate == "strong":
        return tr(
            "Kept {count} unusually strong {count:record|records} near the source: {names}. The "
            "map follows {count:it|them}, so remove any that you know to be wrong.",
            names=names,
            count=count,
        )
    return tr(
        "Used {count} {count:station|stations} far from what the others predict: {names}. Check "
        "{count:it|them}, or choose to leave outliers out.",
        names=names,
        count=count,
    )
