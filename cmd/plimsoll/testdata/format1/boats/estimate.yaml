format: 1
hull: {file: outboard.obj, units: m, up: +z, bow: +x, leave_out: [outboard], origin: hull, baseline: -0.05}
masses:
  - {name: plating, surface: hull, thickness: 4 mm, density: 2660, margin: 10%, group: structure}
  - {name: paint, surface: [part hull], per_area: 300 g/m2, group: structure}
  - {name: outfit, table: outfit.csv}
  - {table: gear.xlsx, sheet: rev B}
tanks: [{name: fuel, box: [[1, -0.25, 0.1], [1.4, 0.25, 0.3]], density: 740, fill: 0.5}]
inclining:
  condition: as listed
  waterline: [[0.5, 0.095], [4.5, 0.085]]
  trials:
    - {masses: [{name: drum, mass: 60, at: [2.5, 0, 0.7]}], heel: 0}
    - {masses: [{mass: 60, at: [2.5, -0.9, 0.7]}], heel: 0.97}
    - {masses: [{mass: 60, at: [2.5, 0.9, 0.7]}], heel: -0.97}
