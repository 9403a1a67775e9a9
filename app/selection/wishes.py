"""What a caller asks of a part beyond its fitting: a margin, and that the shop sells it."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from app.calc.answers import Note
from app.calc.check import FLOAT_NOISE
from app.calc.sheet import note
from app.catalog.model import Part, PartT
from app.catalog.offers import PriceList, TotalOffer, key_of
from app.errors import Refusal
from app.selection.evaluation import Evaluation
from app.selection.job import Job
from app.selection.ladders import Run
from app.selection.requests import SelectOptions

_WHY = {
    "min_margin": "the margin is less than you ask for",
    "offered": "the shop does not sell all of the bill of materials",
    "in_stock": "the shop does not have all of the bill of materials in stock",
}


def refuse_without_offers(request: Any, offers: PriceList | None) -> None:
    asked = {"offered": request.offered, "in_stock": request.in_stock, "sort": request.sort == "price"}
    if offers is None and (field := next((name for name in asked if asked[name]), None)):
        message = "This service has no shop's offers, so it knows no price or stock. Leave it out."
        raise Refusal(field, "no_offers", message)


def refuse_what_cannot_be_met(job: Job[Any, Any, Any], request: SelectOptions, offers: PriceList | None) -> None:
    refuse_without_offers(request, offers)
    if request.sort == "hub_diameter" and job.hub_diameter_result is None:
        raise Refusal("sort", "no_hub_diameter", f"{job.title} have no hub diameter to sort by. Take outer_diameter.")


def unmet_wish(
    request: SelectOptions, sheet: Evaluation[Any, Any], offer: Callable[[], TotalOffer | None]
) -> str | None:
    if request.min_margin and lacks_margin(sheet.margin(), request.min_margin):
        return "min_margin"
    if not (request.offered or request.in_stock):
        return None
    total = offer()
    if total is None and request.offered:
        return "offered"
    return "in_stock" if request.in_stock and not (total and total["in_stock"]) else None


def lacks_margin(margin: float | None, least_margin: float) -> bool:
    return margin is None or margin < least_margin - FLOAT_NOISE


def perhaps_sold(request: SelectOptions, sizes: Run[PartT], offers: PriceList | None) -> Run[PartT]:
    """If the request asks for the shop's parts: the sizes that it has some order code of."""
    if not (offers and (request.offered or request.in_stock)):
        return sizes
    keys = offers.keys_in_stock if request.in_stock else offers.by_key.keys()
    return tuple([part for part in sizes if not keys.isdisjoint(_keys_of(part))])


@lru_cache(maxsize=20_000)
def _keys_of(part: Part) -> tuple[str, ...]:
    return tuple(map(key_of, part.order_codes()))


def notes_on_left_out(left_out: Counter[str]) -> Iterator[Note]:
    for field, count in left_out.items():
        parts = "One part that fits is" if count == 1 else f"{count} parts that fit are"
        yield {**note("left_out", f"{parts} left out, since {_WHY[field]}."), "field": field}
