# What the portals of a hall 18 m by 30 m carry, and what holds them. The loads are examples.
project: {name: Storage hall, number: 26-114, revision: A}
defaults: {grade: S275}
members:
  - name: Purlin
    section: IPE 140
    spans: 5 x 6 m
    spacing: 1.8 m
    slope: 10 %
    minor-supports: {per-span: 1}
    restraints: [{along: all, holds: top, shear-stiffness: 2000 kN, rotation-stiffness: 1.5 kNm/m}]
    deflection: roof
    loads:
      G: {kind: permanent, self-weight: true, major: {udl: 0.23 kN/m2}}
      S: {kind: snow, altitude: 200 m, major: {udl: 0.45 kN/m2}}
      W: {kind: wind, major: {udl: -0.8 kN/m2}}
  - name: Side rail
    section: IPE 120
    spans: 5 x 6 m
    spacing: 1.5 m
    slope: 90 deg
    minor-supports: {per-span: 2}
    restraints: [{along: all, holds: top}]
    deflection: L/200
    loads:
      G: {kind: permanent, self-weight: true, major: {udl: 0.12 kN/m2}}
      W in: {kind: wind, major: {udl: 0.6 kN/m2}}
      W out: {kind: wind, major: {udl: -0.5 kN/m2}}
  - name: Gable post
    section: IPE 240
    length: 6.6 m
    spacing: 6 m
    restraints: [{every: 1.5 m, holds: top}]
    buckling: {minor: analysis}
    deflection: L/200
    loads:
      G: {kind: permanent, self-weight: axial, compression: 7 kN}
      W in: {kind: wind, major: {udl: 0.45 kN/m2}}
      W out: {kind: wind, major: {udl: -0.3 kN/m2}}
  - name: Wall brace
    section: CHS 114.3x3.6 hot
    length: 6.7 m
    loads:
      G: {kind: permanent, self-weight: true}
      W front: {kind: wind, compression: 35 kN}
      W back: {kind: wind, tension: 35 kN}
