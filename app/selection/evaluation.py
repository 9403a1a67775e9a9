"""One part held against one duty."""

from typing import Generic

from app.calc.check import Check, Rule
from app.calc.sheet import Sheet
from app.catalog.model import PartT
from app.catalog.offers import PriceList, TotalOffer, Wanted
from app.duty.design_loads import CheckedShaft, Duty
from app.selection.answers import BomLine, ResultsT, Verdict
from app.text import figure

SHAFT_DIAMETER = Rule("shaft_diameter", "fit", "mm")
CLASS_APPROVAL = Rule(
    "class_approval", "fit", None, "At sea the classification society sets the service factor: get its approval."
)


class Evaluation(Sheet, Generic[PartT, ResultsT]):
    """The part's size and mass start as printed; a job changes them for a stack or a flange."""

    __slots__ = ("_duty", "bom", "length_mm", "mass_kg", "outer_diameter_mm", "part", "results", "shaft", "units")

    def __init__(self, part: PartT, duty: Duty, units: int, results: ResultsT) -> None:
        Sheet.__init__(self)
        self.checks += duty.sheet.checks
        self.part, self.units, self.results, self._duty = part, units, results, duty
        self.outer_diameter_mm = part.outer_diameter_mm
        self.length_mm = part.length_mm
        self.mass_kg = part.mass_kg
        self.shaft: CheckedShaft | None = None
        self.bom: list[BomLine] = []

    def order(self, part_number: str, description: str, quantity: int = 1) -> None:
        """Adds a line to the bill of materials."""
        for line in self.bom:
            if line["part_number"] == part_number and line["description"] == description:
                line["quantity"] += quantity
                return
        self.bom.append({"part_number": part_number, "description": description, "quantity": quantity})

    def offer(self, offers: PriceList) -> TotalOffer | None:
        """Once it has been described."""
        return offers.total(Wanted(line["part_number"], line["quantity"]) for line in self.bom)

    def check_shaft_diameter(self, shaft_mm: float | None) -> None:
        if shaft_mm is None or self.part.shaft_range_mm is None:
            return
        if shared := self._duty.shared.get(self.part.shaft_range_mm):
            self.include(shared)
            return
        shared = self._duty.shared[self.part.shaft_range_mm] = Sheet()
        least, most = self.part.shaft_range_mm
        made_for = "{capacity}" if least == most else f"{figure(least)} to {{capacity}}"
        sentence = f"The shaft is {{demand}}; the part is made for {made_for}."
        shared.judge(SHAFT_DIAMETER, "pass" if self.part.takes_shaft(shaft_mm) else "fail", sentence, shaft_mm, most)
        self.include(shared)

    def open_questions(self) -> tuple[int, int]:
        """The numbers of referred and of unchecked checks."""
        referred = unchecked = 0
        for check in self.checks:
            if check.status != "pass":
                referred += check.status == "refer"
                unchecked += check.status == "not_checked"
        return referred, unchecked

    def verdict(self) -> Verdict:
        referred, unchecked = self.open_questions()
        return "fail" if self.failed else "conditional" if referred else "incomplete" if unchecked else "pass"

    def governing(self) -> Check | None:
        """The strength check with the least margin."""
        governing, least = None, 0.0
        for check in self.checks:
            margin = check.margin
            if margin is not None and check.rule.kind == "strength" and (governing is None or margin < least):
                governing, least = check, margin
        return governing

    def margin(self) -> float | None:
        governing = self.governing()
        return governing.margin if governing else None

    def failures(self) -> list[Check]:
        return [check for check in self.checks if check.status == "fail"]

    def shortfall_in_any_size(self) -> float:
        """Of the failures that no size mends; 0 without one."""
        return max([check.shortfall for check in self.failures() if check.rule.mended_by == "no_size"], default=0.0)

    def miss(self) -> tuple[float, int]:
        """How far it is from passing: its worst shortfall, then the number of failures."""
        failures = self.failures()
        return max(check.shortfall for check in failures), len(failures)
