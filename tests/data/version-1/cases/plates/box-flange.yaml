# The bottom flange of a box girder, over a pier: compressed, with five flat stiffeners.
title: Box girder
panels:
  - name: Bottom flange
    grade: S355
    width: 3 m                # between the webs
    length: 3.5 m             # between cross-frames
    thickness: 16 mm
    stiffeners: {count: 5, plate: 180x20 mm}
    span: 24 m                # between points of zero moment, for shear lag
    over-support: true
    forces:
      - {compression: 9000 kN, shear: 1500 kN}
