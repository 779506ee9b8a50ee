"""Chooses the default coverageError of from-censuses, and prints the figures of its interval in docs/inversion.md.

usage: measure_census_interval.py URL CENSUSES_WITH_TRUTH.csv

The file has a row for each case and age: case, country, sex, year1, age, population1, population2, true_45q15,
true_coverage1, true_coverage2, and errors, which names what was spoiled ("none", or such as "coverage+noise").
The censuses are ten years apart. Every other country chooses the default, and the rest score it.
"""

import csv
import sys
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from statistics import median

from measure_accuracy import Json, Row, batch

# The rows of one pair of censuses, by age.
Case = list[Row]

YEARS_APART = 10
CONFIDENCE = 0.95
CANDIDATE_ERRORS = (0.02, 0.025, 0.03, 0.035, 0.04, 0.05)
LARGE_MISS = 0.25

# The warnings that cast doubt on adult mortality.
SIGNS = {"coverage-sensitive", "coverage-change-suspected", "migration-suspected", "ratio-above-one"}

# What an office might claim for its surveys, when each census is given its true omission.
SURVEYED_ERROR = 0.01

KINDS: dict[str, Callable[[set[str]], bool]] = {
    "none": lambda errors: errors == {"none"},
    "overstated ages or noise only": lambda errors: errors <= {"overstatement", "noise"},
    "migration, no coverage": lambda errors: "migration" in errors and "coverage" not in errors,
    "coverage, no migration": lambda errors: "coverage" in errors and "migration" not in errors,
    "coverage and migration": lambda errors: {"coverage", "migration"} <= errors,
    "all": lambda errors: True,
}


@dataclass
class Score:
    errors: set[str]
    miss: float
    is_held: bool
    is_warned: bool
    has_sign: bool


def census(case: Case, number: int, knows_omission: bool) -> Json:
    year = int(case[0]["year1"]) + YEARS_APART * (number - 1)
    body: Json = {"date": f"{year}-07-01", "population": [float(row[f"population{number}"]) for row in case]}
    if knows_omission:
        body["omission"] = [1 - float(row[f"true_coverage{number}"]) for row in case]
    return body


def request(case: Case, coverage_error: float, knows_omission: bool) -> Json:
    return {
        "sex": case[0]["sex"],
        "age": [int(row["age"]) for row in case],
        "first": census(case, 1, knows_omission),
        "second": census(case, 2, knows_omission),
        "coverageError": coverage_error,
        "confidence": CONFIDENCE,
    }


def score(case: Case, result: Json) -> Score:
    truth = float(case[0]["true_45q15"])
    found = result["coverage"]["adultMortality"]
    codes = {warning["code"] for warning in result["warnings"]}
    return Score(
        errors=set(case[0]["errors"].split("+")),
        miss=abs(found["value"] / truth - 1),
        is_held=found["lower"] <= truth <= found["upper"],
        is_warned="coverage-sensitive" in codes,
        has_sign=bool(codes & SIGNS),
    )


def scores(url: str, cases: list[Case], coverage_error: float, knows_omission: bool = False) -> list[Score]:
    results = batch(url, "from-censuses", [request(case, coverage_error, knows_omission) for case in cases])
    return [score(case, result) for case, result in zip(cases, results, strict=True)]


def choose_error(url: str, cases: list[Case]) -> float:
    """The least candidate whose intervals hold the truth as often as they claim."""
    for candidate in CANDIDATE_ERRORS:
        held = sum(one.is_held for one in scores(url, cases, candidate))
        print(f"coverageError {candidate}: holds {held} of {len(cases)}")
        if held >= CONFIDENCE * len(cases):
            return candidate
    raise SystemExit("No candidate is wide enough.")


def report(title: str, all_scores: list[Score]) -> None:
    print(f"\n{title}")
    for kind, includes in KINDS.items():
        group = [one for one in all_scores if includes(one.errors)]
        far_off = [one for one in group if one.miss > LARGE_MISS]
        figures = [
            f"{len(group)} cases",
            f"median miss {median(one.miss for one in group):.1%}",
            f"held {sum(one.is_held for one in group)}",
            f"warned {sum(one.is_warned for one in group)}",
            f"off by over a quarter {len(far_off)}",
            f"of them with no sign {sum(not one.has_sign for one in far_off)}",
        ]
        print(f"{kind}:", ", ".join(figures))


def read_cases(path: str) -> list[Case]:
    cases: dict[str, Case] = defaultdict(list)
    with open(path, encoding="utf-8") as file:
        for row in csv.DictReader(file):
            cases[row["case"]].append(row)
    return list(cases.values())


def main(url: str, path: str) -> None:
    cases = read_cases(path)
    countries = sorted({case[0]["country"] for case in cases}, key=int)
    choosing = [case for case in cases if case[0]["country"] in countries[0::2]]
    scoring = [case for case in cases if case[0]["country"] in countries[1::2]]

    chosen = choose_error(url, choosing)
    report(f"The other half, with coverageError {chosen}", scores(url, scoring, chosen))

    surveyed = scores(url, scoring, SURVEYED_ERROR, knows_omission=True)
    report(f"The other half, with true omission and coverageError {SURVEYED_ERROR}", surveyed)


if __name__ == "__main__":
    main(*sys.argv[1:])
