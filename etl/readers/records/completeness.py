"""Checks that an export holds all of its records' references."""

import re
from collections import Counter

from fieldshift.etl.cells.values import parse_count
from fieldshift.etl.load.intake import Intake

# Web of Science counts some references that it does not export: 0.2% in a real export.
_TOLERATED_SHARE = 0.01
# Fewer records than this with one short length can be chance, or a journal's rule for letters.
_LEAST_PILE = 10
_LEAST_LENGTH = 10
# A few lists may seem longer than the cut, since a semicolon in a title can part a reference.
_MOST_BEYOND_THE_PILE = 0.2
# What nearly every reference has once: a year between marks, or a long id.
_SIGN_OF_A_REFERENCE = re.compile(
    r"[,(|] ?(?:1[5-9]|20)[0-9]{2}[,)|]|\bW[0-9]{3,}|\b(?:[0-9]{3}-){4}[0-9X]{3}"
)
_LONGEST_REFERENCE = 1_000
_TOLERATED_UNREAD = 0.05
_MOST_WITHOUT = 0.5


def as_count(text: str) -> int | None:
    """It is a whole number, so a mark before three digits parts thousands."""
    if not text:
        return None
    try:
        count = parse_count(text.strip(), "," if re.search(r"\.[0-9]{3}$", text) else ".")
    except ValueError:
        return None
    return int(count) if count < 2**31 else None


class Completeness:
    def __init__(self) -> None:
        self.found = 0
        self._stated = self._missing = self._surplus = self._differing = 0
        self._records = self._unread = self._overfull = 0
        self._unstated_lengths: Counter[int] = Counter()

    def add(self, found: int, stated: str, records: int = 1, cell: str = "") -> None:
        """So many records list `found` references each, and state a number or nothing."""
        self.found += found * records
        self._records += records
        if (count := as_count(stated)) != found:
            self._compare(found, cell)
        if count is None:
            self._unstated_lengths[found] += records
            return
        gap = count - found
        self._stated += count * records
        self._missing += max(gap, 0) * records
        self._surplus += max(-gap, 0) * records
        self._differing += bool(gap) * records

    def _compare(self, found: int, cell: str) -> None:
        """Notes a cell that evidently holds many more references than were found in it."""
        signs = len(_SIGN_OF_A_REFERENCE.findall(cell))
        if (evident := max(signs, len(cell) // _LONGEST_REFERENCE)) > 2 * found:
            self._unread += evident - found
            self._overfull += 1

    @property
    def may_have_references(self) -> bool:
        """False if every record says that it has none."""
        return bool(self._stated or self._unstated_lengths)

    def report(self, intake: Intake, expects_references: bool = False) -> None:
        if self._missing:
            intake.omit("stated but not exported", None, self._missing)
        if self._missing + self._surplus > _TOLERATED_SHARE * self._stated:
            gaps = {"are missing": self._missing, "too many were read": self._surplus}
            intake.warn(
                f"Its records state {self._stated:,} references, but "
                f"{' and '.join(f'{n:,} {what}' for what, n in gaps.items() if n)}, in "
                f"{self._differing:,} of the records. It may be cut short or altered: export it "
                "again, and load it without saving it in a spreadsheet."
            )
        if self._unread > _TOLERATED_UNREAD * self.found:
            intake.cut_short(
                f"about {self._unread:,} references in {self._overfull:,} of its records could not "
                f"be told apart, and only {self.found:,} were read, so its lists are parted in an "
                "unknown way"
            )
        without = self._unstated_lengths[0]
        if expects_references and self.found and without > _MOST_WITHOUT * self._records:
            intake.warn(
                f"{without:,} of {self._records:,} records list no references, so the networks of "
                "citations rest on the others. If parts were exported without references, export "
                "them again."
            )
        self._report_pile(intake)

    def _report_pile(self, intake: Intake) -> None:
        """Whole lists thin out towards the longest; lists that were cut pile up there."""
        lengths, longer = self._unstated_lengths, 0
        for length in sorted((n for n in lengths if n >= _LEAST_LENGTH), reverse=True):
            pile, just_shorter = lengths[length], sum(lengths[length - step] for step in (1, 2, 3))
            is_pile = pile >= max(_LEAST_PILE, 2 * just_shorter)
            if is_pile and longer <= max(_MOST_BEYOND_THE_PILE * pile, 1):
                more = (
                    f"only {longer:,} seem{'s' * (longer == 1)} to have" if longer else "none has"
                )
                intake.warn(
                    f"It looks cut short: {pile:,} of {lengths.total():,} records have exactly "
                    f"{length:,} references, and {more} more. Export it again with whole reference "
                    "lists, which may need a subscription."
                )
                return
            longer += pile
