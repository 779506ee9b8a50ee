"""Fits the automatic forecast of life expectancy, and prints it as Figures/forecast.csv. Needs numpy and scipy.

usage: fit_forecast.py WPP_RATES.csv

WPP_RATES.csv has country, period (1950-1955 ... 2015-2020), sex and e0. Each set of coefficients sees only the periods
that end by its year. docs/projection.md describes the model, and E0Outlook.cs computes the same path.
"""

import csv
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares, minimize

SETS = (1980, 1995, 2020)
FIRST_YEAR = 1950
STEP = 5
LONGEST_HORIZON = 5  # In steps
STEPS_READ = 4

# A loss counts this much less for each step by which its outcome comes before the last period.
DISCOUNT = 0.7

# The loss is the absolute error, rounded off below this many years.
ROUNDING = 0.2

GAIN_KNOTS = [45, 55, 60, 65, 70, 75, 80]
FEWEST_PAST_A_KNOT = 30  # With fewer steps observed beyond it, a knot takes the gain of the one before.
ASSUMED_GAINS = {95: 0.6, 115: 0.0}
GAP_KNOTS = [50, 65, 75]
ASSUMED_GAP = {80: 3.0}

LARGEST_RESIDUAL = 1.0
LARGEST_GAP_CHANGE = 1.0
LARGEST_VOLATILITY = 3.0
LATEST_WEIGHT = 0.7

# Each is a first guess, and its bounds.
PATH_TERMS = {
    "own": (0.8, 0, 2),
    "ownDecay": (0.6, 0, 0.8),
    "rebound": (0.6, 0, 1),
    "reboundDecay": (0.5, 0, 0.8),
    "gapPull": (0.07, 0, 1),
    "gapOwn": (0.5, 0, 2),
    "gapDecay": (0.7, 0, 0.8),
}
SCALE_TERMS = {"level": 0.04, "volatility": 0.5, "power": 0.7, "male": 1.1}
QUANTILES = [0.005, 0.025, 0.1, 0.25, 0.75, 0.9, 0.975, 0.995]

Terms = dict[str, float]


@dataclass
class Model:
    gains: np.ndarray
    gaps: np.ndarray
    terms: Terms

    def gain(self, level: np.ndarray) -> np.ndarray:
        return np.interp(level, [*GAIN_KNOTS, *ASSUMED_GAINS], [*self.gains, *ASSUMED_GAINS.values()])

    def gap_target(self, level: np.ndarray) -> np.ndarray:
        return np.interp(level, [*GAP_KNOTS, *ASSUMED_GAP], [*self.gaps, *ASSUMED_GAP.values()])

    def residuals(self, past: np.ndarray) -> np.ndarray:
        levels = past.mean(axis=2)
        return np.diff(levels) - self.gain(levels[:, :-1])

    def forecast(self, past: np.ndarray, steps: int) -> np.ndarray:
        """From e0 by country, period and sex (female, male), the same for the steps to come."""
        levels = past.mean(axis=2)
        gaps = past[..., 0] - past[..., 1]
        own = recent(np.clip(self.residuals(past), -LARGEST_RESIDUAL, LARGEST_RESIDUAL))
        gap_change = recent(np.clip(np.diff(gaps), -LARGEST_GAP_CHANGE, LARGEST_GAP_CHANGE))
        lost = levels.max(axis=1) - levels[:, -1]

        level, gap, terms, path = levels[:, -1], gaps[:, -1], self.terms, []
        for i in range(steps):
            gap = gap + terms["gapPull"] * (self.gap_target(level) - gap)
            gap = gap + terms["gapOwn"] * gap_change * terms["gapDecay"] ** i
            level = level + self.gain(level) + terms["own"] * own * terms["ownDecay"] ** i
            level = level + terms["rebound"] * lost * terms["reboundDecay"] ** i
            path.append(np.c_[level + gap / 2, level - gap / 2])
        return np.stack(path, axis=1)


def recent(changes: np.ndarray) -> np.ndarray:
    if changes.shape[1] < 2:
        return changes.sum(axis=1)
    return LATEST_WEIGHT * changes[:, -1] + (1 - LATEST_WEIGHT) * changes[:, -2]


def read(path: str, last_year: int) -> np.ndarray:
    with open(path, encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if int(row["period"][-4:]) <= last_year]
    countries = {country: i for i, country in enumerate(sorted({row["country"] for row in rows}))}
    e0 = np.zeros((len(countries), (last_year - FIRST_YEAR) // STEP, 2))
    for row in rows:
        period = (int(row["period"][:4]) - FIRST_YEAR) // STEP
        e0[countries[row["country"]], period, int(row["sex"] == "male")] = float(row["e0"])
    return e0


def trials(e0: np.ndarray, steps_read: int) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """From each period but the last: the past that is read, what came after, and the weight of each horizon."""
    last = e0.shape[1] - 1
    for start in range(last):
        future = e0[:, start + 1 : start + 1 + LONGEST_HORIZON]
        horizons = np.arange(1, future.shape[1] + 1)
        weights = DISCOUNT ** (last - start - horizons) / horizons
        yield e0[:, max(0, start - steps_read) : start + 1], future, weights[None, :, None]


def rounded_loss(errors: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Numbers whose squares are the weighted losses, for a least-squares solver."""
    return (np.sign(errors) * np.sqrt(weights * (np.hypot(errors, ROUNDING) - ROUNDING))).ravel()


def fit_gains(e0: np.ndarray) -> np.ndarray:
    levels = e0.mean(axis=2)
    starts, gains = levels[:, :-1], np.diff(levels)
    weights = DISCOUNT ** np.arange(gains.shape[1])[::-1]
    free = sum((starts > knot).sum() >= FEWEST_PAST_A_KNOT for knot in GAIN_KNOTS)

    def at_all_knots(values: np.ndarray) -> np.ndarray:
        return np.pad(values, (0, len(GAIN_KNOTS) - free), mode="edge")

    def loss(values: np.ndarray) -> np.ndarray:
        return rounded_loss(Model(at_all_knots(values), np.array([]), {}).gain(starts) - gains, weights)

    return at_all_knots(least_squares(loss, np.full(free, 1.5)).x)


def fit_path(e0: np.ndarray) -> Model:
    gains = fit_gains(e0)

    def model_of(values: np.ndarray) -> Model:
        return Model(gains, values[: len(GAP_KNOTS)], dict(zip(PATH_TERMS, values[len(GAP_KNOTS) :])))

    def loss(values: np.ndarray) -> np.ndarray:
        model = model_of(values)
        return np.concatenate(
            [
                rounded_loss(model.forecast(past, future.shape[1]) - future, weights)
                for past, future, weights in trials(e0, STEPS_READ)
            ]
        )

    guess, lowest, highest = np.array([(5, 0, 10)] * len(GAP_KNOTS) + list(PATH_TERMS.values())).T
    return model_of(least_squares(loss, guess, bounds=(lowest, highest)).x)


def forecast_errors(model: Model, e0: np.ndarray, has_history: bool) -> dict[str, np.ndarray]:
    """Each error as e ln(true / e), which keeps the bounds positive, with its weight and what its scale depends on."""
    columns: dict[str, list[np.ndarray]] = {name: [] for name in ("error", "weight", *SCALE_TERMS)}
    for past, future, weights in trials(e0, STEPS_READ if has_history else 0):
        if has_history and past.shape[1] < 3:
            continue
        forecast = model.forecast(past, future.shape[1])
        swings = np.abs(np.diff(model.residuals(past)))
        volatility = np.minimum(LARGEST_VOLATILITY, swings.mean(axis=1)) if has_history else np.zeros(len(past))
        values = {
            "error": forecast * np.log(future / forecast),
            "weight": weights,
            "level": (70 - np.clip(past[:, -1].mean(axis=1), 45, 80))[:, None, None],
            "volatility": volatility[:, None, None],
            "power": np.arange(1, future.shape[1] + 1)[None, :, None],
            "male": np.array([0, 1]),
        }
        for name, value in values.items():
            columns[name].append(np.broadcast_to(value, future.shape).ravel())
    return {name: np.concatenate(parts) for name, parts in columns.items()}


def weighted_quantiles(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
    order = np.argsort(values)
    return np.interp(QUANTILES, weights[order].cumsum() / weights.sum(), values[order])


def fit_interval(errors: dict[str, np.ndarray]) -> tuple[Terms, np.ndarray]:
    """Minimises the pinball loss of the bounds. For any scale, the best multiples of it are weighted quantiles."""

    def scale_and_multiples(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        level, volatility, power, male = values
        scale = np.exp(level * errors["level"]) * (1 + abs(volatility) * errors["volatility"])
        scale *= errors["power"] ** power * male ** errors["male"]
        return scale, weighted_quantiles(errors["error"] / scale, errors["weight"] * scale)

    def loss(values: np.ndarray) -> float:
        scale, multiples = scale_and_multiples(values)
        above = errors["error"][:, None] - scale[:, None] * multiples
        return errors["weight"] @ (above * (np.array(QUANTILES) - (above < 0))).sum(axis=1)

    best = minimize(loss, list(SCALE_TERMS.values()), method="Nelder-Mead", options={"xatol": 1e-3, "fatol": 1e-2}).x
    return dict(zip(SCALE_TERMS, np.abs(best))), scale_and_multiples(best)[1]


def printer(last_year: int) -> Callable[[str, object, float], None]:
    return lambda name, at, value: print(f"{last_year},{name},{at},{value:.4f}")


def print_set(path: str, last_year: int) -> None:
    e0 = read(path, last_year)
    model = fit_path(e0)
    row = printer(last_year)

    for knot, gain in [*zip(GAIN_KNOTS, model.gains), *ASSUMED_GAINS.items()]:
        row("gain", knot, gain)
    for knot, gap in [*zip(GAP_KNOTS, model.gaps), *ASSUMED_GAP.items()]:
        row("gapTarget", knot, gap)
    for name, value in model.terms.items():
        row(name, 0, value)

    for group, has_history in ("history", True), ("latest", False):
        terms, multiples = fit_interval(forecast_errors(model, e0, has_history))
        for name, value in terms.items():
            row(f"{group}.{name}", 0, value if has_history or name != "volatility" else 0)
        for quantile, multiple in zip(QUANTILES, multiples):
            row(f"{group}.multiple", quantile, multiple)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print("learnedTo,name,at,value")
    for year in SETS:
        print_set(sys.argv[1], year)
