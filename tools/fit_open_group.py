"""Fits the estimate of life expectancy in an open group, and writes its two files of coefficients. Needs numpy.

usage: fit_open_group.py POPULATIONS.csv FOLDER

POPULATIONS.csv has the columns country, sex, m0, m1, m5 ... m100 and population0 ... population100.
Some countries are held out, for measure_closures.py to score on.
docs/construction.md describes the model, and OpenGroupPredictors.cs computes the same predictors.
"""

import csv
import sys
from dataclasses import dataclass
from pathlib import Path

import numpy as np

AGES = [0, 1, *range(5, 101, 5)]
OPEN_AGES = range(50, 101, 5)
SPAN_ENDS = range(30, 101, 5)
HELD_OUT_ONE_IN = 5
HELD_OUT_FOR_SINGLE_YEARS = {"32", "124", "208"}  # Argentina, Canada and Denmark
TERMS = ["constant", "sex", "level", "highLevel", "earlier", "size", "growth", "earlierGrowth"]
TERMS_WITHOUT_COUNTS = 5

# Real populations are seldom stationary, but textbook ones are, and there L = l / m is exact.
STATIONARY_WEIGHT = 0.1

# Deaths in the ten years before the last five cost more years than this share of the open group's, so e0 still falls.
LARGEST_EARLIER_TERM = 1.2


@dataclass
class Populations:
    """A row for each population, and a column for each age group."""

    sex: np.ndarray  # 0.5 for males, -0.5 for females
    rates: np.ndarray
    people: np.ndarray
    survivors: np.ndarray
    person_years: np.ndarray


def held_out(rows: list[dict[str, str]]) -> set[str]:
    countries = sorted({row["country"] for row in rows}, key=int)
    return set(countries[::HELD_OUT_ONE_IN]) | HELD_OUT_FOR_SINGLE_YEARS


def life_tables(rates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Survivors from age 25, and person-years, by Greville's q = 1 - exp(-n m - k n^3 m^2 / 12)."""
    closed = rates[:, :-1]
    n = np.diff(AGES)
    slope = np.gradient(np.log(closed), axis=1) / 5
    hazards = n * closed + np.clip(slope, 0, 0.15) * n**3 * closed**2 / 12
    survivors = np.exp(-np.c_[np.zeros(len(rates)), hazards.cumsum(axis=1)])
    survivors /= survivors[:, [AGES.index(25)]]
    deaths = -np.diff(survivors, axis=1, append=0)
    return survivors, deaths / rates


def read(path: str) -> Populations:
    with open(path, encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    left_out = held_out(rows)
    rows = [row for row in rows if row["country"] not in left_out]

    sex = np.array([0.5 if row["sex"] == "male" else -0.5 for row in rows])
    rates = np.array([[float(row[f"m{age}"]) for age in AGES] for row in rows])
    people = np.array([[float(row[f"population{age}"]) for age in AGES] for row in rows])
    return Populations(sex, rates, np.maximum(people, 0.5), *life_tables(rates))


def span_hazard(data: Populations, end: int) -> np.ndarray:
    """-ln p over the five years that end at an age."""
    group = AGES.index(end)
    return np.log(data.survivors[:, group - 1] / data.survivors[:, group])


def log_hazard(data: Populations, end: int) -> np.ndarray:
    return np.log(span_hazard(data, end) / 5)


def least_squares(predictors: np.ndarray, outcome: np.ndarray, weights: np.ndarray) -> np.ndarray:
    root = np.sqrt(weights)
    return np.linalg.lstsq(predictors * root[:, None], outcome * root, rcond=None)[0]


def level_row(data: Populations, end: int) -> list[float]:
    """The usual ln hazard in a span, and how a population's departure from it carries over from the span before."""

    def departure(age: int) -> tuple[np.ndarray, np.ndarray]:
        by_sex = np.c_[np.ones_like(data.sex), data.sex]
        usual = least_squares(by_sex, log_hazard(data, age), np.ones_like(data.sex))
        return usual, log_hazard(data, age) - by_sex @ usual

    usual, now = departure(end)
    _, before = departure(end - 5)
    carried = (before @ now) / (before @ before)
    return [*usual, now.var(), carried, (now - carried * before).var()]


def predictors(data: Populations, people: np.ndarray, open_age: int) -> np.ndarray:
    last, second, third = (span_hazard(data, open_age - 5 * i) for i in range(3))
    level = log_hazard(data, open_age) - log_hazard(data, open_age).mean()
    earlier = 1 - np.exp(-np.minimum(second + third, 2 * last))

    group = AGES.index(open_age)
    in_last, in_second = people[:, group - 1], people[:, group - 2]
    in_earlier = people[:, group - 4 : group - 2].mean(axis=1)
    size = np.log(people[:, group:].sum(axis=1) / (in_last / 5)) + last / 2
    growth = np.log(in_last / in_second) + (last + second) / 2
    earlier_growth = np.log(in_second / in_earlier) + second / 2 + third
    return np.c_[np.ones_like(level), data.sex, level, np.maximum(level, 0), earlier, size, growth, earlier_growth]


def outcomes(data: Populations, people: np.ndarray, open_age: int) -> np.ndarray:
    """ln e at the open age, and ln of the death rate observed in the open group."""
    group = AGES.index(open_age)
    expectancy = data.person_years[:, group:].sum(axis=1) / data.survivors[:, group]
    rate = (data.rates * people)[:, group:].sum(axis=1) / people[:, group:].sum(axis=1)
    return np.log(np.c_[expectancy, rate])


def bounded_fit(known: np.ndarray, outcome: np.ndarray, weights: np.ndarray, sign: int) -> np.ndarray:
    """Least squares, with the term for earlier deaths held at its bound if it passes it."""
    term = TERMS.index("earlier")
    free = least_squares(known, outcome, weights)
    if sign * free[term] <= LARGEST_EARLIER_TERM:
        return free
    bound = sign * LARGEST_EARLIER_TERM
    rest = least_squares(np.delete(known, term, axis=1), outcome - bound * known[:, term], weights)
    return np.insert(rest, term, bound)


def regression_row(data: Populations, open_age: int, has_counts: bool) -> list[float]:
    known = predictors(data, data.people, open_age)
    wanted = outcomes(data, data.people, open_age)

    # An error in e at the open age reaches e0 in proportion to the survivors.
    weights = data.survivors[:, AGES.index(open_age)]
    if has_counts:
        known = np.r_[known, predictors(data, data.person_years, open_age)]
        wanted = np.r_[wanted, outcomes(data, data.person_years, open_age)]
        weights = np.r_[weights, STATIONARY_WEIGHT * weights]
    else:
        known = known[:, :TERMS_WITHOUT_COUNTS]

    of_expectancy = bounded_fit(known, wanted[:, 0], weights, sign=1)
    of_rate = bounded_fit(known, wanted[:, 1], weights, sign=-1)
    residuals = wanted - known @ np.c_[of_expectancy, of_rate]
    covariance = np.cov(residuals.T, aweights=weights)

    unused = np.zeros(len(TERMS) - known.shape[1])
    return [*of_expectancy, *unused, *of_rate, *unused, covariance[0, 0], covariance[1, 1], covariance[0, 1]]


def write(path: Path, header: list[str], rows: list[list[str | int | float]]) -> None:
    with open(path, "w", encoding="utf-8") as file:
        for row in [header, *rows]:
            print(",".join(f"{cell:.5g}" if isinstance(cell, float) else str(cell) for cell in row), file=file)


def main(source: str, folder: str) -> None:
    data = read(source)

    header = ["age", "usual", "maleExcess", "variance", "carried", "newVariance"]
    write(Path(folder, "adult-levels.csv"), header, [[end, *level_row(data, end)] for end in SPAN_ENDS])

    terms = [f"{outcome}.{term}" for outcome in ("e", "m") for term in TERMS]
    header = ["evidence", "age", *terms, "e.variance", "m.variance", "covariance"]
    rows = [
        [evidence, age, *regression_row(data, age, has_counts=evidence == "counts")]
        for evidence in ("rates", "counts")
        for age in OPEN_AGES
    ]
    write(Path(folder, "open-group.csv"), header, rows)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
