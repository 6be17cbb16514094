#!/usr/bin/env python3
"""Works one plan for 250 days through the API, and compares the last week with the first.

usage: year.py FTSCHED [DAYS]
"""
import json
import random
import statistics
import subprocess
import sys
import tempfile
import time
from datetime import date, timedelta
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import Request, urlopen

TECHNICIANS, ARRIVALS, BACKLOG, MOVES, MOST_RATIO = 25, 30, 5, 2000, 1.5
OPENINGS, REPLANS = 15, 5
FIRST = date(2027, 1, 4)


class Depot:
    """One plan, with its own stream of work."""

    def __init__(self, url):
        self.url, self.dice, self.count = url, random.Random(1), 0
        self.id = self.call("problems", self.export(BACKLOG))["id"]
        self.run("solve", f"{FIRST}T07:00:00")

    def call(self, path, body=None):
        data = None if body is None else json.dumps(body).encode()
        try:
            with urlopen(Request(f"{self.url}/api/v1/{path}", data, {"Content-Type": "application/json"})) as answer:
                return json.load(answer)
        except HTTPError as error:
            sys.exit(f"{path}: {error.read().decode()}")

    def export(self, count):
        self.count += count
        return {
            "format": "ftsched-problem", "version": 1, "domains": ["fibre"],
            "settings": {"firstDate": str(FIRST), "workingHours": "08:00-16:00"},
            "technicians": [{"name": f"T{n}", "levels": {"fibre": 1 + n % 3}} for n in range(TECHNICIANS)],
            "interventions": [
                {"id": f"J-{n}", "duration": 60 * self.dice.randint(2, 5), "priority": self.dice.randint(1, 4),
                 "needs": [f"{self.dice.randint(1, 2)} x fibre {self.dice.randint(1, 2)}"]}
                for n in range(self.count - count, self.count)],
        }

    def run(self, kind, now):
        run = self.call("runs", {"problemId": self.id, "kind": kind, "moves": MOVES, "threads": 1, "now": now})
        while not run["hasEnded"]:
            time.sleep(0.003)
            run = self.call(f"runs/{run['id']}")
        if run["state"] != "done":
            sys.exit(f"{now}: {run}")
        return run["id"]

    def work(self, day, is_measured=False):
        """Returns the seconds of opening and of replanning, and how many interventions the plan has."""
        today, plan = FIRST + timedelta(day // 5 * 7 + day % 5), f"problems/{self.id}"
        now = f"{today}T07:00:00"
        if day and day % 5 == 0:
            self.call(f"{plan}/roll", {"firstDate": str(today)})
        self.call(f"{plan}/merge?keepGone=true&now={now}", self.export(ARRIVALS))
        replanning, run = timed(lambda: self.run("replan", now), REPLANS if is_measured else 1)
        accepting, _ = timed(lambda: self.call(f"runs/{run}/accept", {}), 1)
        parts = "", "/schedule", f"/outlook?now={now}"
        opening, shown = timed(lambda: [self.call(plan + part) for part in parts], OPENINGS if is_measured else 1)
        self.call(f"{plan}/publication?now={now}", {})
        self.call(f"{plan}/close?now={today}T18:00:00", {"date": str(today)})
        return opening, replanning + accepting, len(shown[0]["interventions"])


def timed(action, times):
    """The median seconds, since one call of a few milliseconds is mostly noise, and the last result."""
    seconds = []
    for _ in range(times):
        started = time.perf_counter()
        result = action()
        seconds.append(time.perf_counter() - started)
    return statistics.median(seconds), result


def main(program, days="250"):
    with tempfile.TemporaryDirectory() as folder:
        server = subprocess.Popen([program, "serve", "--port", "0", "--data", folder], stdout=subprocess.PIPE, text=True)
        try:
            url = server.stdout.readline().split()[-1]

            # The first week is that of a second plan, worked day about with the last, so both meet a warm server.
            old = Depot(url)
            for day in range(int(days) - 5):
                old.work(day)
            new = Depot(url)
            first, last = zip(*[(new.work(day, True), old.work(int(days) - 5 + day, True)) for day in range(5)])
        finally:
            server.terminate()
            server.wait()
        size = sum(file.stat().st_size for file in Path(folder).rglob("*") if file.is_file())

    ratios = []
    for column, name in enumerate(("opening", "replanning")):
        before, after = (1000 * statistics.mean(day[column] for day in week) for week in (first, last))
        ratios.append(after / before)
        print(f"{name}: {before:.1f} ms in a first week, {after:.1f} ms in the last ({ratios[-1]:.2f} times)")
    print(f"on Friday the plan has {first[-1][2]} interventions in a first week, and {last[-1][2]} in the last")
    print(f"{days} days and {old.count} interventions; the database has {size / 1e6:.1f} MB")
    return max(ratios) > MOST_RATIO


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) in (2, 3) else __doc__)
