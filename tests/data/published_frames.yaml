# A flat stands for each section that is given by its area and second moment.
- source: 'AISC 360 commentary, second-order case 1: 375 kip·in'
  topic: Plane frames
  result: F/AB
  expect: {section.bending.major/demand: 42.37}
  case:
    defaults:
      grade: {fy: 355 MPa, fu: 490 MPa}
      ltb: prevented
      buckling: {minor: prevented, torsional: prevented}
    structures:
    - name: F
      analysis: second-order
      imperfections: none
      nodes:
        A: [0, 0]
        B: [0, 8.5344 m]
      supports: {A: pinned, B: side-roller}
      held: all
      members:
      - name: AB
        nodes: [A, B]
        section: {shape: flat, size: 515.51x16.8014 mm}
      loads:
        G:
          kind: permanent
          acts:
          - {node: B, down: 2001.6997 kN}
          - members: [AB]
            right: 2.91878 kN/m
      combinations: [G]
- source: AISC 360 commentary, second-order case 2
  topic: Plane frames
  result: F/AB
  expect: {section.bending.major/demand: 95.81}
  case:
    defaults:
      grade: {fy: 355 MPa, fu: 490 MPa}
      ltb: prevented
      buckling: {minor: prevented, torsional: prevented}
    structures:
    - name: F
      analysis: second-order
      imperfections: none
      nodes:
        A: [0, 0]
        B: [0, 8.5344 m]
      supports: {A: fixed}
      held: all
      members:
      - name: AB
        nodes: [A, B]
        section: {shape: flat, size: 515.51x16.8014 mm}
      loads:
        G:
          kind: permanent
          acts:
          - {node: B, down: 889.64432 kN, right: 4.4482216 kN}
      combinations: [G]
- source: Ziemian and Ziemian (2021), frame 1
  topic: Plane frames
  result: F
  expect: {frame.analysis/alpha_cr: 7.857}
  case:
    defaults:
      grade: {fy: 355 MPa, fu: 490 MPa}
      ltb: prevented
      buckling: {minor: prevented, torsional: prevented}
    structures:
    - name: F
      analysis: second-order
      imperfections: none
      nodes:
        A: [0, 0]
        B: [0, 4.572 m]
        C: [9.144 m, 4.572 m]
        D: [9.144 m, 0]
      supports: {A: fixed, D: fixed}
      held: all
      members:
      - name: AB
        nodes: [A, B]
        section: {shape: flat, size: 528.662x18.5912 mm}
      - name: DC
        nodes: [D, C]
        section: {shape: flat, size: 528.662x18.5912 mm}
      - name: BC
        nodes: [B, C]
        section: {shape: flat, size: 619.143x8.17526 mm}
      loads:
        G:
          kind: permanent
          acts:
          - {node: B, down: 1550.1607 kN, right: 155.01607 kN}
          - {node: C, down: 1550.1607 kN}
      combinations: [G]
- source: 'Steel Buildings in Europe, SSB04: a haunched portal'
  topic: Plane frames
  result: F/AB
  expect: {section.compression/demand: 168, section.bending.major/demand: 697}
  tolerance: 0.07
  remark: The haunch counts here with its whole stiffness, which draws more moment to the eaves.
  case:
    defaults: {grade: S355}
    structures:
    - name: F
      analysis: first-order
      imperfections: none
      nodes:
        A: [0, 0]
        B: [0, 6 m]
        C: [15 m, 7.312 m]
        D: [30 m, 6 m]
        E: [30 m, 0]
      supports: {A: pinned, E: pinned}
      held: all
      members:
      - name: AB
        nodes: [A, B]
        section: IPE 500
      - name: BC
        nodes: [B, C]
        section: IPE 450
        haunches:
        - {at: 0, length: 3.02 m, depth: 503 mm, section: IPE 550}
      - name: CD
        nodes: [C, D]
        section: IPE 450
        haunches:
        - {at: L, length: 3.02 m, depth: 503 mm, section: IPE 550}
      - name: ED
        nodes: [E, D]
        section: IPE 500
      loads:
        G:
          kind: permanent
          acts:
          - members: [BC, CD]
            down: 7.1044 kN/m
            per: plan
          self-weight: true
      combinations: [1.35 G]
