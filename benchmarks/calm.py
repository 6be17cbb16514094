#!/usr/bin/env python3
"""Counts whom a replan disturbs when the busiest of 25 technicians is absent on day 2, against solving the rest afresh.

usage: calm.py FTSCHED [PROBLEMS]
"""
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import mean

from replan import with_absence

STAFF, DAY, SECONDS = 25, 2, 3


def main(program, count=10):
    def run(*arguments):
        return subprocess.run([program, *map(str, arguments)], check=True, capture_output=True, text=True).stdout

    found = []
    for seed in range(1, int(count) + 1):
        with tempfile.TemporaryDirectory() as folder:
            made, given, old, changed, new = (Path(folder, name) for name in ("made", "a.json", "b.json", "c.json", "d.json"))
            run("generate", made, "--interventions", 150, "--technicians", STAFF, "--seed", seed)
            run("convert", made, given)
            run("solve", given, "-t", SECONDS, "-o", old)
            changed.write_text(json.dumps(with_absence(json.loads(given.read_text()), json.loads(old.read_text()), DAY)))
            command = "replan", changed, old, "--from-day", DAY, "-t", SECONDS, "-o", new, "--json"
            calm, fresh = json.loads(run(*command)), json.loads(run(*command, "--calm", 0))
            found.append(((len(calm["affected"]) - 1) / (STAFF - 1), calm["score"] / fresh["score"] - 1))
            print(f"problem {seed}: {found[-1][0]:.0%} of the others, score {found[-1][1]:+.1%}", flush=True)
    print("mean: {:.0%} of the others, score {:+.1%}".format(*map(mean, zip(*found))))


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) in (2, 3) else sys.exit(__doc__)
