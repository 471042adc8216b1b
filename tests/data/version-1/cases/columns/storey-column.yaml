# A ground-floor column whose buckling length comes from the beams and the column that meet it.
annex: fr
members:
  - name: Storey column
    section: HEB 260
    grade: S355
    length: 4 m
    buckling:
      major:
        sway: true
        bottom: fixed
        top:
          beams: [{section: IPE 450, length: 7.2 m}, {section: IPE 450, length: 7.2 m}]
          columns: [{section: HEB 260, length: 3.4 m}]
      minor: L                        # braced the other way
    eccentricity: {minor: [0, 10 mm]}   # the joists sit a little off centre at the top
    forces:
      - {name: Gravity, compression: 2100 kN, major: {ends: [-20 kNm, 40 kNm]}}
      - {name: Wind, compression: 1600 kN, major: {ends: [-120 kNm, 95 kNm]}}
