"""The sizes that a screening did not check, since a glance showed that they fail."""

from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from itertools import count

from app.calc.check import FLOAT_NOISE
from app.catalog.model import Part
from app.selection.ladders import Glance, Outlook, Run, halves, short_of
from app.selection.requests import JobRequest
from app.selection.wishes import lacks_margin


class PassedOver:
    """Gives them back one by one, so that the nearest misses can be found without checking all."""

    def __init__(self, glance: Glance[Part]) -> None:
        self._glance, self.glances = glance, 0
        # Of equal shortfalls the shorter run comes first, and then the older.
        self._heap: list[tuple[float, int, int, Run[Part], int]] = []
        self._turns = count()
        self.floors: dict[int, float] = {}  # by ladder, the shortfall of a failure that no size mends

    def takes(self, ladder: int, least_margin: float | None, sizes: Run[Part]) -> bool:
        """True if all the sizes surely fail, or lack that margin. It keeps those that fail."""
        self.glances += 1
        shortfall, margin = self._glance(sizes)
        if shortfall > FLOAT_NOISE:
            self._add(sizes, ladder, shortfall)
            return True
        return least_margin is not None and lacks_margin(margin, least_margin)

    def surely_fails(self, part: Part) -> bool:
        return self._glance((part,))[0] > FLOAT_NOISE

    def nearest(self, may_rank: Callable[[float], bool]) -> Iterator[tuple[Part, int]]:
        """Each with its ladder, from the least shortfall, for as long as that may rank."""
        while self._heap and may_rank(self._heap[0][0]):
            shortfall, _, _, sizes, ladder = heappop(self._heap)
            if shortfall < (floor := self.floors.get(ladder, 0)):
                self._add(sizes, ladder, floor)
            elif len(sizes) == 1:
                yield sizes[0], ladder
            else:
                for half in halves(sizes):
                    self.takes(ladder, None, half)

    def _add(self, sizes: Run[Part], ladder: int, shortfall: float) -> None:
        heappush(self._heap, (shortfall, len(sizes), next(self._turns), sizes, ladder))


def within_the_room(glance: Glance[Part], request: JobRequest) -> Glance[Part]:
    """A part that is too large as printed only grows with a flange, a spacer or a stack."""
    diameter, length = request.max_outer_diameter_mm, request.__dict__.get("max_length_mm")

    def outlook(sizes: Run[Part]) -> Outlook:
        shortfall, margin = glance(sizes)
        too_wide = diameter and short_of(diameter, min([part.outer_diameter_mm or 0 for part in sizes]))
        too_long = length and short_of(length, min([part.length_mm or 0 for part in sizes]))
        return max(shortfall, too_wide or 0, too_long or 0), margin

    return outlook if diameter or length else glance
