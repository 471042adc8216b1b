# Figures printed by others, read in a third party's transcription.
- source: AISC Design Guide 9, example 5.1
  topic: Torsion
  tolerance: 0.03
  remark: It reads its stresses from charts, as 28.0 and 10 ksi. Its own equation gives 28.5 ksi for the first.
  member:
    section: {shape: rolled-i, h: 9.98 in, b: 10 in, tw: 0.34 in, tf: 0.56 in, r: 0.5 in}
    grade: S355
    length: 180 in
    forces:
    - major:
        points:
        - {at: L/2, load: 15 kip}
        offset: 6 in
  expect: {section.torsion/sigma_w: 193.1, section.torsion/tau_t: 68.9}
