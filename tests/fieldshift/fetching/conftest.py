import gzip
import json
import time
from datetime import UTC, datetime
from pathlib import Path
from types import SimpleNamespace

import pytest

from fieldshift._fetching import plan, service
from tests.fieldshift.fetching.stand_in import made_up_field, serving

# A short last page, an empty one, and a year of one page.
PER_YEAR = {2019: 130, 2020: 200, 2021: 40}


def saved(inbox="inbox"):
    """The entries of each file that a load would read, after its first line."""
    files = sorted(Path(inbox).glob("openalex/[!.]*"))
    lines = {file.name: gzip.decompress(file.read_bytes()).splitlines()[1:] for file in files}
    return {name: [json.loads(line) for line in each] for name, each in lines.items()}


@pytest.fixture
def waits(monkeypatch):
    """The client's waits of half a second or more. It skips them all."""
    long = []
    clock = SimpleNamespace(monotonic=time.monotonic, sleep=lambda s: s < 0.5 or long.append(s))
    monkeypatch.setattr(service, "time", clock)
    return long


@pytest.fixture
def set_date(monkeypatch):
    def set_date(*when):
        monkeypatch.setattr(plan, "now", lambda: datetime(*when, tzinfo=UTC))

    set_date(2022, 3, 1)
    return set_date


@pytest.fixture
def openalex(tmp_path, monkeypatch, waits, set_date):
    monkeypatch.chdir(tmp_path)
    with serving(*made_up_field(PER_YEAR)) as stand_in:
        yield stand_in
        monkeypatch.undo()  # Later, it would bring back the address of the closed stand-in.
