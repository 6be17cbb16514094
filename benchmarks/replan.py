#!/usr/bin/env python3
"""Replans ROADEF instances from day 3 after an absence and after urgent work, against solving the rest afresh.

usage: replan.py FTSCHED INSTANCE...
"""
import json
import subprocess
import sys
import tempfile
from collections import Counter
from copy import deepcopy
from pathlib import Path
from statistics import mean

SEEDS, DAY = range(1, 7), 3
MOST_MOVED, MOST_WORSE = 0.05, 0.03


def main(program, instances):
    def run(*arguments):
        return subprocess.run([program, *map(str, arguments)], check=True, capture_output=True, text=True).stdout

    print("| Instance | Change | Changed day: mean | Most | Score: mean | Worst | Runs within both |")
    print("|---|---|--:|--:|--:|--:|--:|")
    for instance in instances:
        with tempfile.TemporaryDirectory() as folder:
            given, old, changed, new = (Path(folder, f"{name}.json") for name in ("given", "old", "changed", "new"))
            run("convert", instance, given)
            problem, results = json.loads(given.read_text()), {"Absence": [], "Urgent work": []}
            for seed in SEEDS:
                run("solve", given, "-t", 10, "--seed", seed, "-o", old)
                variants = with_absence(problem, json.loads(old.read_text())), with_urgent_work(problem, seed)
                for found, variant in zip(results.values(), variants):
                    changed.write_text(json.dumps(variant))
                    command = "replan", changed, old, "--from-day", DAY, "-t", 5, "--seed", seed, "-o", new, "--json"
                    calm, fresh = json.loads(run(*command)), json.loads(run(*command, "--calm", 0))
                    found.append((len(calm["moved"]) / len(variant["interventions"]), calm["score"] / fresh["score"] - 1))
            for change, found in results.items():
                moved, score = zip(*found)
                within = sum(share <= MOST_MOVED and worse <= MOST_WORSE for share, worse in found)
                print(f"| {Path(instance).name} | {change} | {mean(moved):.1%} | {max(moved):.1%} "
                      f"| {mean(score):+.1%} | {max(score):+.1%} | {within} of {len(found)} |", flush=True)


def with_absence(problem, schedule, day=DAY):
    """Whoever has the most work on that day is absent."""
    date = sorted({team["date"] for team in schedule["teams"]})[day - 1]
    members = {team["team"]: team["technicians"] for team in schedule["teams"] if team["date"] == date}
    load = Counter()
    for work in (each for each in schedule["assignments"] if each["date"] == date):
        load.update({name: minutes(work["end"]) - minutes(work["start"]) for name in members[work["team"]]})
    changed, busiest = deepcopy(problem), str(load.most_common(1)[0][0])
    absent = next(each for each in changed["technicians"] if str(each.get("name", each.get("id"))) == busiest)
    absent.setdefault("absences", []).append(date)
    return changed


def with_urgent_work(problem, place):
    """A copy of an intervention of priority 1, which waits for nothing and may not be outsourced."""
    work = problem["interventions"]
    model = [each for each in work if each["priority"] == 1][place - 1]
    copy = {key: value for key, value in model.items() if key not in ("predecessors", "outsourcingCost")}
    return {**problem, "interventions": [*work, {**copy, "id": max(each["id"] for each in work) + 1}]}


def minutes(time):
    hour, minute = map(int, time.split(":"))
    return 60 * hour + minute


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:]) if len(sys.argv) > 2 else sys.exit(__doc__)
