"""What the benchmarks share: timing, fresh processes and verdicts."""

import json
import os
import platform
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

RELEASE = os.environ.get("FIELDSHIFT_RELEASE")  # a Python that has the last release

# Linux carries ru_maxrss over from the parent, so the child reads its own high-water mark.
_CHILD = """
import json, pathlib, re, resource, sys, time

def peak():
    status = pathlib.Path("/proc/self/status")
    if status.exists():
        return 1024 * int(re.search(r"VmHWM:\\s*(\\d+)", status.read_text())[1])
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss

arguments, result = sys.argv[1:], None
{setup}
before, wall, cpu = peak(), time.perf_counter(), time.process_time()
{code}
print(json.dumps([time.perf_counter() - wall, time.process_time() - cpu, peak(), before, result]))
"""


class Cost(NamedTuple):
    wall: float
    cpu: float
    peak: int  # bytes
    peak_before: int
    result: Any


def in_fresh_process(
    code: str, *arguments: object, setup: str = "", python: str = sys.executable
) -> Cost:
    """Measures `code`, which may read `arguments` and set `result`, but not `setup`."""
    # Another Python must not find this checkout.
    start = [python] if python == sys.executable else [python, "-I"]
    command = [*start, "-c", _CHILD.format(setup=setup, code=code), *map(str, arguments)]
    child = subprocess.run(command, capture_output=True, text=True)
    if child.returncode:
        raise SystemExit(child.stderr)
    return Cost(*json.loads(child.stdout.splitlines()[-1]))


def cpu_seconds(work: Callable[..., Any], *args: Any, **options: Any) -> tuple[float, Any]:
    start = time.process_time()
    result = work(*args, **options)
    return time.process_time() - start, result


def verdict(text: str, met: bool) -> None:
    print(f"  {text}: {'met' if met else 'MISSED'}", flush=True)


def data_folder() -> Path | None:
    folder = os.environ.get("FIELDSHIFT_DATA")
    if not folder:
        print("FIELDSHIFT_DATA is not set, so the real networks are skipped.")
    return Path(folder).resolve() if folder else None


def machine() -> str:
    return f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}"
