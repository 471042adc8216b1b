# A runway beam whose wide top flange takes the crane's side thrust. The thrust acts on the rail, so it twists the
# beam too. Fatigue needs a check of its own.
title: Crane runway
members:
  - name: Runway
    section: {shape: welded-i, web: 500x10 mm, top: 320x20 mm, bottom: 220x16 mm}
    grade: S355
    length: 7.5 m
    web:
      end-post: {type: non-rigid, plate: 100x12 mm}
    forces:
      # Two wheels 2.5 m apart, on a rail whose head stands 200 mm above the shear centre.
      - name: Wheels at midspan
        major:
          udl: 1.9 kN/m
          level: 200 mm
          points: [{at: 3.125 m, load: 105 kN, bearing: 120 mm}, {at: 5.625 m, load: 105 kN, bearing: 120 mm}]
        minor:
          level: 200 mm
          points: [{at: 3.125 m, load: 5 kN}, {at: 5.625 m, load: 5 kN}]
      - name: Wheels at the support
        major:
          udl: 1.9 kN/m
          level: 200 mm
          points: [{at: 0.6 m, load: 105 kN, bearing: 120 mm}, {at: 3.1 m, load: 105 kN, bearing: 120 mm}]
