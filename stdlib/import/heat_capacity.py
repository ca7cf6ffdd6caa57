"""Fits every source's ideal-gas heat capacity to one form that is safe to extrapolate."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares

Array = NDArray[np.float64]
MOST_MODES = 4
GOOD_ENOUGH = 0.003


@dataclass
class Fit:
    """cp / R = constant + the sum of weight * E(theta / T) over the modes."""

    constant: float
    modes: list[tuple[float, float]]
    low: float
    high: float
    worst_miss: float


def evaluate(parameters: Array, temperatures: Array) -> Array:
    total = np.full_like(temperatures, parameters[0])
    for weight, theta in zip(parameters[1::2], parameters[2::2], strict=True):
        u = theta / temperatures
        total += weight * u**2 * np.exp(-u) / np.expm1(-u) ** 2
    return total


def fit(temperatures: Array, cp_over_r: Array, signed: bool = False) -> Fit:
    """Uses as few Planck-Einstein modes as meet the data.

    `signed` allows negative weights, for hydrogen, whose rotation wakes up faster than any one mode.
    """

    def misses(parameters: Array) -> Array:
        return evaluate(parameters, temperatures) / cp_over_r - 1

    best = np.array([cp_over_r.mean()])
    for count in range(1, MOST_MODES + (2 if signed else 1)):
        if abs(misses(best)).max() < GOOD_ENOUGH:
            break
        weight = max(float(np.ptp(cp_over_r)), 0.1) / count
        start = [max(2.6, 0.9 * cp_over_r[0])]
        for theta in np.geomspace(100 if signed else 400, 4000, count + 2)[1:-1]:
            start += [weight, theta]
        # No gas has less than 5/2 R, and a mode far above the range would be a guess.
        lower = [2.5] + [-5.0 if signed else 0.0, 20.0] * count
        upper = [np.inf] + [np.inf, max(5000.0, 4 * temperatures[-1])] * count
        found = least_squares(misses, start, bounds=(lower, upper), x_scale="jac").x
        if abs(misses(found)).max() < 0.85 * abs(misses(best)).max():
            best = found
    best = np.array([float(f"{value:.5g}") for value in best])
    modes = sorted(zip(best[1::2].tolist(), best[2::2].tolist(), strict=True), key=lambda mode: mode[1])
    modes = [mode for mode in modes if abs(mode[0]) > 1e-4]
    return Fit(float(best[0]), modes, temperatures[0], temperatures[-1], float(abs(misses(best)).max()))
