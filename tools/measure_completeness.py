"""Prints the errors and the rates of warnings of docs/completeness.md, from a running service.

usage: measure_completeness.py URL [CASES.csv]

CASES.csv has case, sex, age, population1, population2, deaths, true_45q15 and errors, which names what was spoiled,
with + between. Its censuses are ten years apart. Without it, the cases are simulated here.
"""

import csv
import json
import math
import random
import sys
import urllib.request
from collections import defaultdict
from collections.abc import Callable, Iterator
from statistics import mean, median, quantiles
from typing import NamedTuple

INTERVAL = 10
OPEN_AGE = 80
OLDEST_AGE = 110
CASES_OF_EACH_KIND = 40
KINDS = ["none", "coverage", "migration", "overstatement at death", "overstatement in censuses", "overstatement in both"]
WARNED_FAULTS = {"migration-suspected": "migration", "ages-overstated": "overstatement", "methods-disagree": "coverage"}


class Case(NamedTuple):
    sex: str
    first: list[float]
    second: list[float]
    deaths: list[float]
    true_q: float
    errors: str


class Score(NamedTuple):
    case: Case
    error: float
    warnings: set[str]


def read_cases(path: str) -> Iterator[Case]:
    rows_by_case: dict[str, list[dict[str, str]]] = defaultdict(list)
    with open(path) as file:
        for row in csv.DictReader(file):
            rows_by_case[row["case"]].append(row)

    for rows in rows_by_case.values():
        counts = [[float(row[name]) for row in rows] for name in ("population1", "population2", "deaths")]
        yield Case(rows[0]["sex"], *counts, float(rows[0]["true_45q15"]), rows[0]["errors"])


def reported(by_age: list[float], overstated: float, noise: float, chance: random.Random) -> list[float]:
    """In five-year groups. The share reported five years too old rises from none at 50 to `overstated` at 80."""
    groups = [0.0] * (OPEN_AGE // 5 + 1)
    for age, count in enumerate(by_age):
        moved = count * overstated * min(max(age - 50, 0) / 30, 1)
        groups[min(age, OPEN_AGE) // 5] += count - moved
        groups[min(age + 5, OPEN_AGE) // 5] += moved
    return [count * math.exp(chance.gauss(0, noise)) for count in groups]


def survival(chance: random.Random) -> Callable[[float], float]:
    """Makeham's law, after a loss in infancy."""
    constant = chance.uniform(0.0005, 0.004)
    level = chance.uniform(3e-5, 8e-5)
    slope = 0.092
    return lambda age: 0.92 * math.exp(-constant * age - level / slope * (math.exp(slope * age) - 1))


def simulated(kind: str, chance: random.Random) -> Case:
    """A population whose births grew steadily until 25 years before the first census, and more slowly since."""
    surviving = survival(chance)
    growth = chance.uniform(0, 0.03)
    slowing = chance.uniform(0, 0.02)
    completeness = chance.uniform(0.5, 1)
    noise = chance.uniform(0, 0.02)
    sign = chance.choice([-1, 1])
    coverage = 1 + sign * chance.uniform(0.02, 0.06) if kind == "coverage" else 1
    migration = sign * chance.uniform(0.05, 0.2) if kind == "migration" else 0
    overstated = chance.uniform(0.1, 0.4)
    at_death = overstated if kind.endswith(("death", "both")) else 0
    in_censuses = overstated if kind.endswith(("censuses", "both")) else 0

    def people(age: int, time: float) -> float:
        born = time - age - 0.5
        migrated = migration * (1 + math.tanh((age - 25) / 7)) / 2
        return 1e5 * math.exp(growth * born - slowing * max(born + 25, 0) + migrated) * surviving(age + 0.5)

    def registered(age: int) -> float:
        rate = math.log(surviving(age) / surviving(age + 1))
        return completeness * rate * mean(people(age, year + 0.5) for year in range(INTERVAL))

    ages = range(OLDEST_AGE)
    return Case(
        sex="female",
        first=reported([people(age, 0) for age in ages], in_censuses, noise, chance),
        second=reported([coverage * people(age, INTERVAL) for age in ages], in_censuses, noise, chance),
        deaths=reported([registered(age) for age in ages], at_death, noise, chance),
        true_q=1 - surviving(60) / surviving(15),
        errors=kind,
    )


def scores(url: str, cases: list[Case], **options: str) -> list[Score]:
    def request(case: Case) -> str:
        censuses = {"first": {"population": case.first}, "second": {"population": case.second}, "interval": INTERVAL}
        ages = [5 * group for group in range(len(case.deaths))]
        return json.dumps({"sex": case.sex, "age": ages, "deaths": case.deaths, **censuses, **options})

    body = "\n".join(map(request, cases)).encode()
    with urllib.request.urlopen(f"{url}/api/v1/batch/completeness?columns=summary", body) as answer:
        rows = [json.loads(line) for line in answer]

    return [
        Score(case, abs(row["adultQ"] / case.true_q - 1), {warning["code"] for warning in row["warnings"]})
        for case, row in zip(cases, rows, strict=True)
    ]


def errors(found: list[Score]) -> str:
    sizes = [score.error for score in found]
    return f"median {median(sizes):.1%}, 90th percentile {quantiles(sizes, n=10)[-1]:.1%}"


def share_warned(code: str, found: list[Score]) -> str:
    return f"{mean(code in score.warnings for score in found):.0%}"


def main(url: str, path: str | None = None) -> None:
    chance = random.Random(1982)
    if path:
        cases = list(read_cases(path))
    else:
        cases = [simulated(kind, chance) for kind in KINDS for _ in range(CASES_OF_EACH_KIND)]

    found = scores(url, cases)
    print(f"{len(cases)} cases. Relative error of 45q15\nmean: {errors(found)}")
    for method in "ggb", "seg", "ggb-seg":
        print(f"{method}: {errors(scores(url, cases, method=method))}")
    print(f"best-fit: {errors(scores(url, cases, fit='best-fit'))}")

    for code, fault in WARNED_FAULTS.items():
        spoiled = [score for score in found if fault in score.case.errors]
        others = [score for score in found if fault not in score.case.errors]
        print(f"{code}: {share_warned(code, spoiled)} with {fault}, {share_warned(code, others)} without")

    if not path:
        for kind in KINDS:
            of_kind = [score for score in found if score.case.errors == kind]
            print(f"{kind}: {errors(of_kind)}; ages-overstated {share_warned('ages-overstated', of_kind)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
