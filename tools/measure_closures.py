"""Prints the error of each closure by open age, for docs/construction.md, from a running service. Needs numpy.

usage: measure_closures.py URL countries POPULATIONS.csv
       measure_closures.py URL years HMD_DEATHS.txt HMD_EXPOSURES.txt
       measure_closures.py URL rates HMD_RATES.txt
       measure_closures.py URL areas SMALL_AREAS.csv

Whole tables are cut at a lower open age, and closed again. POPULATIONS.csv is the input of fit_open_group.py, and only
the countries that it holds out are scored. SMALL_AREAS.csv has set, area, sex, age, deaths, population and true_e0.
"""

import csv
import json
import sys
import urllib.request
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from fit_open_group import AGES, held_out

OPEN_AGES = [50, 60, 65, 70, 75, 80, 85, 90]
LAWS = ["constant", "kannisto", "gompertz", "makeham", "automatic"]
Json = dict[str, Any]


@dataclass
class Whole:
    """A population to its oldest ages, and its true life expectancy."""

    sex: str
    age: list[int]
    deaths: list[float]
    people: list[float]
    e0: float = 0

    def counts(self, open_age: int) -> Json:
        last = self.age.index(open_age)
        deaths = [*self.deaths[:last], sum(self.deaths[last:])]
        people = [*self.people[:last], sum(self.people[last:])]
        return {"sex": self.sex, "age": self.age[: last + 1], "deaths": deaths, "population": people}

    def rates(self, open_age: int) -> Json:
        counts = self.counts(open_age)
        mx = [deaths / people for deaths, people in zip(counts["deaths"], counts["population"])]
        return {"sex": self.sex, "age": counts["age"], "mx": mx}

    def closed_rates(self, open_age: int) -> Json:
        rates = self.rates(open_age)
        return {**rates, "mx": [*rates["mx"][:-1], 0]}


def post(url: str, route: str, body: bytes) -> list[Json]:
    with urllib.request.urlopen(f"{url}/api/v1/batch/{route}", body) as answer:
        return [json.loads(line) for line in answer]


def build(url: str, route: str, requests: list[Json]) -> list[Json]:
    return post(url, route, "\n".join(map(json.dumps, requests)).encode())


def read_rows(path: str) -> list[dict[str, str]]:
    with open(path, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def read_hmd(path: str) -> dict[tuple[str, str], list[float]]:
    """A column by age for each year and sex. Its oldest groups are added up from 100."""
    columns = defaultdict(list)
    for line in Path(path).read_text(encoding="latin-1").splitlines():
        cells = line.split()
        if len(cells) == 5 and cells[0].isdigit():
            columns[cells[0], "female"].append(float(cells[2]))
            columns[cells[0], "male"].append(float(cells[3]))
    last = len(AGES) - 1
    return {key: [*column[:last], sum(column[last:])] for key, column in columns.items()}


def with_own_e0(url: str, wholes: list[Whole]) -> list[Whole]:
    for whole, result in zip(wholes, build(url, "from-rates", [whole.rates(whole.age[-1]) for whole in wholes])):
        whole.e0 = result["e0"]
    return wholes


def countries(url: str, path: str) -> None:
    rows = read_rows(path)
    unseen = held_out(rows)
    wholes = []
    for row in rows:
        if row["country"] in unseen:
            people = [max(0.5, float(row[f"population{age}"])) for age in AGES]
            deaths = [count * float(row[f"m{age}"]) for age, count in zip(AGES, people)]
            wholes.append(Whole(row["sex"], AGES, deaths, people))
    report(url, with_own_e0(url, wholes))


def years(url: str, deaths_path: str, exposures_path: str) -> None:
    exposures = read_hmd(exposures_path)
    wholes = [Whole(sex, AGES, deaths, exposures[year, sex]) for (year, sex), deaths in read_hmd(deaths_path).items()]
    report(url, with_own_e0(url, wholes))


def areas(url: str, path: str) -> None:
    by_area = defaultdict(list)
    for row in read_rows(path):
        by_area[row["set"], row["area"], row["sex"]].append(row)

    by_size = defaultdict(list)
    for rows in by_area.values():
        age = [int(row["age"]) for row in rows]
        deaths = [float(row["deaths"]) for row in rows]
        people = [float(row["population"]) for row in rows]
        size = float(f"{sum(people):.0g}")
        if size < 10_000:
            by_size[1000 if size < 3000 else 5000].append(Whole(rows[0]["sex"], age, deaths, people, float(rows[0]["true_e0"])))
    for size, wholes in sorted(by_size.items()):
        print(f"About {size} person-years")
        report(url, wholes)


def rates(url: str, path: str) -> None:
    """With no populations there is no open rate, so only tables that end at the open age can be scored."""
    truths = [result for result in post(url, "from-rates", Path(path).read_bytes()) if result["sex"] != "both"]
    print(f"{len(truths)} tables")
    misses = []
    for open_age in OPEN_AGES:
        requests = []
        for truth in truths:
            groups = truth["table"]["age"].index(open_age) + 1
            requests.append({"sex": truth["sex"], **{name: truth["table"][name][:groups] for name in ("age", "lx")}})
        misses.append(usual_worst_miss(build(url, "from-survivors", requests), [truth["e0"] for truth in truths]))
    print_row("No open rate", misses)


def usual_worst_miss(results: list[Json], truths: list[float]) -> str:
    """The 90th percentile of the miss in e0."""
    misses = [abs(result["e0"] - truth) for result, truth in zip(results, truths) if "e0" in result]
    return f"{np.quantile(misses, 0.9):.2f}"


def share_covered(results: list[Json], truths: list[float]) -> str:
    tables = [(result["table"], truth) for result, truth in zip(results, truths) if "table" in result]
    return f"{np.mean([table['exLower'][0] <= truth <= table['exUpper'][0] for table, truth in tables]):.0%}"


def share_flagged(results: list[Json]) -> str:
    codes = [[warning["code"] for warning in result.get("warnings", [])] for result in results]
    return f"{np.mean(['open-group-biased' in one for one in codes]):.0%}"


def print_row(name: str, cells: list[str]) -> None:
    print(f"| {name} | {' | '.join(cells)} |")


def report(url: str, wholes: list[Whole]) -> None:
    open_ages = [age for age in OPEN_AGES if age in wholes[0].age]
    truths = [whole.e0 for whole in wholes]
    print(f"{len(wholes)} tables")
    print_row("Open age", [f"{age}+" for age in open_ages])

    def closed(route: str, law: str, request_of: Any) -> list[list[Json]]:
        return [build(url, f"{route}?closure.law={law}", [request_of(w, age) for w in wholes]) for age in open_ages]

    from_counts = {law: closed("from-counts", law, Whole.counts) for law in LAWS}
    rows = {
        **from_counts,
        "automatic, from rates": closed("from-rates", "automatic", Whole.rates),
        "automatic, no open rate": closed("from-rates", "automatic", Whole.closed_rates),
    }
    for name, by_age in rows.items():
        print_row(name, [usual_worst_miss(results, truths) for results in by_age])
    print_row("automatic, interval covers", [share_covered(results, truths) for results in from_counts["automatic"]])
    print_row("constant, flagged", [share_flagged(results) for results in from_counts["constant"]])


if __name__ == "__main__":
    measurements = {"countries": countries, "years": years, "rates": rates, "areas": areas}
    if len(sys.argv) < 4 or sys.argv[2] not in measurements:
        sys.exit(__doc__)
    measurements[sys.argv[2]](sys.argv[1], *sys.argv[3:])
