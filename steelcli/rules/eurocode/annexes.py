"""The national annexes of EN 1993-1-1, each a record of its choices. Light, as the command line lists their names."""

from typing import NamedTuple


class Annex(NamedTuple):
    """The defaults are the recommended values."""

    title: str
    gamma_M0: float = 1.0
    gamma_M1: float = 1.0
    gamma_M2: float = 1.25
    eta: float = 1.2  # up to S460
    ltb_method: str = "general"
    interaction: str = "B"  # the annex that gives the factors kij
    product_strengths: bool = False  # fy and fu from the product standard, in place of Table 3.1
    bounds_Cm0: bool = False  # Cmi,0 of Table A.2 has a least value

    def factors(self) -> dict[str, float]:
        """By the names of their options."""
        return {"gamma-m0": self.gamma_M0, "gamma-m1": self.gamma_M1, "gamma-m2": self.gamma_M2, "eta": self.eta}


ANNEXES = {  # the first is the default
    "recommended": Annex("EN 1993-1-1"),
    "fr": Annex("NF EN 1993-1-1/NA", ltb_method="fr", interaction="A", product_strengths=True, bounds_Cm0=True),
}
