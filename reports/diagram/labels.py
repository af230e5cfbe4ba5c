"""Names every block of the last column, and each lineage here and there along its course."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from fieldshift.reports.diagram.layout import LABEL_SIZE, LINE, Block, Column, Layout
from fieldshift.reports.text import abridge, text_width, wrap

_PADDING = 5
_MOST_LINES = 3
_WIDEST = 200  # of a label that reaches across columns
_NARROWEST = 56  # less room than this holds no name
_ROOMY = 90  # from this pitch on, a repeated name stays between two columns
_REPEAT = 330  # a name is repeated after this distance
_SPACING = 110  # a lineage whose name changes gets the new one after this distance
_TOUCH = 2.5  # a label may reach this far into another's block


@dataclass(frozen=True)
class Label:
    column: Column
    block: Block
    x: float
    middle: float
    lines: list[str]
    faint: int = 0  # the last few lines are the module's words, or its second journal
    boxed: bool = False  # it lies across other columns
    flush_right: bool = False
    size: float = LABEL_SIZE
    leading: float = LINE

    @property
    def right(self) -> float:
        return self.x + max(self.widths)

    @property
    def height(self) -> float:
        return len(self.lines) * self.leading

    @property
    def widths(self) -> list[float]:
        return [text_width(line, self.size) for line in self.lines]

    @property
    def italic(self) -> bool:
        """A boxed label speaks for many years, and so not of one year's standing."""
        return _leans(self.block) and not self.boxed

    def meets(self, other: "Label") -> bool:
        # Without some space, two names of several lines read as one.
        is_crowded = self.boxed or other.boxed or len(self.lines + other.lines) > 2
        room = self.height + other.height + 8 * is_crowded
        is_level = abs(self.middle - other.middle) * 2 < room - 1e-6
        return is_level and self.x < other.right + 8 and other.x < self.right + 8


def place_labels(layout: Layout) -> list[Label]:
    *inner, last = layout.columns
    x = last.x + layout.block_width + _PADDING
    placed = _in_margin(last, x, layout.width - x - 2)
    if inner and inner[0].x > _NARROWEST + _PADDING:
        first = inner.pop(0)
        edge = first.x - _PADDING - 2
        for label in _in_margin(first, 0, edge - 2):
            placed.append(replace(label, x=edge - label.right, flush_right=True))
    courses: dict[int, list[tuple[Column, Block]]] = {}
    for column in inner:
        for block in column.blocks:
            if block.module:
                courses.setdefault(block.module.lineage, []).append((column, block))
    by_size = sorted(courses.values(), key=lambda course: -sum(block.height for _, block in course))
    # Every lineage gets a name before any gets a second.
    named = {_lineage(label.block) for label in placed}
    for course in by_size:
        if _lineage(course[0][1]) not in named:
            placed += _first_free(_any_label(layout, course), placed)
    for course in by_size:
        for column, block in course:
            if any(label.block is block for label in placed):
                continue
            is_due = not _is_named_near(column, block, placed)
            if is_due and layout.pitch < _ROOMY:
                placed += _first_free(_whole(layout, column, block), placed)
            elif is_due or _leans(block) or block is course[0][1]:
                placed += _first_free(_plain(layout, column, block), placed)
    return placed


def _any_label(layout: Layout, course: list[tuple[Column, Block]]) -> Iterator[Label]:
    """The whole name as early as it fits, or else what does fit where the lineage is tallest."""
    for column, block in course:
        yield from _whole(layout, column, block)
    for column, block in sorted(course, key=lambda place: -place[1].height):
        may_cover = block.height >= LINE or len(course) * layout.pitch >= _WIDEST
        yield from _squeezed(layout, column, block, may_cover)


def _in_margin(column: Column, x: float, width: float) -> list[Label]:
    """Every block gets a line. Then the taller take more, where their neighbours leave room."""
    blocks = [block for block in column.blocks if block.module or block.height >= 1]
    labels = [
        Label(column, block, x, _middle(block), abridge(_name(block), width, LABEL_SIZE, 1))
        for block in blocks
    ]
    for index in sorted(range(len(blocks)), key=lambda index: -blocks[index].height):
        others = labels[max(index - 1, 0) : index] + labels[index + 1 : index + 2]
        fuller = (
            shifted
            for lines, faint in _fuller_forms(blocks[index], width)
            for shifted in _shifts(replace(labels[index], lines=lines, faint=faint), 3)
        )
        labels[index : index + 1] = _first_free(fuller, others) or [labels[index]]
    return labels


def _fuller_forms(block: Block, width: float) -> Iterator[tuple[list[str], int]]:
    name = _name(block)
    first = _uncut(name, width, _MOST_LINES)
    second = block.module.name.removeprefix(name).removeprefix(" / ") if block.module else ""
    yield from _with_second(block, first, _words(block) or second, width)
    if first:
        yield first, 0
    if " / " in name and (alone := _uncut(name.partition(" / ")[0], width, 2)):
        yield alone, 0
    yield from ((abridge(name, width, LABEL_SIZE, most), 0) for most in (3, 2))


def _with_second(
    block: Block, first: list[str], second: str, width: float
) -> Iterator[tuple[list[str], int]]:
    """The name above all of a second text, or above its first phrase."""
    for text in (second, second.partition(" / ")[0]) if first and second else ():
        after = _uncut(text, width, 2)
        if after and len(first + after) * LINE <= block.height + 6:
            yield first + after, len(after)


def _is_named_near(column: Column, block: Block, placed: list[Label]) -> bool:
    for label in placed:
        if _lineage(label.block) == _lineage(block):
            # A name further on helps less, since the eye comes from the left.
            away = max(column.x - label.column.x, 1.4 * (label.column.x - column.x))
            if away < (_REPEAT if _told(label.block) == _told(block) else _SPACING):
                return True
    return False


def _plain(layout: Layout, column: Column, block: Block) -> Iterator[Label]:
    x, room = _beside(layout, column)
    # Of two keywords, the first says more than both do abbreviated.
    for name in dict.fromkeys((_name(block), _name(block).partition(" / ")[0])):
        if not layout.is_close and (first := _uncut(name, room, _lines_within(block))):
            for lines, faint in (*_with_second(block, first, _words(block), room), (first, 0)):
                yield from _shifts(Label(column, block, x, _middle(block), lines, faint), 0)


def _whole(layout: Layout, column: Column, block: Block) -> Iterator[Label]:
    """Beside the block if it fits there, or else across the columns that its lineage goes on to."""
    yield from _plain(layout, column, block)
    x, _ = _beside(layout, column)
    for width in (_WIDEST, 0.6 * _WIDEST) if _may_reach_across(layout, block) else ():
        if lines := _uncut(_name(block), width, min(_lines_within(block), 2)):
            label = Label(column, block, x + 2, _middle(block), lines, boxed=True)
            yield from (each for each in _shifts(label, 0) if _keeps_to_its_lineage(layout, each))


def _squeezed(layout: Layout, column: Column, block: Block, may_cover: bool) -> Iterator[Label]:
    """Abridged, and with `may_cover` on top of other lineages' blocks."""
    x, room = _beside(layout, column)
    for most in (3, 2, 1) if room >= _NARROWEST else ():
        lines = abridge(_name(block).partition(" / ")[0], room, LABEL_SIZE, most)
        if most == 1 or most * LINE <= block.height + 2 * layout.gap:
            yield from _shifts(Label(column, block, x, _middle(block), lines), 0)
    width = min(0.7 * _WIDEST, layout.columns[-1].x - x - 2 * _PADDING)
    if width >= _NARROWEST and _may_reach_across(layout, block):
        lines = abridge(_name(block), width, LABEL_SIZE, 1)
        for label in _shifts(Label(column, block, x + 2, _middle(block), lines, boxed=True), 0):
            if may_cover or _keeps_to_its_lineage(layout, label):
                yield label


def _may_reach_across(layout: Layout, block: Block) -> bool:
    """One period's words lie over another's block only where no name fits between columns."""
    return layout.pitch < _ROOMY or not (block.module and block.module.dated)


def _keeps_to_its_lineage(layout: Layout, label: Label) -> bool:
    low, high = label.middle - label.height / 2 + _TOUCH, label.middle + label.height / 2 - _TOUCH
    return label.right + _PADDING < layout.columns[-1].x and not any(
        block.bottom < high and block.bottom + block.height > low
        for column in layout.columns
        if label.x < column.x < label.right + _PADDING
        for block in column.blocks
        if _lineage(block) != _lineage(label.block)
    )


def _shifts(label: Label, beyond: float) -> Iterator[Label]:
    """The nearest first. A label stays level with its block, and above the axis."""
    reach = int(max(label.block.height - label.height, 0) / 2 + beyond + 1)
    for shift in sorted(range(-reach, reach + 1, max(1, reach // 12)), key=abs):
        if label.middle + shift - label.height / 2 >= -LINE / 2:
            yield replace(label, middle=label.middle + shift)


def _first_free(candidates: Iterator[Label], placed: list[Label]) -> list[Label]:
    return next(([each] for each in candidates if not any(map(each.meets, placed))), [])


def _uncut(text: str, width: float, most: int) -> list[str]:
    if " / " in text and text_width(text, LABEL_SIZE) > width:
        first, _, second = text.partition(" / ")
        above = _uncut(first, width - text_width(" /", LABEL_SIZE), most)
        below = _uncut(second, width, most - len(above)) if 0 < len(above) < most else []
        return [*above[:-1], f"{above[-1]} /", *below] if below else []
    lines = wrap(text, max(width, LABEL_SIZE * 2), LABEL_SIZE, most)
    return lines if " ".join(lines) == " ".join(text.split()) and width >= LABEL_SIZE * 2 else []


def _beside(layout: Layout, column: Column) -> tuple[float, float]:
    return (
        column.x + layout.block_width + _PADDING,
        layout.pitch - layout.block_width - 2 * _PADDING,
    )


def _lines_within(block: Block) -> int:
    return min(_MOST_LINES, max(1, int((block.height + 8) // LINE)))


def _leans(block: Block) -> bool:
    return block.module is not None and block.module.leans


def _words(block: Block) -> str:
    return (block.module and block.module.words) or ""


def _told(block: Block) -> tuple[str, str]:
    """A given name is the same in every period, so there the words tell what changed."""
    return _name(block), _words(block) if block.module and block.module.named else ""


def _middle(block: Block) -> float:
    return block.bottom + block.height / 2


def _lineage(block: Block) -> int | None:
    return block.module.lineage if block.module else None


def _name(block: Block) -> str:
    return block.module.short_name if block.module else "Other"
