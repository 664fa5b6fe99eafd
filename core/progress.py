"""Progress, cancellation and the log of a run."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol, TypeVar

from .errors import Cancelled
from .i18n import tr

T = TypeVar("T")


class Listener(Protocol):
    """What a front end provides to follow a run."""

    def advance(self, fraction: float) -> None: ...

    def cancelled(self) -> bool: ...

    def say(self, text: str, warning: bool) -> None: ...


@dataclass(frozen=True)
class Message:
    text: str
    warning: bool


@dataclass(frozen=True)
class Progress:
    """A stretch of a run's progress bar. `Progress()` reports to nobody but keeps the log."""

    listener: Listener | None = None
    start: float = 0.0
    end: float = 1.0
    messages: list[Message] = field(default_factory=list)

    def check(self) -> None:
        """Raise `Cancelled` if the user has cancelled. Safe from any thread."""
        if self.listener is not None and self.listener.cancelled():
            raise Cancelled

    def update(self, fraction: float) -> None:
        self.check()
        if self.listener is not None and self.end > self.start:
            self.listener.advance(self._overall(fraction))

    def part(self, start: float, end: float) -> Progress:
        """The stretch between two fractions of this one."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def silent(self) -> Progress:
        """For inner work that should hear a cancel and may log, but not move the bar."""
        return self.part(0, 0)

    def unlogged(self) -> Progress:
        """For inner work that moves the bar and hears a cancel, but has nothing to tell."""
        return Progress(_Inner(self, None))

    def marked(self, prefix: str) -> Progress:
        """For inner work whose news would be taken for the whole run's, but for the prefix."""
        return Progress(_Inner(self, prefix))

    def over(self, items: Iterable[T], count: int | None = None) -> Iterator[T]:
        """Yield `items`, advancing the bar. Give `count` for items that have no length."""
        total = len(items) if count is None else count  # type: ignore[arg-type]
        for done, item in enumerate(items):
            self.update(done / max(total, 1))
            yield item
        self.update(1.0)

    def info(self, text: str) -> None:
        self._say(Message(text, warning=False))

    def warn(self, text: str) -> None:
        self._say(Message(text, warning=True))

    def _say(self, message: Message) -> None:
        if message not in self.messages:
            self.messages.append(message)
            if self.listener is not None:
                self.listener.say(message.text, message.warning)

    def _overall(self, fraction: float) -> float:
        return self.start + fraction * (self.end - self.start)


@dataclass(frozen=True)
class _Inner:
    outer: Progress
    prefix: str | None

    def advance(self, fraction: float) -> None:
        self.outer.update(fraction)

    def cancelled(self) -> bool:
        return self.outer.listener is not None and self.outer.listener.cancelled()

    def say(self, text: str, warning: bool) -> None:
        if self.prefix is not None and Message(text, warning) not in self.outer.messages:
            (self.outer.warn if warning else self.outer.info)(self.prefix + text)


def listed(items: Sequence[object], most: int = 8) -> str:
    """The first few items, for a message.

    >>> listed([1, 2, 3], most=2)
    '1, 2 and 1 more'
    """
    shown = ", ".join(str(item) for item in items[:most])
    if len(items) <= most:
        return shown
    return tr("{items} and {count} more", items=shown, count=len(items) - most)
