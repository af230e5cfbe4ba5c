import os
import signal
from pathlib import Path

import pytest

# Under nohup, the tests' commands would inherit an ignored SIGHUP, but not a handler.
if signal.getsignal(signal.SIGHUP) == signal.SIG_IGN:
    signal.signal(signal.SIGHUP, lambda *_: None)

# No test reaches OpenAlex: this is refused as no address, unless a test puts its stand-in here.
os.environ["FIELDSHIFT_OPENALEX_URL"] = "none"
os.environ.pop("OPENALEX_API_KEY", None)


@pytest.fixture(scope="session")
def data():
    """The folder of real networks, which the project does not ship."""
    folder = os.environ.get("FIELDSHIFT_DATA")
    if not folder:
        pytest.skip("FIELDSHIFT_DATA is not set, so tests on real data are skipped")
    return Path(folder).resolve()
