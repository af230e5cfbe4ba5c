import os
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def data():
    """The folder of real networks, which the project does not ship."""
    folder = os.environ.get("FIELDSHIFT_DATA")
    if not folder:
        pytest.skip("FIELDSHIFT_DATA is not set, so tests on real data are skipped")
    return Path(folder).resolve()
