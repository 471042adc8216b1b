# Figures printed by others, read in a third party's transcription.
- source: 'LTBeamN papers (CTICM): a tapered cantilever, 4 m'
  topic: Tapered members
  tolerance: 0.03
  member:
    section:
      shape: welded-i
      web: [590x8 mm, 285x8 mm]
      flanges: 180x10 mm
    grade: S355
    length: 4 m
    forces:
    - major:
        points:
        - {at: L, load: 5 kN, bearing: 200 mm}
        level: top
    supports: cantilever
    ltb:
      ends: [fixed, free]
  expect: {buckling.general/alpha_cr_op: 8.91}
- source: 'LTBeamN papers (CTICM): with unequal flanges, 4 m'
  topic: Tapered members
  tolerance: 0.03
  member:
    section:
      shape: welded-i
      web: [590x8 mm, 285x8 mm]
      top: 100x10 mm
      bottom: 180x10 mm
    grade: S355
    length: 4 m
    forces:
    - major:
        points:
        - {at: L, load: 5 kN, bearing: 200 mm}
        level: top
    supports: cantilever
    ltb:
      ends: [fixed, free]
  expect: {buckling.general/alpha_cr_op: 5.352}
- source: 'LTBeamN papers (CTICM): with compression, 4 m'
  topic: Tapered members
  tolerance: 0.03
  member:
    section:
      shape: welded-i
      web: [587.3x9.5 mm, 97.14x9.5 mm]
      flanges: 150x12.7 mm
      straight: centre
    grade: S355
    length: 4 m
    forces:
    - major:
        points:
        - {at: L, load: 50 kN, bearing: 200 mm}
        level: top
      compression: 100 kN
    supports: cantilever
    ltb:
      ends: [fixed, free]
  expect: {buckling.general/alpha_cr_op: 1.475}
- source: 'LTBeamN papers (CTICM): deepest at midspan, 6 m'
  topic: Tapered members
  tolerance: 0.03
  member:
    section:
      shape: welded-i
      web: [214.6x9.5 mm, 574.6x9.5 mm, 214.6x9.5 mm]
      flanges: 150x12.7 mm
      straight: centre
    grade: S355
    length: 6 m
    forces:
    - major:
        points:
        - {at: L/2, load: 20 kN, bearing: 200 mm}
        level: top
  expect: {buckling.general/alpha_cr_op: 3.179}
- source: 'LTBeamN papers (CTICM): with a level top flange, 6 m'
  topic: Tapered members
  tolerance: 0.03
  member:
    section:
      shape: welded-i
      web: [214.6x9.5 mm, 574.6x9.5 mm, 214.6x9.5 mm]
      flanges: 150x12.7 mm
    grade: S355
    length: 6 m
    forces:
    - major:
        points:
        - {at: L/2, load: 20 kN, bearing: 200 mm}
        level: centre
  expect: {buckling.general/alpha_cr_op: 7.32}
- source: 'LTBeamN papers (CTICM): under end moments, 5 m'
  topic: Tapered members
  tolerance: 0.03
  member:
    section:
      shape: welded-i
      web: [400x14 mm, 800x14 mm]
      flanges: 250x20 mm
      straight: centre
    grade: S355
    length: 5 m
    forces:
    - major:
        ends: [-200 kNm, 800 kNm]
  expect: {buckling.general/alpha_cr_op: 4.732, buckling.general: 0.595}
- source: SCI P364, example 7
  topic: Continuous beams
  member:
    section: UB 686x254x125
    grade: S275
    spans: [6 m, 9 m, 4.5 m]
    ltb: prevented
    combinations: [1.25 G + 1.5 Q]
    loads:
      G:
        kind: permanent
        major:
          points:
          - {at: 3 m, load: 150 kN, bearing: 200 mm}
          - {at: 9 m, load: 150 kN, bearing: 200 mm}
          - {at: 12 m, load: 150 kN, bearing: 200 mm}
          - {at: 18 m, load: 112.5 kN, bearing: 200 mm}
      Q:
        kind: imposed
        major:
          points:
          - {at: 3 m, load: 225 kN, bearing: 200 mm}
          - {at: 9 m, load: 225 kN, bearing: 200 mm}
          - {at: 12 m, load: 225 kN, bearing: 200 mm}
          - {at: 18 m, load: 225 kN, bearing: 200 mm}
  expect: {section.bending.major/demand: 952}
