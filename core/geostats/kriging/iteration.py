"""Solving a system that is too large to factorise, for many columns at once."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Array
from ...progress import Progress

_MOST_STEPS = 25


def iterate(
    multiply: Callable[[Array], Array],
    precondition: Callable[[Array], Array],
    columns: Array,
    tolerance: float,
    progress: Progress,
) -> tuple[Array, float]:
    """X for which `multiply(X)` is within `tolerance` of the columns; and how near it came.

    Generalised conjugate residuals, in blocks: each step searches along the preconditioned
    residuals, and every column takes its least residual over all the directions so far.
    """
    solution, residual = np.zeros(columns.shape), columns.copy()
    along: Array
    earlier: list[tuple[Array, Array]] = []
    for step in range(_MOST_STEPS):
        progress.update(1 - 0.75**step)
        if np.abs(residual).max() <= tolerance:
            break
        # Columns that repeat each other, or are done, add no direction.
        mixes = residual @ _principal(residual)[0]
        unmet = np.abs(mixes).max(axis=0) > min(tolerance, np.abs(mixes).max()) / 2
        directions: Array = precondition(mixes[:, unmet] / np.linalg.norm(mixes[:, unmet], axis=0))
        images: Array = multiply(directions)
        for before, their_images in earlier:
            along = their_images.T @ images
            directions, images = directions - before @ along, images - their_images @ along
        vectors, lengths = _principal(images)
        directions, images = (each @ (vectors / lengths) for each in (directions, images))
        along = images.T @ residual
        solution += directions @ along
        residual -= images @ along
        earlier.append((directions, images))
    return solution, float(np.abs(residual).max())


def _principal(columns: Array) -> tuple[Array, Array]:
    """The right singular vectors and values, without those that rounding decides."""
    squares, vectors = np.linalg.eigh(columns.T @ columns)
    kept = squares > 1e-12 * squares[-1]
    return vectors[:, kept], np.sqrt(squares[kept])
