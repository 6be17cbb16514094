#!/usr/bin/env python3
"""Submits 200 problems with a run each to `ftsched serve` from 20 clients, and counts what comes back.

usage: load.py URL PROBLEM.json
"""
import json
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.request import Request, urlopen

RUNS, CLIENTS, SECONDS_EACH = 200, 20, 0.1


def main(url, problem):
    def call(path, body=None):
        with urlopen(Request(f"{url}/api/v1/{path}", body, {"Content-Type": "application/json"})) as response:
            return json.load(response)

    def submit(_):
        added = call("problems", Path(problem).read_bytes())
        return call("runs", json.dumps({"problemId": added["id"], "seconds": SECONDS_EACH}).encode())

    started = time.monotonic()
    with ThreadPoolExecutor(CLIENTS) as clients:
        runs = list(clients.map(submit, range(RUNS)))
    submitted, waits = time.monotonic() - started, []
    for run in runs:
        while not call(f"runs/{run['id']}")["hasEnded"]:
            before = time.monotonic()
            urlopen(url).close()
            waits.append(time.monotonic() - before)
            time.sleep(0.1)

    done = sum(call(f"runs/{run['id']}")["state"] == "done" for run in runs)
    valid = sum(call(f"problems/{run['problemId']}/check", b"")["valid"] for run in runs)
    print(f"{len(runs)} submitted in {submitted:.1f} s; {done} done and {valid} valid after {time.monotonic() - started:.0f} s")
    print(f"the page answered within {1000 * max(waits, default=0):.0f} ms meanwhile")
    return done != RUNS or valid != RUNS


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
