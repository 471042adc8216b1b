# Two storeys of simple construction. The crossed rods carry tension alone, so one of each pair is slack.
title: Braced bay
defaults: {grade: S275}
structures:
  - name: Bay
    nodes: {A: [0, 0], B: [0, 4 m], C: [0, 7.5 m], D: [6 m, 0], E: [6 m, 4 m], F: [6 m, 7.5 m]}
    supports: {A: pinned, D: pinned}
    held: all
    members:
      - {name: Left column, group: columns, nodes: [A, B, C], section: HEA 160}
      - {name: Right column, group: columns, nodes: [D, E, F], section: HEA 160}
      - {name: Floor, nodes: [B, E], section: IPE 330, pins: both, deflection: floor,
         restraints: [{along: all, holds: top}]}
      - {name: Roof, nodes: [C, F], section: IPE 240, pins: both, deflection: roof,
         restraints: [{every: 1.5 m, holds: top}]}
      - {name: AE, group: rods, nodes: [A, E], section: &rod {shape: round, diameter: 22 mm}, tension-only: true}
      - {name: DB, group: rods, nodes: [D, B], section: *rod, tension-only: true}
      - {name: BF, group: rods, nodes: [B, F], section: *rod, tension-only: true}
      - {name: EC, group: rods, nodes: [E, C], section: *rod, tension-only: true}
    loads:
      G:
        kind: permanent
        self-weight: true
        acts: [{members: Floor, down: 12 kN/m}, {members: Roof, down: 4 kN/m}]
      Q: {kind: imposed, category: B, acts: [{members: Floor, down: 9 kN/m}]}
      W left: {kind: wind, acts: [{node: B, right: 24 kN}, {node: C, right: 12 kN}]}
      W right: {kind: wind, acts: [{node: E, left: 24 kN}, {node: F, left: 12 kN}]}
    sway: H/300
