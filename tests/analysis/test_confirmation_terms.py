"""Each term of the rule that confirms a change, in a series small enough to work out by hand."""

import pytest

from fieldshift._running.analysing import relate_years
from fieldshift._settings import Settings
from tests.analysis.helpers import add_partitions, add_trees
from tests.analysis.test_levels import paths_of

TOGETHER, APART = "abcde fgh", "abc de fgh"
# Significant at a confidence of 90%, but too unsure to confirm anything.
UNSURE_TOGETHER, UNSURE_APART = {TOGETHER: 54, APART: 6}, {APART: 54, TOGETHER: 6}
UNCONFIRMED = (False, None, None)


def add(con, year, partitions, flow=None, trees=False, **settings):
    """`partitions` has the observed one first, each with its replicates. One alone has 60."""
    partitions = {partitions: 60} if isinstance(partitions, str) else partitions
    names = sorted(paths_of(next(iter(partitions))))
    weights = [(flow or {}).get(name, 1) for name in names]
    paths = [[paths_of(each)[name] for name in names] for each in partitions]
    if not trees:
        paths = [[path[0] for path in each] for each in paths]
    replicates = [
        each for each, n in zip(paths, partitions.values(), strict=True) for _ in range(n)
    ]
    settings = {"confidence": 0.9} | settings
    if trees:
        add_trees(con, year, names, paths[0], replicates, weights, 1, **settings)
    else:
        add_partitions(con, year, names, paths[0], replicates, weights, **settings)


def verdict(con, span, *years, columns="confirmed, confirmed_from, confirmed_to", **options):
    """Of the significant change over that span that has d in its smaller group."""
    for year, partitions in enumerate(years, start=1):
        add(con, year, partitions, **options)
    relate_years(con, Settings())
    [found] = con.execute(
        f"SELECT {columns} FROM changes JOIN change_journals USING (change) "
        "WHERE significant AND from_year = ? AND to_year = ? AND journal = 'd' AND side = 2",
        span,
    ).fetchall()
    return found


def test_the_replicates_needed_count_cores_and_loose_journals_of_comparable_years(con):
    add(con, 4, APART, markov_time=0.5)
    years = TOGETHER, {APART: 40, "abc de fg h": 20}, {APART: 40, "abc de f g h": 20}
    # The years have 2, 3 + 1 and 3 + 2 groupings, and 3 x 2 ordered pairs. The flow is 2/8.
    # 6 p^2 = 0.05 (0.5 x 3/11 + 0.5 x 2/8) gives 1/p = 21.4.
    assert verdict(con, (1, 2), *years, columns="replicates_needed") == (21,)


def test_trees_have_twice_the_comparisons(con):
    # 4 p^2 = 0.05 (0.5 / 2.5 + 0.5 x 2/8) gives 1/p = 15.7.
    assert verdict(con, (1, 2), TOGETHER, APART, columns="replicates_needed", trees=True) == (15,)


@pytest.mark.parametrize(
    ("agree", "disagree", "confirmed"),
    [(10, 0, None), (11, 0, True), (21, 1, False), (22, 1, True)],
)
def test_a_year_is_firm_up_to_exactly_the_bound(con, agree, disagree, confirmed):
    # 2 p^2 = 0.05 (0.5 / 2.5 + 0.5 x 2/8) gives 1/p = 11.1, and a firm year has 1/12 or less.
    years = {TOGETHER: agree, APART: disagree}, APART
    assert verdict(con, (1, 2), *years, columns="replicates_needed, confirmed") == (11, confirmed)


@pytest.mark.parametrize("backwards", [False, True], ids=["split", "merge"])
def test_the_nearest_firm_year_on_each_side_confirms(con, backwards):
    years = [TOGETHER, TOGETHER, UNSURE_TOGETHER, UNSURE_APART, APART, APART]
    assert verdict(con, (3, 4), *(years[::-1] if backwards else years)) == (True, 2, 5)


_HEAVY_D = {"a": 3, "d": 3}


@pytest.mark.parametrize("trees", [False, pytest.param(True, marks=pytest.mark.slow)])
@pytest.mark.parametrize(
    ("first_year", "flow", "confirmed"),
    [
        ("abcd efgh", _HEAVY_D, True),
        ("abcd efgh", {}, False),
        pytest.param("abde cfgh", {}, True, marks=pytest.mark.slow),
    ],
    ids=["most of de", "half of de", "most of abc"],
)
def test_groups_are_together_when_most_of_their_flow_is(con, trees, first_year, flow, confirmed):
    found = verdict(con, (2, 3), first_year, UNSURE_TOGETHER, APART, flow=flow, trees=trees)
    assert found == ((True, 1, 3) if confirmed else UNCONFIRMED)


@pytest.mark.slow
def test_in_trees_half_of_the_larger_group_is_not_most_of_it(con):
    years = "ade bfg", {"abde fg": 54, "ab de fg": 6}, "ab de fg"
    assert verdict(con, (2, 3), *years, flow={"a": 2, "b": 2}, trees=True) == UNCONFIRMED


@pytest.mark.parametrize(("flow", "confirmed"), [(_HEAVY_D, True), ({}, False)])
def test_a_year_counts_only_if_it_has_most_of_both_groups(con, flow, confirmed):
    found = verdict(con, (2, 3), "abcd fgh", UNSURE_TOGETHER, APART, flow=flow)
    assert found == ((True, 1, 3) if confirmed else UNCONFIRMED)


def test_a_year_that_lacks_a_group_does_not_end_the_search(con):
    assert verdict(con, (3, 4), TOGETHER, "abc fgh", UNSURE_TOGETHER, APART) == (True, 1, 4)


@pytest.mark.parametrize(
    "years",
    [
        ({"abcdex fgh": 30, "abcde x fgh": 24, "abc de x fgh": 6}, "abc dexy fgh"),
        ({"abcdexy fgh": 54, "abc dexy fgh": 6}, {"abc dexy fgh": 30, "abc dey x fgh": 30}),
    ],
    ids=["before", "after"],
)
def test_a_group_is_its_core_members(con, years):
    # x outweighs d and e, but in one year it is outside the core. The first year lacks y.
    flow = {"a": 20, "x": 3, "y": 1.5}
    assert verdict(con, (2, 3), "abcde xfgh", *years, flow=flow) == (True, 1, 3)


def test_a_group_is_judged_by_its_twenty_heaviest_journals(con):
    group = "d" + "".join(chr(0x4E00 + number) for number in range(29))
    flow = {"a": 99_000} | {name: 1_000 - place for place, name in enumerate(group)}
    together, apart = f"abc{group} fgh", f"abc {group} fgh"
    # Of the first 20 journals 11 are with a, which is not most of the first 18, or of the first 22.
    first = f"abc{group[9:20]} fgh{group[:9]}{group[20:]}"
    assert verdict(con, (2, 3), first, {together: 54, apart: 6}, apart, flow=flow) == (True, 1, 3)


def test_a_year_that_was_analysed_otherwise_confirms_nothing(con):
    add(con, 0, TOGETHER, markov_time=0.5)
    assert verdict(con, (1, 2), UNSURE_TOGETHER, APART) == UNCONFIRMED


@pytest.mark.parametrize(("apart", "confirmed"), [(53, True), (54, False)])
def test_the_search_ends_at_a_year_that_significantly_shows_the_other_state(con, apart, confirmed):
    years = TOGETHER, {APART: apart, TOGETHER: 60 - apart}, UNSURE_TOGETHER, APART
    assert verdict(con, (3, 4), *years) == ((True, 1, 4) if confirmed else UNCONFIRMED)


def test_a_group_counts_in_a_year_when_it_is_in_no_core(con):
    # In the second year x alone is its module's core, and d and e are firmly away from abc.
    together, apart = "abcde x", "abc de x"
    years = together, {"abc dex": 30, apart: 30}, {together: 54, apart: 6}, apart
    assert verdict(con, (3, 4), *years, flow={"a": 9, "x": 3}) == UNCONFIRMED


def test_a_year_within_the_change_confirms_neither_side(con):
    # d and e are firmly away from abc in the second year, but in no core.
    years = "abcde x", {"abc dex": 30, "abc de x": 30}, {"abc de x": 54, "abcde x": 6}
    assert verdict(con, (1, 3), *years, flow={"a": 9, "x": 3}) == UNCONFIRMED


@pytest.mark.slow
def test_in_trees_one_reference_must_show_both_firm_years(con):
    # Two halves of one module are together by the one reference, and apart by the other.
    nested = "abc,de fgh"
    years = nested, UNSURE_TOGETHER, UNSURE_APART, nested
    assert verdict(con, (2, 3), *years, trees=True) == UNCONFIRMED


@pytest.mark.parametrize(("times_larger", "to_year"), [(9.9, 2), (10.1, 3)])
def test_a_split_is_not_told_again_when_its_larger_part_becomes_the_smaller(
    con, times_larger, to_year
):
    """Unless the first span caught so little of the flow that the longer one tells it better."""
    add(con, 1, "ad")
    add(con, 2, "a d", flow={"a": times_larger})
    add(con, 3, "a d", flow={"d": 1.2})
    relate_years(con, Settings())
    assert con.execute("SELECT from_year, to_year FROM changes").fetchall() == [(1, to_year)]


@pytest.mark.slow
@pytest.mark.parametrize(("years", "expected"), [(6, (True, 2, 6)), (5, UNCONFIRMED)])
def test_the_worked_example_of_the_method_page(con, years, expected):
    others, loose = "fghijklmn", "qrstuvwx"
    flow = {"a": 85, "d": 5} | dict.fromkeys(loose + "y", 1e-6)
    for year, together in enumerate([1000, 996, 970, 40, 12, 3][:years], start=1):
        # The page's 20 groupings: 11.5 cores in an average year, and 8.5 journals outside them.
        drifting = loose + "y" * (year > 3)
        rest = f"{' '.join(others)} z"
        partitions = {f"ad {rest}": together, f"a d {rest}": 1000 - together}
        ordered = sorted(partitions.items(), key=lambda each: -each[1])
        replicates = {}
        for name, count in ordered:
            replicates[f"{name}{drifting}"] = count // 2
            replicates[f"{name} {drifting}"] = count - count // 2
        add(con, year, replicates, flow, confidence=0.95)
    assert verdict(con, (3, 4)) == expected
    if years == 6:
        assert verdict(con, (3, 4), columns="replicates_needed") == (109,)
