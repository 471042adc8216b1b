# Case files in which every key of the format appears, each at a value that matters and is not its default.
- steelcli: 1
  title: Keys
  lang: fr
  project: {name: Hall, number: A-12, client: Town, author: AB, checker: CD, revision: B, date: 3 May}
  annex: fr
  options: {gamma-m0: 1.2, gamma-m1: 1.3, ltb-method: rolled, interaction: B}
  defaults: {grade: S355}
  members:
    - name: A
      section: {shape: rolled-i, h: 300 mm, b: 150 mm, tw: 7 mm, tf: 11 mm, r: 15 mm}
      length: 6 m
      supports: {major: fixed-pinned, minor: pinned-fixed}
      minor-supports: [2 m]
      eccentricity: {major: 50 mm, minor: 10 mm}
      level: bottom
      buckling: {major: {length: 5 m}, minor: 0.7 L, torsional: 2 m}
      restraints: [{at: 1 m, holds: bottom}, {every: 2.5 m, holds: top}]
      ltb: {ends: [fixed, warping-fixed]}
      forces:
        - name: One
          compression: 100 kN
          major:
            udl: 5 kN/m
            points: [{at: 3 m, load: 20 kN, bearing: 100 mm, level: 400 mm}]
            lines: [{from: 1 m, to: 4 m, load: [2 kN/m, 3 kN/m]}]
            moments: [{at: 2 m, moment: 5 kNm}]
          minor: {udl: 1 kN/m, points: [{at: 3 m, load: 2 kN}]}
- members:
    - name: B
      section: IPE 300
      grade: {fy: 240 MPa, fu: 300 MPa}
      length: 4 m
      ltb: {mcr: 200 kNm}
      holes: {diameter: 22 mm, count: 4, in: flanges}
      web: {support-bearing: 80 mm}
      options: {gamma-m2: 1.4, eta: 1.1}
      forces: [{tension: 100 kN, major: {moment: 50 kNm, shear: 90 kN}}]
    - name: C
      section: {shape: welded-i, web: 400x10 mm, flanges: 200x14 mm}
      grade: S235
      length: 4 m
      ltb: {c1: 1.13, c2: 0.45, length: 3 m}
      forces: [{major: {diagram: [{at: 0, moment: 5 kNm}, {at: 1 m, moment: 50 kNm}, {at: 4 m, moment: 0}], level: 90 mm}}]
- members:
    - name: D
      section: HEB 200
      grade: S235
      length: 4 m
      buckling:
        major:
          sway: true
          bottom: fixed
          top:
            beams: [{section: IPE 300, length: 6 m, far-end: pinned, axis: minor}]
            columns: [{section: HEB 180, length: 3 m, axis: minor}]
      forces: [{compression: 100 kN, major: {ends: [10 kNm, 20 kNm]}}]
- members:
    - name: E
      section: IPE 200
      grade: S235
      length: 5 m
      slope: 10 deg
      restraints: [{along: all, holds: top}]
      loads:
        G: {kind: permanent, self-weight: true, compression: 3 kN}
        Q: {kind: imposed, category: B, major: {udl: 1 kN/m}}
        S: {kind: snow, altitude: 1050 m, minor: {udl: 0.1 kN/m}}
        W: {kind: wind, tension: 30 kN}
      deflection: {total: L/250, variable: 15 mm}
- code: cm66
  members:
    - name: F
      section: IPE 200
      grade: E24
      length: 5 m
      options: {adaptation: true}
      loads:
        Q: {kind: imposed, rapid: true, major: {udl: 1 kN/m}}
        S: {kind: snow, parapet: true, major: {udl: 1 kN/m}}
        W: {kind: wind, major: {udl: 1 kN/m}}
      deflection: floor
- members:
    - name: G
      section: L 100x65x8
      grade: S235
      length: 2 m
      axes: legs
      loads: {G: {kind: permanent, axes: principal, major: {udl: 1 kN/m}}}
      combinations: {ultimate: [1.4 G], service: [1.1 G]}
      forces: [{major: {ends: [3 kNm, 1 kNm]}}, {axes: principal, minor: {ends: [3 kNm, 3 kNm]}}]
    - name: H
      section: L 100x65x8
      grade: S235
      length: 2.25 m
      holes: {diameter: 18 mm, in: leg, leg: long, bolts: 2, pitch: 60 mm}
      forces: [{tension: 100 kN}]
    - name: I
      section: L 80x8
      grade: S235
      length: 2.25 m
      holes: {diameter: 18 mm, in: leg, bolts: 1, edge: 35 mm}
      forces: [{tension: 50 kN}]
    - name: W
      section: L 100x65x8
      grade: S235
      length: 2.25 m
      welded-leg: long
      forces: [{tension: 100 kN}]
- code: env3
  members:
    - name: J
      section: {shape: welded-i, web: 1200x8 mm, top: 400x20 mm, bottom: 400x25 mm, weld: 5 mm}
      grade: S355
      length: 12 m
      options: {fatigue: true}
      web:
        stiffeners: {every: 2.4 m, plate: 120x12 mm, sides: 2}
        end-post: {type: rigid, plate: 150x15 mm, spacing: 200 mm}
        longitudinal: [{from-top: 300 mm, plate: 120x12 mm}]
      forces: [{major: {udl: 80 kN/m}}]
    - name: K
      section: {shape: box, webs: 900x8 mm, flanges: 400x15 mm}
      grade: S355
      length: 6 m
      web: {stiffeners: {at: [2 m], plate: 120x12 mm}, end-post: rigid}
      forces: [{major: {udl: 80 kN/m}}]
- panels:
    - name: L
      grade: S355
      width: 3 m
      length: 4 m
      thickness: 12 mm
      span: 20 m
      over-support: true
      stiffeners: {count: 5, plate: 150x15 mm}
      options: {gamma-m1: 1.2}
      forces: [{name: One, compression: 5000 kN, shear: 500 kN}]
- members:
    - name: M
      section: {shape: laced, chord: L 80x8, chords: 4, spacing: 500 mm, panel: 0.6 m, lacing: pratt, diagonal: L 40x4,
                post: {shape: round, diameter: 20 mm}}
      grade: S235
      length: 9 m
      forces: [{compression: 300 kN}]
    - name: N
      section: {shape: battened, chord: UPN 200, spacing: 300 mm, panel: 800 mm, batten: 150x10 mm}
      grade: S235
      length: 6 m
      forces: [{compression: 300 kN}]
    - name: O
      section: {shape: back-to-back, chord: L 80x8, gap: 10 mm, panel: 200 mm}
      grade: S235
      length: 3 m
      forces: [{compression: 100 kN}]
- code: add80
  members:
    - name: P
      section: {shape: flat, size: 200x10 mm}
      grade: E24
      length: 2.25 m
      holes: {diameter: 22 mm, made: punched, at: [[10 mm, 60 mm], [45 mm, 130 mm]]}
      forces: [{tension: 100 kN}]
    - name: Q
      section: IPE 300
      grade: E24
      length: 2 m
      hinges: [2 m]
      forces: [{major: {moment: 100 kNm}}]
  bolts:
    - {name: R, size: M20, class: 10.9, count: 6, planes: 2, plate: {thickness: 12 mm, grade: E24}, friction: 0.4,
       forces: [{name: One, shear: 600 kN, tension: 300 kN}], service: [{name: Two, shear: 400 kN, tension: 50 kN}]}
  frames:
    - {name: S, analysis: first-order, alpha-cr: 8, alpha-p: 1.2, columns: [{height: 6 m, drift: 70 mm}]}
- catalogues: [every_key_sections.csv]
  force-table:
    file: every_key_forces.csv
    axial: compression-positive
    moments: sagging-positive
    columns: {member: Bar, combination: Case, x: Point, axial: FX, major: MY, minor: MZ, shear-major: FZ, shear-minor: FY}
  members: [{name: T, section: Own I, grade: S235, length: 2 m}]
- members:
    - name: U
      section: IPE 160
      grade: S235
      spans: [4 m, 5 m]
      overhangs: {start: 1 m, end: 1.5 m}
      spacing: 1.5 m
      slope: 10 deg
      minor-supports: {per-span: 1}
      restraints:
        - {along: all, holds: top, shear-stiffness: 200 kN, rotation-stiffness: 0.5 kNm/m}
        - {at: 8 m, holds: bottom, stiffness: 50 kN/m}
      loads:
        S: {kind: snow, pattern: true, major: {udl: 0.5 kN/m2}}
        M: {kind: imposed, maintenance: true}
        W: {kind: wind, major: {udl: -1 kN/m2}}
- members:
    - name: V
      section: IPE 300
      grade: S235
      length: 6 m
      haunches: [{at: 0, length: 1.5 m, depth: 250 mm, section: IPE 330}]
      forces: [{major: {ends: [-150 kNm, 20 kNm]}}]
    - name: X
      section: {shape: welded-i, web: [300x8 mm, 500x8 mm], flanges: 180x12 mm, straight: bottom}
      grade: S235
      spans: 2 x 6 m
      supports: {holds: top}
      forces: [{major: {udl: 20 kN/m}}]
- members:
    - name: Y
      section: UPE 200
      grade: S235
      length: 4 m
      offset: web
      loads:
        G: {kind: permanent, major: {udl: 1 kN/m, points: [{at: 1 m, load: 2 kN, offset: 60 mm}]}}
        Q:
          kind: imposed
          major: {udl: 1 kN/m, offset: 40 mm}
          torque:
            uniform: 0.02 kNm/m
            points: [{at: 3 m, torque: 0.1 kNm}]
            lines: [{from: 1 m, to: 2.5 m, torque: [0.01 kNm/m, 0.03 kNm/m]}]
      deflection: {use: floor, twist: 3 deg}
- force-table:
    file: [every_key_bars.csv]
    from: robot
    encoding: cp1250
    ignore: [Nmin]
    members: listed
    combinations: [ELU*]
    offsets: 0.3 m
    bars: {T: [{name: a, length: 2 m}, b]}
    columns: {torque: Twist}
  members: [{name: T, section: IPE 200, grade: S235, length: 3 m}]
- force-table: {file: every_key_sheets.xlsx, axial: tension-positive, moments: hogging-positive, sheets: [New]}
  members: [{name: T, section: IPE 200, grade: S235, length: 3 m}]
- force-table:
    file: every_key_sheets.xlsx
    axial: tension-positive
    moments: hogging-positive
    loads: {G: {kind: permanent, case: Old}, Q: {kind: imposed, case: New}}
  members: [{name: T, section: IPE 200, grade: S235, length: 3 m}]
- structures:
    - name: Frame
      nodes: {A: [0 m, 0.1 m], B: [0.01 m, 4 m], C: [6 m, 4.5 m], D: [6.01 m, 0.2 m]}
      supports: {A: {rotation-stiffness: 900 kNm}, D: pinned}
      held: [B, C]
      members:
        - {name: AB, nodes: [A, B], section: HEA 200, grade: S235, top: right}
        - {name: BC, nodes: [B, C], section: IPE 300, grade: S235, pins: end, group: roof}
        - {name: DC, nodes: [D, C], section: HEA 200, grade: S235, axis: minor}
        - {name: AC, nodes: [A, C], section: L 60x6, grade: S235, tension-only: true}
      spacing: 5 m
      loads:
        G:
          kind: permanent
          self-weight: true
          acts:
            - {members: roof, down: 0.5 kN/m2, per: plan, from: 1 m, to: 5 m, level: bottom}
            - {members: roof, up: 0.1 kN/m2, spacing: 2 m}
            - {members: AB, at: 2 m, normal: 3 kN, moment: 2 kNm, bearing: 50 mm}
            - {node: B, left: 1 kN, right: 9 kN}
        T: {kind: thermal, acts: {members: BC, temperature: 20 K}}
      combinations: [1.3 G + 1.5 T]
      analysis: second-order
      imperfections: none
      sway: H/150
- structures:
    - name: Shed
      portal:
        span: 9 m
        eaves: 4 m
        slope: 10 %
        bases: fixed
        columns: {section: HEA 200, grade: S235}
        rafters: {section: IPE 300, grade: S235}
      held: all
      loads: {G: {kind: permanent, self-weight: true}}
