format: 1
hull: {file: holed.obj, units: m, up: +z, bow: +x, deck: watertight}
zone: 3
closed_openings: [{name: window, at: [2.2, -1, 0.6], confirmed: true}]
masses: [{name: moulded hull, mass: 120, at: [2.5, 0, 0.3], density: 200, shell: true, density_confirmed: true}]
flotation: [{box: [[1.5, -1, 0], [3.5, 1, 0.8]], confirmed: true}]
openings: []
crew: {x: 2.5, z: 0.6}
