"""A random literature, its citation counts, and writers that put it in each format."""

import csv
import io
import json
import random
from collections import Counter
from dataclasses import dataclass, field

WORDS = ["Zoölogy", "Imaginary", "Marine", "Études", "Logic", "Soil", "O'Clock", "Optics", "R&D"]
AGES = range(10)


@dataclass(frozen=True)
class Journal:
    number: int
    title: str
    short: str
    issn: str


@dataclass(eq=False)
class Paper:
    number: int
    journal: Journal
    year: int
    cites: list = field(default_factory=list, repr=False)  # its repr would grow exponentially

    @property
    def doi(self):
        return f"10.5555/Ab{self.number}"


def literature(seed, journals=7, papers=90):
    rng = random.Random(seed)
    titles = []
    for number in range(journals):
        first, second = rng.sample(WORDS, 2)
        joint = rng.choice([" and ", ", ", " "])
        letter = chr(ord("A") + number)
        title = f"Journal {letter}x of {first}{joint}{second}"
        titles.append(Journal(number, title, f"J {letter}X RES", f"0{number}12-345X"))
    # Every journal publishes, so that each has a record.
    works = [
        Paper(number, titles[number % journals], rng.randint(2012, 2017))
        for number in range(papers)
    ]
    for paper in works:
        earlier = [other for other in works if other.year <= paper.year and other is not paper]
        paper.cites = rng.sample(earlier, min(len(earlier), rng.randint(1, 9)))
    return works


def facts_of(papers):
    return dict(
        Counter(
            (paper.year, paper.journal.title, cited.journal.title, cited.year)
            for paper in papers
            for cited in paper.cites
        )
    )


def pairs_of(papers):
    """All the citations as one year's, without cited years."""
    return Counter((p.journal.title, cited.journal.title) for p in papers for cited in p.cites)


def batches(papers, rng, count=3):
    """Shuffled batches that overlap, as exports do."""
    shuffled = rng.sample(papers, len(papers))
    size = len(papers) // count + 1
    return [shuffled[start : start + size + 5] for start in range(0, len(papers), size)]


def delimited(rows, delimiter=",", **dialect):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n", **dialect).writerows(rows)
    return text.getvalue()


def table_rows(papers):
    rows = [[*key, count] for key, count in facts_of(papers).items()]
    return [["year", "citing", "cited", "cited year", "citations"], *rows]


def matrix_rows(papers):
    pairs = pairs_of(papers)
    names = sorted({name for pair in pairs for name in pair})
    return [["", *names], *([row, *(pairs[row, column] for column in names)] for row in names)]


def pajek(papers, rng):
    pairs = pairs_of(papers)
    names = sorted({name for pair in pairs for name in pair})
    rng.shuffle(names)
    lines = [f"*Vertices {len(names)}", *(f'{i} "{name}"' for i, name in enumerate(names, 1))]
    lines.append("*Arcs")
    lines += [f"{names.index(a) + 1} {names.index(b) + 1} {n}" for (a, b), n in pairs.items()]
    return "\n".join(lines) + "\n"


def link_list(papers):
    return "".join(f'"{a}" "{b}" {count}\n' for (a, b), count in pairs_of(papers).items())


def jcr(journal, year, side, partners):
    """`partners` has a list of counts by age, and then the rest, for each name."""
    other = "Cited" if side == "Citing" else "Citing"
    totals = [sum(counts[age] for counts in partners.values()) for age in range(len(AGES) + 1)]
    rows = [
        [f"{side} Journal Data: {journal}", *[""] * 14],
        ["", "Impact Factor", f"{other} Journal", "All Yrs", *(year - age for age in AGES), "Rest"],
        [1, " ", "ALL Journals", sum(totals), *totals],
        *([i, "", name, sum(n), *n] for i, (name, n) in enumerate(partners.items(), 2)),
        [f"Copyright © {year + 1} Example", "", "", ""],
    ]
    return delimited(rows)


def jcr_reports(papers, year, side):
    reports = {}
    for (citing_year, citing, cited, cited_year), count in facts_of(papers).items():
        if citing_year == year:
            own, partner = (citing, cited) if side == "Citing" else (cited, citing)
            reports.setdefault(own, {}).setdefault(partner, [0] * 11)[year - cited_year] = count
    return [jcr(own, year, side, partners) for own, partners in reports.items()]


def _wos_fields(paper):
    return {
        "PT": "J",
        "TI": 'A "quoted" title',
        "SO": paper.journal.title,
        "CR": [
            f"Doe J, {cited.year}, {cited.journal.short}, V3, P{cited.number}, DOI 10.1/a;2-{i}"
            for i, cited in enumerate(paper.cites)
        ],
        "SN": paper.journal.issn,
        "J9": paper.journal.short,
        "PY": str(paper.year),
        "DI": paper.doi,
        "UT": f"WOS:{paper.number:015}",
    }


def wos_tagged(papers):
    lines = ["FN Example Web of Science", "VR 1.0"]
    for paper in papers:
        for tag, value in _wos_fields(paper).items():
            lines.append(f"{tag} " + ("\n   ".join(value) if tag == "CR" else value))
        lines += ["ER", ""]
    return "\n".join([*lines, "EF"])


def wos_delimited(papers):
    records = [_wos_fields(paper) for paper in papers]
    rows = [["; ".join(v) if tag == "CR" else v for tag, v in r.items()] + [""] for r in records]
    return "".join("\t".join(row) + "\n" for row in [list(records[0]), *rows])


SCOPUS_STYLES = [
    "Doe, J., Roe, R., On 2, or (1999) more ({year}) {journal}, 3 (2), pp. 14-20",
    "Doe J., Roe R., A title, {journal}, 3, pp. 14-20, ({year})",
    "Doe J.; Roe R.-P., A title, with a comma, {journal}, 3, 2, pp. 14-20, ({year})",
]


def scopus(papers, style, rng):
    rows = [
        ["Title", "Year", "Source title", "References", "ISSN", "Abbreviated Source Title", "EID"]
    ]
    rows[0].append("DOI")
    for paper in papers:
        references = "; ".join(
            SCOPUS_STYLES[style].format(
                year=cited.year,
                journal=rng.choice([cited.journal.title, cited.journal.short.title()]),
            )
            for cited in paper.cites
        )
        journal = paper.journal
        short = journal.short.title().replace(" ", ". ") + "."
        issn = journal.issn.replace("-", "")
        rows.append(
            ["T", paper.year, journal.title, references, issn, short, f"2-s2.0-{paper.number}"]
        )
        rows[-1].append(paper.doi)
    return delimited(rows, quoting=csv.QUOTE_ALL)


def openalex_work(number, year, journal, cites=(), **fields):
    source = journal and {
        "id": f"https://openalex.org/S{journal.number}",
        "display_name": journal.title,
        "issn_l": journal.issn,
        "type": "journal",
    }
    return {
        "id": f"https://openalex.org/W{number}",
        "title": 'Brackets [[{ and "quotes" \\',
        "publication_year": year,
        "primary_location": {"source": source},
        "referenced_works": [f"https://openalex.org/W{cited}" for cited in cites],
        **fields,
    }


def openalex_works(papers):
    return [
        openalex_work(p.number, p.year, p.journal, [cited.number for cited in p.cites], doi=p.doi)
        for p in papers
    ]


def json_lines(documents):
    return "".join(json.dumps(document) + "\n" for document in documents)


def opencitations_meta(papers, rng):
    rows = [
        [
            f"doi:10.5555/Ab{paper.number} omid:br/06{paper.number}",
            "A title",
            rng.choice(["{}", "{}-11", "{}-11-4"]).format(paper.year),
            f"{paper.journal.title} [issn:{paper.journal.issn}]",
        ]
        for paper in papers
    ]
    return delimited([["id", "title", "pub_date", "venue"], *rows])


def opencitations_index(papers, rng):
    def identifier(paper):
        return rng.choice(["omid:br/06{}", "10.5555/ab{}"]).format(paper.number)

    rows = [
        ["oci", identifier(paper), identifier(cited), paper.year, "P1Y", "no", "no"]
        for paper in papers
        for cited in paper.cites
    ]
    header = ["oci", "citing", "cited", "creation", "timespan", "journal_sc", "author_sc"]
    return delimited([header, *rows])


def wos_bibtex(papers):
    names = {"SO": "Journal", "PY": "Year", "SN": "ISSN", "DI": "DOI", "UT": "Unique-ID"}
    entries = []
    for record in map(_wos_fields, papers):
        fields = {name: record[tag] for tag, name in names.items()}
        fields["Journal-ISO"] = record["J9"].replace(" ", ". ") + "."
        fields["Cited-References"] = "\n   ".join(f"{{[}}A] {one}." for one in record["CR"])
        fields["Number-of-Cited-References"] = len(record["CR"])
        lines = "".join(f"{name} = {{{{{value}}}}},\n" for name, value in fields.items())
        entries.append(f"@article{{ {record['UT']},\n{lines}}}\n".replace("&", "\\&"))
    return "\n".join(entries)


def bibliometrix(papers, delimiter=","):
    records = [_wos_fields(paper) | {"NR": len(paper.cites), "DB": "ISI"} for paper in papers]
    rows = [[";".join(v) if tag == "CR" else v for tag, v in r.items()] for r in records]
    return delimited([list(records[0]), *rows], delimiter)


def _by_id(header, form, joint):
    def write(papers, delimiter=","):
        rows = [
            [
                form.format(p.number),
                p.year,
                p.journal.title,
                p.journal.issn,
                p.doi,
                joint.join(form.format(cited.number) for cited in p.cites),
            ]
            for p in papers
        ]
        return delimited([header.split(","), *rows], delimiter)

    return write


def crossref(papers, delimiter=","):
    """The delimiter chooses the layout. Every other reference gives a DOI."""
    works = [
        {
            "DOI": paper.doi,
            "container-title": [paper.journal.title.replace("&", "&amp;")],
            "ISSN": [paper.journal.issn],
            "issued": {"date-parts": [[paper.year, 5]]},
            "reference": [
                {"DOI": cited.doi}
                if place % 2
                else {"journal-title": cited.journal.title, "year": str(cited.year)}
                for place, cited in enumerate(paper.cites)
            ],
        }
        for paper in papers
    ]
    page = json.dumps({"message": {"items": works}}, indent=1, ensure_ascii=False)
    return {",": page, ";": json_lines(works), "\t": json.dumps(works)}[delimiter]


BY_ID = {
    "lens": _by_id(
        "Lens ID,Publication Year,Source Title,ISSNs,DOI,References", "000-000-000-{:03}-00X", "; "
    ),
    "icite": _by_id("pmid,year,journal,unused,doi,references", "{}", " "),
    "openalex": _by_id(
        "id,publication_year,source_display_name,issn_l,doi,referenced_works",
        "https://openalex.org/W{}",
        "|",
    ),
    "crossref": crossref,
}


def workbook(**sheets):
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _scopus_references(paper):
    return [
        f"Doe, J., Study {cited.number} ({cited.year}) {cited.journal.title}, 3 (2), pp. 1-9"
        for cited in paper.cites
    ]


def scopus_bibtex(papers):
    return "Scopus\nEXPORT DATE: 1 May 2024\n\n" + "".join(
        f"@ARTICLE{{Poe{paper.year},\nauthor={{Poe, P. and Loe, L.}},\n"
        f"title={{On {paper.number}}},\n"
        f"journal={{{paper.journal.title}}},\nyear={{{paper.year}}},\ndoi={{{paper.doi}}},\n"
        "abstract={Let A = {1, 2 be half open},\nfunding_details={One},\nfunding_details={Two},\n"
        f"url={{https://www.scopus.com/inward/record.uri?eid=2-s2.0-{paper.number}&md5=1}},\n"
        f"author_keywords={{Clay;  Wet soil}},\n"
        f"references={{{'; '.join(_scopus_references(paper))}}},\n"
        "document_type={Article},\nsource={Scopus},\n}\n\n"
        for paper in papers
    )


def scopus_ris(papers):
    return "".join(
        f"TY  - JOUR\nTI  - On {paper.number}\nT2  - {paper.journal.title}\nPY  - {paper.year}\n"
        f"DO  - {paper.doi}\nAU  - Poe, P.\nAU  - Loe, L.\nKW  - Clay\nKW  - Wet soil\n"
        "N1  - Export Date: 1 May 2024\nM3  - Article\nDB  - Scopus\nN1  - References: "
        + "".join(f"{text};\n" for text in _scopus_references(paper))
        + f"UR  - https://www.scopus.com/inward/record.uri?eid=2-s2.0-{paper.number}\nER  -\n\n"
        for paper in papers
    )


def dimensions(papers):
    header = (
        "Publication ID,DOI,Title,Source title/Anthology title,PubYear,Authors,Cited references"
    )
    rows = [["About the data: Exported on Jan 01, 2024."], header.split(",")]
    for paper in papers:
        cited = ";".join(
            f"[Doe, Jo A.; Roe, R.]|[; ur.1]|{one.journal.title}|{one.year}|3|2|1-9"
            f"|{one.doi}|pub.1|4"
            for one in paper.cites
        )
        title, authors = f"On {paper.number}", "Poe, Pat; Loe, Lee"
        rows.append(
            [
                f"pub.{paper.number}",
                paper.doi,
                title,
                paper.journal.title,
                paper.year,
                authors,
                cited,
            ]
        )
    return delimited(rows)
