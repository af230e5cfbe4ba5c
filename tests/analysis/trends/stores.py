"""Made-up records in which one topic emerges, and a project that holds them."""

import fieldshift
from tests.analysis.helpers import ask
from tests.fieldshift.records import draw_records, write_wos

SETTINGS = """bootstraps = 2
trials = 5
window = "all"
[networks.cocitation]
bootstraps = 2
trials = 5
max_share = 1.0
[networks.keywords]
bootstraps = 2
trials = 5
max_share = 1.0
"""
# Sea is all but absent from 2020.
RECORDS = [
    record
    for record in draw_records([2020, 2021], 300)
    if record.year == 2021 or record.topic != "Sea" or record.number % 20 == 0
]


def project(folder, records):
    (folder / "fieldshift.toml").write_text(SETTINGS)
    fieldshift.load(
        write_wos(folder / "in" / "wos.txt", records), config=folder / "fieldshift.toml"
    )
    return folder / "fieldshift.toml"


def topic_of(db, schema, node):
    return ask(db, f"SELECT topic FROM {schema}.topic_nodes WHERE node = '{node}'")[0][0]
