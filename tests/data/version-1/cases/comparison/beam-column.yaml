# One column under every code, each with its own combinations:
#   steelcli compare cases/comparison --codes ec3,env3,ccm97,cm66,add80
members:
  - name: Hall column
    section: HEA 340
    grade: S235
    length: 9 m
    level: centre
    loads:
      G: {kind: permanent, compression: 170 kN}
      S: {kind: snow, altitude: 300 m, compression: 110 kN}
      W: {kind: wind, major: {udl: 10 kN/m}}
    deflection: {total: L/200}
