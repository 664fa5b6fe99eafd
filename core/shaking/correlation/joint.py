"""Valid covariances of several measures, from each one's own correlation in space."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np
from scipy import special

from ...arrays import Array
from ...geostats.covariance import Covariance, FieldModel, Structure, exponential
from ...i18n import tr
from ...progress import Progress
from .cross_measure import SOUND_EIGENVALUE, log_adjustment, nearest_correlation

Entries = list[list[Covariance]]


def linear_model(terms: Sequence[tuple[Covariance, Array]]) -> Entries:
    """The sum of correlation functions times (m, m) weights; valid if no weight is indefinite."""
    indices = range(len(terms[0][1]))
    return [
        [sum((own * w[i, j] for own, w in terms if w[i, j]), Covariance()) for j in indices]
        for i in indices
    ]


def exponential_model(
    ranges_km: Sequence[float], nugget: float, same_site: Array, progress: Progress
) -> Entries:
    """Each measure keeps its own range: a multivariate Matérn (Gneiting et al. 2010).

    With a = 3 / range and a_ij^2 = (a_i^2 + a_j^2) / 2, rho_ij(h) = rho0_ij exp(-a_ij h) is valid
    when rho0_ij a_ij / sqrt(a_i a_j) is positive definite. `nugget` is a share of the variance.
    """
    own = 3 / np.array(ranges_km, float)
    decay = np.sqrt(np.add.outer(own**2, own**2) / 2)
    stretch = decay / np.sqrt(np.outer(own, own))
    valid = nearest_correlation(same_site * stretch) / stretch
    log_adjustment(valid - same_site, progress)
    smooth = 1 - nugget
    return [
        [
            exponential(3 / decay[i, j]) * (smooth * valid[i, j])
            + Covariance(nugget=float(nugget * same_site[i, j]))
            for j in range(len(own))
        ]
        for i in range(len(own))
    ]


def blended_model(own: Sequence[Covariance], same_site: Array, progress: Progress) -> Entries:
    """Valid for any correlation functions, at the price of mixing each with the others'."""
    values, vectors = np.linalg.eigh(same_site)
    root = (vectors * np.sqrt(values)) @ vectors.T
    entries = linear_model([(each, np.outer(column, column)) for each, column in zip(own, root)])
    lags = np.geomspace(1e-3, 1, 200) * (max(each.range_km for each in own) or 1.0)
    change = max(
        np.abs(row[i].variogram(lags) - own[i].variogram(lags)).max()
        for i, row in enumerate(entries)
    )
    progress.warn(
        tr(
            "These measures' correlation models do not fit together as they are, so they were "
            "blended. Each one's correlation in space changed by up to {change:.2f}.",
            change=change,
        )
    )
    return entries


def with_own_nuggets(entries: Entries, progress: Progress) -> Entries:
    """A correlation model in which no measure is a function of the others at its site."""
    same_site = FieldModel(entries).matrix("variance")
    least = np.linalg.eigvalsh(same_site)[0]
    if least >= SOUND_EIGENVALUE:
        return entries
    share = float((SOUND_EIGENVALUE - least) / (1 - least))
    log_adjustment(share * (same_site - np.eye(len(entries))), progress)
    return [
        [entry * (1 - share) + Covariance(nugget=share * (i == j)) for j, entry in enumerate(row)]
        for i, row in enumerate(entries)
    ]


def longer_period_rule(
    own: Sequence[Structure], periods: Sequence[float], same_site: Array, progress: Progress
) -> Entries:
    """Wagener et al. (2016), equation 11: two measures share the longer period's correlation.

    That is not always a covariance. It is one when its spectrum is positive at all wavenumbers.
    """
    order = np.argsort(np.argsort(periods, kind="stable"))
    indices = np.arange(len(own))
    longer = np.where(order[:, None] >= order, indices[:, None], indices)
    spectra = np.array([stable_spectrum(each) for each in own])
    matrices = (spectra[longer] / np.sqrt(spectra[:, None] * spectra)).T * same_site
    if np.linalg.eigvalsh(matrices).min() < 0:
        return blended_model([Covariance((each,)) for each in own], same_site, progress)
    return [[Covariance((own[longer[i, j]],)) * same_site[i, j] for j in indices] for i in indices]


# Wavelengths from 10 cm to far beyond any range, as radians per km.
WAVENUMBERS = np.geomspace(1e-4, 6e4, 120)


def stable_spectrum(structure: Structure) -> Array:
    """The integral of rho(h) J0(kh) h dh at `WAVENUMBERS`, for an exponent below 1.

    Along the imaginary axis J0 becomes K0, which does not oscillate.
    """
    t, kernel = _bessel_kernel()
    return kernel @ -np.exp(-3 * (1j * t / structure.range_km) ** structure.shape[0]).imag


@cache
def _bessel_kernel() -> tuple[Array, Array]:
    """Nodes t, and the (wavenumber, node) weights of 2 / pi K0(kt) t dt."""
    log_t, step = np.linspace(-22, 14, 6000, retstep=True)
    t = np.exp(log_t)
    return t, 2 / np.pi * special.k0(np.outer(WAVENUMBERS, t)) * t**2 * step
