#!/usr/bin/env python3
"""Prints a made-up problem on coordinates, in which everyone starts from home and most work has a window.

usage: district.py INTERVENTIONS TECHNICIANS SEED > problem.json
"""
import json
import random
import sys

DOMAINS = ["copper", "fibre", "radio", "power"]


def district(work, staff, seed):
    dice, side = random.Random(seed), 0.3 * (staff / 30 + 0.5) ** 0.5

    def place(name):
        return {"name": name, "latitude": round(47 + side * dice.random(), 5), "longitude": round(2 + 1.45 * side * dice.random(), 5)}

    def intervention(number):
        count, level = (2, 1) if dice.random() < 0.25 else (1, dice.randint(1, 3))
        return {
            "id": f"J{number}", "place": f"P{number}", "duration": 15 * dice.randint(2, 10), "priority": dice.randint(1, 4),
            "needs": [f"{count} x {dice.choice(DOMAINS)} {level}"], "outsourcingCost": dice.randint(50, 400),
            "windows": dice.choice([["08:00-11:30"], ["13:00-16:00"], []]),
            "predecessors": [f"J{dice.randrange(max(0, number - 20), number)}"] if number and dice.random() < 0.08 else [],
        }

    return {
        "format": "ftsched-problem", "version": 2, "domains": DOMAINS,
        "settings": {"firstDate": "2027-03-08", "workingHours": "08:00-16:00", "highestLevel": 3, "budget": 5 * work},
        "technicians": [{"name": f"T{n}", "start": f"H{n}", "levels": {d: dice.randrange(4) for d in DOMAINS}} for n in range(staff)],
        "interventions": [intervention(number) for number in range(work)],
        "places": [place(f"H{n}") for n in range(staff)] + [place(f"P{n}") for n in range(work)],
    }


if __name__ == "__main__":
    json.dump(district(*map(int, sys.argv[1:])), sys.stdout) if len(sys.argv) == 4 else sys.exit(__doc__)
