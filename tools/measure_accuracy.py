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

Json = dict[str, Any]
Row = dict[str, str]

# The observed life tables of one country and sex, by date.
History = dict[int, Json]

INVERSION_METHODS = ("smooth", "lerda", "moya")
RATIO_DECIMALS = (5, 3)
RATIO_AGES = range(0, 75, 5)
SCORED_Q_AGES = range(5, 80, 5)

ABRIDGED_AGES = [0, 1, *range(5, 101, 5)]
SCORED_RATE_COUNT = 17  # Ages 0 to 79.

# A period runs from one mid-year to another, so the middle of 1950-1955 is 1953.0.
YEARS_TO_MID_PERIOD = 3

# The projections know the tables up to the jump-off, and are scored on the table of the target date.
JUMP_OFF_DATE = 1993
TARGET_DATE = 2018
KNOWN_DATES = list(range(1953, JUMP_OFF_DATE + 1, 5))

# Pujol's methods take their pace from the gain between this date and the jump-off.
PACE_DATE = 1973
PUJOL_METHODS = ("logit", "qx")
LIMITS: list[Json] = [{"stored": "celade-1982"}, {"stored": "celade-1982", "e0": 90}]


def batch(url: str, route: str, requests: list[Json]) -> list[Json]:
    """One result for each request, in order. A request that has no answer gets a result with an "error"."""
    body = "\n".join(json.dumps(request) for request in requests).encode()
    with urllib.request.urlopen(f"{url}/api/v1/batch/{route}", body) as answer:
        return [json.loads(line) for line in answer]


# Tables from survival ratios


def inversion_request(row: Row, method: str, decimals: int) -> Json:
    def rounded(column: str) -> float:
        return round(float(row[column]), decimals)

    ratios = {"birth": rounded("birth"), "ratios": [rounded(f"P{age}") for age in RATIO_AGES], "open": rounded("open")}
    return {"sex": row["sex"], "method": method, "survivalRatios": ratios}


def relative_error(estimate: float, truth: str) -> float:
    return abs(estimate / float(truth) - 1)


def mean_q_error(table: Json, row: Row) -> float:
    survivors = dict(zip(table["age"], table["lx"]))
    errors = []
    for age in SCORED_Q_AGES:
        five_year_q = 1 - survivors[age + 5] / survivors[age]
        errors.append(relative_error(five_year_q, row[f"q{age}"]))
    return mean(errors)


def report_inversion(name: str, results: list[Json], rows: list[Row]) -> None:
    solved = [(result["table"], row) for result, row in zip(results, rows) if "error" not in result]
    errors = [mean_q_error(table, row) for table, row in solved]
    infant_errors = [relative_error(table["qx"][0], row["infant_q"]) for table, row in solved]
    figures = [
        f"median {median(errors):.2%}",
        f"worst {max(errors):.1%}",
        f"q0 {median(infant_errors):.2%}",
        f"no answer {len(rows) - len(solved)} of {len(rows)}",
    ]
    print(f"{name}:", ", ".join(figures))


def measure_inversion(url: str, rows: list[Row]) -> None:
    for decimals in RATIO_DECIMALS:
        for method in INVERSION_METHODS:
            requests = [inversion_request(row, method, decimals) for row in rows]
            results = batch(url, "from-survival-ratios", requests)
            report_inversion(f"{method}, {decimals} decimals", results, rows)


# Projections


def rates_request(row: Row) -> Json:
    rates = [float(row[f"m{age}"]) for age in ABRIDGED_AGES]
    return {"sex": row["sex"], "age": ABRIDGED_AGES, "mx": rates}


def build_histories(url: str, rows: list[Row]) -> list[History]:
    tables = batch(url, "from-rates", [rates_request(row) for row in rows])
    histories: dict[tuple[str, str], History] = defaultdict(dict)
    for row, table in zip(rows, tables):
        first_year = int(row["period"].split("-")[0])
        histories[row["country"], row["sex"]][first_year + YEARS_TO_MID_PERIOD] = table
    return list(histories.values())


def lee_carter_request(history: History, knows_e0: bool) -> Json:
    return {
        "sex": history[JUMP_OFF_DATE]["sex"],
        "age": ABRIDGED_AGES,
        "years": KNOWN_DATES,
        "mx": [history[date]["table"]["mx"] for date in KNOWN_DATES],
        "dates": [TARGET_DATE],
        "e0": [history[TARGET_DATE]["e0"]] if knows_e0 else None,
    }


def pujol_request(history: History, initial_date: int, options: Json, pace: Json) -> Json:
    """The options are the method and the limit."""
    initial = history[initial_date]
    return {
        "sex": initial["sex"],
        "initial": initial["table"],
        "initialDate": initial_date,
        "dates": [TARGET_DATE],
        "pace": pace,
        **options,
    }


def past_paces(url: str, histories: list[History], options: Json) -> list[Json]:
    """The limit date that each past gain implies. Where there is none the pace is empty, and the case has no answer."""
    requests = []
    for history in histories:
        pace = {"target": {"date": JUMP_OFF_DATE, "e0": history[JUMP_OFF_DATE]["e0"]}}
        requests.append(pujol_request(history, PACE_DATE, options, pace))

    results = batch(url, "projections", requests)
    return [{"limitDate": result.get("method", {}).get("limitDate")} for result in results]


def project_by_pujol(url: str, histories: list[History], options: Json, paces: list[Json]) -> list[Json]:
    requests = [pujol_request(history, JUMP_OFF_DATE, options, pace) for history, pace in zip(histories, paces)]
    return batch(url, "projections", requests)


def mean_rate_error(forecast: Json, truth: Json) -> float:
    """The mean of |ln(forecast m / true m)|."""
    pairs = zip(forecast["table"]["mx"][:SCORED_RATE_COUNT], truth["table"]["mx"])
    return mean(abs(math.log(rate / true_rate)) for rate, true_rate in pairs)


def interval_covers(forecast: Json, truth: Json) -> bool:
    return forecast["table"]["exLower"][0] <= truth["e0"] <= forecast["table"]["exUpper"][0]


def report_projection(name: str, results: list[Json], truths: list[Json]) -> None:
    solved = [(result["periods"][0], truth) for result, truth in zip(results, truths) if "error" not in result]
    e0_misses = [forecast["e0"] - truth["e0"] for forecast, truth in solved]
    rate_errors = [mean_rate_error(forecast, truth) for forecast, truth in solved]
    covered = [interval_covers(forecast, truth) for forecast, truth in solved if "exLower" in forecast["table"]]

    figures = [
        f"e0 miss {median(abs(miss) for miss in e0_misses):.2f}",
        f"bias {median(e0_misses):+.2f}",
        f"rates {median(rate_errors):.2f}",
        f"no answer {len(truths) - len(solved)} of {len(truths)}",
    ]
    if covered:
        figures.append(f"interval covers {mean(covered):.0%}")
    print(f"{name}:", ", ".join(figures))


def measure_projection(url: str, rows: list[Row]) -> None:
    """Each method is run twice: on its own, and given the true e0, which leaves it only the age pattern to find."""
    histories = build_histories(url, rows)
    truths = [history[TARGET_DATE] for history in histories]

    for name, knows_e0 in (("lee-carter", False), ("lee-carter, true e0 given", True)):
        requests = [lee_carter_request(history, knows_e0) for history in histories]
        report_projection(name, batch(url, "lee-carter", requests), truths)

    true_paces = [{"e0": [truth["e0"]]} for truth in truths]
    for limit in LIMITS:
        for method in PUJOL_METHODS:
            options = {"method": method, "limit": limit}
            at_past_pace = project_by_pujol(url, histories, options, past_paces(url, histories, options))
            report_projection(f"{method}, {limit}", at_past_pace, truths)

            at_true_pace = project_by_pujol(url, histories, options, true_paces)
            report_projection(f"{method}, {limit}, true e0 given", at_true_pace, truths)


def main(url: str, subject: str, path: str) -> None:
    measures = {"inversion": measure_inversion, "projection": measure_projection}
    with open(path, encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    measures[subject](url, rows)


if __name__ == "__main__":
    main(*sys.argv[1:])
