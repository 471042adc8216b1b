"""Where the editions differ."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from steelcli.equations import Stress

Reduction = Callable[[float, float, bool], float]  # ρ from λp, ψ, and whether the plate is an outstand


def reduction_en(slenderness: float, psi: float, outstand: bool) -> float:
    """ρ of EN 1993-1-5 (4.2) and (4.3)."""
    if outstand:
        return min(1.0, (slenderness - 0.188) / slenderness**2) if slenderness > 0.748 else 1.0
    psi = max(psi, -3.0)
    if slenderness <= 0.5 + (0.085 - 0.055 * psi) ** 0.5:
        return 1.0
    return min(1.0, (slenderness - 0.055 * (3 + psi)) / slenderness**2)


def reduction_env(slenderness: float, psi: float, outstand: bool) -> float:
    """ρ of ENV 1993-1-5 (4.3), the same for every plate."""
    return min(1.0, (slenderness - 0.22) / slenderness**2) if slenderness > 0.673 else 1.0


class Edition(NamedTuple):
    name: str
    clauses: tuple[tuple[str, str], ...]
    reduction: Reduction
    prestandard: bool  # the ENV's forms of the rules that EN 1993-1-5 later changed
    shear_lag_from: float  # Le/b0 below which shear lag counts
    post_critical: bool = False  # shear buckling by ENV 1993-1-1's simple method, with no longitudinal stiffeners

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
