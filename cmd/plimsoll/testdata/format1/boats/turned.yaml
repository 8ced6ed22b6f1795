$schema: boat.schema.json
format: 1
hull: {file: model-mm.obj, units: mm, up: +y, bow: +x, scale: 2, mirror: true, form: unusual}
positions: cad
masses: [{mass: 700, at: [1750, 300, 0]}]
crew: {x: 3.5, z: 0.8}
