# A Pratt roof truss of 12 m. The chords run through their nodes, and the web bars are pinned.
title: Roof truss
defaults: {grade: S275}
structures:
  - name: Truss
    nodes:
      A: [0, 0]
      B: [2 m, 0]
      C: [4 m, 0]
      D: [6 m, 0]
      E: [8 m, 0]
      F: [10 m, 0]
      G: [12 m, 0]
      H: [2 m, 700 mm]
      I: [4 m, 1400 mm]
      J: [6 m, 2100 mm]
      K: [8 m, 1400 mm]
      L: [10 m, 700 mm]
    supports: {A: pinned, G: roller}
    held: all                       # purlins above, and ties along the building below
    members:
      - {name: Left chord, group: top, nodes: [A, H, I, J], section: SHS 70x4 hot}
      - {name: Right chord, group: top, nodes: [G, L, K, J], section: SHS 70x4 hot}
      - {name: Bottom chord, nodes: [A, B, C, D, E, F, G], section: SHS 60x3 hot, deflection: roof}
      - {name: BH, group: web, nodes: [B, H], section: SHS 40x3 hot, pins: both}
      - {name: CI, group: web, nodes: [C, I], section: SHS 40x3 hot, pins: both}
      - {name: DJ, group: web, nodes: [D, J], section: SHS 40x3 hot, pins: both}
      - {name: EK, group: web, nodes: [E, K], section: SHS 40x3 hot, pins: both}
      - {name: FL, group: web, nodes: [F, L], section: SHS 40x3 hot, pins: both}
      - {name: CH, group: web, nodes: [C, H], section: SHS 40x3 hot, pins: both}
      - {name: DI, group: web, nodes: [D, I], section: SHS 50x3 hot, pins: both}
      - {name: DK, group: web, nodes: [D, K], section: SHS 50x3 hot, pins: both}
      - {name: EL, group: web, nodes: [E, L], section: SHS 40x3 hot, pins: both}
    spacing: 5 m
    loads:
      G: {kind: permanent, self-weight: true, acts: [{node: [H, I, J, K, L], down: 4 kN}]}
      S: {kind: snow, altitude: 200 m, acts: [{node: [H, I, J, K, L], down: 6 kN}]}
      W: {kind: wind, acts: [{members: top, normal: -0.5 kN/m2}]}
