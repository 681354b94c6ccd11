"""Prints the hardware and the named sections as Markdown. scripts/bench builds the programs and puts them on PATH."""

import os
import platform
import re
import subprocess
import sys
import time
from importlib.metadata import version
from pathlib import Path

from harness import HERE
from reading import reading
from roads import flights, roads
from scaling import scaling
from solvers import grid, median_path, near, pareto
from wasm import wasm

SECTIONS = {
    "near": near,
    "grid": grid,
    "pareto": pareto,
    "median": median_path,
    "roads": roads,
    "flights": flights,
    "reading": reading,
    "scaling": scaling,
    "wasm": wasm,
}


def processor() -> str:
    listing = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", listing.read_text()) if listing.exists() else None
    return model[1] if model else platform.machine()


def setting() -> str:
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    rust = subprocess.check_output(["rustc", "--version"], text=True).split()[1]
    crates = re.findall(r'name = "(pathfinding|petgraph)"\nversion = "(.*)"', (HERE / "Cargo.lock").read_text())
    peers = [(name, version(name)) for name in ("igraph", "rustworkx")] + crates
    return (
        f"{processor()}, {os.cpu_count()} cores, {memory:.0f} GiB, {platform.system()}, "
        f"load {os.getloadavg()[0]:.1f} at the start.\n"
        f"Rust {rust}, Python {platform.python_version()}, {', '.join(map(' '.join, peers))}.\n"
    )


if __name__ == "__main__":
    print(setting())
    for section in sys.argv[1:]:
        start = time.monotonic()
        SECTIONS[section]()
        print(f"==> {section} took {time.monotonic() - start:.0f} s", file=sys.stderr)
