format: 1
hull: {file: float.obj, units: m, up: +z, bow: +x, twin: 2.4, deck: watertight}
masses: [{mass: 900, at: [3, 0, 0.5]}]
openings: [{name: vent, at: [4, 0.3, 0.75], per_hull: true}]
marks: [{name: exhaust, at: [0, 0.2, 0.4], per_hull: true}]
windage: [{name: canopy, outline: [[1, 0.7], [4, 0.7], [3.5, 2], [1, 2]]}]
cockpits:
  - {name: footwell, box: [[0.5, -0.2, 0.5], [1.5, 0.2, 1]], per_hull: true, drains: [{name: scupper, at: [0, 0.1, 0.5], pair: true}]}
  - {name: locker, box: [[2, 1, 0.6], [2.4, 1.4, 1]], pair: true, drains: [{at: [2, 0.3, 0.6], per_hull: true}]}
compartments:
  - {name: hold, box: [[3.5, -0.5, 0], [4.5, 0.5, 1]], permeability: 0.85, openings: [vent], per_hull: true}
  - {name: peak, box: [[5, 0.5, 0], [6, 2, 1]], pair: true}
  - {name: void, file: float.obj, units: m, up: +z, bow: +x, per_hull: true}
conditions: [{name: holed, flooded: [hold (port)]}]
