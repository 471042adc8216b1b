# Reference values, model-labelled: computed from the rules by a separate program that shares no code with the
# product. A key is a check's utilisation, or with a slash its resistance, its demand or one of its values.
- code: ec3
  tolerance: 0.015
  member: {section: HEM 400, grade: S275, length: 7.6 m, buckling: {major: 1.5 L}, forces: [{major: {points: [{at: 3.8 m,
                load: 328.915 kN}], level: top}}]}
  expect: {section.bending.major: 0.4079, section.shear.major: 0.09401, ltb: 0.475}
- code: ec3
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 500x12 mm, flanges: 300x12 mm}, grade: S355, length: 10.7 m, buckling: {major: 0.7
          L, minor: 0.7 L}, forces: [{major: {ends: [150.98 kNm, -126.35 kNm], udl: 11.644 kN/m, level: bottom}}]}
  expect: {section.bending.major: 0.2631, section.shear.major: 0.05978, ltb: 0.6031}
- code: ec3
  tolerance: 0.015
  member: {section: HEA 360, grade: S355, length: 5.2 m, forces: [{compression: 1843.7 kN}]}
  expect: {section.compression: 0.3638, buckling.major: 0.4011, buckling.minor: 0.6163, buckling.torsional: 0.507}
- code: ec3
  tolerance: 0.015
  member: {section: HEA 1000, grade: S275, length: 10.8 m, buckling: {minor: 0.7 L}, ltb: prevented, forces: [{compression: 843.6
            kN, major: {udl: 14.879 kN/m, level: bottom}}]}
  expect: {section.compression: 0.09733, section.bending.major: 0.06151, section.shear.major: 0.02742, section.combined: 0.06151,
      buckling.major: 0.09949, buckling.minor: 0.2297, buckling.torsional: 0.1762, interaction.major: 0.1498, interaction.minor: 0.2596}
- code: ec3
  tolerance: 0.015
  member: {section: IPE 330, grade: S235, length: 5.3 m, ltb: prevented, forces: [{compression: 238.9 kN, major: {points: [
              {at: 2.65 m, load: -29.156 kN}], level: bottom}}]}
  expect: {section.compression: 0.1624, section.bending.major: 0.2044, section.shear.major: 0.03488, section.combined: 0.2044,
      buckling.major: 0.171, buckling.minor: 0.5222, buckling.torsional: 0.2426, interaction.major: 0.3616, interaction.minor: 0.6366}
- code: ec3
  tolerance: 0.015
  member: {section: HEA 900, grade: S275, length: 3.3 m, forces: [{compression: 3781.6 kN, major: {ends: [-599.11 kNm, 644.77
                kNm]}, minor: {ends: [-3.72 kNm, 24.26 kNm], points: [{at: 1.65 m, load: -14.502 kN}]}}]}
  expect: {section.compression: 0.4592, section.bending.major: 0.2169, section.shear.major: 0.1454, section.combined: 0.7739,
      buckling.major: 0.4592, buckling.minor: 0.5376, buckling.torsional: 0.5087, ltb: 0.2249, interaction.major: 0.5796,
      interaction.minor: 0.7833}
- code: ec3
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 500x10 mm, flanges: 200x12 mm}, grade: S235, length: 3.7 m, buckling: {major: 1.5
          L, minor: 0.7 L}, forces: [{major: {ends: [81.45 kNm, -9.05 kNm]}}]}
  expect: {section.bending.major: 0.187, section.shear.major: 0.03005, ltb: 0.2546}
- code: ec3
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 300x12 mm, flanges: 300x12 mm}, grade: S235, length: 8.4 m, buckling: {minor: 0.7
          L}, forces: [{major: {ends: [-73.63 kNm, -46.5 kNm], udl: 9.126 kN/m, level: top}, minor: {ends: [9.07 kNm,
              3.88 kNm], udl: 1.019 kN/m}}]}
  expect: {section.bending.major: 0.2509, section.shear.major: 0.0709, section.combined: 0.358, ltb: 0.366, interaction.major: 0.3274,
      interaction.minor: 0.547}
- code: ec3
  tolerance: 0.015
  member: {section: HEM 700, grade: S235, length: 6.6 m, forces: [{compression: 2190.8 kN}]}
  expect: {section.compression: 0.2434, buckling.major: 0.2455, buckling.minor: 0.4091, buckling.torsional: 0.29}
- code: ec3
  tolerance: 0.015
  member: {section: HEB 500, grade: S275, length: 6.9 m, buckling: {major: 1.5 L}, ltb: prevented, forces: [{compression: 1363.1
            kN, major: {ends: [673.99 kNm, -347.81 kNm]}}]}
  expect: {section.compression: 0.2077, section.bending.major: 0.5091, section.shear.major: 0.1038, section.combined: 0.5474,
      buckling.major: 0.2299, buckling.minor: 0.385, buckling.torsional: 0.2589, interaction.major: 0.7262, interaction.minor: 0.6828}
- code: ec3
  tolerance: 0.015
  member: {section: HEA 650, grade: S235, length: 3.2 m, forces: [{compression: 1908.5 kN, minor: {udl: -6.075 kN/m}}]}
  expect: {section.compression: 0.3361, section.combined: 0.3784, buckling.major: 0.3361, buckling.minor: 0.3781, buckling.torsional: 0.3647,
      interaction.major: 0.3808, interaction.minor: 0.4227}
- code: ec3
  tolerance: 0.015
  member: {section: HEM 280, grade: S355, length: 12.1 m, buckling: {major: 1.5 L}, forces: [{compression: 428.4 kN}]}
  expect: {section.compression: 0.05025, buckling.major: 0.2093, buckling.minor: 0.2878, buckling.torsional: 0.06045}
- code: ec3
  tolerance: 0.015
  member: {section: HEB 200, grade: S235, length: 2.2 m, forces: [{major: {udl: 55.462 kN/m, level: top}}]}
  expect: {section.bending.major: 0.2222, section.shear.major: 0.1811, ltb: 0.2357}
- code: ec3
  tolerance: 0.015
  member: {section: IPE 240, grade: S355, length: 3.7 m, forces: [{compression: 31.8 kN, major: {ends: [-32.36 kNm, -27.31
                kNm]}}]}
  expect: {section.compression: 0.0229, section.bending.major: 0.2486, section.shear.major: 0.003479, section.combined: 0.2486,
      buckling.major: 0.02466, buckling.minor: 0.0907, buckling.torsional: 0.03677, ltb: 0.4702, interaction.major: 0.4686,
      interaction.minor: 0.5547}
- code: ec3
  annex: fr
  tolerance: 0.015
  member: {section: HEM 300, grade: {fy: 355 MPa, fu: 490 MPa}, length: 6.8 m, buckling: {major: 0.7 L}, forces: [{compression: 2026.5
            kN, major: {points: [{at: 3.4 m, load: 316.792 kN}], level: top}}]}
  expect: {section.compression: 0.1883, section.bending.major: 0.372, section.shear.major: 0.08537, section.combined: 0.412,
      buckling.major: 0.2075, buckling.minor: 0.3942, buckling.torsional: 0.2173, ltb: 0.4061, interaction.major: 0.7008,
      interaction.minor: 0.6623}
- code: ec3
  annex: fr
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 400x10 mm, flanges: 200x15 mm}, grade: {fy: 235 MPa, fu: 490 MPa}, length: 2.1
        m, forces: [{compression: 924.7 kN, minor: {points: [{at: 1.05 m, load: 12.5 kN}]}}]}
  expect: {section.compression: 0.3935, section.combined: 0.5329, buckling.major: 0.3935, buckling.minor: 0.4667, buckling.torsional: 0.4425,
      interaction.major: 0.5454, interaction.minor: 0.616}
- code: ec3
  annex: fr
  tolerance: 0.015
  member: {section: HEM 260, grade: {fy: 235 MPa, fu: 490 MPa}, length: 3.6 m, buckling: {major: 0.7 L}, forces: [{major: {
            ends: [-235.6 kNm, -171.01 kNm]}}]}
  expect: {section.bending.major: 0.3973, section.shear.major: 0.01977, ltb: 0.4013}
- code: ec3
  annex: fr
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 500x10 mm, flanges: 300x20 mm}, grade: {fy: 275 MPa, fu: 490 MPa}, length: 7.4
        m, buckling: {major: 0.7 L, minor: 0.7 L}, forces: [{compression: 1731.5 kN}]}
  expect: {section.compression: 0.3926, buckling.major: 0.3997, buckling.minor: 0.5908, buckling.torsional: 0.6138}
- code: ec3
  annex: fr
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 300x12 mm, flanges: 250x15 mm}, grade: {fy: 275 MPa, fu: 490 MPa}, length: 9.1
        m, buckling: {major: 0.7 L, minor: 0.7 L}, forces: [{compression: 170.8 kN, major: {udl: 5.67 kN/m, level: top}}]}
  expect: {section.compression: 0.05595, section.bending.major: 0.1471, section.shear.major: 0.03761, section.combined: 0.1471,
      buckling.major: 0.06425, buckling.minor: 0.1342, buckling.torsional: 0.09423, ltb: 0.2893, interaction.major: 0.3816,
      interaction.minor: 0.3001}
- code: ec3
  annex: fr
  tolerance: 0.015
  member: {section: IPE 220, grade: {fy: 355 MPa, fu: 490 MPa}, length: 1.5 m, buckling: {major: 0.7 L}, forces: [{compression: 180.3
            kN, major: {ends: [-24.24 kNm, 39.62 kNm], udl: 60.502 kN/m, level: bottom}, minor: {ends: [0.69 kNm,
              -2.77 kNm]}}]}
  expect: {section.compression: 0.1522, section.bending.major: 0.3917, section.shear.major: 0.2702, section.combined: 0.3917,
      buckling.major: 0.1522, buckling.minor: 0.2087, buckling.torsional: 0.1831, ltb: 0.4187, interaction.major: 0.7078,
      interaction.minor: 0.5899}
- code: ec3
  annex: fr
  tolerance: 0.015
  member: {section: HEA 280, grade: {fy: 275 MPa, fu: 490 MPa}, length: 11.2 m, forces: [{compression: 272.7 kN, major: {
            ends: [54.65 kNm, 64.25 kNm], udl: 2.228 kN/m, level: top}}]}
  expect: {section.compression: 0.102, section.bending.major: 0.3091, section.shear.major: 0.02646, section.combined: 0.3091,
      buckling.major: 0.188, buckling.minor: 0.4525, buckling.torsional: 0.1691, ltb: 0.5055, interaction.major: 0.9403,
      interaction.minor: 0.8345}
- code: ec3
  annex: fr
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 400x12 mm, flanges: 300x12 mm}, grade: {fy: 235 MPa, fu: 490 MPa}, length: 10.8
        m, buckling: {minor: 0.7 L}, forces: [{major: {ends: [1.65 kNm, -84.54 kNm], udl: -3.538 kN/m, level: top}}]}
  expect: {section.bending.major: 0.249, section.shear.major: 0.03466, ltb: 0.4044}
- code: ec3
  member: {section: HEA 300, grade: S355, length: 2 m, forces: [{major: {moment: 100 kNm}}]}
  expect: {class: 3, section.bending.major/resistance: 447.1}
- code: ec3
  member: {section: IPE 600, grade: S355, length: 3 m, forces: [{compression: 1000 kN}]}
  expect: {section.compression: 0.1942, buckling.major: 0.1942, buckling.minor: 0.2709, buckling.torsional: 0.2366, class: 4}
- code: ec3
  member: {section: IPE 600, grade: S355, length: 3 m, ltb: prevented, forces: [{compression: 1 kN, major: {udl: 600 kN/m,
            level: centre}}]}
  expect: {section.compression: 0.0001942, section.bending.major: 0.5413, section.shear.major: 0.5241, buckling.major: 0.0001942,
      buckling.minor: 0.0002709, buckling.torsional: 0.0002366, interaction.major: 0.5145, interaction.minor: 0.3088,
      class: 1}
- code: ec3
  member: {section: {shape: welded-i, web: 400x20 mm, flanges: 400x50 mm}, grade: S355, length: 6 m, forces: [{tension: 1000
            kN}]}
  expect: {section.tension/resistance: 16080.0}
- code: ec3
  annex: fr
  member: {section: HEB 300, grade: S355, length: 6 m, forces: [{tension: 1000 kN}]}
  expect: {section.tension/resistance: 5143.0}
- code: ec3
  member: {section: HEB 300, grade: S235, length: 6 m, forces: [{tension: 1000 kN}], options: {gamma-m1: 1.1}}
  expect: {section.tension/resistance: 3503.0}
- code: ec3
  tolerance: 0.015
  member: {section: SHS 100x100x5 hot, grade: S355, length: 3 m, forces: [{compression: 100 kN}]}
  expect: {buckling.major/resistance: 434.2}
- code: ec3
  tolerance: 0.015
  member: {section: SHS 100x100x5 cold, grade: S355, length: 3 m, forces: [{compression: 100 kN}]}
  expect: {buckling.major/resistance: 344.0}
- code: ec3
  tolerance: 0.015
  member: {section: SHS 100x100x5, grade: S355, length: 3 m, forces: [{compression: 100 kN}]}
  expect: {buckling.major/resistance: 344.0}
- code: ec3
  member: {section: HEA 340, grade: S235, length: 8 m, forces: [{compression: 100 kN}], buckling: {major: 0.85 L, minor: 3
          m, torsional: 5 m}}
  expect: {buckling.major/Lcr: 6800, buckling.minor/Lcr: 3000, buckling.torsional/Lcr: 5000}
- code: ec3
  member: {section: HEA 340, grade: S235, length: 8 m, forces: [{compression: 100 kN}], restraints: [{every: 2 m, holds: top}]}
  expect: {buckling.minor/Lcr: 8000}
- code: ec3
  tolerance: 0.02
  member: {section: IPE 300, grade: S235, length: 6 m, forces: [{major: {udl: -10 kN/m}}], restraints: [{along: all, holds: top}]}
  expect: {ltb/Mcr: 208.9}
- code: ec3
  member: {section: IPE 300, grade: S235, length: 6 m, forces: [{major: {udl: 10 kN/m}}], restraints: [{along: all, holds: top}]}
  expect: {utilisation: 0.3047}
- code: ec3
  tolerance: 0.02
  member: {section: IPE 300, grade: S235, length: 6 m, forces: [{major: {moment: 40 kNm}}], restraints: [{along: all, holds: top}]}
  expect: {ltb/Mcr: 104.6}
- code: ec3
  tolerance: 0.015
  member: {section: IPE 300, grade: S235, length: 6 m, forces: [{major: {diagram: [0.0000 kNm, 12.2222 kNm, 22.2222 kNm, 30.0000
                kNm, 35.5556 kNm, 38.8889 kNm, 40.0000 kNm, 38.8889 kNm, 35.5556 kNm, 30.0000 kNm, 22.2222 kNm, 12.2222
                kNm, 0.0000 kNm]}}]}
  expect: {ltb/Mcr: 78.83}
- code: ec3
  member: {section: IPE 300, grade: S235, length: 3 m, forces: [{major: {udl: 6 kN/m}}], supports: cantilever}
  expect: {ltb/Mcr: 136.9}
- code: ec3
  member: {section: IPE 300, grade: S235, length: 6 m, forces: [{major: {ends: [74 kNm, -74 kNm]}}, {major: {ends: [59.2 kNm,
              59.2 kNm]}}]}
  expect: {ltb: 0.8299, section.bending.major/demand: 74}
- code: ec3
  tolerance: 0.015
  member: {section: IPE 300, grade: S235, length: 6 m, forces: [{major: {udl: 4 kN/m, level: top}, minor: {udl: 1 kN/m}}]}
  expect: {section.bending.major: 0.1219, section.shear.major: 0.03444, section.combined: 0.1678, ltb: 0.2812, interaction.major: 0.3543,
      interaction.minor: 0.4264}
- code: ccm97
  tolerance: 0.015
  member: {section: HEA 240, grade: S275, length: 7.7 m, forces: [{major: {points: [{at: 3.85 m, load: 24.294 kN}], level: top}}]}
  expect: {section.bending.major: 0.2512, section.shear.major: 0.03343, ltb: 0.3719}
- code: ccm97
  tolerance: 0.015
  member: {section: HEB 1000, grade: S275, length: 4.3 m, buckling: {minor: 0.7 L}, ltb: prevented, forces: [{compression: 2358.3
            kN, major: {ends: [-840.75 kNm, 151.86 kNm], udl: 312.315 kN/m, level: top}}]}
  expect: {section.bending.major: 0.2264, section.shear.major: 0.2942, section.combined: 0.2281, interaction.flexural: 0.4968}
- code: ccm97
  tolerance: 0.015
  member: {section: HEB 140, grade: S275, length: 4.6 m, buckling: {minor: 0.7 L}, ltb: prevented, forces: [{major: {udl: 12.158
              kN/m, level: top}}]}
  expect: {section.bending.major: 0.5241, section.shear.major: 0.1482}
- code: ccm97
  tolerance: 0.015
  member: {section: HEM 900, grade: S275, length: 5 m, buckling: {minor: 0.7 L}, forces: [{major: {ends: [-205.24 kNm, -1939.67
                kNm], points: [{at: 2.5 m, load: -815.257 kN}], level: top}, minor: {ends: [-100.48 kNm, 29.63 kNm],
            udl: 36.186 kN/m}}]}
  expect: {section.bending.major: 0.5793, section.shear.major: 0.2438, section.combined: 0.5793, ltb: 0.6504, interaction.ltb: 0.8588}
- code: ccm97
  tolerance: 0.015
  member: {section: HEA 300, grade: S235, length: 4.1 m, ltb: prevented, forces: [{compression: 1021.1 kN, major: {points: [
              {at: 2.05 m, load: 85.891 kN}], level: top}}]}
  expect: {section.compression: 0.4247, section.bending.major: 0.2979, section.shear.major: 0.0934, section.combined: 0.4522,
      buckling.major: 0.4479, buckling.minor: 0.534, interaction.flexural: 0.8699}
- code: ccm97
  tolerance: 0.015
  member: {section: HEB 260, grade: S235, length: 3.3 m, ltb: prevented, forces: [{compression: 497.3 kN, major: {ends: [
              -63.21 kNm, -19.65 kNm], points: [{at: 1.65 m, load: 42.562 kN}], level: top}}]}
  expect: {section.compression: 0.1965, section.bending.major: 0.2306, section.shear.major: 0.07436, section.combined: 0.2538,
      buckling.major: 0.2049, buckling.minor: 0.2385, interaction.flexural: 0.478}
- code: ccm97
  tolerance: 0.015
  member: {section: HEM 300, grade: S235, length: 12.5 m, forces: [{compression: 215.4 kN, major: {ends: [195.96 kNm, 133.73
                kNm]}}]}
  expect: {section.compression: 0.03327, section.bending.major: 0.2249, section.shear.major: 0.004459, section.combined: 0.2249,
      buckling.major: 0.05302, buckling.minor: 0.1246, ltb: 0.2624, interaction.flexural: 0.3617, interaction.ltb: 0.3816}
- code: ccm97
  tolerance: 0.015
  member: {section: IPE 140, grade: S235, length: 1.5 m, forces: [{major: {udl: 20.592 kN/m, level: top}}]}
  expect: {section.bending.major: 0.3069, section.shear.major: 0.1638, ltb: 0.386}
- code: cm66
  tolerance: 0.015
  member: {section: HEB 800, grade: S355, length: 9.4 m, buckling: {major: 0.7 L, minor: 0.7 L}, ltb: prevented, forces: [
        {major: {udl: 34.027 kN/m, level: centre}, minor: {ends: [82.98 kNm, 48.66 kNm]}}]}
  expect: {section.bending.major: 0.1179, section.shear.major: 0.05401, section.combined: 0.3096, interaction: 0.3532}
- code: cm66
  tolerance: 0.015
  member: {section: HEA 320, grade: S355, length: 3.4 m, forces: [{compression: 681.2 kN, major: {ends: [-221.3 kNm, 308.52
                kNm], points: [{at: 1.7 m, load: -307.49 kN}], level: top}}]}
  expect: {section.compression: 0.1543, buckling.major: 0.1598, buckling.minor: 0.1778, section.bending.major: 0.5875, section.shear.major: 0.5348,
      ltb: 0.5875, section.combined: 0.7418, interaction: 0.7599}
- code: cm66
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 300x8 mm, flanges: 250x15 mm}, grade: S235, length: 8.1 m, buckling: {major: 1.5
          L, minor: 0.7 L}, forces: [{compression: 510.9 kN, major: {ends: [126.11 kNm, 173.22 kNm], points: [{at: 4.05
                  m, load: 68.853 kN}], level: top}}]}
  expect: {section.compression: 0.2196, buckling.major: 0.3342, buckling.minor: 0.3593, section.bending.major: 0.9941, section.shear.major: 0.1099,
      ltb: 1.391, section.combined: 1.214, interaction: 2.129}
- code: cm66
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 400x12 mm, flanges: 250x12 mm}, grade: S275, length: 2.5 m, buckling: {minor: 0.7
          L}, forces: [{compression: 200.1 kN, major: {points: [{at: 1.25 m, load: 90.227 kN}], level: top}}]}
  expect: {section.compression: 0.06737, buckling.major: 0.06796, buckling.minor: 0.07064, section.bending.major: 0.1364,
      section.shear.major: 0.05263, ltb: 0.1449, section.combined: 0.2038, interaction: 0.2128}
- code: cm66
  tolerance: 0.015
  member: {section: HEM 180, grade: S235, length: 3.5 m, buckling: {major: 1.5 L, minor: 0.7 L}, forces: [{major: {ends: [
              -20.84 kNm, -37.16 kNm]}, minor: {udl: 5.708 kN/m}}]}
  expect: {section.bending.major: 0.2113, section.shear.major: 0.01386, ltb: 0.2113, section.combined: 0.303, interaction: 0.3454}
- code: cm66
  tolerance: 0.015
  member: {section: IPE 160, grade: S275, length: 2.4 m, ltb: prevented, forces: [{compression: 73.1 kN, major: {ends: [7.46
                kNm, -16.16 kNm], udl: 22.469 kN/m, level: top}}]}
  expect: {section.compression: 0.1323, buckling.major: 0.1407, buckling.minor: 0.4267, section.bending.major: 0.5408, section.shear.major: 0.2839,
      section.combined: 0.6731, interaction: 0.7125}
- code: cm66
  tolerance: 0.015
  member: {section: HEA 320, grade: S235, length: 9.3 m, forces: [{major: {ends: [-11.8 kNm, -160.65 kNm]}}]}
  expect: {section.bending.major: 0.4621, section.shear.major: 0.04177, ltb: 0.4679}
- code: cm66
  tolerance: 0.015
  member: {section: HEA 360, grade: S355, length: 10.2 m, buckling: {minor: 0.7 L}, forces: [{compression: 1249.1 kN, minor: {
            ends: [-45.46 kNm, 3.12 kNm]}}]}
  expect: {section.compression: 0.2465, buckling.major: 0.3648, buckling.minor: 0.5902, section.combined: 0.49, interaction: 0.8463}
- code: add80
  tolerance: 0.015
  member: {section: HEA 200, grade: S235, length: 2.1 m, buckling: {major: 0.7 L}, forces: [{major: {udl: 84.949 kN/m, level: top}}]}
  expect: {section.shear.major: 0.5922, section.bending.major: 0.464, ltb: 0.4737}
- code: add80
  tolerance: 0.015
  member: {section: HEA 340, grade: S235, length: 11.2 m, buckling: {major: 1.5 L, minor: 0.7 L}, forces: [{compression: 800.8
            kN}]}
  expect: {section.compression: 0.2553, buckling.major: 0.5596, buckling.minor: 0.4866}
- code: add80
  tolerance: 0.015
  member: {section: HEA 800, grade: S235, length: 10.9 m, buckling: {minor: 0.7 L}, forces: [{compression: 436 kN, minor: {
            ends: [-6.57 kNm, 50.75 kNm], points: [{at: 5.45 m, load: 15.373 kN}]}}]}
  expect: {section.compression: 0.06491, buckling.major: 0.06882, buckling.minor: 0.1391, section.combined: 0.2075, interaction: 0.3688}
- code: add80
  tolerance: 0.015
  member: {section: HEM 240, grade: S275, length: 6.9 m, buckling: {major: 0.7 L}, forces: [{major: {udl: 19.271 kN/m, level: centre}}]}
  expect: {section.shear.major: 0.1124, section.bending.major: 0.197, ltb: 0.2098}
- code: add80
  tolerance: 0.015
  member: {section: HEM 300, grade: S275, length: 11.1 m, buckling: {major: 1.5 L}, ltb: prevented, forces: [{major: {points: [
              {at: 5.55 m, load: -55.807 kN}], level: bottom}}]}
  expect: {section.shear.major: 0.0318, section.bending.major: 0.1381}
- code: add80
  tolerance: 0.015
  member: {section: HEM 600, grade: S275, length: 3.3 m, forces: [{compression: 1177.9 kN, minor: {ends: [-41.42 kNm, 1.88
                kNm], points: [{at: 1.65 m, load: 45.921 kN}]}}]}
  expect: {section.compression: 0.1178, buckling.major: 0.1178, buckling.minor: 0.135, section.combined: 0.07803, interaction: 0.2156}
- code: add80
  tolerance: 0.015
  member: {section: HEM 700, grade: S275, length: 11.4 m, forces: [{compression: 539.9 kN, minor: {ends: [5.5 kNm, 22.45
                kNm]}}]}
  expect: {section.compression: 0.05126, buckling.major: 0.05652, buckling.minor: 0.2181, section.combined: 0.04233, interaction: 0.2514}
- code: add80
  tolerance: 0.015
  member: {section: HEM 900, grade: S235, length: 4.4 m, buckling: {major: 0.7 L, minor: 0.7 L}, ltb: prevented, forces: [
        {compression: 742.3 kN, major: {points: [{at: 2.2 m, load: 982.704 kN}], level: top}, minor: {ends: [-49.25
                kNm, 80.58 kNm], points: [{at: 2.2 m, load: -32.631 kN}]}}]}
  expect: {section.compression: 0.07456, buckling.major: 0.07456, buckling.minor: 0.08417, section.shear.major: 0.2068, section.bending.major: 0.3185,
      section.combined: 0.3185}
- code: add80
  member: {section: HEA 240, grade: E24, length: 2 m, forces: [{major: {moment: 50 kNm}}]}
  expect: {section.bending.major/resistance: 175.0}
- code: add80
  member: {section: HEA 260, grade: E24, length: 2 m, forces: [{major: {moment: 50 kNm}}]}
  expect: {section.bending.major/resistance: 196.6}
- code: cm66
  member: {section: IPE 300, grade: E24, length: 2 m, options: {adaptation: true}, forces: [{minor: {moment: 10 kNm}}]}
  expect: {section.bending.minor: 0.4461}
- code: cm66
  tolerance: 0.003
  member: {section: HEA 300, grade: S235, length: 3.4 m, forces: [{compression: 400 kN}], buckling: {major: {sway: false,
          bottom: fixed, top: {beams: [{section: IPE 360, length: 6 m}, {section: IPE 360, length: 6 m, far-end: pinned}],
            columns: [{section: HEA 300, length: 3.4 m}]}}}}
  expect: {buckling.major/Lcr: 2184.0}
- code: add80
  tolerance: 0.003
  member: {section: HEA 300, grade: S235, length: 3.4 m, forces: [{compression: 400 kN}], buckling: {major: {sway: false,
          bottom: fixed, top: {beams: [{section: IPE 360, length: 6 m}, {section: IPE 360, length: 6 m, far-end: pinned}],
            columns: [{section: HEA 300, length: 3.4 m}]}}}}
  expect: {buckling.major/Lcr: 2252.0}
- code: ccm97
  tolerance: 0.003
  member: {section: HEA 300, grade: S235, length: 3.4 m, forces: [{compression: 400 kN}], buckling: {major: {sway: false,
          bottom: fixed, top: {beams: [{section: IPE 360, length: 6 m}, {section: IPE 360, length: 6 m, far-end: pinned}],
            columns: [{section: HEA 300, length: 3.4 m}]}}}}
  expect: {buckling.major/Lcr: 2190.0}
- code: cm66
  tolerance: 0.003
  member: {section: HEA 300, grade: S235, length: 3.4 m, forces: [{compression: 400 kN}], buckling: {major: {sway: true, bottom: fixed,
          top: {beams: [{section: IPE 360, length: 6 m}, {section: IPE 360, length: 6 m, far-end: pinned}], columns: [
              {section: HEA 300, length: 3.4 m}]}}}}
  expect: {buckling.major/Lcr: 4538.0}
- code: add80
  tolerance: 0.003
  member: {section: HEA 300, grade: S235, length: 3.4 m, forces: [{compression: 400 kN}], buckling: {major: {sway: true, bottom: fixed,
          top: {beams: [{section: IPE 360, length: 6 m}, {section: IPE 360, length: 6 m, far-end: pinned}], columns: [
              {section: HEA 300, length: 3.4 m}]}}}}
  expect: {buckling.major/Lcr: 4580.0}
- code: ccm97
  tolerance: 0.003
  member: {section: HEA 300, grade: S235, length: 3.4 m, forces: [{compression: 400 kN}], buckling: {major: {sway: true, bottom: fixed,
          top: {beams: [{section: IPE 360, length: 6 m}, {section: IPE 360, length: 6 m, far-end: pinned}], columns: [
              {section: HEA 300, length: 3.4 m}]}}}}
  expect: {buckling.major/Lcr: 4538.0}
- code: ec3
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 5 kN/m}},
        Q: {kind: imposed, major: {udl: 6 kN/m}, category: B}, S: {kind: snow, major: {udl: 3 kN/m}}}}
  expect: {section.bending.major/demand: 81.0}
- code: ccm97
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 5 kN/m}},
        Q: {kind: imposed, major: {udl: 6 kN/m}, category: B}, S: {kind: snow, major: {udl: 3 kN/m}}}}
  expect: {section.bending.major/demand: 85.05}
- code: cm66
  tolerance: 0.003
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 5 kN/m}},
        Q: {kind: imposed, major: {udl: 6 kN/m}, category: B}, S: {kind: snow, major: {udl: 3 kN/m}}}}
  expect: {section.bending.major/demand: 87.37}
- code: ec3
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 1 kN/m}},
        W: {kind: wind, major: {udl: -9 kN/m}}, W2: {kind: wind, major: {udl: -4.5 kN/m}}}}
  expect: {section.bending.major/demand: 56.25}
- code: cm66
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 1 kN/m}},
        W: {kind: wind, major: {udl: -9 kN/m}}, W2: {kind: wind, major: {udl: -4.5 kN/m}}}}
  expect: {section.bending.major/demand: 66.38}
- code: ec3
  tolerance: 0.003
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 5 kN/m}},
        Q: {kind: imposed, major: {udl: 6 kN/m}, category: B}, S: {kind: snow, major: {udl: 3 kN/m}}}, combinations: [
        4/3 G + 17/12 (Q + S), '1.1G+0,5Q']}
  expect: {section.bending.major/demand: 87.37}
- code: ec3
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, self-weight: true}}}
  expect: {section.bending.major/demand: 3.402}
- code: ec3
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 5 kN/m}},
        Q: {kind: imposed, major: {udl: 6 kN/m}, category: B}}, deflection: {total: L/250, variable: 10 mm}}
  expect: {deflection.total: 0.2264, deflection.variable: 0.2964}
- code: cm66
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 5 kN/m}},
        Q: {kind: imposed, major: {udl: 6 kN/m}, category: B}}, deflection: floor}
  expect: {deflection.total: 0.2717}
- code: ec3
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 5 kN/m}},
        Q: {kind: imposed, major: {udl: 6 kN/m}, category: B}}, supports: fixed-fixed, deflection: {total: L/250}}
  expect: {section.bending.major/demand: 47.25, deflection.total: 0.04529}
- code: ec3
  member: {section: IPE 360, grade: S235, length: 2 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 5 kN/m}},
        Q: {kind: imposed, major: {udl: 6 kN/m}, category: B}}, supports: cantilever, deflection: {total: L/250}}
  expect: {section.bending.major/demand: 31.5, deflection.total: 0.08051}
- code: ec3
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 5 kN/m}}},
      slope: 30 deg}
  expect: {section.bending.major/demand: 26.31, section.bending.minor/demand: 15.19}
- code: ec3
  member: {section: IPE 360, grade: S235, length: 6 m, ltb: prevented, loads: {G: {kind: permanent, major: {udl: 5 kN/m}}},
      slope: 30 deg, minor-supports: [3.0 m]}
  expect: {section.bending.major/demand: 26.31, section.bending.minor/demand: 3.797}
- code: ec3
  tolerance: 0.02
  member: {section: L 80x80x8, grade: S235, length: 2 m, forces: [{compression: 50 kN}]}
  expect: {buckling.minor/resistance: 114.6}
- code: ccm97
  tolerance: 0.02
  member: {section: L 80x80x8, grade: S235, length: 2 m, forces: [{compression: 50 kN}]}
  expect: {buckling.minor/resistance: 95.16}
- code: add80
  tolerance: 0.02
  member: {section: L 80x80x8, grade: E24, length: 2.714 m, forces: [{compression: 20 kN}]}
  expect: {buckling.minor: 0.31}
- code: ec3
  tolerance: 0.03
  member: {section: UPE 200, grade: S235, length: 2 m, forces: [{compression: 100 kN}]}
  expect: {buckling.torsional/resistance: 473.8}
- code: ec3
  member: {section: {shape: round, diameter: 20 mm}, grade: S235, length: 6 m, forces: [{tension: 50 kN}]}
  expect: {section.tension/resistance: 73.83}
- code: ec3
  tolerance: 0.035
  member: {section: {shape: flat, size: 100x10 mm}, grade: S235, length: 1.5 m, forces: [{major: {moment: 2 kNm}}]}
  expect: {section.bending.major/resistance: 5.875, ltb/Mcr: 4.407}
- code: ec3
  member: {section: {shape: box, webs: 400x12 mm, flanges: 300x15 mm}, grade: S235, length: 10 m, forces: [{compression: 1000
            kN}]}
  expect: {buckling.minor/resistance: 2920.0}
- code: ccm97
  member: {section: {shape: laced, chord: HEA 220, spacing: 800 mm, panel: 2000 mm, lacing: warren, diagonal: L 60x60x6},
      grade: S235, length: 12 m, forces: [{compression: 1500 kN}], buckling: {minor: 4 m}}
  expect: {builtup.chord/demand: 798.3, builtup.chord/resistance: 1243.0, builtup.diagonal/demand: 8.09, buckling.minor/resistance: 2473.0}
- code: ec3
  member: {section: {shape: battened, chord: UPN 200, spacing: 200 mm, panel: 800 mm, batten: 150x10 mm}, grade: S235, length: 9.6
        m, forces: [{compression: 500 kN}], buckling: {minor: 3 m}}
  expect: {builtup.chord/demand: 325.6}
- code: ec3
  member: {section: {shape: laced, chord: HEA 220, spacing: 800 mm, panel: 1.25 m, lacing: pratt, diagonal: L 90x90x9, post: L
          80x80x8}, grade: S355, length: 10 m, forces: [{compression: 900 kN, major: {moment: 450 kNm}}], buckling: {
        minor: 5 m}}
  expect: {builtup.chord/demand: 1052}
- code: ec3
  member: {section: {shape: flat, size: 160x10 mm}, grade: S235, length: 6 m, forces: [{tension: 200 kN}], holes: {diameter: 18
          mm, at: [[0, 50 mm], [45 mm, 110 mm]]}}
  expect: {section.tension/resistance: 343.3}
- code: cm66
  member: {section: {shape: flat, size: 160x10 mm}, grade: E24, length: 6 m, forces: [{tension: 200 kN}], holes: {diameter: 18
          mm, at: [[0, 50 mm], [45 mm, 110 mm]]}}
  expect: {section.tension: 0.6426}
- code: add80
  member: {section: {shape: flat, size: 160x10 mm}, grade: E24, length: 6 m, forces: [{tension: 200 kN}], holes: {diameter: 18
          mm, at: [[0, 50 mm], [45 mm, 110 mm]]}}
  expect: {section.tension/resistance: 376.0}
- code: add80
  member: {section: {shape: flat, size: 160x10 mm}, grade: E24, length: 6 m, forces: [{tension: 200 kN}], holes: {diameter: 18
          mm, at: [[0, 50 mm], [45 mm, 110 mm]], made: punched}}
  expect: {section.tension/resistance: 311.2}
- code: ec3
  member: {section: L 80x80x8, grade: S235, length: 6 m, forces: [{tension: 100 kN}], holes: {diameter: 18 mm, in: leg, bolts: 2,
        pitch: 60 mm}}
  expect: {section.tension/resistance: 156.4}
- code: add80
  member: {section: IPE 300, grade: E24, length: 4 m, forces: [{major: {ends: [133 kNm, 133 kNm]}}], hinges: [0], restraints: [
        {every: 2 m, holds: section}]}
  expect: {hinge.spacing: 1.706}
- code: ec3
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}, grade: S355, length: 12 m, forces: [{major: {moment: 1000
              kNm}}], web: {stiffeners: {every: 2400 mm, plate: 120x12 mm, sides: 2}, end-post: rigid}, ltb: prevented}
  expect: {class: 4, section.bending.major: 0.261, web.flange-induced: 0.4209}
- code: ec3
  member: {section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}, grade: S355, length: 12 m, forces: [{major: {shear: 500
              kN}}], web: {stiffeners: {every: 2400 mm, plate: 120x12 mm, sides: 2}, end-post: rigid}}
  expect: {web.shear/resistance: 1101.0}
- code: env3
  member: {section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}, grade: S355, length: 12 m, forces: [{major: {shear: 500
              kN}}], web: {stiffeners: {every: 2400 mm, plate: 120x12 mm, sides: 2}, end-post: rigid}}
  expect: {web.shear/resistance: 1001.0}
- code: ec3
  member: {section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}, grade: S355, length: 12 m, forces: [{major: {shear: 500
              kN}}], web: {stiffeners: {every: 2400 mm, plate: 120x12 mm, sides: 2}, end-post: non-rigid}}
  expect: {web.shear/resistance: 921.1}
- code: env3
  member: {section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}, grade: S355, length: 12 m, forces: [{major: {shear: 500
              kN}}], web: {stiffeners: {every: 2400 mm, plate: 120x12 mm, sides: 2}, end-post: non-rigid}}
  expect: {web.shear/resistance: 837.4}
- code: ccm97
  member: {section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}, grade: S355, length: 12 m, forces: [{major: {shear: 500
              kN}}], web: {stiffeners: {every: 2400 mm, plate: 120x12 mm, sides: 2}, end-post: rigid}}
  expect: {web.shear/resistance: 822.3}
- code: ec3
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}, grade: S355, length: 12 m, forces: [{major: {moment: 3534
              kNm, shear: 913 kN}}], web: {stiffeners: {every: 2400 mm, plate: 120x12 mm, sides: 2}, end-post: rigid},
      ltb: prevented}
  expect: {web.bending-shear: 0.9335}
- code: ec3
  member: {section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}, grade: S355, length: 12 m, forces: [{major: {points: [
              {at: 6 m, load: 300 kN, bearing: 200 mm}]}}], web: {stiffeners: {every: 2400 mm, plate: 120x12 mm, sides: 2},
        end-post: rigid}, ltb: prevented}
  expect: {web.patch/resistance: 503.7}
- code: env3
  member: {section: {shape: welded-i, web: 1200x8 mm, flanges: 400x20 mm}, grade: S355, length: 12 m, forces: [{major: {points: [
              {at: 6 m, load: 300 kN, bearing: 200 mm}]}}], web: {stiffeners: {every: 2400 mm, plate: 120x12 mm, sides: 2},
        end-post: rigid}, ltb: prevented}
  expect: {web.patch/resistance: 457.9}
- code: ec3
  member: {section: IPE 300, grade: S235, length: 3 m, forces: [{major: {points: [{at: 1.5 m, load: 100 kN, bearing: 100 mm}]}}],
      ltb: prevented}
  expect: {web.patch/resistance: 387.8}
