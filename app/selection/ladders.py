"""A ladder is the sizes of one series, from the smallest. These helpers climb one without trying every size."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import inf

from app.calc.check import FLOAT_NOISE
from app.catalog.model import PartT

MOST_REJECTED = 5

Run = tuple[PartT, ...]  # some sizes of a ladder, in its order
# The best that any size of a run can do: its shortfall, which is above 0 only if each size fails, and its margin.
# It may be too hopeful, but never too gloomy.
Outlook = tuple[float, float]
Glance = Callable[[Run[PartT]], Outlook]


def short_of(capacity: float | None, demand: float | None) -> float:
    return 1 - capacity / demand if capacity and demand else 0.0


def highest_rating_nm(sizes: Run[PartT]) -> float:
    """Endless if one has no rating, since only its checks can judge that one."""
    return max([part.torque_rating_nm or inf for part in sizes])


def alone(parts: Iterable[PartT]) -> list[Sequence[PartT]]:
    """Each part as a ladder of its own."""
    return [(part,) for part in parts]


def from_near_rating(ladder: Sequence[PartT], torque_nm: float) -> Sequence[PartT]:
    """Leaves out the sizes that are far too weak, but keeps enough of them to list as rejected."""
    least, first = torque_nm * (1 - FLOAT_NOISE), 0
    for part in ladder:
        if (part.torque_rating_nm or 0) >= least:
            break
        first += 1
    return ladder[max(0, first - MOST_REJECTED) :]


def halves(sizes: Run[PartT]) -> tuple[Run[PartT], Run[PartT]]:
    middle = len(sizes) // 2
    return sizes[:middle], sizes[middle:]


def hopeful(runs: Iterable[Run[PartT]], is_hopeless: Callable[[Run[PartT]], bool]) -> Iterator[PartT]:
    """The sizes in their order, but for those of a hopeless run. Any other run is halved until one size is left."""
    for run in runs:
        if not run or is_hopeless(run):
            continue
        if len(run) == 1:
            yield run[0]
        else:
            yield from hopeful(halves(run), is_hopeless)


def likely_runs(ladder: Run[PartT]) -> tuple[Run[PartT], ...]:
    """Most ladders start with the sizes kept to be rejected, so the one after them most often fits."""
    return ladder[:MOST_REJECTED], ladder[MOST_REJECTED : MOST_REJECTED + 1], ladder[MOST_REJECTED + 1 :]
