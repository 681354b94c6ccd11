"""The site's own worker in Chromium, against the same questions asked natively."""

import json
import tempfile
from pathlib import Path
from statistics import median

from harness import HERE, OUTPUT, SCRATCH, generated, milliseconds, run, rust, shared, table, times, verdict

MOST_RATIO = 2
MOST_SEQUENTIAL_MS = 50


def wasm() -> None:
    grid, rome = generated("distinct", "grid", 500), shared("rome99.gr")
    sequential = "Both sequential orders with walk counts, 70 vertices, 4,295 edges"
    jobs: dict[str, tuple[str, Path | None, int]] = {
        "Least deviant path, 500 × 500 grid": ("deviant", grid, 500 * 500),
        sequential: ("sequential", generated("tied", "random", 70, 4295), 70),
        "Pareto front, 200 × 200 grid": ("pareto", generated("distinct", "grid", 200), 200 * 200),
        "Tolerances, 500 × 500 grid": ("tolerance", grid, 500 * 500),
        "1,000 shortest paths, rome99": ("near", rome, 3353),
        "Median path, random tree of 100,000": ("limited-median", generated("distinct", "tree", 100_000), 2),
    }
    folders = {name: tempfile.mkdtemp(dir=SCRATCH.name) for name, (_, file, _) in jobs.items() if file}
    native = {name: rust("export", folder, *jobs[name][:2], 1, jobs[name][2]).ms for name, folder in folders.items()}
    run("node", HERE / "worker.mjs", *folders.values())
    report = json.loads(OUTPUT.read_text())
    runs = dict(zip(folders, report["times"], strict=True))
    rows = []
    for name, browser in runs.items():
        ratio = median(browser) / native[name]
        measured = map(milliseconds, [native[name], browser[0], median(browser)])
        rows.append([name, *measured, times(ratio), verdict(ratio <= MOST_RATIO)])
    header = ["Work", "Native", "Wasm, first run", "Wasm, median", "Ratio", f"Within {MOST_RATIO}×"]
    table(f"As wasm in Chromium {report['version']}", header, rows)
    met = verdict(max(runs[sequential][0], median(runs[sequential])) <= MOST_SEQUENTIAL_MS)
    print(f"Both sequential orders within {MOST_SEQUENTIAL_MS} ms in the browser, first run included: {met}.\n")
