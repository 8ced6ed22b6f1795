format: 1
hull:
  file: float.obj
  units: m
  up: +z
  bow: +x
  deck: watertight
  parts: [{file: model-mm.obj, units: mm, up: +y, bow: +x, offset: [1.25, 1, 0.1], mirror: true}]
masses: [{mass: 500, at: [3, 0, 0.3]}]
flotation: [{file: cushion-mm.obj, units: mm, up: +y, bow: +x}, {box: [[0, 1, 0], [6, 3, 1]]}, {box: [[0, -3, 0], [6, -1, 1]]}]
