"""Threads. NumPy and SciPy release the lock; processes would start copies of QGIS."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from .blas import one_blas_thread
from .progress import Progress

T = TypeVar("T")
R = TypeVar("R")

# Each thread holds its own work arrays, so memory grows with their number.
MOST_THREADS = 8


def thread_count() -> int:
    """The environment's SHAKEFIELD_THREADS, else one thread per core."""
    chosen = os.environ.get("SHAKEFIELD_THREADS", "")
    if chosen.isdigit() and int(chosen) > 0:
        return int(chosen)
    affinity = getattr(os, "sched_getaffinity", None)
    return min(len(affinity(0)) if affinity else os.cpu_count() or 1, MOST_THREADS)


def ordered_map(work: Callable[[T], R], items: Iterable[T], threads: int = 0) -> Iterator[R]:
    """`map` on threads, holding only a few results at a time."""
    threads = threads or thread_count()
    # Also with one: a product's rounding can depend on how many threads share it.
    with one_blas_thread():
        yield from map(work, items) if threads == 1 else _queued(work, items, threads)


def one_ahead(work: Callable[[T], R], items: Iterable[T]) -> Iterator[R]:
    """`map`, which works on the next item while the caller takes care of a result."""
    return map(work, items) if thread_count() == 1 else _queued(work, items, 1)


def _queued(work: Callable[[T], R], items: Iterable[T], threads: int) -> Iterator[R]:
    pending: deque[Future[R]] = deque()
    pool = ThreadPoolExecutor(threads)
    try:
        for item in items:
            pending.append(pool.submit(work, item))
            if len(pending) > threads:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def for_blocks(work: Callable[[slice], object], count: int, size: int, progress: Progress) -> None:
    """Call `work` on threads for consecutive slices of `count` items, advancing the bar."""
    for_each(work, slices(count, size), progress)


def for_each(work: Callable[[T], object], items: Sequence[T], progress: Progress) -> None:
    """Call `work` on threads for each item, advancing the bar."""
    # Items are sized for the cache, and handed out in runs to spare the pool's overhead.
    runs = [items[run] for run in slices(len(items), min(len(items) // 32, 64))]

    def work_through(run: Sequence[T]) -> None:
        for item in run:
            progress.check()
            work(item)

    for _ in progress.over(ordered_map(work_through, runs), len(runs)):
        pass


def slices(count: int, size: int) -> list[slice]:
    """Consecutive slices of at most `size` that cover `count` items."""
    size = max(size, 1)
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]
