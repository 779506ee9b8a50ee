"""Prints the accuracy figures of docs/inversion.md and docs/projection.md, from a running service.

usage: measure_accuracy.py URL inversion RATIOS_WITH_TRUTH.csv
       measure_accuracy.py URL projection WPP_RATES.csv

RATIOS_WITH_TRUTH.csv has sex, birth, P0 ... P70, open, infant_q and the true q5 ... q75.
WPP_RATES.csv has country, period (1950-1955 ... 2015-2020), sex, m0, m1, m5 ... m100.
"""

import csv
import json
import math
import sys
import urllib.request
from collections import defaultdict
from statistics import mean, median
from typing import Any

AGES = [0, 1, *range(5, 101, 5)]
Json = dict[str, Any]


def batch(url: str, route: str, requests: list[Json]) -> list[Json]:
    body = "\n".join(map(json.dumps, requests)).encode()
    with urllib.request.urlopen(f"{url}/api/v1/batch/{route}", body) as answer:
        return [json.loads(line) for line in answer]


def five_year_q(result: Json, age: int) -> float:
    survivors = dict(zip(result["table"]["age"], result["table"]["lx"]))
    return 1 - survivors[age + 5] / survivors[age]


def inversion(url: str, rows: list[dict[str, str]]) -> None:
    for method, decimals in (("smooth", 5), ("lerda", 5), ("moya", 5), ("smooth", 3), ("lerda", 3), ("moya", 3)):
        results = batch(url, "from-survival-ratios", [{"sex": row["sex"], "method": method, "survivalRatios": {
            "birth": round(float(row["birth"]), decimals),
            "ratios": [round(float(row[f"P{age}"]), decimals) for age in range(0, 75, 5)],
            "open": round(float(row["open"]), decimals)}} for row in rows])
        solved = [(row, result) for row, result in zip(rows, results) if "error" not in result]
        errors = [mean(abs(five_year_q(result, age) / float(row[f"q{age}"]) - 1) for age in range(5, 80, 5)) for row, result in solved]
        infant = [abs(result["table"]["qx"][0] / float(row["infant_q"]) - 1) for row, result in solved]
        print(f"{method}, {decimals} decimals: median {median(errors):.2%}, worst {max(errors):.1%}, "
              f"q0 {median(infant):.2%}, no answer {len(rows) - len(solved)} of {len(rows)}")


def report(name: str, results: list[Json], truths: list[Json]) -> None:
    pairs = [(result["periods"][0], truth) for result, truth in zip(results, truths) if "error" not in result]
    misses = [period["e0"] - truth["e0"] for period, truth in pairs]
    rates = [mean(abs(math.log(m / due)) for m, due in zip(period["table"]["mx"][:17], truth["table"]["mx"])) for period, truth in pairs]
    covered = [period["table"]["exLower"][0] <= truth["e0"] <= period["table"]["exUpper"][0] for period, truth in pairs if "exLower" in period["table"]]
    print(f"{name}: e0 miss {median(map(abs, misses)):.2f}, bias {median(misses):+.2f}, rates {median(rates):.2f}, "
          f"no answer {len(truths) - len(pairs)} of {len(truths)}" + (f", interval covers {mean(covered):.0%}" if covered else ""))


def projection(url: str, rows: list[dict[str, str]]) -> None:
    series: dict[tuple[str, str], dict[int, Json]] = defaultdict(dict)
    tables = batch(url, "from-rates", [{"sex": row["sex"], "age": AGES, "mx": [float(row[f"m{age}"]) for age in AGES]} for row in rows])
    for row, table in zip(rows, tables):
        series[row["country"], row["sex"]][int(row["period"][:4]) + 3] = table
    cases, years = list(series.values()), list(range(1953, 1994, 5))
    truths = [case[2018] for case in cases]

    def lee_carter(knows_e0: bool) -> list[Json]:
        return batch(url, "lee-carter", [{"sex": case[1993]["sex"], "age": AGES, "years": years, "dates": [2018],
                                          "mx": [case[year]["table"]["mx"] for year in years],
                                          "e0": [case[2018]["e0"]] if knows_e0 else None} for case in cases])

    def pujol(start: int, method: str, limit: Json, paces: list[Json]) -> list[Json]:
        return batch(url, "projections", [{"sex": case[start]["sex"], "initial": case[start]["table"], "initialDate": start, "limit": limit,
                                           "method": method, "dates": [2018], "pace": pace} for case, pace in zip(cases, paces)])

    report("lee-carter", lee_carter(False), truths)
    report("lee-carter, true e0 given", lee_carter(True), truths)
    for limit in ({"stored": "celade-1982"}, {"stored": "celade-1982", "e0": 90}):
        for method in ("logit", "qx"):
            # The limit date that the gain from 1973 to 1993 implies. Where there is none, the pace is empty and the case has no answer.
            past = pujol(1973, method, limit, [{"target": {"date": 1993, "e0": case[1993]["e0"]}} for case in cases])
            report(f"{method}, {limit}", pujol(1993, method, limit, [{"limitDate": one.get("method", {}).get("limitDate")} for one in past]), truths)
            report(f"{method}, {limit}, true e0 given", pujol(1993, method, limit, [{"e0": [truth["e0"]]} for truth in truths]), truths)


if __name__ == "__main__":
    with open(sys.argv[3], encoding="utf-8") as file:
        {"inversion": inversion, "projection": projection}[sys.argv[2]](sys.argv[1], list(csv.DictReader(file)))
