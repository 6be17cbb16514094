#!/usr/bin/env python3
"""Plots score against time from the results of `ftsched bench`, as SVG.

usage: plot.py RESULTS.csv SCORES.tsv > plot.svg
"""
import csv
import math
import sys
from collections import defaultdict
from html import escape
from statistics import mean

WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM = 760, 420, 60, 90, 40, 50
FIRST_SECOND, HIGHEST, LOWEST = 0.25, 10, -20
LABEL_HEIGHT = 13


def read(path, delimiter):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter=delimiter))


def distance(trace, reference, time):
    """Percent above the reference; the first score stands for the time before it."""
    reached = [score for seconds, score in trace if seconds <= time] or [trace[0][1]]
    return 100 * (reached[-1] / reference - 1)


def main(results, scores):
    references = {row["instance"]: int(row["published_best"]) for row in read(scores, "\t")}
    runs = [row for row in read(results, ",") if row["score"] and row["problem"] in references]
    traces = defaultdict(list)
    for run in runs:
        traces[run["problem"]].append([tuple(map(float, step.split(":"))) for step in run["trace"].split()])
    last = max(float(run["timeLimit"]) for run in runs)
    times = [FIRST_SECOND * (last / FIRST_SECOND) ** (step / 80) for step in range(81)]
    curves = {
        name: [mean(distance(trace, references[name], time) for trace in own) for time in times]
        for name, own in traces.items()
    }
    curves["mean"] = [mean(column) for column in zip(*curves.values())]

    def x(time):
        return LEFT + (WIDTH - LEFT - RIGHT) * math.log(time / FIRST_SECOND) / math.log(last / FIRST_SECOND)

    def y(percent):
        return TOP + (HEIGHT - TOP - BOTTOM) * (HIGHEST - min(percent, HIGHEST)) / (HIGHEST - LOWEST)

    def text(left, top, words, anchor="start", style='fill="#555"'):
        print(f'<text x="{left:.0f}" y="{top:.0f}" text-anchor="{anchor}" {style}>{escape(words)}</text>')

    print(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" '
          'font-size="12"><rect width="100%" height="100%" fill="white"/>')
    text(LEFT, 22, "Distance from the published best, mean of the seeds", style='font-size="14"')
    for percent in range(LOWEST, HIGHEST + 1, 5):
        print(f'<path d="M{LEFT} {y(percent):.0f}H{WIDTH - RIGHT}" stroke="{"#eee" if percent else "#333"}"/>')
        text(LEFT - 8, y(percent) + 4, f"{percent:+}%" if percent else "0", "end")
    for time in (time for time in (0.25, 0.5, 1, 2, 5, 10, 20, 60, 300, 1200) if time <= last):
        text(x(time), HEIGHT - BOTTOM + 20, f"{time} s", "middle")

    label_top = 0
    for name, curve in sorted(curves.items(), key=lambda entry: -entry[1][-1]):
        colour, width = ("#b3261e", 3) if name == "mean" else ("#6b8bb0", 1)
        points = " ".join(f"{x(time):.0f},{y(percent):.1f}" for time, percent in zip(times, curve))
        print(f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="{width}"/>')
        label_top = max(label_top + LABEL_HEIGHT, y(curve[-1]) + 4)
        text(WIDTH - RIGHT + 6, label_top, f"{name} {curve[-1]:+.1f}%", style=f'fill="{colour}"')
    print("</svg>")


if __name__ == "__main__":
    main(*sys.argv[1:3]) if len(sys.argv) == 3 else sys.exit(__doc__)
