# Secondary beams of an office floor: 7.2 m span, 3 m apart, under a 130 mm slab.
title: Office floor
defaults: {grade: S275}
members:
  - name: Joist
    section: IPE 400
    length: 7.2 m
    restraints:
      - {along: all, holds: top}    # the slab holds the top flange only
    loads:
      G: {kind: permanent, self-weight: true, major: {udl: 12 kN/m}}   # 4 kN/m² of slab and finishes
      Q: {kind: imposed, category: B, major: {udl: 10.5 kN/m}}         # 3.5 kN/m² with partitions
    deflection: floor

  # The main beam carries two joists each side, which hold it sideways where they frame in.
  - name: Main beam
    section: IPE 600
    length: 9 m
    restraints:
      - {at: [3 m, 6 m], holds: section}
    loads:
      G:
        kind: permanent
        self-weight: true
        major: {points: [{at: 3 m, load: 91 kN, bearing: 180 mm}, {at: 6 m, load: 91 kN, bearing: 180 mm}]}
      Q:
        kind: imposed
        category: B
        major: {points: [{at: 3 m, load: 76 kN, bearing: 180 mm}, {at: 6 m, load: 76 kN, bearing: 180 mm}]}
    deflection: floor
