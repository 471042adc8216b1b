# A portal's column, deepest at the eaves. Rails hold its outer flange, and a stay holds the inner one too.
members:
  - name: Tapered column
    section: {shape: welded-i, web: [300x8 mm, 700x8 mm], flanges: 220x12 mm}
    grade: S275
    length: 6 m
    buckling: {major: 2.5 L}
    restraints: [{every: 1.5 m, holds: top}, {at: 4.5 m, holds: section}]
    web: {end-post: non-rigid}
    forces:
      - {name: Snow, compression: 160 kN, major: {ends: [0, -360 kNm]}}
