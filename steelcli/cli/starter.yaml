# A steelcli case file. Check it with: steelcli check design.yaml
# Every quantity has a unit. Sagging moments and downward loads are positive.
steelcli: 1
title: My first design
code: ec3                     # or ccm97, env3, cm66, add80; --code overrides it

defaults:                     # any member key; a member's own replaces it
  grade: S235

members:
  # A column, under forces that are already factored.
  - name: C1
    section: HEA 240
    length: 4.5 m
    buckling: {major: L, minor: 0.7 L}
    forces:
      - name: ULS 1
        compression: 700 kN
        major: {ends: [0 kNm, 45 kNm]}    # the moments at x = 0 and x = L

  # A beam, under load cases that the code's own rules combine.
  - name: B1
    section: IPE 330
    length: 6 m
    level: top                            # where the loads act
    restraints:
      - {every: 2 m, holds: top}          # or section, centre, bottom
    loads:
      G: {kind: permanent, self-weight: true, major: {udl: 8 kN/m}}
      Q: {kind: imposed, category: B, major: {udl: 7.5 kN/m}}
    deflection: floor                     # or roof, or {total: L/250, variable: 15 mm}
