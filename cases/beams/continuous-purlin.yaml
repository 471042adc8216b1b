# A purlin over four spans. The wind lifts it, and the sheeting is what holds its free flange.
members:
  - name: Continuous purlin
    section: IPE 120
    grade: S275
    spans: 4 x 6 m
    spacing: 1.5 m
    slope: 10 %
    minor-supports: {per-span: 1}
    restraints: [{along: all, holds: top, shear-stiffness: 2000 kN, rotation-stiffness: 1.5 kNm/m}]
    deflection: roof
    loads:
      G: {kind: permanent, self-weight: true, major: {udl: 25 daN/m2}}
      S: {kind: snow, altitude: 200 m, major: {udl: 0.45 kN/m2}}
      M: {kind: imposed, category: H, maintenance: true}
      W: {kind: wind, major: {udl: -1.1 kN/m2}}
