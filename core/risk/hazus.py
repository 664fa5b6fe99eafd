"""The built-in Hazus classes, and their loss through repair costs."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr
from ..progress import listed
from . import hazus_tables
from .capacity_spectrum import MEASURES, Building, Capacity, ShakenBuilding
from .fragility import drawn_or_expected, lognormal_states, state_losses
from .lookup import Lookup

STATES = ("slight", "moderate", "extensive", "complete")
_LEVELS = {"pre": "pre|pc", "low": "low|lc", "moderate": "moderate|mod|mc", "high": "high|hc"}
# The displacements, as ln of inches, between which the mean loss is interpolated.
_LN_D = (-10, 10)


@cache
def _table(text: str) -> dict[str, Array]:
    rows = (line.split() for line in text.strip().splitlines())
    return {name: np.array(numbers, float) for name, *numbers in rows}


def class_names() -> list[str]:
    return list(_table(hazus_tables.STRUCTURES))


def class_name(written: str) -> str | None:
    """The built-in class that is meant, if any.

    >>> class_name("c1l pre-code"), class_name("URMM_LC"), class_name("URML-high")
    ('C1L-pre', 'URMM-low', None)
    """
    for level, spellings in _LEVELS.items():
        if found := re.fullmatch(f"(.+?)(?:{spellings})(?:code)?", _plain(written)):
            name = f"{found[1].upper()}-{level}"
            if name in _table(hazus_tables.STRUCTURES):
                return name
    return None


def known_classes(written: Sequence[str], own_parameter: str) -> list[str]:
    """The built-in name of each, or an error that names the unknown ones."""
    names = [class_name(each) for each in written]
    if unknown := [each for each, name in zip(written, names) if name is None]:
        raise InputError(
            tr(
                "There is no built-in curve for {count:this class|these classes} of the assets: "
                "{unknown}. Give your own in {parameter}, or write a Hazus type with its code "
                "level (pre, low, moderate or high), as in C1L-pre. S5, C3 and URM have only pre "
                "and low. The types are: {types}.",
                count=len(unknown),
                unknown=listed(unknown),
                parameter=own_parameter,
                types=", ".join(dict.fromkeys(each.split("-")[0] for each in class_names())),
            )
        )
    return [name for name in names if name]


def building(name: str) -> Building:
    row = _table(hazus_tables.STRUCTURES)[name]
    dy, ay, du, au, damping, *kappas = row[:8].tolist()
    return Building(Capacity(dy, ay, du, au, damping, kappas), STATES, row[8:12], row[12:])


def occupancy_name(written: str) -> str:
    """Hazus splits RES3 into RES3A to RES3F, which share its costs."""
    name, known = re.sub("^RES3[A-F]$", "RES3", _plain(written).upper()), hazus_tables.REPAIR_COSTS
    if name not in _table(known):
        raise InputError(
            tr(
                "'{name}' is not a Hazus occupancy. Use one of: {known}.",
                name=written[:60],
                known=", ".join(_table(known)),
            )
        )
    return name


def origin_note() -> str:
    return tr(
        "The building classes are those of FEMA's Hazus, which were made for the United States. "
        "Buildings elsewhere may behave very differently: prefer curves made for your region."
    )


def _plain(written: str) -> str:
    return re.sub(r"[\W_]", "", written.casefold())


@dataclass(frozen=True)
class Repair:
    """The cost of repairing the structure, and the parts sensitive to drift and to acceleration.

    Each is damaged by its own curves at the performance point. A building whose structure is
    completely damaged loses its whole value: that is our rule, since a weak structure passes on
    little acceleration and its parts would otherwise outlast it.
    """

    shaken: ShakenBuilding
    # Medians and betas for drift, then for acceleration.
    parts: Array
    costs: Array
    measures: Sequence[str] = MEASURES

    def losses(self, shaking: Array, rng: np.random.Generator | None = None) -> Array:
        ln_d = self.shaken.response.ln_displacement(shaking)
        return self._means(ln_d) if rng is None else self._at(ln_d, rng)

    @cached_property
    def _means(self) -> Lookup:
        return Lookup.of(self._at, *_LN_D)

    def _at(self, ln_d: Array, rng: np.random.Generator | None = None) -> Array:
        own = self.shaken.building
        ln_a = np.log(own.capacity.acceleration(np.exp(ln_d)))
        curves = [(ln_d, own.medians, own.betas), (ln_d, *self.parts[:2]), (ln_a, *self.parts[2:])]
        reached = [drawn_or_expected(lognormal_states(*each), rng) for each in curves]
        structure, drift, acceleration = map(state_losses, reached, self.costs)
        lost = reached[0][-1]
        return structure + lost * self.costs[1:, -1].sum() + (1 - lost) * (drift + acceleration)


def repair(name: str, occupancy: str, magnitude: float) -> Repair:
    parts = _table(hazus_tables.NONSTRUCTURAL)[name].reshape(4, 4)
    costs = _table(hazus_tables.REPAIR_COSTS)[occupancy].reshape(3, 4) / 100
    return Repair(building(name).in_earthquake(magnitude), parts, costs)
