import pytest

from fieldshift.etl.cells.dates import as_year, year_in_name
from fieldshift.etl.cells.values import UndecidedError, infer_decimal, parse_count


@pytest.mark.parametrize(
    ("counts", "delimiter", "expected"),
    [
        (["28,839", "7"], ",", [28839, 7]),
        (["1.234", "7"], ",", [1.234, 7]),
        (["1.234", "7"], ";", [1234, 7]),
        (["1,234", "7"], "\t", [1234, 7]),
        (["1,234", "0,5"], ";", [1.234, 0.5]),
        (["1.234", "0.5"], ";", [1.234, 0.5]),
        (["1.234", "1.234.567"], ",", [1234, 1234567]),
        (["1.234,5", "2.000"], ";", [1234.5, 2000]),
        (["1 234", "1\u202f234", "1'234", "12,34,567"], ";", [1234, 1234, 1234, 1234567]),
        (["1e3", "1,5E+02", " 3 ", "+4", "-0"], ";", [1000, 150, 3, 4, 0]),
    ],
)
def test_counts(counts, delimiter, expected):
    decimal = infer_decimal(counts, delimiter)
    assert [parse_count(text, decimal) for text in counts] == expected


@pytest.mark.parametrize(
    ("counts", "delimiter"),
    [(["1,234", "7"], ";"), (["1.234", "7"], "\t"), (["1.234", "5678"], ";"), (["1.234"], ";")],
)
def test_a_count_with_two_readings_is_not_guessed(counts, delimiter):
    with pytest.raises(UndecidedError, match="--decimal"):
        parse_count(counts[0], infer_decimal(counts, delimiter))


@pytest.mark.parametrize(
    "text",
    ["-1", "\u22122", "", "nan", "inf", "1e999", "many", "1_000", "0x10", "5%", ".", "1,2,3"],
)
def test_bad_counts(text):
    with pytest.raises(ValueError, match="the count"):
        parse_count(text, ".")


@pytest.mark.parametrize(
    "text",
    [
        *("2017", " 2017.0", "2017,00", "2,017", "2.017E+03", "20170314", "2017-11", "2017-11-4"),
        *("2017-03-14T10:00:00Z", "14.03.2017", "3/14/2017 10:00", "March 14, 2017", "14-Mar-2017"),
    ],
)
def test_years(text):
    assert as_year(text) == 2017


@pytest.mark.parametrize("text", ["17", "3/14/17", "2017.5x", "2016-2017", "42808", "9999", ""])
def test_not_years(text):
    assert as_year(text) is None


@pytest.mark.parametrize(
    ("name", "year"),
    [
        ("socialscience2004.net", 2004),
        ("jcr_2015 saved 2024-03-01.csv", 2015),
        ("export 2024-03-01.csv", None),
        ("2010-2015.csv", None),
        ("part-120154.csv", None),
    ],
)
def test_year_in_name(name, year):
    assert year_in_name(name) == year
