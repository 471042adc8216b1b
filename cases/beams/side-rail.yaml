# A rail on a wall lies on its side: at a slope of 90 deg every load but the wind acts in its minor plane.
members:
  - name: Side rail
    section: IPE 120
    grade: S275
    spans: 2 x 6 m
    spacing: 1.8 m
    slope: 90 deg
    minor-supports: {per-span: 2}
    restraints: [{along: all, holds: top}]
    deflection: L/200
    loads:
      G: {kind: permanent, self-weight: true, major: {udl: 12 daN/m2}}
      W1: {kind: wind, major: {udl: 0.6 kN/m2}}
      W2: {kind: wind, major: {udl: -0.4 kN/m2}}
