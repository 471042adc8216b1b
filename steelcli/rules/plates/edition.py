"""Where the editions differ."""

from collections.abc import Callable, Mapping
from math import sqrt
from typing import NamedTuple

from steelcli.equations import Stress, equation

Reduction = Callable[[float, float, bool], float]  # ρ from λp, ψ, and whether the plate is an outstand


@equation("EN 1993-1-5 4.4(2)")
def reduction_en(lambda_p: float, psi: float, outstand: bool) -> float:
    if outstand:
        rho = min(1.0, (lambda_p - 0.188) / lambda_p**2) if lambda_p > 0.748 else 1.0
        return rho
    if psi < -3:
        psi = -3.0
    rho = 1.0 if lambda_p <= 0.5 + sqrt(0.085 - 0.055 * psi) else min(1.0, (lambda_p - 0.055 * (3 + psi)) / lambda_p**2)
    return rho


@equation("ENV 1993-1-5 (4.3)")
def reduction_env(lambda_p: float, psi: float, outstand: bool) -> float:
    """The same for every plate."""
    rho = min(1.0, (lambda_p - 0.22) / lambda_p**2) if lambda_p > 0.673 else 1.0
    return rho


class Edition(NamedTuple):
    name: str
    clauses: tuple[tuple[str, str], ...]
    reduction: Reduction
    prestandard: bool  # the ENV's forms of the rules that EN 1993-1-5 later changed
    shear_lag_from: float  # Le/b0 below which shear lag counts
    post_critical: bool = False  # shear buckling by ENV 1993-1-1's simple method, with no longitudinal stiffeners

    def __hash__(self) -> int:
        """It is in the key of many caches."""
        return hash(self.name)

    @property
    def env_part_5(self) -> bool:
        """ENV 1993-1-5 itself, not a code that only shares its effective widths."""
        return self.prestandard and not self.post_critical

    def clause(self, topic: str) -> str:
        return next(clause for name, clause in self.clauses if name == topic)


def _clauses(standard: str, numbers: Mapping[str, str]) -> tuple[tuple[str, str], ...]:
    return tuple((topic, f"{standard} {number}") for topic, number in numbers.items())


_TOPICS = {  # EN, ENV
    "shear": ("5.2", "4.3.2"),
    "bending-shear": ("7.1", "2.2.3.1"),
    "patch": ("6.2", "4.4"),
    "bending-patch": ("7.2", "2.2.3.2"),
    "local-yield": ("7.2", "2.2.1"),
    "flange-induced": ("8", "4.4.6"),
    "stiffness": ("9.3.3", "4.3.5.3"),
    "strut": ("9.4", "4.4.5"),
    "torsion": ("9.2.1", "4.2.2.7"),
    "cross-frame": ("9.2.1", "4.2.2.6"),
    "end-post": ("9.3.1", "4.3.5.1"),
    "weld": ("9.3.5", "4.3.6"),
    "panel": ("4.5", "4.2.2"),
}


def cited(topic: str) -> str:
    """For an equation that both editions have."""
    en, env = _TOPICS[topic]
    return f"EN 1993-1-5 {en}, ENV {env}"


EN = Edition(
    "EN 1993-1-5",
    (*_clauses("EN 1993-1-5", {topic: en for topic, (en, _) in _TOPICS.items()}), ("service", "EN 1993-2 7.3")),
    reduction_en,
    prestandard=False,
    shear_lag_from=50,
)
ENV = Edition(
    "ENV 1993-1-5",
    _clauses("ENV 1993-1-5", {**{topic: env for topic, (_, env) in _TOPICS.items()}, "service": "2.2.4"}),
    reduction_env,
    prestandard=True,
    shear_lag_from=20,
)


class Steel(NamedTuple):
    """The strengths and factors that the plate rules are used with."""

    fy: Stress
    fu: Stress
    gamma_M0: float = 1.0
    gamma_M1: float = 1.0
    gamma_M2: float = 1.25
    eta: float = 1.2
