"""The diagrams that the settings ask for."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from fieldshift.reports.contents.reading import Contents
from fieldshift.reports.contents.series import Series
from fieldshift.reports.contents.stories import Finder, Story, story_modules
from fieldshift.reports.diagram.figures import MILLIMETRES, Alluvial, Figure, standalone
from fieldshift.reports.diagram.layout import PAGE, Frame
from fieldshift.reports.diagram.stacking import Options, stack_columns


@dataclass(frozen=True)
class Plan:
    title: str
    note: str
    options: Options
    fields: Sequence[str]
    stories: Sequence[Story]
    finder: Finder
    shown: Series
    width: float | None  # of a standalone figure, in millimetres
    has_thesaurus: bool

    @property
    def frame(self) -> Frame:
        """For standalone figures."""
        return Frame.within(self.width / MILLIMETRES - 12) if self.width else PAGE

    @cached_property
    def diagram(self) -> Alluvial:
        subset = self.finder.fields(self.fields, self.shown) if self.fields else None
        stacks = stack_columns(self.shown, self.options, subset)
        return Alluvial("diagram", self.title, stacks, self.options, partial=subset is not None)

    def story_diagrams(self) -> list[Alluvial]:
        """A story whose journals are in none of the years shown has none."""
        diagrams = []
        for number, story in enumerate(self.stories, 1):
            journals = self.finder.journals(story)
            if any(subset := story_modules(self.shown, journals)):
                stacks = stack_columns(self.shown, self.options, subset)
                name = f"story-{number}"
                diagrams.append(
                    Alluvial(name, story.title, stacks, self.options, story.note, True, journals)
                )
        return diagrams

    def document(self, figure: Figure, contents: Contents) -> str:
        return standalone(figure, contents, self.note, self.width)
