#!/usr/bin/env python3
"""Stores 1,000 plans on an empty `ftsched serve`, each shared with one token, and times that token's lists.

usage: FTSCHED_TOKEN=... overview.py URL PROBLEM.json SCHEDULE.json
"""
import json
import os
import sys
import time
from pathlib import Path
from statistics import median
from urllib.request import Request, urlopen

PLANS, LOOKS = 1000, 20


def main(url, problem_file, schedule_file):
    def call(method, path, body=None, token=os.environ["FTSCHED_TOKEN"]):
        headers = {"Content-Type": "application/json", "Authorization": f"Bearer {token}"}
        if method == "PUT":
            headers["If-Match"] = "*"
        data = None if body is None else json.dumps(body).encode()
        with urlopen(Request(f"{url}/api/v1/{path}", data, headers, method=method)) as response:
            return json.load(response)

    problem, schedule = (json.loads(Path(file).read_bytes()) for file in (problem_file, schedule_file))
    manager = call("POST", "tokens", {"name": "manager"})["secret"]
    for number in range(PLANS):
        problem["settings"]["name"] = f"Group {number + 1}"
        plan = f"problems/{call('POST', 'problems', problem)['id']}"
        call("PUT", f"{plan}/schedule", schedule)
        call("PUT", f"{plan}/access", {"kind": "token", "name": "manager", "role": "viewer"})
    while not all(row["summary"] for row in call("GET", "overview", token=manager)):
        time.sleep(1)

    for path in ("problems", "overview"):
        waits = []
        for _ in range(LOOKS):
            before = time.monotonic()
            rows = call("GET", path, token=manager)
            waits.append(1000 * (time.monotonic() - before))
        print(f"{path}: {len(rows)} plans in {median(waits):.0f} ms at the median, and {max(waits):.0f} ms at most")


if __name__ == "__main__":
    main(*sys.argv[1:])
