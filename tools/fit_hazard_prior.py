"""Fits the prior of the smooth inversion and prints it as Figures/hazard-prior.csv. Needs numpy.

usage: fit_hazard_prior.py WPP_RATES.csv HMD_DENMARK_Mx_1x1.txt HMD_CANADA_Mx_5x1.txt

WPP_RATES.csv has the columns country (UN code), sex, m0, m1, m5 ... m100. docs/inversion.md describes the model.

Every table is first turned into a curve: ln(hazard) by single year of age, from 0 to 110. The curves are then regressed
on their own child and adult mortality, and what the regression leaves is reduced to its main shapes.
"""

import csv
import sys
from typing import NamedTuple

import numpy as np

SEXES = ("female", "male")
ABRIDGED_AGES = [0, 1, *range(5, 101, 5)]
LAST_AGE = 110

# From this age on, observed rates are erratic or missing, and a law takes their place.
FIRST_TAIL_AGE = 95

# France and the USA, on which accuracy is measured.
HELD_OUT_COUNTRIES = {"250", "840"}

# Each source's weight as a whole, however many tables it has. Tuned; only Denmark's have true single years of age.
WPP_SHARE = 1
DENMARK_SHARE = 2
CANADA_SHARE = 0.5

# Denmark's rates are pooled over this many years, because a small country's child deaths are mostly chance.
POOLED_YEARS = 5

# Low, middle and high child mortality, on the scale of predictors().
ANCHORS = (-2, -0.5, 1)
SHAPE_COUNT = 12


class Source(NamedTuple):
    share: float
    curves: list[np.ndarray]


# From rates to curves


def rough_a0(rate: float) -> float:
    """The share of the year lived by infants who die: a line in the infant rate, held within bounds."""
    return min(0.31, max(0.1, 0.04 + 3.4 * rate))


def group_hazard(rate: float, width: float, years_lived_by_dying: float) -> float:
    """H = -ln(1 - q), where q = n·m / (1 + (n - a)·m)."""
    probability = width * rate / (1 + (width - years_lived_by_dying) * rate)
    return -np.log(1 - probability)


def infant_hazard(m0: float) -> float:
    return group_hazard(m0, width=1, years_lived_by_dying=rough_a0(m0))


def with_kannisto_tail(log_hazards: np.ndarray) -> np.ndarray:
    """From age 95 on, the curve follows a line in logit(hazard) that is fitted to ages 80 to 94."""
    first_fitted_age = 80
    highest_hazard = 0.9  # The logit of 1 or more is undefined.

    fitted_ages = np.arange(first_fitted_age, FIRST_TAIL_AGE)
    hazards = np.minimum(np.exp(log_hazards[fitted_ages]), highest_hazard)
    line = np.polyfit(fitted_ages, np.log(hazards / (1 - hazards)), deg=1)

    logits = np.polyval(line, np.arange(FIRST_TAIL_AGE, LAST_AGE + 1))
    tail = -np.log1p(np.exp(-logits))
    return np.concatenate([log_hazards[:FIRST_TAIL_AGE], tail])


def split_into_single_years(group_hazards: np.ndarray, widths: np.ndarray) -> np.ndarray:
    """The log hazards from age 1, as straight as can be, that add up to each group's own.

    It follows SingleYearHazards.cs, and takes its constants from there.
    """
    gauss_newton_steps = 6
    group_weight = 1e4  # So heavy that the groups' hazards are all but kept.
    adolescent_stiffness = 0.2  # Lets the curve bend at the young-adult hump.

    year_count = widths.sum()
    second_differences = np.diff(np.eye(year_count), n=2, axis=0)
    ages = np.arange(2, year_count)  # On which each second difference is centred.

    # Childhood mortality falls about as 1 / age, so there the aim is the second difference of ln(1 / age).
    aimed_bends = np.where(ages < 10, np.log(ages * ages / (ages * ages - 1.0)), 0)
    stiffness = np.where((ages >= 10) & (ages <= 24), adolescent_stiffness, 1)
    weighted_differences = second_differences.T * stiffness

    years_of_group = np.repeat(np.eye(len(widths)), widths, axis=1)
    log_hazards = np.repeat(np.log(group_hazards / widths), widths)
    for _ in range(gauss_newton_steps):
        sums = years_of_group @ np.exp(log_hazards)
        slopes = years_of_group * np.exp(log_hazards) / sums[:, None]  # Of ln(sum) in each log hazard.
        bend_misses = aimed_bends - second_differences @ log_hazards
        group_misses = np.log(group_hazards / sums)

        normal_matrix = weighted_differences @ second_differences + group_weight * slopes.T @ slopes
        right_side = weighted_differences @ bend_misses + group_weight * slopes.T @ group_misses
        log_hazards += np.linalg.solve(normal_matrix, right_side)
    return log_hazards


def curve_from_abridged(rates: list[float]) -> np.ndarray:
    """From the rates at 0, 1-4, 5-9 ... 95-99. Any later ones are not used."""
    reed_merrell_constant = 0.008
    years_lived_by_dying_children = 1.45  # 4a1

    n = np.diff(ABRIDGED_AGES[1:])
    m = np.array(rates[1 : 1 + len(n)])

    # Reed and Merrell's H = n·m + 0.008·n³·m², which doesn't suit ages 1-4, where mortality falls.
    group_hazards = n * m + reed_merrell_constant * n**3 * m**2
    group_hazards[0] = group_hazard(m[0], width=4, years_lived_by_dying=years_lived_by_dying_children)

    infant = np.log(infant_hazard(rates[0]))
    return with_kannisto_tail(np.concatenate([[infant], split_into_single_years(group_hazards, n)]))


def curve_from_single_years(rates_by_year: list[list[float]]) -> np.ndarray:
    """From the mean of several years' rates. After infancy, the rate of one year of age is taken as its hazard."""
    rates = np.mean(rates_by_year, axis=0)
    hazards = np.concatenate([[infant_hazard(rates[0])], rates[1:FIRST_TAIL_AGE]])
    return with_kannisto_tail(np.log(hazards))


# The sources


def read_wpp(path: str, sex: str) -> list[list[float]]:
    """The abridged rates of each country and period."""
    with open(path, encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["sex"] == sex and row["country"] not in HELD_OUT_COUNTRIES]
    return [[float(row[f"m{age}"]) for age in ABRIDGED_AGES] for row in rows]


def read_hmd(path: str, sex: str) -> list[list[float]]:
    """Each year's rates by age, from a file with the columns Year, Age, Female, Male and Total."""
    heading_lines = 3
    missing = "."

    with open(path, encoding="ascii") as file:
        lines = [line for line in file.readlines()[heading_lines:] if line.strip()]

    rates_by_year: dict[str, list[float]] = {}
    for line in lines:
        year, _age, female, male, _total = line.split()
        rate = female if sex == "female" else male
        rates_by_year.setdefault(year, []).append(np.nan if rate == missing else float(rate))
    return list(rates_by_year.values())


def read_sources(sex: str, wpp_path: str, denmark_path: str, canada_path: str) -> list[Source]:
    danish_years = read_hmd(denmark_path, sex)
    window_count = len(danish_years) - POOLED_YEARS + 1
    danish_windows = [danish_years[start : start + POOLED_YEARS] for start in range(window_count)]
    return [
        Source(WPP_SHARE, [curve_from_abridged(rates) for rates in read_wpp(wpp_path, sex)]),
        Source(DENMARK_SHARE, [curve_from_single_years(window) for window in danish_windows]),
        Source(CANADA_SHARE, [curve_from_abridged(rates) for rates in read_hmd(canada_path, sex)]),
    ]


# The fit


def person_years(curve: np.ndarray) -> np.ndarray:
    """Lx by single year of age, on a radix of 1. After infancy the hazard is constant within each year."""
    hazards = np.exp(curve)
    survivors = np.concatenate([[1], np.exp(-np.cumsum(hazards))])
    lived = -np.diff(survivors) / hazards
    lived[0] = survivors[1] + rough_a0(hazards[0]) * (1 - survivors[1])
    return lived


def predictors(curve: np.ndarray) -> list[float]:
    """1, child, adult and child², as HazardPrior computes them. Each index is ln(-ln(ratio)), centred near zero."""
    child_centre = 3
    adult_centre = 1.7

    lived = person_years(curve)
    birth_ratio = lived[:5].mean()  # 5L0 / (5·l0)
    adult_hazard = np.log(lived[15:20].sum() / lived[55:60].sum())  # -ln(5L55 / 5L15)

    child = np.log(-np.log(birth_ratio)) + child_centre
    adult = np.log(adult_hazard) + adult_centre
    return [1, child, adult, child * child]


def curve_weights(sources: list[Source], child_indices: np.ndarray, anchor: float) -> np.ndarray:
    """A source's share is spread over its curves. A Gaussian kernel then favours child mortality near the anchor."""
    shares = [np.full(len(source.curves), source.share / len(source.curves)) for source in sources]
    nearness = np.exp(-0.5 * (child_indices - anchor) ** 2)
    weights = np.concatenate(shares) * nearness
    return weights / weights.sum()


def main_shapes(covariance: np.ndarray) -> np.ndarray:
    """The principal components as columns, the largest first, each scaled by its standard deviation."""
    variances, shapes = np.linalg.eigh(covariance)
    scaled = shapes * np.sqrt(abs(variances))  # Rounding can leave the least variances below zero.
    largest_first = scaled[:, ::-1]
    return largest_first[:, :SHAPE_COUNT]


def fit(sources: list[Source], anchor: float) -> np.ndarray:
    """A row for each age: the coefficients of the predictors, then the main shapes of what they leave."""
    curves = np.array([curve for source in sources for curve in source.curves])
    design = np.array([predictors(curve) for curve in curves])
    weights = curve_weights(sources, child_indices=design[:, 1], anchor=anchor)[:, None]

    # Weighted least squares: (X'WX)·b = X'WY
    coefficients = np.linalg.solve(design.T @ (design * weights), design.T @ (curves * weights))
    residuals = curves - design @ coefficients
    covariance = residuals.T @ (residuals * weights)
    return np.hstack([coefficients.T, main_shapes(covariance)])


def main(wpp_path: str, denmark_path: str, canada_path: str) -> None:
    shape_names = [f"u{number}" for number in range(1, SHAPE_COUNT + 1)]
    print("sex,anchor,age,mean,child,adult,child2", *shape_names, sep=",")
    for sex in SEXES:
        sources = read_sources(sex, wpp_path, denmark_path, canada_path)
        for anchor in ANCHORS:
            for age, row in enumerate(fit(sources, anchor)):
                figures = [f"{value:.4f}" for value in row]
                print(sex, anchor, age, *figures, sep=",")


if __name__ == "__main__":
    main(*sys.argv[1:])
