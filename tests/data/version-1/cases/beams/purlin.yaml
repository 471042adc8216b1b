# A roof purlin. Wind lifts it and compresses the bottom flange, which the sheeting does not hold.
title: Roof purlin
members:
  - name: Purlin
    section: IPE 160
    grade: S235
    length: 6 m
    slope: 10 deg             # all but the wind is split between the two planes
    minor-supports: [3 m]     # one line of sag rods
    restraints:
      - {along: all, holds: top}
    loads:
      G: {kind: permanent, self-weight: true, major: {udl: 0.3 kN/m}}
      S: {kind: snow, altitude: 200 m, major: {udl: 0.9 kN/m}}
      W: {kind: wind, major: {udl: -2.2 kN/m}}
    deflection: roof
