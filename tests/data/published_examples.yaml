# Figures printed by others, most of them read in a third party's transcription rather than in the source itself.
- source: 'Steel Buildings in Europe, Multi-Storey Part 8, worked example 2'
  member: {section: IPE 450, grade: S355, length: 1.7 m, options: {ltb-method: rolled}, forces: [{compression: 127 kN, major: {
            ends: [356 kNm, 356 kNm]}}]}
  expect: {class: 1, ltb/resistance: 581, interaction.major: 0.647, interaction.minor: 0.653}
- source: 'Gardner and Nethercot, Designers'' Guide to EN 1993-1-1, example 6.6 (MN,y,Rd = 425.3 kNm)'
  member: {section: UB 457x191x98, grade: {fy: 265 MPa, fu: 410 MPa}, length: 1 m, ltb: prevented, forces: [{compression: 1400
            kN, major: {moment: 400 kNm}}]}
  expect: {section.compression/resistance: 3312.5, section.bending.major/resistance: 590.95, section.combined: 0.9405}
- source: 'Designers'' Guide example 6.5, recomputed (My,V,Rd = 386.8 kNm)'
  member: {section: UB 406x178x74, grade: S275, length: 1.4 m, ltb: prevented, forces: [{major: {points: [{at: 0.7 m, load: 1050
                  kN}]}}]}
  expect: {section.shear.major/resistance: 689.2, section.combined: 0.95}
- source: 'JRC Eurocode 3 workshop 2014, Design of Members, example 1'
  tolerance: 0.015
  member: {section: HEB 340, grade: S355, length: 4.335 m, forces: [{compression: 3326 kN}]}
  expect: {section.compression/resistance: 6067, buckling.minor/resistance: 4186}
- source: Designers' Guide example 6.7
  member: {section: CHS 244.5x10 hot, grade: S355, length: 4 m, forces: [{compression: 1630 kN}]}
  expect: {section.compression/resistance: 2616, buckling.major/resistance: 2297}
- source: 'Steel Buildings in Europe, Single-Storey Part 5'
  member: {section: IPE 330, grade: S355, length: 8.504 m, buckling: {minor: 1.936 m, torsional: 1.936 m}, forces: [{compression: 1477
            kN}]}
  expect: {class: 4, buckling.minor/resistance: 1690, buckling.major/resistance: 1720}
- source: Access Steel SX001
  member: {section: IPE 330, grade: S235, length: 5.7 m, options: {ltb-method: rolled}, forces: [{major: {udl: 22.28 kN/m,
            level: top}}]}
  expect: {ltb/Mcr: 113.9, ltb/resistance: 92.24}
- source: 'STAAD.Pro verification manual, EC3 French NA'
  # The example takes fy = 275 MPa. Its flanges are 20.5 mm thick, for which the French annex gives 265 MPa.
  annex: fr
  member: {section: HD 320x127, grade: {fy: 275 MPa, fu: 430 MPa}, length: 5 m, ltb: {mcr: 1416 kNm}, forces: [{major: {points: [
              {at: 2.5 m, load: 30 kN}]}}]}
  expect: {section.bending.major/resistance: 591.0, ltb/resistance: 502.6}
- source: 'Schneider Bautabellen, example 8-41'
  tolerance: 0.015
  member: {section: HEA 200, grade: S235, length: 8 m, restraints: [{at: 4 m, holds: section}], ltb: {mcr: 220.9 kNm}, options: {
        gamma-m1: 1.1, ltb-method: rolled}, forces: [{compression: 300 kN, major: {udl: 4 kN/m}}]}
  expect: {buckling.minor/Lcr: 4000, interaction.major: 0.96, interaction.minor: 0.79}
- source: 'CTICM LTBeamN validation report, test 80'
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 462x12.5 mm, flanges: 280x19 mm}, grade: S355, length: 18 m, restraints: [{at: 9
            m, holds: section}], forces: [{major: {udl: 3 kN/m, level: centre}}]}
  expect: {ltb/Mcr: 850.3}
- source: LTBeamN test 84-1
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 462x12.5 mm, flanges: 280x19 mm}, grade: S355, length: 18 m, restraints: [{at: 4.5
            m, holds: top}], forces: [{major: {udl: 3 kN/m, level: centre}}]}
  expect: {ltb/Mcr: 623.0}
- source: LTBeamN test 84-3
  tolerance: 0.015
  member: {section: {shape: welded-i, web: 462x12.5 mm, flanges: 280x19 mm}, grade: S355, length: 18 m, restraints: [{at: 4.5
            m, holds: bottom}], forces: [{major: {udl: 3 kN/m, level: centre}}]}
  expect: {ltb/Mcr: 362.6}
- source: 'Materials 15 (2022) 1275, LTBeamN column'
  tolerance: 0.02
  member: {section: IPE 300, grade: S235, length: 5 m, ltb: {ends: [warping-fixed, warping-fixed]}, forces: [{major: {points: [
              {at: 2.5 m, load: 50 kN}], level: top}}]}
  expect: {ltb/Mcr: 191.8}
- source: 'Materials 15 (2022) 1275, LTBeamN column'
  tolerance: 0.025
  member: {section: IPE 300, grade: S235, length: 5 m, supports: fixed-fixed, forces: [{major: {udl: 20 kN/m}}]}
  expect: {ltb/Mcr: 124.34, ltb/demand: 41.67}
- source: 'Kraus, Crisan and Wittor, Stability Study of Cantilever-Beams, 4.3'
  tolerance: 0.02
  member: {section: IPE 200, grade: S355, length: 4 m, supports: cantilever, ltb: {ends: [fixed, free]}, forces: [{major: {
            udl: 6 kN/m}}]}
  expect: {ltb/Mcr: 69.93, ltb/demand: 48}
- source: 'CTICM, LTBeamN validation report, test 55'
  tolerance: 0.02
  member: {section: {shape: welded-i, web: 273x10 mm, top: 150x12 mm, bottom: 200x15 mm}, grade: S235, length: 19.5 m, forces: [
        {major: {level: centre, points: [{at: 4.875 m, load: 10 kN}, {at: 9.75 m, load: -6.875 kN}]}}], restraints: [
        {at: 9.75 m, holds: section}]}
  expect: {ltb/Mcr: 159.3}
