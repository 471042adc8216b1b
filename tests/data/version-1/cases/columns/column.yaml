# A facade column of a braced hall, held at mid-height by a rail.
members:
  - name: C1
    section: HEA 240
    grade: S235
    length: 9 m
    restraints:
      - {at: 4.5 m, holds: section}
    forces:
      - name: ULS 1
        compression: 400 kN
        major: {udl: 6 kN/m, level: top}
