"""What a job declares. Select, verify, suggestions and the routes are written once against this."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import Any, ClassVar, Generic, Literal, TypeVar, cast

from app.catalog.index import Shelf
from app.catalog.model import PartKind, PartT
from app.duty.design_loads import Duty
from app.geometry.model import Shape
from app.selection.answers import Results
from app.selection.evaluation import Evaluation
from app.selection.ladders import Glance, Run, highest_rating_nm, short_of
from app.selection.remedies import Alternatives, DeadEnd
from app.selection.requests import JobRequest

RequestT = TypeVar("RequestT", bound=JobRequest)
JobResultsT = TypeVar("JobResultsT", bound=Results)

LARGEST_SHAFT = "No shaft was given, so the largest of its table is shown."


@dataclass(frozen=True)
class Example:
    summary: str
    fields: Mapping[str, Any]


class Job(ABC, Generic[RequestT, PartT, JobResultsT]):
    kind: PartKind[PartT]
    path: ClassVar[str]
    name: ClassVar[str]  # of one part, in snake case; it names operations and schemas
    title: ClassVar[str]
    description: ClassVar[str]
    other_names: ClassVar[tuple[str, ...]] = ()  # as a drive list may call it
    elsewhere: ClassVar[str]  # where to turn when nothing fits
    # Why the workshop's drawing is refused, when a shape has no workpieces.
    without_workpieces: ClassVar[str] = "This part has no seat with printed limits. Take its section instead."
    enquiry: ClassVar[str | None] = None  # the route of its maker's sheet
    connection: ClassVar[Literal["hub_to_shaft", "shaft_to_shaft"] | None] = None
    hub_diameter_result: ClassVar[str | None] = None  # what sort=hub_diameter goes by
    shaft_fields: ClassVar[tuple[str, ...]] = ("shaft_diameter_mm",)
    size_filter: ClassVar[str | None] = None  # the field of `excluded_by` that parts the sizes of one ladder
    select_request: type[RequestT]
    verify_request: type[RequestT]
    shape_request: type[RequestT] | None = None  # for a shape that takes more fields than verify does
    results: type[JobResultsT]
    select_examples: ClassVar[Mapping[str, Example]]
    verify_examples: ClassVar[Mapping[str, Example]]

    @property
    def id(self) -> str:
        return self.kind.job

    @cached_property
    def blank_results(self) -> JobResultsT:
        """Each result is null until it is computed."""
        return cast(JobResultsT, dict.fromkeys(self.results.__annotations__))

    @abstractmethod
    def duty(self, request: RequestT) -> Duty:
        """The design loads, and the notes that hold for every part."""

    @abstractmethod
    def candidates(self, shelf: Shelf[PartT], request: RequestT, duty: Duty) -> Iterable[Sequence[PartT]]:
        """Ladders of parts. Of each ladder, the first part that does not fail is selected, and perhaps a larger one."""

    @abstractmethod
    def check(self, sheet: Evaluation[PartT, JobResultsT], request: RequestT, duty: Duty) -> None:
        """Makes the checks. It runs for every candidate, so it leaves the rest to `describe`."""

    def short_of_loads(self, request: RequestT, duty: Duty, sizes: Run[PartT]) -> float:
        """A share by which each of the sizes is surely too weak or too small for the drive, or else 0 or less."""
        return short_of(highest_rating_nm(sizes), duty.design_torque_nm)

    def glance(self, request: RequestT, duty: Duty) -> Glance[PartT]:
        """Only for speed on a long ladder: tells the best that a run of its sizes can do."""
        return lambda sizes: (self.short_of_loads(request, duty, sizes), inf)

    def cross_check(self, sheet: Evaluation[PartT, JobResultsT], request: RequestT, duty: Duty) -> None:
        """Makes our own checks. They fail no part, so a selection makes them only for parts that do not fail."""

    @abstractmethod
    def describe(self, sheet: Evaluation[PartT, JobResultsT], request: RequestT, duty: Duty) -> None:
        """Adds the results, the bill of materials and the notes, for a part that the answer shows."""

    @abstractmethod
    def shape(self, sheet: Evaluation[PartT, JobResultsT], request: RequestT) -> Shape:
        """The envelope of a part that has been described."""

    def stand_ins(self, part: PartT, given: Mapping[str, object]) -> tuple[dict[str, float], str]:
        """For a shape without a duty: the fields that it needs beside those given, and a note that says so."""
        return {}, ""

    def shape_alone(self, part: PartT, given: Mapping[str, object]) -> Shape | None:
        """For a part whose usual shape is that of a design around it, which is unknown without a duty."""
        return None

    def rank(self, sheet: Evaluation[PartT, JobResultsT], duty: Duty) -> tuple[float, ...]:
        """Ranks parts that leave equally many questions open."""
        return (sheet.mass_kg or 0,)

    def excluded_by(self, request: RequestT, part: PartT) -> str | None:
        """The filter that rules the part out, other than `series`."""
        return None

    def unit_counts(self, part: PartT, request: RequestT) -> Sequence[int]:
        """How many of the part may be used together. The first count that does not fail is taken."""
        return (1,)

    def remedies(self, end: DeadEnd[PartT, JobResultsT]) -> Iterable[Alternatives]:
        """Changes to try when nothing fits, beside those that all jobs share."""
        return end.other_shafts()

    @abstractmethod
    def equivalents(self, shelf: Shelf[PartT], part: PartT) -> Iterable[PartT]:
        """The parts for the same seats."""

    def find(self, shelf: Shelf[PartT], part_id: str) -> PartT | None:
        return shelf.by_id.get(part_id)
