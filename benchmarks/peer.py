"""eurocodepy on a benchmark file of HEA beam-columns in S235: `python peer.py FILE`.

It is handed C1 and the moment factors, has no load height, and validates nothing.
"""

import json
import sys
from typing import Any

import yaml
from eurocodepy import ec3

FY = 235


def checked(member: dict[str, Any]) -> dict[str, Any]:
    (forces,) = member["forces"]
    span, axial, load = (
        float(text.split()[0]) for text in (member["length"], forces["compression"], forces["major"]["udl"])
    )
    profile, moment = ec3.ProfilesI[member["section"].replace(" ", "")], load * span**2 / 8
    acting = {"n_ed": axial, "my_ed": moment}
    section = ec3.section_check_profile(profile, FY, ec3.SectionForces(**acting, vz_ed=load * span / 2))
    stability = ec3.member_check_profile(
        profile, FY, **acting, lcr_y=span * 1e3, lcr_z=span * 1e3, c1=1.127, cmy=0.95, cm_lt=0.95
    )
    return {"name": member["name"], "ratios": [section.utilization, stability.util_6_61, stability.util_6_62]}


with open(sys.argv[1]) as stream:
    print(json.dumps([checked(member) for member in yaml.load(stream, Loader=yaml.CSafeLoader)["members"]]))
