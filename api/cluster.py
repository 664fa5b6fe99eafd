"""Batches of realisations on the workers of a Dask client."""

from __future__ import annotations

import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from dataclasses import dataclass
from typing import Any

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.packages import require

# One being worked on and one waiting. A batch holds up to 300 MB.
BATCHES_PER_WORKER = 2


@dataclass(frozen=True)
class DaskCluster:
    client: Any

    def __post_init__(self) -> None:
        running = getattr(self.client, "status", None) == "running"
        if not running or not isinstance(self.client, require("distributed").Client):
            raise InputError(tr("client must be an open dask.distributed.Client. Start one."))

    def map(self, work: Callable[[Any], Any], items: Iterable[Any]) -> Iterator[Any]:
        # As a task's result `work` can be made again when its holders die; scattered data cannot.
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "(?s).*(large graph|Large object)")
            shared = self.client.submit(_held, work, pure=False)
        pending: deque[Any] = deque()
        try:
            for item in items:
                while len(pending) >= BATCHES_PER_WORKER * max(len(self.client.nthreads()), 1):
                    yield _next_result(pending)
                pending.append(self.client.submit(_apply, shared, item, pure=False))
            while pending:
                yield _next_result(pending)
        finally:
            if self.client.status == "running":
                self.client.cancel([*pending, shared])


def _next_result(pending: deque[Any]) -> Any:
    try:
        result = pending[0].result()
    except (require("distributed").KilledWorker, CancelledError) as error:
        raise InputError(
            tr(
                "The cluster gave up on a batch ({cause}). Check that it is running, and that "
                "each worker has this version of ShakeField and enough memory.",
                cause=type(error).__name__,
            )
        ) from error
    pending.popleft()
    return result


def _held(work: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return work


def _apply(work: Callable[[Any], Any], item: Any) -> Any:
    return work(item)
