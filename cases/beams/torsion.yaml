# Two members that twist. A channel's shear centre lies behind its web, so a load over the web is off it.
title: Torsion
defaults: {grade: S275}
members:
  - name: Edge channel
    section: UPE 200
    length: 4 m
    offset: web
    loads:
      G: {kind: permanent, self-weight: true, major: {udl: 1.8 kN/m}}
      Q: {kind: imposed, category: A, major: {udl: 2 kN/m}}
    deflection: {use: floor, twist: 2 deg}
  - name: Lintel
    section: RHS 200x100x8 hot
    length: 4.5 m
    loads:
      # The outer leaf of a wall, on a shelf beside the tube; and a canopy's bracket.
      G: {kind: permanent, self-weight: true, major: {udl: 7 kN/m, offset: 150 mm, level: bottom}}
      S: {kind: snow, altitude: 200 m, torque: {points: [{at: L/2, torque: 2 kNm}]}}
    deflection: {total: L/350, twist: 0.5 deg}
