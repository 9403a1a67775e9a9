"""What a shop sells, by order code. An offer never changes a verdict."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Annotated, NamedTuple

from typing_extensions import TypedDict

from app.described import about

_SPACING = re.compile(r"[\s_-]+")


def key_of(order_code: str) -> str:
    """An order code without its case and spacing. A dot stays, since 15.88 is not 1588."""
    folded = unicodedata.normalize("NFKC", order_code).casefold().replace("×", "x").replace(",", ".")
    return _SPACING.sub("", folded)


class LineOffer(TypedDict):
    sku: Annotated[str, about("The shop's own number for it.")]
    unit_price: Annotated[str | None, about("Decimal text, such as 7.20; null if the shop names no price.")]
    currency: Annotated[str | None, about("Its ISO 4217 code.")]
    stock: Annotated[int | None, about("How many the shop has; null if it does not say.")]
    lead_days: Annotated[int | None, about("The days to deliver it.")]
    url: Annotated[str | None, about("Its page in the shop, by http or https.")]


class TotalOffer(TypedDict):
    total_price: Annotated[str | None, about("Decimal text; null unless every line has a price in one currency.")]
    currency: Annotated[str | None, about("That currency.")]
    in_stock: Annotated[bool | None, about("Every line is in stock in full; null if the shop does not say.")]
    lead_days: Annotated[int | None, about("The longest of the lines'; null unless each has one.")]


class Wanted(NamedTuple):
    order_code: str
    quantity: int


@dataclass(frozen=True)
class PriceList:
    version: str
    by_key: Mapping[str, LineOffer]

    @cached_property
    def keys_in_stock(self) -> frozenset[str]:
        return frozenset(key for key, offer in self.by_key.items() if offer["stock"])

    def offer(self, order_code: str) -> LineOffer | None:
        return self.by_key.get(key_of(order_code))

    def total(self, lines: Iterable[Wanted]) -> TotalOffer | None:
        """None unless the shop sells every line."""
        wanted: Counter[str] = Counter()
        for line in lines:
            wanted[key_of(line.order_code)] += line.quantity
        if not wanted.keys() <= self.by_key.keys():
            return None
        offers = [(self.by_key[key], quantity) for key, quantity in wanted.items()]
        amounts = [quantity * Decimal(offer["unit_price"]) for offer, quantity in offers if offer["unit_price"]]
        currencies = {offer["currency"] for offer, _ in offers}
        has_total = len(amounts) == len(offers) and len(currencies) == 1
        enough = [offer["stock"] >= quantity for offer, quantity in offers if offer["stock"] is not None]
        days = [offer["lead_days"] for offer, _ in offers if offer["lead_days"] is not None]
        return {
            "total_price": f"{sum(amounts):f}" if has_total else None,
            "currency": currencies.pop() if has_total else None,
            "in_stock": all(enough) and (len(enough) == len(offers) or None),
            "lead_days": max(days) if len(days) == len(offers) else None,
        }
