"""Random numbers for realisations."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Array
from ...parallel import slices

# A stream gives so many radii, then as many angles. Another number would change every realisation.
_CHUNK, _CHUNKS_AT_ONCE = 2**14, 16
# The cosines and sines of so many even angles, which are quicker to look up than to compute.
_ANGLE_BITS = 15
_ANGLES = (np.arange(2**_ANGLE_BITS) + 0.5) * (2 * math.pi / 2**_ANGLE_BITS)
_CIRCLE = np.array([np.cos(_ANGLES), np.sin(_ANGLES)], np.float32)


def stream(seed: int, number: int, purpose: int = 0) -> np.random.Generator:
    """The random numbers of one realisation, which depend on nothing else."""
    sequence = np.random.SeedSequence(seed, spawn_key=(int(number), purpose))
    return np.random.Generator(np.random.SFC64(sequence))


def normals(rng: np.random.Generator, *shape: int) -> Array:
    """Single-precision standard normal numbers, out to 6.7 deviations.

    Box & Muller's (1958) transform, with its angles from a table, is several times as fast as
    `standard_normal`.
    """
    count = math.prod(shape)
    pairs = np.empty((2, (count + 1) // 2), np.float32)
    whole, rest = divmod(pairs.shape[1], _CHUNK)
    runs = [(run.start, run.stop - run.start, _CHUNK) for run in slices(whole, _CHUNKS_AT_ONCE)]
    for first, chunks, size in [*runs, (whole, 1, rest)] if rest else runs:
        bits = rng.bit_generator.random_raw(chunks * size).view(np.uint32).reshape(chunks, 2, size)
        radius = bits[:, 0].astype(np.float32).ravel()
        radius += 0.5
        radius *= 2.0**-32
        np.log(radius, out=radius)
        radius *= -2
        np.sqrt(np.abs(radius, out=radius), out=radius)
        angle = (bits[:, 1] >> 32 - _ANGLE_BITS).astype(np.intp).ravel()
        for turned, row in zip(_CIRCLE, pairs[:, first * _CHUNK :]):
            np.multiply(turned.take(angle), radius, out=row[: len(radius)])
    return pairs.ravel()[:count].reshape(shape)
