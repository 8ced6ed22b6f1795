format: 1
hull: {file: float.obj, units: m, up: +z, bow: +x, twin: 2.4, deck: watertight}
masses: [{mass: 900, at: [3, 0, 0.5]}]
openings: [{name: air pipe, at: [4, 0.3, 0.75], per_hull: true}]
compartments: [{name: port peak, box: [[0, 0.5, 0], [1, 2, 1]], pipes: [air pipe]}]
conditions: [{name: holed, flooded: [port peak]}]
