"""Stationary fields on a lattice by circulant embedding (Dietrich & Newsam 1997).

The covariance is laid on a torus larger than the lattice, where the FFT makes it diagonal; for
several variables, block diagonal (Chan & Wood 1999). A torus is accepted only when the covariance
that it really gives is within `TOLERANCE` of the model's at every lag of the lattice.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import fft

from ...arrays import Array
from ...gis.grids import Lattice
from ...parallel import slices
from ...progress import Progress
from ..covariance import Covariance, FieldModel, Separation
from .streams import normals

# A fraction of the semivariance across the lattice, or of the variance if that is reached.
TOLERANCE = 1e-4
# Torus cells times pairs of variables, up to which enlarging is tried: about 800 MB of work space.
_LARGEST = 80_000_000


@dataclass(frozen=True)
class Torus:
    rows: int
    columns: int
    # Whether each lag's covariance is summed over the torus's neighbouring images, rather than
    # taken at the nearest.
    wrapped: bool
    # If set, beyond this distance the covariance is bent flat (Gneiting et al. 2006).
    cut_km: float = math.inf
    flat_km: float = math.inf


@dataclass(frozen=True)
class Embedding:
    """`factor[i][j]`, j <= i, is the spectrum's Cholesky factor over half the frequencies."""

    lattice: Lattice
    torus: Torus
    factor: list[list[Array]]
    # The largest error of the covariance, and the part of it due to negative eigenvalues.
    error: float
    clipped: float

    def draw(self, rng: np.random.Generator) -> Iterator[Array]:
        """One realisation: an image of the lattice for each variable."""
        rows, half = self.factor[0][0].shape
        spectra = normals(rng, len(self.factor), rows, 2 * half).view(np.complex64)
        # From the last variable to the first, so that each can overwrite its own deviates.
        for strip in slices(rows, 2**17 // half):
            for i in reversed(range(len(spectra))):
                mixed = spectra[i, strip]
                mixed *= self.factor[i][i][strip]
                for j in range(i):
                    mixed += self.factor[i][j][strip] * spectra[j, strip]
        for spectrum in spectra:
            kept = fft.ifft(spectrum, axis=0, norm="forward", overwrite_x=True)[: self.lattice.rows]
            yield fft.irfft(kept, self.torus.columns, norm="forward")[:, : self.lattice.columns]


def embed(model: FieldModel, lattice: Lattice, progress: Progress) -> Embedding | None:
    """The smallest torus tried that is accurate enough; None if there is none."""
    span = np.array([max(lattice.rows - 1, 1), max(lattice.columns - 1, 1)]) * lattice.cell_km
    own = [row[i] for i, row in enumerate(model.entries)]
    across = np.array([math.hypot(*span)])
    scale = [min(each.variogram(across)[0], each.variance) for each in own]
    allowed = TOLERANCE * np.sqrt(np.maximum(np.outer(scale, scale), 1e-300))
    pairs = len(model) * (len(model) + 1) // 2
    for attempt, torus in enumerate(_candidates(model, lattice, span)):
        if attempt and torus.rows * torus.columns * pairs > _LARGEST:
            break
        embedding = _try(model, lattice, torus, allowed, progress)
        if embedding is not None:
            return embedding
    return None


def _candidates(model: FieldModel, lattice: Lattice, span: Array) -> Iterator[Torus]:
    """From the smallest up."""

    def torus(margin_km: Array | float, wrapped: bool, *cut: float) -> Torus:
        cells = np.ceil((span + margin_km) / lattice.cell_km - 1e-9).astype(int) + 1
        rows, columns = (2 * fft.next_fast_len(int(n + 1) // 2, real=True) for n in cells)
        return Torus(rows, columns, wrapped, *cut)

    structures = [s for row in model.entries for entry in row for s in entry.structures]
    reach = model.reach_km(TOLERANCE / 3)
    longest = math.hypot(*span) / min(s.anisotropy.ratio for s in structures)
    found = [torus(reach, True), torus(np.minimum(span, reach), False), torus(span, False)]
    found += [torus(k * span.max(), False) for k in (1.5, 3, 5, 7)]
    found += [torus(k * longest, True, longest, k * longest) for k in (1.2, 1.6, 2.5)]
    found.sort(key=lambda each: each.rows * each.columns)
    yield from dict.fromkeys(found)


def _try(
    model: FieldModel, lattice: Lattice, torus: Torus, allowed: Array, progress: Progress
) -> Embedding | None:
    cells = torus.rows * torus.columns
    factor: list[list[Array]] = []
    error = clipped = 0.0
    for i, row in enumerate(model.entries):
        spectra, misfits = [], []
        for j in range(i + 1):
            progress.check()
            laid = _lay(row[j], lattice.cell_km, torus, progress)
            misfits.append(_misfit(row[j], laid, lattice))
            if misfits[j] > allowed[i, j]:
                return None
            spectra.append(fft.rfft2(laid, overwrite_x=True).real / cells)
        factor.append([])
        for j, left_out in enumerate(_factor_row(spectra, factor)):
            # No lag's error exceeds the sum of what is left out of the whole spectrum.
            lost = 2 * float(np.abs(left_out).sum())
            if lost + misfits[j] > allowed[i, j]:
                return None
            error, clipped = max(error, lost + misfits[j]), max(clipped, lost)
    for amplitudes in factor:
        for j, amplitude in enumerate(amplitudes):
            # The real transform uses inner columns twice, and drops half the outer two's variance.
            amplitude[:, 1:-1] *= math.sqrt(0.5)
            amplitudes[j] = amplitude.astype(np.float32)
    return Embedding(lattice, torus, factor, error, clipped)


def _factor_row(spectra: list[Array], factor: list[list[Array]]) -> Iterator[Array]:
    """Fill the factor's last row, yielding the part of each spectrum that it cannot carry."""
    own, remaining = factor[-1], spectra[-1]
    for j, spectrum in enumerate(spectra[:-1]):
        for k in range(j):
            spectrum -= own[k] * factor[j][k]
        pivot, room = factor[j][j], np.sqrt(np.maximum(remaining, 0))
        entry = np.divide(spectrum, pivot, out=np.zeros_like(pivot), where=pivot > 0)
        own.append(np.clip(entry, -room, room, out=entry))
        remaining -= entry**2
        yield spectrum - entry * pivot
    own.append(np.sqrt(np.maximum(remaining, 0)))
    yield np.minimum(remaining, 0)


def _lags(south: Array, east: Array) -> Separation:
    return Separation(np.outer(east, [1, 0])[None], np.outer(south, [0, 1])[:, None])


def _lay(covariance: Covariance, cell_km: float, torus: Torus, progress: Progress) -> Array:
    """The covariance of the torus's first cell with every other."""
    laid = np.zeros((torus.rows, torus.columns))
    south, east = (
        [np.arange(n) * cell_km, np.arange(-n, 0) * cell_km]
        if torus.wrapped
        else [fft.fftfreq(n, 1 / n) * cell_km]
        for n in laid.shape
    )
    half = torus.rows // 2 + 1
    for strip in slices(half, 2**16 // torus.columns):
        progress.check()
        for lags in (_lags(y[strip], x) for y in south for x in east):
            for structure in covariance.structures:
                values = structure.at(lags)
                if torus.cut_km < math.inf:
                    values = _bent(Covariance((structure,)), values, lags, torus)
                laid[strip] += values
    # A covariance is the same at opposite lags.
    laid[half:] = np.roll(laid[half - 2 : 0 : -1, ::-1], 1, axis=1)
    laid[0, 0] += covariance.nugget
    return laid


def _bent(covariance: Covariance, values: Array, lags: Separation, torus: Torus) -> Array:
    """Continue past the cut as a parabola, to a level that the four images share."""
    step = 1e-4 * torus.cut_km
    before, at, after = covariance.variogram(torus.cut_km + np.array([-step, 0, step]))
    width = torus.flat_km - torus.cut_km
    drop = (after - before) / (2 * step) * width / 2
    level = covariance.variance - at - drop
    distance = lags.distance(covariance.anisotropy)
    tail = drop * (np.maximum(torus.flat_km - distance, 0) / width) ** 2
    return np.where(distance <= torus.cut_km, values - level, tail) + level / 4


def _misfit(covariance: Covariance, laid: Array, lattice: Lattice) -> float:
    """The largest difference from the model over the lattice's lags, sampled to its edges."""
    rows, columns = (np.unique(np.linspace(1 - n, n - 1, 201).round()) for n in lattice.shape)
    exact = covariance.at(_lags(rows * lattice.cell_km, columns * lattice.cell_km))
    return float(np.abs(laid[np.ix_(rows.astype(int), columns.astype(int))] - exact).max())
