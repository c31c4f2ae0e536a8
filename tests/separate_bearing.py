"""DIN 4017 written out a second time, with the failure figure as a fine polygon, to hold the rules against."""

import math

import numpy as np


def slip_line(width, phi, delta=0.0):
    """Points (x, z) from the far edge to the exit. Angles in radians."""
    theta = math.pi / 4 + phi / 2 - ((math.asin(math.sin(delta) / math.sin(phi)) + delta) / 2 if phi else 0)
    start, end = math.pi / 2 + phi - theta, 3 * math.pi / 4 + phi / 2
    polar = np.linspace(start, end, 4000)
    radius = width * math.sin(theta) / math.cos(phi) * np.exp((polar - start) * math.tan(phi))
    x, z = -radius * np.cos(polar), radius * np.sin(polar)
    return (
        np.concatenate([np.linspace(-width, x[0], 4000), x, np.linspace(x[-1], 2 * x[-1], 4000)]),
        np.concatenate([np.linspace(0, z[0], 4000), z, np.linspace(z[-1], 0, 4000)]),
    )


def length_and_area(line, top, bottom):
    x, z = line
    middle = (z[1:] + z[:-1]) / 2
    length = np.hypot(np.diff(x), np.diff(z))[(top <= middle) & (middle < bottom)].sum()
    return length, (np.diff(x) * (np.clip(middle, top, bottom) - top)).sum()


def resistance(b, a, phi, c, gamma_2, q, tan_delta=0.0, omega=90.0, beta=0.0, alpha=0.0):
    """Drained, with angles in degrees. For a strip `a` is None."""
    t, r = math.tan(math.radians(phi)), b / a if a else 0
    n_d = math.tan(math.radians(45 + phi / 2)) ** 2 * math.exp(math.pi * t)
    m_a, m_b = (2 + 1 / r) / (1 + 1 / r) if r else 1, (2 + r) / (1 + r)
    m = m_a * math.cos(math.radians(omega)) ** 2 + m_b * math.sin(math.radians(omega)) ** 2
    nu_d, i_d, slope = 1 + r * math.sin(math.radians(phi)), (1 - tan_delta) ** m, math.tan(math.radians(beta))
    width = gamma_2 * b * (n_d - 1) * t * (1 - 0.3 * r) * (1 - tan_delta) ** (m + 1) * (1 - 0.5 * slope) ** 6
    depth = q * n_d * nu_d * i_d * (1 - slope) ** 1.9
    factors = (nu_d * n_d - 1) * (i_d * n_d - 1) * (n_d * math.exp(-0.0349 * beta * t) - 1) / (n_d - 1) ** 3
    return b * (a or 1) * (width + depth + c * (n_d - 1) / t * factors) * math.exp(-0.045 * alpha * t)


def punching_into_clay(b, a, d, thickness, phi, gamma, c_u):
    """Dry sand over undrained clay: the lesser of Meyerhof and Hanna's value and that of a 2:1 spread."""
    chart = {30: (1.2, 2.3, 3.8, 6.1), 35: (1.6, 3.1, 5.2, 8.4)}[phi]
    angle, r = math.radians(phi), b / a if a else 0
    n_q = math.tan(math.pi / 4 + angle / 2) ** 2 * math.exp(math.pi * math.tan(angle))
    k_s = np.interp((math.pi + 2) * c_u / (gamma * b / 2 * (n_q - 1) * math.tan(1.4 * angle)), (0, 0.2, 0.4, 1), chart)
    below = (math.pi + 2) * (1 + 0.2 * r) * c_u + gamma * d
    shear = (1 + r) * gamma * thickness**2 * (1 + 2 * d / thickness) * k_s * math.tan(angle) / b
    return min((below + shear) * b * (a or 1), below * (b + thickness) * (a + thickness if a else 1))
