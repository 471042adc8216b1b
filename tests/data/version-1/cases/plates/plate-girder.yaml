# A welded girder with a thin web, and stiffeners of both kinds.
title: Plate girder
members:
  - name: Girder
    section: {shape: welded-i, web: 1500x10 mm, flanges: 450x28 mm, weld: 5 mm}
    grade: S355
    length: 21 m
    restraints:
      - {every: 3 m, holds: section}
    web:
      stiffeners: {every: 3 m, plate: 130x15 mm, sides: 2}
      longitudinal: [{from-top: 330 mm, plate: 110x13 mm}]
      end-post: {type: rigid, plate: 180x22 mm, spacing: 300 mm}
    loads:
      G: {kind: permanent, self-weight: true, major: {udl: 38 kN/m}}
      Q:
        kind: imposed
        category: E
        major:
          udl: 24 kN/m
          points: [{at: 10.5 m, load: 120 kN, bearing: 300 mm}]
    deflection: {total: L/300}
