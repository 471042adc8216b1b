# A crane hall's column: two chords with lacing on both flanges.
members:
  - name: Laced column
    section: {shape: laced, chord: HEA 220, spacing: 800 mm, panel: 1.25 m, lacing: pratt,
              diagonal: L 90x90x9, post: L 80x80x8}
    grade: S355
    length: 10 m
    buckling: {minor: 5 m}    # a rail holds it out of plane at mid-height
    forces:
      - {compression: 900 kN, major: {ends: [450 kNm, 0 kNm]}}
