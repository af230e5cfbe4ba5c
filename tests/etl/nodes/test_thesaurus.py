"""Reading a thesaurus, what it does, and the lines that are suggested for it."""

import pytest

import fieldshift
from fieldshift._cli.program import execute
from fieldshift.etl.nodes import read_thesaurus
from fieldshift.schema.networks import COCITATION, KEYWORDS
from tests.etl.nodes.made_up import Record, counts, renew, wos

BOOK = "Moe J., 1987, Sedge Atlas"


@pytest.mark.parametrize(
    "content",
    [
        "label\treplace by\nmires\tbog, raised\nbog, raised\tfén\nmodel\t\nstudy\n\n",
        '\ufeffLabel,Replace by,note\r\nmires,"Bog, raised"\r\n"bog, '
        'raised",fén,x\r\nmodel,\r\nstudy,',
        "replace by;label\nfén;mires\nfén;bog, raised\n;model\n;study\nfén;mires\n".encode(
            "cp1252"
        ),
        "label\treplace by\nmires\tfén\nbog, raised\tfén\nmodel\nstudy".encode("utf-16"),
    ],
)
def test_a_thesaurus_is_read_however_it_was_saved(store, content):
    expected = {"mires": "fén", "bog, raised": "fén", "model": "", "study": ""}
    assert read_thesaurus(store.write("t.txt", content), "cp1252").replacements == expected


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "not a thesaurus"),
        ("mire\tfen\n", "not a thesaurus"),
        (
            "label\treplace by\nmire\tfen\nmire\tbog\n",
            "lines 2 and 3: 'mire' is replaced in two ways",
        ),
        ("label\treplace by\na\tb\nb\tc\nc\tb\n", "line 2: .* circle"),
        ("label\treplace by\n\tfen\n", "line 2: the label is empty"),
        ("label,replace by\nMoe J, 1987, ATLAS,\n", "line 2: .* quotation marks"),
        ('label,replace by\n"mire,fen\n', "line 2"),
    ],
)
def test_a_bad_thesaurus_is_refused_with_its_line(store, content, cause):
    with pytest.raises(fieldshift.FieldshiftError, match=cause):
        read_thesaurus(store.write("t.txt", content))


def test_a_missing_thesaurus_is_refused(store):
    with pytest.raises(fieldshift.FieldshiftError, match=r"none\.txt cannot be read"):
        read_thesaurus(store.folder / "none.txt")


def test_keywords_are_joined_renamed_and_dropped(new_store):
    store = new_store(KEYWORDS)
    lists = [
        ["Fens", "mire"],
        ["Fens", "model"],
        ["Bogs"],
        ["carr", "IoT"],
        ["IoT"],
        ["iot"],
        ["mrna"],
    ]
    store.take("a.txt", wos([*(Record("A", keywords=each) for each in lists), Record("On IoT")]))
    lines = "mires\tfen\nmodel\t\nbog\tWetland\ncarr\tWetland\niot\t\nmrna\tmRNA\nunknown\tfen\n"
    renew(store, KEYWORDS, lines)
    assert counts(store, KEYWORDS) == {"Fens": 2, "Wetland": 2, "mRNA": 1}


def test_works_are_joined_renamed_and_dropped(new_store):
    store = new_store(COCITATION)
    cited = [BOOK, BOOK, "Moe J., 1987, Final Report", "Moe J, 1990, ATLAS, DOI 10.5555/m2"]
    cited += ["Aho J, 2001, PEAT, V1, P5, DOI 10.5555/a1", "R Core Team, 2020, R LANG"]
    store.take("a.txt", wos(Record("A", [text]) for text in cited))
    renew(
        store,
        COCITATION,
        "moe j., 1987, final report\tmoe j., 1987, sedge atlas\n10.5555/m2\tMoe 1987\n"
        "aho j, 2001, peat, v1, p5\t\nR Core Team 2020\tThe R language\n",
    )
    assert counts(store, COCITATION) == {"Moe 1987": 4, "The R language": 1}


SUGGESTED = {
    ("=optimzation", "optimization", "one letter differs"): "keywords",
    ("analysis of pollen", "pollen analysis", "the same words"): "keywords",
    ("SDN", "software defined network", "initials"): "keywords",
    ("Moe J., 1987, Sedge Altas", BOOK, "a similar source"): "cocitation",
    ("Moe J., 1995, Sedge Atlas", BOOK, "another edition"): "cocitation",
    ("Moe J., 1987, Final Report", BOOK, "the same author and year"): "cocitation",
    (
        "Aho K, 2001, MOSS, V1, P5",
        "Aho J, 2001, PEAT, V1, P5",
        "the same volume and page",
    ): "cocitation",
}
UNLIKE = {
    "keywords": ["Neolithic I", "Neolithic II", "tin", "tan"],
    "cocitation": ["Aho J, 2001, PEAT, V1, P50", "Moe K., 1987, Sedge Atlas"],
}


@pytest.mark.slow
def test_suggested_lines_make_a_thesaurus(store, capsys):
    texts = {network: names * 3 for network, names in UNLIKE.items()}
    for (label, replacement, _), network in SUGGESTED.items():
        texts[network] += [label] * 3 + [replacement] * 4
    records = [Record("A", [text]) for text in texts["cocitation"]]
    store.take("a.txt", wos(records + [Record("A", keywords=[text]) for text in texts["keywords"]]))
    with pytest.raises(fieldshift.FieldshiftError, match="no works or keywords to review"):
        fieldshift.thesaurus(db=store.db)
    renew(store, COCITATION)
    renew(store, KEYWORDS)
    lines = fieldshift.thesaurus(db=store.db).lines
    assert {(line.label, line.replace_by, line.reason): line.network for line in lines} == SUGGESTED
    assert len(fieldshift.thesaurus(db=store.db, network="keywords").lines) == 3

    assert execute(["thesaurus", "--csv", "--db", str(store.db)]) == 0
    printed = capsys.readouterr().out
    assert "\n'=optimzation," in printed
    path = store.write("suggested.csv", printed + "no such word,\n")
    replacements = read_thesaurus(path).replacements
    assert replacements == {"no such word": ""} | {label: to for label, to, _ in SUGGESTED}
    renew(store, COCITATION, "".join(f"{label}\t{to}\n" for label, to in replacements.items()))
    assert counts(store, COCITATION)["Moe 1987"] == 21
    assert execute(["thesaurus", "--thesaurus", str(path), "--db", str(store.db)]) == 0
    printed = capsys.readouterr().out
    assert "Likely duplicates: 3" in printed
    assert printed.endswith("match nothing: 1\nlabel\n------------\nno such word\n")
