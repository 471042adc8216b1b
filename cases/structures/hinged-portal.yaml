# A portal designed plastically to Additif 80. The hinges, αp, αcr and the columns' rotation are all found here.
title: Portal designed plastically
code: add80
defaults: {grade: E24}
structures:
  - name: Shed
    analysis: plastic
    portal:
      span: 12 m
      eaves: 5 m
      slope: 15 %
      bases: fixed
      columns: {section: IPE 330, restraints: [{every: 1 m, holds: section}]}
      rafters: {section: IPE 270, restraints: [{every: 0.9 m, holds: section}]}
    held: all
    spacing: 6 m
    loads:
      G: {kind: permanent, self-weight: true, acts: [{members: rafters, down: 45 daN/m2}]}
      S: {kind: snow, acts: [{members: rafters, down: 88 daN/m2}]}
      W:
        kind: wind
        acts: [{members: Left column, normal: 40 daN/m2}, {members: [rafters, Right column], normal: -25 daN/m2}]
    sway: portal
