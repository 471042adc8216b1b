# A flat tie with staggered holes, and the preloaded bolts of its splice.
title: Bolted tie
code: add80
members:
  - name: Tie
    section: {shape: flat, size: 200x15 mm}
    grade: E24
    length: 6 m
    holes: {diameter: 22 mm, at: [[0, 60 mm], [50 mm, 140 mm]], made: drilled}   # [along, across]
    forces: [{tension: 540 kN}]

bolts:
  - name: Splice
    size: M20
    class: 10.9
    count: 4
    planes: 2
    plate: {thickness: 15 mm, grade: E24}
    forces: [{shear: 540 kN}]
    friction: 0.3
    service: [{shear: 380 kN}]
