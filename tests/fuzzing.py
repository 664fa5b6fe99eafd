"""Damaged copies of a valid file, for testing that a reader fails only with a clear error."""

import re
import signal
import tracemalloc
from pathlib import Path

import numpy as np

from shakefield.core.errors import InputError

SECONDS = 20
BYTES = 500 * 2**20
ODD_VALUES = [b"", b"0", b"-1", b"1e999", b"nan", b"99999999999", b"null", b"[]", b'"', b"x"]


def damaged_copies(content, count, seed=0):
    """Truncated, garbled and reshuffled copies; half of the damage falls on the header."""
    rng = np.random.default_rng(seed)
    numbers = [found.span() for found in re.finditer(rb"-?\d+(\.\d+)?", content)] or [(0, 0)]
    lines = content.splitlines(keepends=True)

    def place(size, head):
        return int(rng.integers(min(size, head) if rng.random() < 0.5 else size))

    for index in range(count):
        at, line = place(len(content), 1500), place(len(lines), 40)
        start, end = numbers[place(len(numbers), 60)]
        yield [
            content[:at],
            content[:at] + rng.bytes(4) + content[at + 4 :],
            content[:at] + content[at + int(rng.integers(1, 60)) :],
            b"".join(lines[:line] + lines[line + 1 :]),
            b"".join(lines[: line + 1] + lines[line:]),
            content[:start] + ODD_VALUES[int(rng.integers(len(ODD_VALUES)))] + content[end:],
        ][index % 6]


def peak_bytes():
    """Since 5 was last written to clear_refs."""
    return 1024 * int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])


def fuzz(read, content, path, count=120):
    """Call `read(path)` on damaged copies. Each must give a result or an InputError, quickly."""

    def too_slow(*_):
        raise TimeoutError(f"{path} took over {SECONDS} s")

    path.write_bytes(content)
    read(path)
    previous = signal.signal(signal.SIGALRM, too_slow)
    Path("/proc/self/clear_refs").write_text("5")
    refused, before = 0, peak_bytes()
    try:
        for index, copy in enumerate(damaged_copies(content, count)):
            # Replacing a file's content would make the disk sync.
            path.unlink()
            path.write_bytes(copy)
            signal.alarm(SECONDS)
            # Tracing is slow, but also sees memory that is claimed and never touched. So it follows
            # the copies with an odd number, and the process's own peak follows them all.
            if index % 6 == 5:
                tracemalloc.start()
            try:
                read(path)
            except InputError:
                refused += 1
            assert tracemalloc.get_traced_memory()[1] < BYTES
            tracemalloc.stop()
        assert peak_bytes() - before < BYTES
    finally:
        signal.alarm(0)
        signal.signal(signal.SIGALRM, previous)
        tracemalloc.stop()
    assert refused, "no damaged copy was refused"
