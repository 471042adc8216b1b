# A joist that runs out over the wall. With the balcony alone loaded, its inner end must be held down.
members:
  - name: Balcony joist
    section: IPE 180
    grade: S275
    spans: [4.5 m]
    overhangs: {end: 1.8 m}
    spacing: 1.2 m
    restraints: [{along: all, holds: top}]
    deflection: floor
    loads:
      G: {kind: permanent, self-weight: true, major: {udl: 0.6 kN/m2}}
      Q: {kind: imposed, category: A, major: {udl: 1.5 kN/m2, lines: [{from: 4.5 m, load: 2 kN/m2}]}}
