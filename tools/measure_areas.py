"""Prints the errors of docs/small-areas.md by size of area, from a running service.

usage: measure_areas.py URL AREAS.csv

AREAS.csv has set, area, sex, age, deaths, population and true_e0. Each set is one upload.
"""

import csv
import json
import math
import sys
import urllib.request
from collections import defaultdict
from statistics import mean
from typing import NamedTuple

SIZES = [1000, 5000, 20000, 100000]
COLUMNS = ["area", "sex", "age", "deaths", "population"]
QUERIES = ["method=empirical-bayes", "tails=heavy", "method=topals", "method=indirect"]
EXTREME_SHARE = 0.05  # At each end of an upload's true e0, for each sex

Row = dict[str, str]


class Score(NamedTuple):
    size: int
    miss: float
    covered: bool
    extreme: bool


def scores(url: str, query: str, upload: list[Row]) -> list[Score]:
    people: dict[tuple[str, str], float] = defaultdict(float)
    for row in upload:
        people[row["area"], row["sex"]] += float(row["population"])
    truths = {(row["area"], row["sex"]): float(row["true_e0"]) for row in upload}

    text = "\n".join([",".join(COLUMNS), *(",".join(row[name] for name in COLUMNS) for row in upload)])
    with urllib.request.urlopen(f"{url}/api/v1/batch/small-areas?{query}", text.encode()) as answer:
        results = [json.loads(line) for line in answer]

    found = []
    for result in results:
        key = result["key"]["area"], result["sex"]
        truth, table = truths[key], result["table"]
        rank = mean(other < truth for (_, sex), other in truths.items() if sex == result["sex"])
        size = min(SIZES, key=lambda one: abs(math.log(one / people[key])))
        covered = table["exLower"][0] <= truth <= table["exUpper"][0]
        found.append(Score(size, result["e0"] - truth, covered, not EXTREME_SHARE <= rank < 1 - EXTREME_SHARE))
    return found


def cell(some: list[Score]) -> str:
    return f"{math.sqrt(mean(one.miss**2 for one in some)):.2f}, {mean(one.covered for one in some):.0%}"


def main(url: str, path: str) -> None:
    uploads = defaultdict(list)
    with open(path, encoding="utf-8") as file:
        for row in csv.DictReader(file):
            uploads[row["set"]].append(row)

    for query in QUERIES:
        found = [score for upload in uploads.values() for score in scores(url, query, upload)]
        cells = [cell([one for one in found if one.size == size]) for size in SIZES]
        extremes = [one for one in found if one.extreme and one.size <= SIZES[1]]
        print(f"| `{query}` | {' | '.join(cells)} | {cell(extremes)} |")
    print(f"{len(found)} tables in {len(uploads)} uploads, {len(extremes)} of them small and extreme")


if __name__ == "__main__":
    main(*sys.argv[1:])
