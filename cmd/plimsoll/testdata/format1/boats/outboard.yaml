format: 1
hull: {file: outboard.obj, units: m, up: +z, bow: +x, tolerance: 1 mm, leave_out: [outboard]}
length: 5.6
dimensions_confirmed: true
masses:
  - {name: hull, mass: 260, at: [2.5, 0, 0.2]}
  - {name: board, mass: 40, at: [2.5, 0, -0.4], outside: true}
