"""Prints the back-tests of docs/projection.md by horizon, from a running service.

usage: measure_forecasts.py URL periods WPP_RATES.csv
       measure_forecasts.py URL years HMD_RATES.txt...

WPP_RATES.csv has country, period (1950-1955 ... 2015-2020), sex, m0, m1, m5 ... m100.
"""

import csv
import json
import math
import sys
import urllib.request
from collections import defaultdict
from pathlib import Path
from statistics import mean, median
from typing import Any

AGES = [0, 1, *range(5, 101, 5)]
SEXES = ("male", "female")
HORIZONS = [5, 10, 15, 20, 25]
GROUPS_BELOW_80 = 17
MIDDLE_OF_PERIOD = 3
YEARS_OF_HISTORY = 30

Json = dict[str, Any]
Surface = dict[str, dict[int, Json]]  # Tables by sex and date


def post(url: str, route: str, body: bytes) -> list[Json]:
    with urllib.request.urlopen(f"{url}/api/v1/batch/{route}", body) as answer:
        return [json.loads(line) for line in answer]


def batch(url: str, route: str, requests: list[Json]) -> list[Json]:
    return post(url, route, "\n".join(map(json.dumps, requests)).encode())


def request_of(surface: Surface, years: list[int], options: Json) -> Json:
    rates = {sex: {"mx": [surface[sex][year]["mx"] for year in years]} for sex in SEXES}
    dates = [years[-1] + horizon for horizon in HORIZONS]
    return {"age": AGES, "years": years, "dates": dates, **rates, **options}


def report(url: str, name: str, route: str, cases: list[tuple[Surface, list[int]]], options: Json) -> None:
    """Median and mean miss in e0 at each horizon; then, at the longest, the error in log rates and the interval."""
    results = batch(url, route, [request_of(surface, years, options) for surface, years in cases])
    pairs_by_horizon = defaultdict(list)
    for (surface, _), result in zip(cases, results):
        for sex in SEXES:
            for horizon, period in zip(HORIZONS, result[sex]["periods"]):
                pairs_by_horizon[horizon].append((period["table"], surface[sex][round(period["date"])]))

    cells = []
    for pairs in pairs_by_horizon.values():
        misses = [abs(found["ex"][0] - true["ex"][0]) for found, true in pairs]
        cells.append(f"{median(misses):.2f} ({mean(misses):.2f})")

    longest = pairs_by_horizon[HORIZONS[-1]]
    rate_error = median(rate_miss(found, true) for found, true in longest)
    covered = mean(found["exLower"][0] <= true["ex"][0] <= found["exUpper"][0] for found, true in longest)
    width = median(found["exUpper"][0] - found["exLower"][0] for found, _ in longest)
    print(f"| {name} | {' | '.join(cells)} | {rate_error:.2f} | {covered:.0%} | {width:.1f} |")


def rate_miss(found: Json, true: Json) -> float:
    pairs = zip(found["mx"][:GROUPS_BELOW_80], true["mx"])
    return mean(abs(math.log(rate / due)) for rate, due in pairs if due > 0)


def periods(url: str, path: str) -> None:
    with open(path, encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    requests = [{"sex": row["sex"], "age": AGES, "mx": [float(row[f"m{age}"]) for age in AGES]} for row in rows]
    surfaces: dict[str, Surface] = defaultdict(lambda: defaultdict(dict))
    for row, result in zip(rows, batch(url, "from-rates", requests)):
        surfaces[row["country"]][row["sex"]][int(row["period"][:4]) + MIDDLE_OF_PERIOD] = result["table"]

    for learned_to in 1995, 1980:
        years = list(range(1953, learned_to, 5))
        cases = [(surface, years) for surface in surfaces.values()]
        last_table = [(surface, years[-1:]) for surface in surfaces.values()]
        print(f"From {years[-1]}")
        report(url, "automatic", "automatic-by-sex", cases, {"learnedTo": learned_to})
        report(url, "automatic, from one table", "automatic-by-sex", last_table, {"learnedTo": learned_to})
        report(url, "lee-carter", "lee-carter-by-sex", cases, {})
        if learned_to == 1995:
            for pattern in "rotated-lee-carter", "logit":
                report(url, pattern, "automatic-by-sex", cases, {"learnedTo": learned_to, "pattern": pattern})


def annual_surface(url: str, path: str) -> Surface:
    """A file's tables since 1950, on the abridged ages."""
    results = post(url, "regroup?age=" + ",".join(map(str, AGES)), Path(path).read_bytes())
    surface: Surface = defaultdict(dict)
    for result in results:
        year = int(*result["key"].values())
        if year >= 1950 and "table" in result:
            surface[result["sex"]][year] = result["table"]
    return surface


def years(url: str, *paths: str) -> None:
    """From every year since 1980 that has 25 after it, with the coefficients that saw nothing after 1980."""
    cases = []
    for surface in (annual_surface(url, path) for path in paths):
        for last in range(1980, max(surface["male"]) - HORIZONS[-1] + 1):
            cases.append((surface, list(range(last - YEARS_OF_HISTORY + 1, last + 1))))
    print(f"{2 * len(cases)} forecasts")
    report(url, "automatic", "automatic-by-sex", cases, {"learnedTo": 1980})
    report(url, "lee-carter", "lee-carter-by-sex", cases, {})


if __name__ == "__main__":
    measurements = {"periods": periods, "years": years}
    if len(sys.argv) < 4 or sys.argv[2] not in measurements:
        sys.exit(__doc__)
    measurements[sys.argv[2]](sys.argv[1], *sys.argv[3:])
