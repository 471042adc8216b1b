# A portal frame's rafter, from eaves to ridge. Purlins hold its top flange; fly braces hold the whole section.
members:
  - name: Rafter
    section: IPE 450
    grade: S275
    length: 10 m
    restraints:
      - {every: 1.667 m, holds: top}
      - {at: [1.667 m, 5 m], holds: section}
    forces:
      - {name: Snow, compression: 85 kN, major: {ends: [-330 kNm, 190 kNm], udl: 10.4 kN/m}}
      - {name: Uplift, tension: 30 kN, major: {ends: [140 kNm, -75 kNm], udl: -4.3 kN/m}}
