"""Properties of the diagram on random series, checked against the series itself."""

import itertools
import re
from collections import Counter
from functools import cache

import numpy as np
import pytest

from fieldshift.reports.diagram.captions import caption
from fieldshift.reports.diagram.labels import place_labels
from fieldshift.reports.diagram.layout import LINE, PAGE, SURE_WEDGES, Frame, highlight, lay_out
from fieldshift.reports.diagram.marks import LIGHT, UNKNOWN, Painter
from fieldshift.reports.diagram.palette import (
    GREY,
    PALETTE,
    lineage_colours,
    tint,
    unlike_neighbours,
)
from fieldshift.reports.diagram.stacking import Options, stack_columns
from fieldshift.reports.text import abridge, percent
from tests.reports.helpers import random_series, series_of

seeds = pytest.mark.parametrize("seed", range(24))
EPSILON = 1e-7


def near(value):
    return pytest.approx(value, abs=EPSILON)


@cache
def case(seed):
    series, rng = random_series(seed), np.random.default_rng([seed, 1])
    options = Options(
        height=rng.choice(["flow", "journals"]),
        order=rng.choice(["size", "crossings", "lineage"]),
        min_module=rng.choice([0, 0.005, 0.1, 1]),
        max_modules=rng.choice([3, 25, 99]),
        min_stream=rng.choice([0, 0.0005, 0.03]),
    )
    subset = None
    if seed % 4 == 3:
        wanted = {1, 2, series.partitions[0].modules[1].lineage}
        subset = [
            {m.number for m in p.modules.values() if m.lineage in wanted} for p in series.partitions
        ]
    frame = Frame.within(360) if seed % 5 == 0 else PAGE
    stacks = stack_columns(series, options, subset)
    return series, options, lay_out(stacks, options.min_stream, frame)


def size(partition, journals, options):
    return partition.flow[journals].sum() if options.height == "flow" else len(journals)


def held_by(column, block, part):
    in_core = column.partition.in_core[block.journals] & (block.module is not None)
    return block.journals[in_core == part.core]


def sides(layout):
    """Every part of every block, once for each side that faces another column."""
    for span in layout.spans:
        for column, side in ((span.left, "source"), (span.right, "target")):
            for block in column.blocks:
                for part in (block.core, block.rest):
                    ends = [(getattr(stream, side), stream) for stream in span.streams]
                    yield span, column, block, part, [e for e in ends if e[0] and e[0].part == part]


def assert_streams_fill_their_parts(layout, options):
    for span, column, block, part, ends in sides(layout):
        journals = held_by(column, block, part)
        hidden = journals[span.hidden[journals]]
        streamed = [journal for _, stream in ends for journal in stream.journals]
        assert sorted([*streamed, *hidden]) == sorted(journals)
        top = part.bottom
        for end, stream in sorted(ends, key=lambda pair: (pair[0].bottom, pair[0].height)):
            assert abs(end.bottom - top) < EPSILON
            expected = size(column.partition, stream.journals, options) * layout.scale
            assert abs(end.height - expected) < EPSILON
            top += end.height
        top += size(column.partition, hidden, options) * layout.scale
        assert abs(top - part.bottom - part.height) < EPSILON


@seeds
def test_streams_and_hidden_flow_fill_each_block_without_overlap(seed):
    _, options, layout = case(seed)
    assert_streams_fill_their_parts(layout, options)


@seeds
def test_blocks_hold_their_modules_at_one_scale_and_keep_their_gaps(seed):
    _, options, layout = case(seed)
    for column in layout.columns:
        partition, top, below = column.partition, None, 0
        drawn = {block.number for block in column.blocks}
        for block in column.blocks:
            assert block.height == near(size(partition, block.journals, options) * layout.scale)
            assert block.rest.bottom == near(block.core.bottom + block.core.height)
            if block.module:
                members = np.flatnonzero(partition.module == block.number)
                assert sorted(block.journals) == members.tolist()
            else:
                assert block is column.blocks[-1]
                assert not drawn & set(partition.module[block.journals])
            gap = layout.gap / 3 if block.joined else layout.gap
            if column is layout.columns[-1] or not layout.is_close:
                gap = max(gap, LINE - (below + block.height) / 2)
            lowest = 0 if top is None else top + gap
            assert block.bottom >= lowest - EPSILON
            highest = lowest
            if top is not None and column is layout.columns[-1]:
                highest = top + max(gap, 2 * LINE + 5 - (below + block.height) / 2)
            assert options.order == "lineage" or block.bottom <= highest + EPSILON
            top, below = block.bottom + block.height, block.height
            assert top <= layout.height + EPSILON
        if seed % 4 != 3:
            assert sum(len(b.journals) for b in column.blocks) == np.count_nonzero(partition.module)
            assert len(drawn - {0}) <= options.max_modules


@seeds
def test_exactly_the_associated_modules_sit_together(seed):
    _, options, layout = case(seed)
    for column in layout.columns:
        blocks = [block for block in column.blocks if block.module]
        runs = np.cumsum([not block.joined for block in blocks])
        run_of = dict(zip((block.number for block in blocks), runs, strict=True))
        pairs = [(b.number, b.module.associated_with) for b in blocks]
        pairs = [(a, b) for a, b in pairs if b in run_of]
        if options.order == "lineage":
            heads = {b.number: b.number for b in blocks}
            for a, b in sorted(pairs):
                heads[a] = heads[b]
            for lower, upper in itertools.pairwise(blocks):
                assert upper.joined == (heads[lower.number] == heads[upper.number])
            continue
        assert all(run_of[a] == run_of[b] for a, b in pairs)
        assert sum(block.joined for block in blocks) == len(pairs)
        if options.order == "size":
            heads = [block.height for block in blocks if not block.joined]
            assert all(a >= b - EPSILON for a, b in itertools.pairwise(heads))


@seeds
def test_streams_of_one_part_do_not_cross_and_only_thin_ones_are_hidden(seed):
    _, options, layout = case(seed)
    for span, column, _, _, ends in sides(layout):
        far = "target" if column is span.left else "source"
        ends.sort(key=lambda pair: (pair[0].bottom, pair[0].height))
        reached = [getattr(s, far).bottom for end, s in ends if getattr(s, far) and end.height]
        assert all(a <= b + EPSILON for a, b in itertools.pairwise(reached))
    tallest = max(sum(block.height for block in column.blocks) for column in layout.columns)
    for span in layout.spans:
        before, after = span.left.partition.module > 0, span.right.partition.module > 0
        for stream in span.streams:
            assert (before[stream.journals] == bool(stream.source)).all()
            assert (after[stream.journals] == bool(stream.target)).all()
        thin = [
            stream
            for stream in span.streams
            if max(end.height for end in (stream.source, stream.target) if end)
            < options.min_stream * tallest - EPSILON
        ]
        assert len(thin) <= SURE_WEDGES
        assert not any(stream.source and stream.target for stream in thin)
        turns_over = (span.left.stack.drawn != span.right.stack.drawn).any()
        assert turns_over == any(not (s.source and s.target) for s in span.streams)
        assert options.min_stream or not span.hidden.any()


@seeds
def test_a_highlight_stays_inside_its_blocks(seed):
    series, options, layout = case(seed)
    chosen = np.random.default_rng(seed).random(len(series.names)) < 0.3
    overlay = highlight(layout, chosen)
    assert_streams_fill_their_parts(overlay, options)
    for whole, some in zip(layout.columns, overlay.columns, strict=True):
        for outer, inner in zip(whole.parts, some.parts, strict=True):
            assert inner.bottom >= outer.bottom - EPSILON
            assert inner.bottom + inner.height <= outer.bottom + outer.height + EPSILON


@seeds
def test_the_last_column_is_named_and_no_labels_meet(seed):
    _, _, layout = case(seed)
    labels = place_labels(layout)
    last = layout.columns[-1]
    named = {label.block.number for label in labels if label.column is last}
    assert named >= {block.number for block in last.blocks if block.module}
    for label in labels:
        assert -4 <= label.middle - label.block.bottom <= label.block.height + 4
        following = [column.x for column in layout.columns if column.x > label.x]
        assert label.right <= (last.x if label.boxed else min([*following, layout.width]))
    for a, b in itertools.combinations(labels, 2):
        assert a.block is not b.block
        is_level = abs(a.middle - b.middle) < (a.height + b.height) / 2 - 1e-5
        assert not (is_level and a.x < b.right and b.x < a.right)


def test_a_long_series_has_whole_names_where_each_lineage_runs():
    names = ["South African Archaeological Bulletin", "Journal of Roman Archaeology", "Antiquity"]
    series = series_of(
        {year: [[n] for n in names[: 2 + (1990 <= year < 2010)]] for year in range(1980, 2020)}
    )
    layout = lay_out(stack_columns(series, Options("flow", "lineage", 0, 25, 0)), 0)
    written = Counter(" ".join(label.lines) for label in place_labels(layout))
    assert written.keys() == set(names)
    assert max(written.values()) <= 4


@seeds
def test_a_wedge_is_smaller_than_a_stream_of_its_height_and_has_its_colour(seed):
    series, _, layout = case(seed)
    colours = lineage_colours(series)
    tones = {
        tint(c, strength) for c in (GREY, *colours.values()) for strength in (1, LIGHT, UNKNOWN)
    }
    for wedge in Painter("figure", series, colours).wedges(layout):
        base, _, tip, *_ = map(float, re.findall(r"-?[\d.]+(?:e-?\d+)?", wedge.path))
        assert abs(tip - base) <= layout.pitch / 4 + 0.01
        assert wedge.fill in tones


def crossings(layout):
    total = 0.0
    for span in layout.spans:
        ranks = [{b.number: n for n, b in enumerate(c.blocks)} for c in (span.left, span.right)]
        streams = [
            (
                ranks[0][s.source.part.number],
                ranks[1][s.target.part.number],
                s.source.height + s.target.height,
            )
            for s in span.streams
            if s.source and s.target
        ]
        for (a, b, width), (c, d, other) in itertools.combinations(streams, 2):
            total += width * other * ((a - c) * (b - d) < 0)
    return total


def test_ordering_for_crossings_never_adds_any_and_removes_many():
    counts = []
    for seed in range(10):
        series = random_series(seed, years=4)
        stacks = [
            stack_columns(series, Options("flow", o, 0, 25, 0)) for o in ("size", "crossings")
        ]
        counts.append([crossings(lay_out(each, 0)) for each in stacks])
    by_size, untangled = np.transpose(counts)
    assert (untangled <= by_size + EPSILON).all()
    assert untangled.sum() < by_size.sum() / 2


@pytest.mark.parametrize("seed", range(6))
def test_lineages_keep_their_places_and_cross_far_less_than_by_size(seed):
    series = random_series(seed, years=4)
    fixed = tuple(module.lineage for module in series.partitions[0].modules.values())[2::-1]
    by_size, placed, given = (
        lay_out(stack_columns(series, Options("flow", order, 0, 25, 0, some)), 0)
        for order, some in (("size", ()), ("lineage", ()), ("size", fixed))
    )
    assert crossings(placed) < crossings(by_size) / 4
    for layout, pairs in ((placed, set()), (given, set(itertools.combinations(fixed, 2)))):
        for column in layout.columns:
            pairs |= set(
                itertools.combinations([b.module.lineage for b in column.blocks if b.module], 2)
            )
        assert not pairs & {(b, a) for a, b in pairs}


def test_the_caption_states_the_folded_share():
    series = random_series(1, years=1)
    options = Options("flow", "size", 0, 2, 0)
    smaller = sum(m.flow for m in series.partitions[0].modules.values() if m.number > 2)
    text = caption(lay_out(stack_columns(series, options), 0), options, series.words)
    assert f"“Other” hold {smaller:.1%} of" in text


@pytest.mark.parametrize("seed", range(6))
def test_adding_years_changes_no_colour(seed):
    series = random_series(seed, years=6)
    earlier = lineage_colours(series.only([2000, 2001, 2002]))
    assert earlier.items() <= lineage_colours(series).items()
    largest = list(series.partitions[0].modules.values())[: len(PALETTE)]
    assert len({earlier[module.lineage] for module in largest}) == len(largest)


@seeds
def test_blocks_that_touch_differ_in_colour_and_others_keep_theirs(seed):
    series, _, layout = case(seed)
    columns = [[b.module for b in column.blocks if b.module] for column in layout.columns]
    touching = {(a.lineage, b.lineage) for c in columns for a, b in itertools.pairwise(c)}
    first = lineage_colours(series)
    colours = unlike_neighbours(first, columns, ())
    for one, other in touching:
        if colours[one] == colours[other]:  # only if its neighbours take the whole palette
            beside = {x for pair in touching if {one, other} & set(pair) for x in pair}
            assert len(beside) > len(PALETTE)
    clashing = {x for a, b in touching if first[a] == first[b] for x in (a, b)}
    assert {lineage for lineage in first if first[lineage] != colours[lineage]} <= clashing


@seeds
def test_only_a_module_that_leans_on_a_larger_one_is_in_italics(seed):
    for label in place_labels(case(seed)[2]):
        module = label.block.module
        leans = bool(module and module.associated_with)
        assert label.italic == (leans and not label.boxed)


# Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
VISIONS = {
    "typical": np.eye(3),
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    "tritanopia": [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
}


@pytest.mark.parametrize("vision", VISIONS)
def test_the_palette_stays_distinct_with_colour_blindness(vision):
    srgb = np.array([list(bytes.fromhex(colour[1:])) for colour in PALETTE]) / 255
    linear = np.where(srgb <= 0.04045, srgb / 12.92, ((srgb + 0.055) / 1.055) ** 2.4)
    seen = np.clip(linear @ np.transpose(VISIONS[vision]), 0, 1)
    to_white_xyz = [[0.434, 0.376, 0.190], [0.213, 0.715, 0.072], [0.018, 0.109, 0.873]]
    x, y, z = np.cbrt(to_white_xyz @ seen.T)
    lab = np.transpose([116 * y - 16, 500 * (x - y), 200 * (y - z)])
    # A difference of about 2.3 in CIELAB is just noticeable.
    assert min(np.linalg.norm(a - b) for a, b in itertools.combinations(lab, 2)) > 10


@pytest.mark.parametrize(
    ("width", "label"),
    [
        (200, "The Journal of Financial Economics"),
        (120, "J. Financial Economics"),
        (80, "J. Finan. Econ."),
        (60, "J. Fin. Econ."),
        (50, "J. Finan…"),
    ],
)
def test_a_long_title_keeps_the_words_that_tell_it_apart(width, label):
    assert abridge("The Journal of Financial Economics", width, 10, 1) == [label]


@pytest.mark.parametrize(
    ("share", "text"),
    [
        (0, "0%"),
        (1e-9, "<0.001%"),
        (0.00042, "0.042%"),
        (0.1234, "12.3%"),
        (0.9999, ">99.9%"),
        (1, "100%"),
        (None, "unknown"),
        (float("nan"), "unknown"),
    ],
)
def test_a_share_is_never_rounded_to_none_or_all(share, text):
    assert percent(share) == text
