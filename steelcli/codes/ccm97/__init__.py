"""CCM97, the Algerian rules: ENV 1993-1-1, with its simple post-critical method for webs."""

from steelcli.model.member import Options
from steelcli.rules.built_up_clauses import built_up_clauses
from steelcli.rules.code import Code
from steelcli.rules.plates.edition import EN, ENV
from steelcli.rules.prestandard import combinations, design, structures

# Its rules for transverse forces and stiffeners are not held here: EN 1993-1-5's stand in, and are cited as such.
_OWN = {
    "shear": "CCM97 5.6.3",
    "bending-shear": "CCM97 5.6.7.2",
    "flange-induced": "CCM97 5.7.7",
    "stiffness": "CCM97 5.6.5",
}
_EDITION = ENV._replace(
    name="CCM97", clauses=tuple((topic, _OWN.get(topic, clause)) for topic, clause in EN.clauses), post_critical=True
)


class Ccm97Design(design.EnvDesign):
    EDITION = _EDITION
    RULES = design.rules("CCM97")
    BUILT_UP = built_up_clauses("CCM97")

    def defaults(self) -> Options:
        return design.FACTORS

    def eta(self) -> float:
        return 1.0


CODE = Code(
    "ccm97",
    {"recommended": "CCM97"},
    Ccm97Design,
    combinations.rules("CCM97"),
    structures.rules("CCM97"),
    borrows_plate_rules=True,
)
