"""Fits the prior of the smooth inversion and prints it as Figures/hazard-prior.csv. Needs numpy.

usage: fit_hazard_prior.py WPP_RATES.csv HMD_DENMARK_Mx_1x1.txt HMD_CANADA_Mx_5x1.txt

WPP_RATES.csv has the columns country (UN code), sex, m0, m1, m5 ... m100. docs/inversion.md describes the model.
"""

import csv
import sys

import numpy as np

AGES = 111
ABRIDGED = [0, 1, *range(5, 101, 5)]
COMPONENTS = 12
ANCHORS = (-2, -0.5, 1)  # Low, middle and high child mortality, on the scale of predictors().
HELD_OUT = {"250", "840"}  # France and the USA, on which accuracy is measured.
SEXES = ("female", "male")


def infant_hazard(m0: float) -> float:
    a0 = min(0.31, max(0.1, 0.04 + 3.4 * m0))
    return -np.log(1 - m0 / (1 + (1 - a0) * m0))


def with_kannisto_tail(logs: np.ndarray) -> np.ndarray:
    rates = np.minimum(np.exp(logs[80:95]), 0.9)
    line = np.polyfit(np.arange(80, 95), np.log(rates / (1 - rates)), 1)
    return np.r_[logs[:95], -np.log1p(np.exp(-np.polyval(line, np.arange(95, AGES))))]


def from_abridged(rates: list[float]) -> np.ndarray:
    """Single-year log hazards, split as SingleYearHazards.cs splits them."""
    m, n = np.array(rates[1:21]), np.diff(ABRIDGED[1:])
    totals = n * m + 0.008 * n**3 * m**2
    totals[0] = -np.log(1 - 4 * m[0] / (1 + 2.55 * m[0]))
    groups = np.repeat(np.eye(len(n)), n, axis=1)
    logs, x = np.repeat(np.log(totals / n), n), np.arange(2, 99)
    bend = np.diff(np.eye(99), 2, axis=0)
    curvature = np.where(x < 10, np.log(x * x / (x * x - 1.0)), 0)
    weighted = bend.T * np.where((x >= 10) & (x <= 24), 0.2, 1)
    for _ in range(6):
        sums = groups @ np.exp(logs)
        slopes = groups * np.exp(logs) / sums[:, None]
        logs += np.linalg.solve(weighted @ bend + 1e4 * slopes.T @ slopes,
                                weighted @ (curvature - bend @ logs) + 1e4 * slopes.T @ np.log(totals / sums))
    return with_kannisto_tail(np.r_[np.log(infant_hazard(rates[0])), logs])


def from_single_years(years: list[list[float]]) -> np.ndarray:
    """Pools several years, because a small country's child deaths are mostly chance."""
    rates = np.mean(years, axis=0)
    return with_kannisto_tail(np.log(np.r_[infant_hazard(rates[0]), rates[1:95]]))


def read_hmd(path: str, sex: str) -> list[list[float]]:
    years: dict[str, list[float]] = {}
    with open(path, encoding="ascii") as file:
        for fields in (line.split() for line in file.readlines()[3:] if line.strip()):
            value = fields[2 + SEXES.index(sex)]
            years.setdefault(fields[0], []).append(np.nan if value == "." else float(value))
    return list(years.values())


def predictors(logs: np.ndarray) -> list[float]:
    """As HazardPrior.For computes them."""
    hazards = np.exp(logs)
    survivors = np.r_[1, np.exp(-np.cumsum(hazards))]
    lived = -np.diff(survivors) / hazards
    lived[0] = survivors[1] + min(0.31, max(0.1, 0.04 + 3.4 * hazards[0])) * (1 - survivors[1])
    child = np.log(-np.log(lived[:5].mean())) + 3
    adult = np.log(np.log(lived[15:20].sum() / lived[55:60].sum())) + 1.7
    return [1, child, adult, child * child]


def fit(sources: list[tuple[float, list[np.ndarray]]], anchor: float) -> np.ndarray:
    """Weighted toward the tables whose child mortality is near the anchor."""
    logs = np.array([table for _, tables in sources for table in tables])
    weights = np.concatenate([np.full(len(tables), share / len(tables)) for share, tables in sources])[:, None]
    design = np.array([predictors(table) for table in logs])
    weights *= np.exp(-0.5 * (design[:, 1:2] - anchor) ** 2)
    weights /= weights.sum()
    coefficients = np.linalg.solve(design.T @ (design * weights), design.T @ (logs * weights))
    residuals = logs - design @ coefficients
    variances, shapes = np.linalg.eigh(residuals.T @ (residuals * weights))
    return np.c_[coefficients.T, (shapes * np.sqrt(abs(variances)))[:, ::-1][:, :COMPONENTS]]


def main(wpp_path: str, denmark_path: str, canada_path: str) -> None:
    with open(wpp_path, encoding="utf-8") as file:
        wpp = [row for row in csv.DictReader(file) if row["country"] not in HELD_OUT]
    print("sex,anchor,age,mean,child,adult,child2," + ",".join(f"u{i + 1}" for i in range(COMPONENTS)))
    for sex in SEXES:
        denmark = read_hmd(denmark_path, sex)
        sources = [
            (1, [from_abridged([float(row[f"m{age}"]) for age in ABRIDGED]) for row in wpp if row["sex"] == sex]),
            (2, [from_single_years(denmark[i:i + 5]) for i in range(len(denmark) - 4)]),
            (0.5, [from_abridged(rates) for rates in read_hmd(canada_path, sex)]),
        ]
        for anchor in ANCHORS:
            for age, row in enumerate(fit(sources, anchor)):
                print(f"{sex},{anchor},{age}," + ",".join(f"{value:.4f}" for value in row))


if __name__ == "__main__":
    main(*sys.argv[1:])
