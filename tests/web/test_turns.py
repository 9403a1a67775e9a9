"""Overload is refused at a pace, so that callers who retry at once leave the loop time for a probe."""

import asyncio

from pytest import approx

from app.web import turns


def test_each_refusal_waits_for_those_ahead(monkeypatch):
    waits, sleep = [], asyncio.sleep

    async def noted_sleep(seconds):
        waits.append(seconds)
        await sleep(0)

    async def overload():
        shared = turns.Turns()
        return await asyncio.gather(*(shared.take(lambda: "answer") for _ in range(600)), return_exceptions=True)

    monkeypatch.setattr(turns, "_SLICE_SECONDS", 0)
    monkeypatch.setattr(turns, "_MOST_WAITING", 0)
    monkeypatch.setattr(asyncio, "sleep", noted_sleep)
    assert {refusal.status for refusal in asyncio.run(overload())} == {429}
    assert waits == approx([0.001 * ahead for ahead in range(1, 601)])
