"""One section of each shape against the sectionproperties package, on outlines that it draws itself."""

import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import library as shapes

from steelcli.sections.catalogue import find
from steelcli.sections.closed_shapes import box, flat, round_bar
from steelcli.sections.open_shapes import Rolled, tee, welded_i

PAIRS = {
    "rolled I": (lambda: find("IPE 300"), lambda: shapes.i_section(300, 150, 10.7, 7.1, 15, 12)),
    "tapered I": (
        lambda: find("IPN 300"),
        lambda: shapes.tapered_flange_i_section(300, 125, 15.822, 10.8, 10.8, 6.5, 7.97, 12),
    ),
    "channel": (lambda: find("UPE 200"), lambda: shapes.channel_section(200, 80, 11, 6, 13, 12)),
    "tapered channel": (
        lambda: find("UPN 200"),
        lambda: shapes.tapered_flange_channel(200, 75, 11.16, 8.5, 11.5, 6, 4.574, 12),
    ),
    "tee": (
        lambda: tee("half IPE 300", Rolled(150, 150, 7.1, 10.7, 15)),
        lambda: shapes.tee_section(150, 150, 10.7, 7.1, 15, 12),
    ),
    "equal angle": (lambda: find("L 80x8"), lambda: shapes.angle_section(80, 80, 8, 10, 5, 12)),
    "unequal angle": (lambda: find("L 150x75x9"), lambda: shapes.angle_section(150, 75, 9, 12, 6, 12)),
    "unequal flanges": (
        lambda: welded_i((500, 8), (300, 16), (160, 10)),
        lambda: shapes.mono_i_section(526, 300, 160, 16, 10, 8, 0, 1),
    ),
    "box": (lambda: box((400, 12), (300, 15)), lambda: shapes.box_girder_section(430, 300, 300, 15, 15, 12)),
    "RHS": (lambda: find("RHS 200x100x6 cold"), lambda: shapes.rectangular_hollow_section(200, 100, 6, 12, 12)),
    "CHS": (lambda: find("CHS 168.3x8 hot"), lambda: shapes.circular_hollow_section(168.3, 8, 128)),
    "flat": (lambda: flat((100, 10)), lambda: shapes.rectangular_section(100, 10)),
    "round": (lambda: round_bar(40), lambda: shapes.circular_section(40, 128)),
}


def both(name):
    own, geometry = (make() for make in PAIRS[name])
    peer = Section(geometry.create_mesh([own.A / 120]))
    peer.calculate_geometric_properties()
    peer.calculate_warping_properties()
    peer.calculate_plastic_properties()
    return own, peer


@pytest.mark.parametrize("name", PAIRS)
def test_properties_agree(name):
    own, peer = both(name)
    assert pytest.approx(peer.get_area(), rel=0.002) == own.A
    assert pytest.approx(peer.get_ip(), rel=0.004) == own.I
    assert own.Wpl == pytest.approx(peer.get_sp(), rel=0.004)
    z = peer.get_zp()
    assert own.Wel == pytest.approx((min(z[:2]), min(z[2:])), rel=0.005)
    assert own.It == pytest.approx(peer.get_j(), rel=0.045)
    assert [abs(offset) for offset in own.shear_centre] == pytest.approx(
        [abs(offset) for offset in peer.get_sc_p()], abs=0.015 * own.h
    )
    assert abs(own.wagner) == pytest.approx(abs(peer.get_beta_p()[0]), abs=0.03 * own.h)
    if own.shape in ("I", "channel"):
        assert own.Iw == pytest.approx(peer.get_gamma(), rel=0.075)
    elif not own.closed:
        # The plates' own warping is slight: it must only be right beside G·It over a short length.
        assert own.Iw == pytest.approx(peer.get_gamma(), abs=0.02 * own.It * own.h**2)
