"""Whole runs: `python -m benchmarks.whole_runs [series year memory]`.

Each is a fresh process, imports included. FIELDSHIFT_RELEASE names a Python that has an earlier
release, to run beside this one.
"""

import argparse
import shutil
import sys
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory

import duckdb
from scipy.sparse import csr_array, save_npz

from benchmarks.measure import (
    RELEASE,
    Cost,
    cpu_seconds,
    data_folder,
    in_fresh_process,
    machine,
    verdict,
)
from benchmarks.networks import FIRST_SEED, PAPER_SIZE, TIE, infomap_of
from fieldshift import engine
from fieldshift._demo.science import simulate_network

YEAR = 2000

LOAD = "import fieldshift; fieldshift.load(arguments[1], db=arguments[0])"
RUN = """
import fieldshift
fieldshift.run(db=arguments[0], workers=int(arguments[1]), resample="poisson")
"""
CODELENGTHS = """
import fieldshift, scipy.sparse
files = sorted(pathlib.Path(arguments[0]).glob("*.npz"))
result = [fieldshift.cluster(scipy.sparse.load_npz(file), trials=2).codelength for file in files]
result.append(fieldshift.sql("SELECT codelength FROM snapshots", db=arguments[1]).rows[0][0])
"""
PEAKS = """
import fieldshift
from fieldshift.analysis.running import side_by_side
release, result = side_by_side.release_memory, []
side_by_side.release_memory = lambda con: (release(con), result.append(peak()))
fieldshift.run(db=arguments[0], workers=2, trials=1, bootstrap_trials=1, resample="poisson")
"""


def loaded(table: Path, db: Path, python: str = sys.executable) -> Path:
    in_fresh_process(LOAD, db, table, python=python)
    return db


def run_on_copy(db: Path, workers: int, python: str) -> Cost:
    copy = shutil.copyfile(db, db.with_stem(f"{db.stem}-run"))
    return in_fresh_process(RUN, copy, workers, python=python)


def beside_release(table: Path, folder: Path, *workers: int) -> list[Cost]:
    """Ours with each number of workers, then the release with the first, if there is one."""
    ours = loaded(table, folder / "ours.duckdb")
    runs = [(ours, count, sys.executable) for count in workers]
    if RELEASE:
        runs.append((loaded(table, folder / "old.duckdb", RELEASE), workers[0], RELEASE))
    # The middle one of three turns, since a machine's speed drifts.
    turns = [[run_on_copy(*run) for run in runs] for _ in range(3)]
    return [sorted(costs, key=lambda cost: cost.wall)[1] for costs in zip(*turns, strict=True)]


def table_of(matrices: list[csr_array], file: Path) -> Path:
    """Names sort as the nodes are numbered, so the store's replicates are the matrix's."""
    with duckdb.connect() as con:
        con.execute("CREATE TABLE links (year INT, citing TEXT, cited TEXT, citations INT)")
        for year, matrix in enumerate(matrices, start=YEAR):
            links = matrix.tocoo()
            con.register("new", {"a": links.row, "b": links.col, "weight": links.data})
            con.execute(
                "INSERT INTO links"
                " SELECT ?, printf('J%07d', a), printf('J%07d', b), weight FROM new",
                [year],
            )
        con.table("links").to_csv(str(file))
    return file


def series(folder: Path) -> None:
    if not (data := data_folder()):
        return
    costs = beside_release(data / "business-journals.csv", folder, 2, 1)
    two, one, *old = (cost.wall for cost in costs)
    verdict(f"two workers, {two:.1f} s: {one / two:.2f}x one worker", one >= 1.7 * two)
    for seconds in old:
        verdict(f"{seconds / two:.2f}x the release, {seconds:.1f} s", seconds >= two)


def year(folder: Path) -> None:
    matrix = simulate_network(*PAPER_SIZE, FIRST_SEED)[0]
    ours, *released = beside_release(table_of([matrix], folder / "year.csv"), folder, 2)
    verdict(
        f"{ours.wall:.1f} s on two workers, {ours.cpu:.1f} s of CPU time, {ours.peak / 1e9:.2f} GB",
        ours.peak < 1.5e9,
    )
    network, model = engine.Network.from_matrix(matrix), engine.FlowModel()
    replicates = [
        engine.resample(network, model, seed=1, year=YEAR, replicate=number).to_matrix()
        for number in range(1, 31)
    ]
    for number, replicate in enumerate(replicates):
        save_npz(folder / f"{number:02}.npz", replicate, compressed=False)
    *bits, observed = in_fresh_process(CODELENGTHS, folder, folder / "ours-run.duckdb").result

    peer = [cpu_seconds(infomap_of(each, flags="-N 10").run) for each in replicates[:3]]
    seconds, theirs = 1000 * mean(spent for spent, _ in peer), [run.codelength for _, run in peer]
    verdict(
        f"{seconds / ours.cpu:.0f}x less CPU time than ten Infomap trials a replicate; "
        f"{mean(bits[:3]):.6f} bits against {mean(theirs):.6f}",
        seconds >= 30 * ours.cpu and mean(bits[:3]) <= mean(theirs) + TIE,
    )
    if RELEASE:
        [old] = released
        *old_bits, old_observed = in_fresh_process(
            CODELENGTHS, folder, folder / "old-run.duckdb", python=RELEASE
        ).result
        verdict(
            f"{old.cpu / ours.cpu:.2f}x less CPU time than the release, {old.cpu:.1f} s",
            old.cpu >= 1.3 * ours.cpu,
        )
        for name, own, other in (
            ("observed", observed, old_observed),
            (f"the same {len(bits)} replicates", mean(bits), mean(old_bits)),
        ):
            verdict(f"  {name}: {own:.6f} bits against {other:.6f}", own <= other + TIE)


def memory(folder: Path) -> None:
    matrix = simulate_network(*PAPER_SIZE, FIRST_SEED)[0]
    db = loaded(table_of([matrix] * 6, folder / "years.csv"), folder / "years.duckdb")
    peaks = in_fresh_process(PEAKS, db).result
    verdict(
        f"peak GB after each year: {', '.join(f'{peak / 1e9:.2f}' for peak in peaks)}",
        peaks[-1] <= 1.02 * peaks[1],  # The first starts with an empty heap.
    )


def main() -> None:
    parts = {part.__name__: part for part in (series, year, memory)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=parts)
    print(machine())
    for name in parser.parse_args().parts:
        print(name)
        with TemporaryDirectory() as folder:
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
