#!/usr/bin/env python3
"""Measures two servers and two workers on a PostgreSQL of its own, in under three minutes. It needs Linux.

usage: scale.py FTSCHED [--small]

FTSCHED is the published program. --small does a fifth of the work, to try the script. The exit code is 1 if a
target is missed.
"""
import json
import statistics
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from service import Json, Service

TECHNICIANS, INTERVENTIONS = 40, 240
RUNS_PER_PLAN = 5

# An outage counts until so long after its end, while new processes warm up.
RECOVERY_SECONDS = 2


def wait_for(holds: Callable[[], object], interval: float = 0.05) -> float:
    started = time.monotonic()
    while not holds():
        if time.monotonic() - started > 60:
            raise TimeoutError("the service never got there")
        time.sleep(interval)
    return time.monotonic() - started


def verdict(is_met: bool, text: str) -> bool:
    print(f"{'ok    ' if is_met else 'MISSED'} {text}", flush=True)
    return is_met


class Bench:
    def __init__(self, service: Service, problem: Json, share: int) -> None:
        self.service, self.api, self.problem, self.share = service, service.api, problem, share
        self.plans: list[int] = []

    def add_plans(self, count: int) -> None:
        def add(number: int) -> int:
            return self.api("problems", self.problem | {"settings": self.problem["settings"] | {"name": f"Group {number}"}})["id"]

        with ThreadPoolExecutor(4) as clients:
            self.plans += clients.map(add, range(len(self.plans), count))

    def run(self, number: int) -> Json:
        return self.api(f"runs/{number}")

    def finish(self, runs: list[int]) -> None:
        for number in runs:
            wait_for(lambda: self.run(number)["hasEnded"], 0.1)

    def storm(self) -> bool:
        """Clients solve their plans again and again, and open them meanwhile, while each part fails in turn."""
        self.add_plans(100 // self.share)
        ended: list[Json] = []
        opens: list[tuple[float, float]] = []
        outages: list[tuple[float, float]] = []

        def client(number: int) -> None:
            for seed in range(RUNS_PER_PLAN):
                for plan in self.plans[number::20]:
                    request = {"problemId": plan, "key": f"{seed}", "seed": seed, "moves": 5000, "seconds": 60}
                    run = self.api("runs", request, server=number)
                    before = time.monotonic()
                    self.api(f"problems/{plan}", server=number)
                    if seed > 0:
                        self.api(f"problems/{plan}/schedule", server=number)
                    opens.append((before, time.monotonic()))
                    wait_for(lambda: self.api(f"runs/{run['id']}", server=number)["hasEnded"], 0.5)
                    self.api(f"runs/{run['id']}/accept", {}, server=number + 1)
                    ended.append(self.run(run["id"]))

        def break_things() -> None:
            faults = [self.service.replace_worker, self.service.replace_server, self.service.restart_database]
            for step, fault in enumerate(faults, 1):
                wait_for(lambda: len(ended) >= step * total / 4)
                before = time.monotonic()
                fault()
                outages.append((before, time.monotonic() + RECOVERY_SECONDS))

        total, started = RUNS_PER_PLAN * len(self.plans), time.monotonic()
        breaker = threading.Thread(target=break_things, daemon=True)
        breaker.start()
        with ThreadPoolExecutor(20) as clients:
            list(clients.map(client, range(20)))
        seconds = time.monotonic() - started
        breaker.join()
        stored = self.api("runs")
        done = sum(run["state"] == "done" for run in stored)
        saved = sum(len(self.api(f"problems/{plan}/versions")) - 1 for plan in self.plans)
        distinct = len({(run["problemId"], run["acceptedAs"]) for run in stored if run["acceptedAs"]})
        calm = [end - start for start, end in opens if not any(start < to and end > since for since, to in outages)]
        slow = statistics.quantiles(calm, n=20)[-1]
        return verdict(
            len(stored) == done == saved == distinct == total and slow <= 0.5,
            f"{total} runs in {seconds:.0f} s: {len(stored)} stored, {done} done, {saved} versions saved, "
            f"{sum(run['attempts'] > 1 for run in stored)} resumed; {len(calm)} plans opened outside the outages, "
            f"95% within {1000 * slow:.0f} ms")

    def failover(self) -> bool:
        """A replan's worker is killed while the other is busy, and more runs wait."""
        first, *others = self.plans[:4]
        replan = self.api("runs", {"problemId": first, "kind": "replan", "fromDay": 2, "calm": 0, "seconds": 600})["id"]
        wait_for(lambda: self.run(replan)["score"])
        busy = [self.api("runs", {"problemId": plan, "seconds": 600})["id"] for plan in others]
        wait_for(lambda: any(self.run(number)["score"] for number in busy))
        before = self.run(replan)["score"]
        self.service.kill_worker_of(replan)
        resumed = wait_for(lambda: self.run(replan)["attempts"] == 2, 0.2)
        cancels = []
        for number in [*sorted(busy, key=lambda each: self.run(each)["attempts"]), replan]:
            started = time.monotonic()
            self.api(f"runs/{number}/cancel", {})
            wait_for(lambda: self.run(number)["hasEnded"], 0.02)
            cancels.append(time.monotonic() - started)
        after = self.run(replan)["score"]
        return verdict(
            resumed <= 30 and after <= before and max(cancels) <= 2,
            f"a killed worker's replan went on after {resumed:.1f} s, from {before} to {after}; "
            f"cancelling took at most {max(cancels):.2f} s")

    def timed(self, count: int, **request: object) -> tuple[float, float]:
        """The seconds until all have ended, and those that they searched."""
        started = time.monotonic()
        runs = [self.api("runs", {"problemId": self.plans[0], "trial": True, "seed": seed, **request})["id"] for seed in range(count)]
        self.finish(runs)
        return time.monotonic() - started, sum(self.api(f"runs/{number}/result")["seconds"] for number in runs)

    def speed_up(self) -> bool:
        """It starts with one worker."""
        count = max(2, 10 // self.share)
        self.timed(1, seconds=1)
        _, searched = self.timed(1, moves=200_000, seconds=60)
        moves = int(200_000 * 1.5 / searched)
        alone, searched = self.timed(count, moves=moves, seconds=60)
        self.service.start_worker()
        self.timed(4, seconds=1.5)
        together, beside = self.timed(count, moves=moves, seconds=60)
        return verdict(
            alone / together >= 1.7,
            f"{count} runs of {moves} moves: {alone:.1f} s on one worker and {together:.1f} s on two, "
            f"{alone / together:.2f} times as fast; the searches alone took {searched:.1f} and {beside:.1f} s, "
            f"which leaves one worker {(alone - searched) / count:.2f} s a run")

    def long_list(self) -> bool:
        self.add_plans(1000 // self.share)
        started = time.monotonic()
        listed = self.api("problems")
        seconds = time.monotonic() - started
        return verdict(
            len(listed) == len(self.plans) and seconds <= 1, f"the list of {len(listed)} plans took {1000 * seconds:.0f} ms")


def main(program: str, share: int) -> bool:
    started = time.monotonic()
    with tempfile.TemporaryDirectory() as folder, Service(program, Path(folder)) as service:
        path = Path(folder) / "group.json"
        service.do("generate", str(path), "--technicians", str(TECHNICIANS), "--interventions", str(INTERVENTIONS))
        bench = Bench(service, json.loads(path.read_text()), share)
        met = [bench.storm()]
        print(f"       then {service.footprint()}", flush=True)
        met += [bench.failover(), bench.speed_up(), bench.long_list()]
    print(f"       {time.monotonic() - started:.0f} s in all")
    return all(met)


if __name__ == "__main__":
    if len(sys.argv) < 2 or sys.argv[2:] not in ([], ["--small"]):
        sys.exit(__doc__)
    sys.exit(not main(sys.argv[1], 5 if sys.argv[2:] else 1))
