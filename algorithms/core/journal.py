"""The running job's log, progress and cancel flag, within reach of any step without QGIS.

Outside a job, notes and warnings go to Python's logger `nonpoint`.
"""

from __future__ import annotations

import logging
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Callable

from .errors import Cancelled
from .language import labelled, tr, with_labels
from .stages import Stage

_LISTEN_SECONDS = 0.02


LOGGER = logging.getLogger("nonpoint")


class Journal:
    """Keeps what a run said, for its report, and passes it on to a Processing feedback with the parameters' `labels`."""

    def __init__(
        self, feedback: Any = None, listen: Callable[[], None] | None = None, labels: Mapping[str, str] | None = None
    ) -> None:
        self.feedback = feedback
        self.labels = labels or {}
        self._listen, self._listens_next = listen, 0.0
        # Dictionaries as ordered sets, since a run with many stations says thousands of things.
        self.notes: dict[str, None] = {}
        self.warnings: dict[str, None] = {}
        self.overridden: dict[str, str] = {}  # parameters that have no effect, each with the one that decides instead
        self.stage_seconds: dict[str, float] = {}
        self.stage = ""
        self._stage_began = time.perf_counter()

    def cancelled(self) -> bool:
        if (
            self._listen
            and threading.current_thread() is threading.main_thread()
            and time.perf_counter() > self._listens_next
        ):
            self._listens_next = time.perf_counter() + _LISTEN_SECONDS
            self._listen()
        return self.feedback is not None and self.feedback.isCanceled()

    def qualified(self, text: str) -> str:
        """A message, with a caution if it advises a parameter that this run overrides."""
        cautions = [
            tr(
                "[{parameter}] has no effect while [{other}] is given, so change or clear that.",
                parameter=name,
                other=other,
            )
            for name, other in self.overridden.items()
            if labelled(name) in text and labelled(other) not in text
        ]
        return " ".join([text, *cautions])

    def begin_stage(self, name: str) -> None:
        now = time.perf_counter()
        if self.stage:
            self.stage_seconds[self.stage] = self.stage_seconds.get(self.stage, 0.0) + now - self._stage_began
        self.stage, self._stage_began = name, now


_active: ContextVar[Journal | None] = ContextVar("journal", default=None)


def current() -> Journal:
    return _active.get() or Journal()


@contextmanager
def recording(
    feedback: Any = None, listen: Callable[[], None] | None = None, labels: Mapping[str, str] | None = None
) -> Iterator[Journal]:
    """Make a new journal the current one for this thread. `listen` runs on the main thread, before looks at the cancel flag."""
    journal = Journal(feedback, listen, labels)
    token = _active.set(journal)
    try:
        yield journal
    finally:
        _active.reset(token)


def note(text: str, /, **values: object) -> None:
    """Log a fact, or an assumption made for the user. The text is translated and filled in as by `tr`, and said once."""
    text = tr(text, **values)
    journal = current()
    if text not in journal.notes:
        journal.notes[text] = None
        say = LOGGER.info if journal.feedback is None else journal.feedback.pushInfo
        say(with_labels(text, journal.labels))


def warn(text: str, /, **values: object) -> None:
    """As `note`, for what the user should check."""
    journal = current()
    text = journal.qualified(tr(text, **values))
    if text not in journal.warnings:
        journal.warnings[text] = None
        say = LOGGER.warning if journal.feedback is None else journal.feedback.pushWarning
        say(with_labels(text, journal.labels))


def stage(step: Stage) -> None:
    """Announce the next step. The progress bar never moves back."""
    checkpoint()
    journal = current()
    name, percent = step.value
    journal.begin_stage(name)
    if journal.feedback is not None:
        journal.feedback.setProgressText(name)
    advance(percent)


def debug(text: str) -> None:
    feedback = current().feedback
    if feedback is not None:
        feedback.pushDebugInfo(text)


def advance(percent: float) -> None:
    """Move the progress bar within a step."""
    feedback = current().feedback
    if feedback is not None:
        feedback.setProgress(max(percent, feedback.progress()))


def checkpoint() -> None:
    """Stop here if the user has cancelled."""
    if current().cancelled():
        raise Cancelled


def finish() -> None:
    """Close the last stage, and leave the time of each in the debug log."""
    journal = current()
    journal.begin_stage("")
    if journal.feedback is not None:
        journal.feedback.setProgress(100)
        journal.feedback.pushDebugInfo(
            "; ".join(f"{name}: {seconds:.2f} s" for name, seconds in journal.stage_seconds.items())
        )


def conclude(findings: Sequence[str], feedback: Any = None) -> None:
    """End the log with the findings."""
    feedback = current().feedback if feedback is None else feedback
    for text in findings if feedback is not None else ():
        feedback.pushInfo(text)
