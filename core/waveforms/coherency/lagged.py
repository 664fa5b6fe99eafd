"""The estimator of lagged coherency (Harmandar et al. 2021, equations 1 to 3), and its bias."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft, linalg, signal

from ...arrays import Array

# The share of the window that is tapered, at each end.
TAPER = 0.05
_TRUE = np.sin(np.linspace(0, np.pi / 2, 41))
_DRAWS = 8000


@dataclass(frozen=True)
class Bias:
    """The mean estimate for each of a range of true coherencies."""

    estimates: Array

    @property
    def floor(self) -> float:
        """What unrelated motions give."""
        return float(self.estimates[0])

    def expected(self, coherency: Array) -> Array:
        return np.interp(coherency, _TRUE, self.estimates)


def transform(windows: Array) -> Array:
    """Fourier transforms of tapered rows, without the frequency zero."""
    taper = signal.windows.tukey(windows.shape[-1], 2 * TAPER)
    return fft.rfft((windows - windows.mean(axis=-1, keepdims=True)) * taper)[..., 1:]


def smooth(spectra: Array, points: int) -> Array:
    """Hamming smoothing (equations 1 and 2) along the last axis, where the whole window fits."""
    return sliding_window_view(spectra, points, axis=-1) @ np.hamming(points)


def smoothed_frequencies(count: int, interval_s: float, points: int) -> Array:
    """The frequencies of `lagged_coherency`, for windows of `count` samples."""
    frequency = fft.rfftfreq(count, interval_s)[1:]
    return frequency[points // 2 : len(frequency) - points // 2]


def lagged_coherency(first: Array, second: Array, points: int) -> Array:
    """|Sxy| / sqrt(Sxx Syy) (equation 3), from results of `transform`."""
    power = smooth(np.abs(first) ** 2, points) * smooth(np.abs(second) ** 2, points)
    return np.minimum(np.abs(smooth(first.conj() * second, points)) / np.sqrt(power + 1e-300), 1)


def estimator_bias(spectra: Array, points: int) -> Bias:
    """The bias for Gaussian motions whose energy is spread over the window as in these rows.

    Energy that comes in a short burst makes neighbouring frequencies alike. The smoothing then
    averages fewer independent values, and the floor is above that of a stationary motion.
    """
    wide = np.hamming(min(4 * points + 1, spectra.shape[-1]))
    level = [np.convolve(np.abs(row) ** 2, wide, "same") for row in spectra]
    white = spectra / np.sqrt(np.array(level) + 1e-300)
    count = white.shape[-1]
    autocorrelation = np.array(
        [np.vdot(white[:, : count - k], white[:, k:]) for k in range(points)]
    )
    values, vectors = np.linalg.eigh(linalg.toeplitz(autocorrelation / autocorrelation[0].real))
    root = vectors * np.sqrt(np.maximum(values, 0))
    # In the eigenvectors' basis the smoothing is a weighted sum of independent terms.
    weights = np.linalg.eigvalsh(root.conj().T @ (np.hamming(points)[:, None] * root)).clip(0)
    xx, nn, real, imaginary = _products(points) @ weights
    real, imaginary = np.append(real, -real), np.tile(imaginary, 2)
    xx, nn = np.tile(xx, 2), np.tile(nn, 2)
    estimates = np.empty(len(_TRUE))
    for k, true in enumerate(_TRUE):
        rest = np.sqrt(1 - true**2)
        yy = true**2 * xx + rest**2 * nn + 2 * true * rest * real
        squares = (true * xx + rest * real) ** 2 + (rest * imaginary) ** 2
        estimates[k] = np.sqrt(squares / (xx * yy)).mean()
    return Bias(estimates)


@lru_cache(maxsize=1)
def _products(points: int) -> Array:
    """|x|^2, |n|^2 and the two parts of x* n, for independent draws x and n: (4, draw, point)."""
    x, noise = np.random.default_rng(0).standard_normal((2, _DRAWS, 2 * points)).view(complex)
    cross = x.conj() * noise
    return np.array([np.abs(x) ** 2, np.abs(noise) ** 2, cross.real, cross.imag])
