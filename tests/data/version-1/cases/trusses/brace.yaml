# A single diagonal of a wall, which the wind pushes or pulls.
members:
  - name: Brace
    section: CHS 139.7x5 hot
    grade: S355
    length: 7.5 m
    loads:
      G: {kind: permanent, self-weight: true}
      W1: {kind: wind, compression: 85 kN}
      W2: {kind: wind, tension: 85 kN}
