"""The field sampler: unconditional realisations on a lattice and at scattered sites, jointly."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from ...arrays import Array
from ...gis.grids import Lattice
from ...i18n import tr
from ...parallel import for_blocks, ordered_map, slices
from ...progress import Progress
from ..covariance import SAME_PLACE_KM, FieldModel
from ..sites import places
from .embedding import Embedding, embed
from .plans import Plan, fractional_index, lattice_plan, scattered_plan, widened
from .sequential import matrix_root
from .streams import normals

_JITTER = 1e-9
# Rows of the state that are transposed at a time, within the cache.
_TURNED = 2048


@dataclass(frozen=True)
class FieldSampler:
    """A realisation is (m, size): the lattice's cells row by row, then the other distinct places.

    `index` gives the column of each position that was asked for.
    """

    variables: int
    cells: int
    size: int
    index: Array
    embedding: Embedding | None
    # The lattice's place within the embedding's.
    window: tuple[slice, slice]
    plan: Plan | None
    nugget_root: Array
    constant_root: Array

    def draw(self, streams: list[Generator], used: Array, width: int, progress: Progress) -> Array:
        """One realisation per stream, as (realisations, m, size).

        Linear algebra is done on `width` columns, of which these realisations fill those in
        `used`, so that a realisation's rounding does not depend on which others are drawn.
        """
        m, plan = self.variables, self.plan
        fields = np.zeros((len(streams), m, self.size), np.float32)
        on_lattice = self.cells if self.embedding else 0
        given = len(plan.cells) * m if plan else 0
        rows = given + (self.size - on_lattice) * m
        # A realisation's state is a row while it is drawn, and a column in the plan's steps.
        own: Array = np.zeros((width, rows if plan else 0), plan.precision if plan else float)

        def start(k: int) -> None:
            progress.check()
            for i, image in enumerate(self.embedding.draw(streams[k]) if self.embedding else []):
                wanted = image[self.window]
                fields[k, i, : self.cells].reshape(wanted.shape)[:] = wanted
                if plan:
                    own[used[k], i:given:m] = image[np.divmod(plan.cells, image.shape[1])]
            if plan:
                draw = normals if plan.precision is np.float32 else Generator.standard_normal
                own[used[k], given:] = draw(streams[k], rows - given)

        def finish(k: int) -> None:
            progress.check()
            if plan:
                fields[k, :, on_lattice:] = own[used[k], given:].reshape(-1, m).T
            if self.nugget_root.any():
                for part in slices(self.size, 2**15):
                    deviates = normals(streams[k], m, part.stop - part.start)
                    fields[k, :, part] += self.nugget_root.dot(deviates)
            if self.constant_root.any():
                fields[k] += self.constant_root @ streams[k].standard_normal((m, 1))

        list(ordered_map(start, range(len(streams))))
        if plan:
            state = np.empty((rows, width), own.dtype)
            for_blocks(lambda b: np.copyto(state[b], own[:, b].T), rows, _TURNED, progress)
            for step in plan.steps:
                progress.check()
                step.apply(state)
            for_blocks(lambda b: np.copyto(own[:, b], state[b].T), rows, _TURNED, progress)
        list(ordered_map(finish, range(len(streams))))
        return fields


def field_sampler(
    model: FieldModel, lattice: Lattice | None, positions: Array, progress: Progress
) -> FieldSampler:
    cells = lattice.size if lattice else 0
    index, scattered = _columns(lattice, positions)
    sill, nugget = model.matrix("partial_sill").max(), model.matrix("nugget")
    smooth = model.keeping(nugget=False, constant=False)
    embedding = plan = None
    window = (slice(0), slice(0))
    if sill > 0 and lattice:
        # The nugget comes free with the FFT, but would hide the cells from sites between them.
        whole = model.keeping(nugget=not len(scattered), constant=False)
        wider, window = widened(lattice, scattered)
        embedding = embed(whole, wider, progress)
        _log(embedding, sill, progress)
        if embedding and len(scattered):
            jitter = max(embedding.clipped, _JITTER * sill)
            plan = lattice_plan(smooth, wider, scattered, jitter, progress)
        elif embedding:
            nugget = np.zeros_like(nugget)
    if sill > 0 and embedding is None:
        everywhere = np.vstack([lattice.centres(), scattered]) if lattice else scattered
        plan = scattered_plan(smooth, everywhere, _JITTER * sill, progress)
    return FieldSampler(
        len(model),
        cells,
        cells + len(scattered),
        index,
        embedding,
        window,
        plan,
        matrix_root(nugget).astype(np.float32),
        matrix_root(model.matrix("constant")),
    )


def _columns(lattice: Lattice | None, positions: Array) -> tuple[Array, Array]:
    """Each position's column, and the distinct positions that are no cell's centre."""
    index = np.zeros(len(positions), int)
    off = np.ones(len(positions), bool)
    if lattice:
        exact = fractional_index(lattice, positions)
        nearest = np.clip(exact.round(), 0, np.subtract(lattice.shape, 1))
        off = np.hypot(*(exact - nearest).T) * lattice.cell_km >= SAME_PLACE_KM
        index = (nearest @ [lattice.columns, 1]).astype(int)
    if not off.any():
        return index, np.empty((0, 2))
    place, first = places(positions[off])
    index[off] = place + (lattice.size if lattice else 0)
    return index, positions[off][first]


def _log(embedding: Embedding | None, sill: float, progress: Progress) -> None:
    if embedding is None:
        progress.warn(
            tr(
                "No circulant embedding of this model is positive at a size that fits in memory, "
                "so the cells are drawn sequentially instead."
            )
        )
        return
    progress.info(
        tr(
            "Circulant embedding on {columns} × {rows} cells; the error of its covariance is "
            "at most {error:.0e} times the sill.",
            columns=embedding.torus.columns,
            rows=embedding.torus.rows,
            error=max(embedding.error / sill, 1e-7),
        )
    )
