#!/usr/bin/env python3
"""Solves routing cases on two threads, has a referee judge each schedule, and prints its distance from a known score.

usage: routes.py FTSCHED FOLDER SECONDS SEEDS CASE...

FOLDER has routing/scores.tsv, and tools/route-case and tools/route-referee. A case is a row of that table; such a row
after `week:`, for five of its days; or a ROADEF instance, which gets equal legs and is compared with its plain self.
"""
import json
import runpy
import subprocess
import sys
import tempfile
from csv import DictReader
from datetime import date, timedelta
from pathlib import Path
from statistics import mean

DAYS, PLAIN_DAY, DAY_WITH_LEGS = 5, 120, 125


def week_of(day):
    dates = [str(date.fromisoformat(day["settings"]["firstDate"]) + timedelta(n)) for n in range(DAYS)]
    work = [(on, {**each, "id": f"{each['id']}-{n}"}) for n, on in enumerate(dates) for each in day["interventions"]]
    rules = [{"rule": rule, "intervention": each["id"], "value": on} for on, each in work for rule in ("earliest day", "latest day")]
    return {**day, "settings": {**day["settings"], "lastDate": dates[-1]},
            "interventions": [each for _, each in work], "rules": day["rules"] + rules}


def main(program, folder, seconds, seeds, *names):
    folder = Path(folder)
    case, judge = (runpy.run_path(str(folder / "tools" / tool))[name] for tool, name in (("route-case", "case"), ("route-referee", "judge")))
    known = {row["case"]: int(row["published_best"] or row["reached"]) for row in DictReader((folder / "routing/scores.tsv").open(), delimiter="\t")}
    distances = []
    with tempfile.TemporaryDirectory() as scratch:
        given, out = Path(scratch, "problem.json"), Path(scratch, "schedule.json")

        def solve(problem, seed):
            command = [program, "solve", problem, "-t", seconds, "--threads", "2", "--seed", str(seed), "-o", out, "--json"]
            return json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["score"]

        for name in names:
            day = name.removeprefix("week:")
            problem = case(day) if day == name else week_of(case(day))
            given.write_text(json.dumps(problem))
            for seed in range(1, int(seeds) + 1):
                solve(given, seed)
                faults, (score, _, _, *ends) = judge(problem, json.loads(out.read_text(encoding="utf-8-sig")))
                if faults:
                    sys.exit(f"{name}: {faults[0]}")
                if day in known:
                    target = known[day] * (1 if day == name else DAYS)
                else:
                    score = sum(w * (PLAIN_DAY * (t // DAY_WITH_LEGS) + t % DAY_WITH_LEGS) for w, t in zip((28, 14, 4, 1), ends))
                    target = solve(folder / "roadef2007/data" / name, seed)
                distances.append(score / target - 1)
                print(f"{name} seed {seed}: {score} against {target}, {distances[-1]:+.2%}", flush=True)
    print(f"mean {mean(distances):+.2%}")


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 5 else sys.exit(__doc__)
