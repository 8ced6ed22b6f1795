format: 1
hull: {file: punt.obj, units: m, up: +z, bow: +x}
masses: [{mass: 965, at: [2.5, 0, 0.3]}]
inclining:
  water_density: 1025
  waterline: [[0.5, 0.1], [4.5, 0.1]]
  trials:
    - {masses: [{mass: 60, at: [2.5, 0, 0.7]}], heel: 0}
    - {masses: [{mass: 60, at: [2.5, -0.9, 0.7]}], heel: 0.99}
    - {masses: [{mass: 60, at: [2.5, 0.9, 0.7]}], heel: -0.99}
