"""Shares one interpreter among calculations, so that no number of them keeps a probe or a refusal waiting."""

import asyncio
import time
from collections import deque
from collections.abc import Callable
from typing import Any, TypeVar

from app.web.refusals import busy

T = TypeVar("T")

LONGEST_WAIT_SECONDS = 1.0
_SLICE_SECONDS = 0.025
_MOST_WAITING = 500  # well below the limit of connections, so that a probe finds room
_IDLE_LOOK_SECONDS = 0.00005
_LONGEST_PAUSE_SECONDS = 0.2


async def _let_the_loop_catch_up() -> None:
    """uvloop accepts one connection at each look at its sockets. So it may look until three looks find nothing."""
    started = looked = time.perf_counter()
    idle = 0
    while idle < 3 and looked - started < _LONGEST_PAUSE_SECONDS:
        await asyncio.sleep(0)
        before, looked = looked, time.perf_counter()
        idle = idle + 1 if looked - before < _IDLE_LOOK_SECONDS else 0


class Turns:
    """Calculations run on the event loop. Once they have held it for a slice, the rest queue, and the loop goes on."""

    def __init__(self) -> None:
        self._queue: deque[tuple[Callable[[], Any], asyncio.Future[Any], float]] = deque()
        self._runner: asyncio.Task[None] | None = None
        self._being_refused = 0
        self._held_seconds = 0.0  # since the loop last looked at its sockets
        self._mean_seconds = 0.001

    async def take(self, calculate: Callable[[], T]) -> T:
        if not self._queue and self._held_seconds < _SLICE_SECONDS:
            return self._timed(calculate)
        if len(self._queue) >= min(_MOST_WAITING, LONGEST_WAIT_SECONDS / self._mean_seconds):
            await self._pace_refusal()
            raise busy()
        answer: asyncio.Future[T] = asyncio.get_running_loop().create_future()
        self._queue.append((calculate, answer, time.perf_counter()))
        if self._runner is None or self._runner.done():
            self._runner = asyncio.create_task(self._run_queue())
        return await answer

    async def _pace_refusal(self) -> None:
        """Callers who retry at once would fill the loop with refusals. Each waits a millisecond for each ahead."""
        self._being_refused += 1
        try:
            await asyncio.sleep(self._being_refused / 1000)
        finally:
            self._being_refused -= 1

    async def _run_queue(self) -> None:
        while self._queue:
            await _let_the_loop_catch_up()
            self._start_slice()
            while self._queue and self._held_seconds < _SLICE_SECONDS:
                self._run(*self._queue.popleft())

    def _run(self, calculate: Callable[[], Any], answer: "asyncio.Future[Any]", queued: float) -> None:
        if answer.done():
            return
        try:
            if time.perf_counter() - queued > 2 * LONGEST_WAIT_SECONDS:  # Those ahead were dearer than the mean.
                raise busy()
            answer.set_result(self._timed(calculate))
        except Exception as error:
            answer.set_exception(error)

    def _timed(self, calculate: Callable[[], T]) -> T:
        started = time.perf_counter()
        try:
            return calculate()
        finally:
            seconds = time.perf_counter() - started
            if not self._held_seconds:
                asyncio.get_running_loop().call_soon(self._start_slice)
            self._held_seconds += seconds
            self._mean_seconds += (seconds - self._mean_seconds) / 16

    def _start_slice(self) -> None:
        self._held_seconds = 0.0
