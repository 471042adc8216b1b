# Two channels, toes inward, joined by battens.
members:
  - name: Battened column
    section: {shape: battened, chord: UPN 200, spacing: 220 mm, panel: 750 mm, batten: 180x10 mm}
    grade: S235
    length: 6 m
    forces:
      - {compression: 750 kN}
