"""A user's own DuckDB client, in another process."""

import subprocess
import sys
from contextlib import contextmanager

_CLIENT = """
import sys, duckdb
try:
    con = duckdb.connect(sys.argv[1], read_only=sys.argv[2] == "True")
except duckdb.Error as error:
    sys.exit(print(repr(str(error)), flush=True))
print("open", flush=True)
for line in sys.stdin:
    print(con.execute(line).fetchall(), flush=True)
con.close()
"""


class Client:
    def __init__(self, process):
        self.process = process
        self.greeting = process.stdout.readline().strip()

    def ask(self, query):
        print(query, file=self.process.stdin, flush=True)
        return self.process.stdout.readline().strip()

    def crash(self):
        self.process.kill()
        self.process.wait()


@contextmanager
def client(db, *, read_only):
    with subprocess.Popen(
        [sys.executable, "-c", _CLIENT, db, str(read_only)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        yield Client(process)
