#!/usr/bin/env python3
"""Measures whether large workbooks keep a time limit, and how fast offers come. It takes under a minute.

usage: timing.py FTSCHED [limits | offers]

FTSCHED is the published program. The exit code is 1 if a target is missed.
"""
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from district import district

LIMIT, SIZES = 3, [(8_000, 1_500), (20_000, 2_000)]
OFFER_SECONDS, OFFER_PLAN, OFFERS = 0.2, (800, 60), 7


def run(*arguments: object) -> tuple[float, subprocess.CompletedProcess[str]]:
    started = time.monotonic()
    done = subprocess.run(list(map(str, arguments)), capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return time.monotonic() - started, done


def verdict(is_met: bool, text: str) -> bool:
    print(f"{'ok    ' if is_met else 'MISSED'} {text}", flush=True)
    return is_met


def limits(program: str, folder: Path) -> bool:
    """A run must end within its limit, or have said at its start that it cannot."""
    met = []
    for work, staff in SIZES:
        problem, schedule = folder / f"{work}.xlsx", folder / f"{work}-schedule.xlsx"
        run(program, "generate", problem, "--interventions", work, "--technicians", staff)
        for name, *command in [
            ("solve", "solve", problem),
            ("solve again", "solve", problem),
            ("replan", "replan", problem, schedule, "--from-day", 2, "--calm", 0),
        ]:
            seconds, done = run(program, *command, "-t", LIMIT)
            warning = "".join(f"\n       {line}" for line in done.stderr.splitlines() if "too short" in line)
            text = f"{work} x {staff}, {name}: {seconds:.2f} s{warning}"
            met.append(verdict(seconds <= LIMIT or warning != "", text))
    return all(met)


def offers(program: str, folder: Path) -> bool:
    """Each call is the first of its process, and the slowest counts."""
    problem, (work, staff) = folder / "district.json", OFFER_PLAN
    problem.write_text(json.dumps(district(work, staff, 1)))
    run(program, "solve", problem, "-t", LIMIT)
    calls, wholes = [], []
    for number in range(0, work, work // OFFERS)[:OFFERS]:
        seconds, done = run(program, "offer", problem, "--intervention", f"J{number}", "--json")
        calls.append(json.loads(done.stdout)["seconds"])
        wholes.append(seconds)
    return verdict(
        max(calls) <= OFFER_SECONDS,
        f"{work} x {staff}, offers: median {1000 * median(calls):.0f} ms, slowest {1000 * max(calls):.0f} ms; "
        f"{median(wholes):.2f} s with starting and reading")


if __name__ == "__main__":
    parts = [part for part in (limits, offers) if sys.argv[2:] in ([], [part.__name__])]
    if len(sys.argv) < 2 or not parts:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not all([part(sys.argv[1], Path(scratch)) for part in parts]))
