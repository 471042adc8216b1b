# A portal frame whose forces come from a frame solver: export_portal.py wrote portal-forces.csv.
title: Portal frame, from a force table
force-table:
  file: portal-forces.csv
  axial: compression-positive
  moments: hogging-positive
defaults: {grade: S275}
members:
  - &column
    name: Left column
    section: HEA 300
    length: 6 m
    buckling:
      major: {sway: true, bottom: pinned, top: {beams: [{section: IPE 450, length: 14 m}]}}
  - {<<: *column, name: Right column}
  - name: Beam
    section: IPE 450
    length: 14 m
    restraints:
      - {every: 1.75 m, holds: top}
      - {at: [1.75 m, 7 m, 12.25 m], holds: section}
