format: 1
hull:
  file: punt.obj
  units: m
  up: +z
  bow: +x
  deck: open
  parts: [{name: runner, box: [[1, 0.5, -0.05], [4, 0.6, 0.1]], pair: true}]
masses:
  - {name: hull, mass: 200, at: [2.5, 0, 0.2]}
  - {name: oar, mass: 3, at: [2.5, 0.8, 0.5], pair: true}
tanks: [{name: fuel, box: [[1, 0.3, 0.1], [1.4, 0.7, 0.3]], density: 740, pair: true}]
motor_wells: [{x: [0, 0.4], y: [0.3, 0.7], floor: 0.3, wall_top: 0.55, pair: true}]
openings: [{name: vent, at: [1.5, 1, 0.58], pair: true}]
closed_openings: [{name: window, at: [3, 1, 0.5], pair: true}]
flotation: [{name: foam, box: [[0, 0.8, 0.2], [5, 2, 1]], pair: true}]
seats: [{name: bench, width: 1.4, at: [2.5, 0.6, 0.35], pair: true}]
passenger_areas: [{x: [1.5, 4], y: [0.1, 0.8], floor: 0.05, pair: true}]
person_mass: 80
conditions:
  - name: arrival
    persons: 3
    fills: {fuel: 30%, fuel (port): 10%}
    masses: [{name: catch, mass: 40, at: [3.5, 0.2, 0.2]}]
    without: [oar]
    flooded: []
marks: [{name: quarter, at: [0, 1, 0.6], pair: true}]
