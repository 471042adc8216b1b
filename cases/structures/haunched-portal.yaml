# A pinned-base portal with haunched rafters, under its own weight, roofing, snow, and wind from either side.
title: Haunched portal
defaults: {grade: S275}

structures:
  - name: Portal
    portal:                       # nodes A (left foot), B (eaves), C (ridge), D, E; tops face outward
      span: 18 m
      eaves: 6 m
      slope: 10 %
      bases: pinned               # or fixed, or {rotation-stiffness: 5000 kNm}
      columns:                    # x runs up from the foot
        section: IPE 400
        restraints: [{every: 1.5 m, holds: top}, {at: 4.5 m, holds: section}]   # rails, and a stay
      rafters:                    # x runs from the eaves
        section: IPE 330
        haunches: [{at: 0, length: 1.8 m, depth: 300 mm}]
        restraints: [{every: 1.8 m, holds: top}, {at: [1.8 m, 5.4 m], holds: section}]   # purlins, and stays
        deflection: roof
    held: [B, C, D]               # the nodes that bracing holds out of the plane and against twist
    spacing: 6 m                  # between frames
    loads:
      G: {kind: permanent, self-weight: true, acts: [{members: rafters, down: 0.3 kN/m2}]}
      S: {kind: snow, altitude: 200 m, acts: [{members: rafters, down: 0.45 kN/m2}]}
      W left:
        kind: wind
        acts:                     # normal presses on the outer face; a minus sign is suction
          - {members: Left column, normal: 0.45 kN/m2}
          - {members: [rafters, Right column], normal: -0.3 kN/m2}
      W right:
        kind: wind
        acts:
          - {members: Right column, normal: 0.45 kN/m2}
          - {members: [rafters, Left column], normal: -0.3 kN/m2}
    sway: portal                  # the code's limit; or H/150, or 30 mm
