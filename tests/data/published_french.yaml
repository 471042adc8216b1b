# The worked examples of a study of columns under CM66 and CCM97.
- source: 'A study of columns under CM66 and CCM97, example IV.1'
  topic: Members under CCM97 and CM66
  code: ccm97
  tolerance: 0.002
  remark: 'Under CM66 it prints k = 1.247, which its own formula does not give, so that figure is left out.'
  member: {section: HEA 340, grade: S235, length: 9 m, buckling: {minor: 6.364 m}, forces: [{compression: 1000 kN}]}
  expect: {buckling.major/chi: 0.803, buckling.minor/chi: 0.594, buckling.minor/resistance: 1694.1}
- source: 'A study of columns under CM66 and CCM97, example IV.2'
  topic: Members under CCM97 and CM66
  code: ccm97
  tolerance: 0.003
  remark: 'It leaves out lateral-torsional buckling, which steelcli checks too.'
  member: &beam-column {section: HEA 340, grade: S235, length: 9 m, forces: [{compression: 400 kN, major: {udl: 20 kN/m, level: centre}}]}
  expect: {interaction.flexural/mu_y: -0.828, interaction.flexural/ky: 1.131, interaction.flexural: 0.934}
- source: 'A study of columns under CM66 and CCM97, example IV.2'
  topic: Members under CCM97 and CM66
  code: cm66
  tolerance: 0.003
  remark: 'It takes kf about the weak axis, about which nothing bends, so its final stress is left out.'
  member: *beam-column
  expect: {interaction/mu: 4.746, interaction/k1: 1.087}
