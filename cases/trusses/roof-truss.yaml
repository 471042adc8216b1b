# The worst bars of a Pratt roof truss with 2.5 m panels, under snow and under uplift.
title: Roof truss
defaults: {grade: S275}
members:
  - name: Top chord
    section: SHS 120x120x6 hot
    length: 2.5 m             # a purlin at each node
    forces: [{name: Snow, compression: 520 kN}, {name: Uplift, tension: 160 kN}]

  - name: Bottom chord
    section: {shape: back-to-back, chord: L 90x90x9, gap: 10 mm, panel: 250 mm}
    length: 2.5 m
    buckling: {major: 5 m}    # out of the truss's plane, ties hold every other node
    forces: [{name: Snow, tension: 500 kN}, {name: Uplift, compression: 150 kN}]

  - name: Diagonal
    section: L 90x90x7
    length: 3.1 m
    holes: {diameter: 18 mm, in: leg, bolts: 3, pitch: 70 mm}
    forces: [{name: Snow, tension: 140 kN}, {name: Uplift, compression: 25 kN}]

  - name: Post
    section: CHS 60.3x4 hot
    length: 1.8 m
    forces: [{name: Snow, compression: 110 kN}]
