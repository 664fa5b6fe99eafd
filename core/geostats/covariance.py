"""Covariance models: nested structures and a nugget, for one variable or for several."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from .forms import Shape, correlation, first_crossing

# Positions within a millimetre are one place, and share the nugget's variation.
SAME_PLACE_KM = 1e-6


@dataclass(frozen=True)
class Anisotropy:
    """The long axis, in degrees clockwise from north, and the short range over the long."""

    azimuth: float = 0.0
    ratio: float = 1.0

    def stretched(self, positions: Array) -> Array:
        """Positions in which distance is measured in terms of the long range."""
        if self.ratio == 1:
            return positions
        sin, cos = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
        axes = np.array([[sin, cos / self.ratio], [cos, -sin / self.ratio]], positions.dtype)
        return positions @ axes


ISOTROPIC = Anisotropy()


class Separation:
    """The lags between two arrays of positions that broadcast; each distance is taken once."""

    def __init__(self, a: Array, b: Array) -> None:
        self.a, self.b = a, b
        self._distances: dict[Anisotropy, Array] = {}

    @classmethod
    def pairs(cls, a: Array, b: Array) -> Separation:
        """From (..., n, 2) and (..., k, 2) positions, the (..., n, k) lags."""
        return cls(a[..., :, None, :], b[..., None, :, :])

    @classmethod
    def along(cls, distance: Array, azimuth: Array | float = 0.0) -> Separation:
        angle = np.radians(azimuth)
        return cls(np.stack([distance * np.sin(angle), distance * np.cos(angle)], -1), np.zeros(2))

    def distance(self, anisotropy: Anisotropy = ISOTROPIC) -> Array:
        if anisotropy not in self._distances:
            a, b = anisotropy.stretched(self.a), anisotropy.stretched(self.b)
            east = a[..., 0].copy() - b[..., 0].copy()
            north = a[..., 1].copy() - b[..., 1].copy()
            east *= east
            north *= north
            east += north
            self._distances[anisotropy] = np.sqrt(east, out=east)
        return self._distances[anisotropy]

    def of(self, structure: Structure) -> Array:
        """A new array."""
        values = self._unit(structure)
        if structure.sill != 1:
            values *= float(structure.sill)
        return values

    def _unit(self, structure: Structure) -> Array:
        distance = self.distance(structure.anisotropy)
        return correlation(structure.form, structure.shape, distance, float(structure.range_km))


class SharedSeparation(Separation):
    """For the entries of a model of several variables: each correlation is evaluated once."""

    def __init__(self, a: Array, b: Array) -> None:
        super().__init__(a, b)
        self._correlations: dict[tuple[object, ...], Array] = {}

    def of(self, structure: Structure) -> Array:
        key = (structure.form, structure.range_km, structure.shape, structure.anisotropy)
        if key not in self._correlations:
            self._correlations[key] = self._unit(structure)
        return self._correlations[key] * float(structure.sill)


@dataclass(frozen=True)
class Structure:
    form: str
    sill: float
    range_km: float
    shape: Shape = ()
    anisotropy: Anisotropy = ISOTROPIC

    def at(self, lags: Separation) -> Array:
        return lags.of(self)


@dataclass(frozen=True)
class Covariance:
    """C(h) = constant + the structures' sum + nugget at h = 0. Models add with `+`.

    >>> model = exponential(30.0) * 0.8 + Covariance(nugget=0.2)
    >>> model.variogram(np.array([0.0, 10.0])).round(3).tolist()
    [0.0, 0.706]
    """

    structures: tuple[Structure, ...] = ()
    nugget: float = 0.0
    constant: float = 0.0

    def __add__(self, other: Covariance) -> Covariance:
        return Covariance(
            self.structures + other.structures,
            self.nugget + other.nugget,
            self.constant + other.constant,
        )

    def __mul__(self, factor: float) -> Covariance:
        scaled = tuple(replace(s, sill=float(s.sill * factor)) for s in self.structures)
        return Covariance(scaled, float(self.nugget * factor), float(self.constant * factor))

    @property
    def partial_sill(self) -> float:
        return sum(structure.sill for structure in self.structures)

    @property
    def variance(self) -> float:
        return self.partial_sill + self.nugget + self.constant

    @property
    def range_km(self) -> float:
        """The longest structure's range."""
        return self._longest().range_km if self.structures else 0.0

    @property
    def anisotropy(self) -> Anisotropy:
        """The longest structure's anisotropy."""
        return self._longest().anisotropy if self.structures else ISOTROPIC

    def at(self, lags: Separation) -> Array:
        distance = lags.distance(self.anisotropy)
        values = self.structures[0].at(lags) if self.structures else np.zeros_like(distance)
        for structure in self.structures[1:]:
            values += structure.at(lags)
        if self.constant:
            values += self.constant
        if self.nugget and distance.size and distance.min() < SAME_PLACE_KM:
            values[distance < SAME_PLACE_KM] += self.nugget
        return values

    def between(self, a: Array, b: Array) -> Array:
        return self.at(Separation.pairs(a, b))

    def variogram(self, distance: Array, azimuth: Array | float | None = None) -> Array:
        """Semivariance in a direction; by default along the long axis."""
        direction = self.anisotropy.azimuth if azimuth is None else azimuth
        return self.variance - self.at(Separation.along(distance, direction))

    def correlation_length_km(self) -> float:
        """Where correlation along the long axis falls to 1/e, as Wagener et al. (2016) report."""
        if not self.structures or self.variance <= 0:
            return 0.0
        return first_crossing(
            lambda h: 1 - self.variogram(h) / self.variance, math.exp(-1), self.range_km
        )

    def _longest(self) -> Structure:
        return max(self.structures, key=lambda structure: structure.range_km)


def exponential(range_km: float) -> Covariance:
    """exp(-3 h / range) (Du & Wang 2012, equation 2.7); with range 0, no correlation."""
    if range_km == 0:
        return Covariance(nugget=1.0)
    return Covariance((Structure("exponential", 1.0, range_km),))


@dataclass(frozen=True)
class FieldModel:
    """Covariances between m variables.

    Variable i at a site is scale_i * field_i + event_i * term_i, where `entries[i][j]` is the
    covariance of two fields, and the terms, common to all sites, have `event_correlation`.
    """

    entries: Sequence[Sequence[Covariance]]
    event_correlation: Array | None = None

    @classmethod
    def single(cls, covariance: Covariance) -> FieldModel:
        return cls(((covariance,),))

    def __len__(self) -> int:
        return len(self.entries)

    def stretched(self, positions: Array) -> Array:
        """Positions in which the first variable's model is isotropic."""
        return self.entries[0][0].anisotropy.stretched(positions)

    def unstretched(self, positions: Array) -> Array:
        return positions @ np.linalg.inv(self.stretched(np.eye(2)))

    def terms_prior(self, terms: int) -> Array:
        """The covariance of so many independent terms, with each one's variables side by side."""
        return np.kron(np.eye(terms), np.asarray(self.event_correlation))

    def matrix(self, attribute: str) -> Array:
        """One number of each entry, such as 'nugget' or 'variance', as an (m, m) array."""
        return np.array([[getattr(entry, attribute) for entry in row] for row in self.entries])

    def reach_km(self, negligible: float) -> float:
        """The distance beyond which no correlation is larger than `negligible`."""
        entries = [entry for row in self.entries for entry in row]
        if any(entry.constant for entry in entries):
            return math.inf
        t = np.geomspace(0.2, 1e4, 400)
        return max(
            (
                s.range_km
                * 1.03
                * t[np.abs(correlation(s.form, s.shape, t, 1.0)) > negligible].max(initial=0.2)
                for entry in entries
                for s in entry.structures
            ),
            default=SAME_PLACE_KM,
        )

    def keeping(self, nugget: bool, constant: bool) -> FieldModel:
        """The fields alone, with or without their nuggets and constants."""
        return FieldModel(
            [
                [Covariance(e.structures, e.nugget * nugget, e.constant * constant) for e in row]
                for row in self.entries
            ]
        )

    def between(self, a: Array, b: Array) -> Array:
        """The fields' covariance as (..., n m, k m), each site's variables side by side."""
        if (m := len(self)) == 1:
            return self.entries[0][0].between(a, b)
        lags = SharedSeparation.pairs(a, b)
        joint = np.empty((*a.shape[:-2], a.shape[-2] * m, b.shape[-2] * m), a.dtype)
        for i in range(m):
            for j in range(i + 1):
                joint[..., i::m, j::m] = joint[..., j::m, i::m] = self.entries[i][j].at(lags)
        return joint
