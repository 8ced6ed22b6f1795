format: 1
hull:
  file: float.obj
  units: m
  up: +z
  bow: +x
  twin: 2.4
  deck: watertight
  parts:
    - {name: beam, box: [[1, -1.2, 0.7], [1.3, 1.2, 0.8]], deck: watertight}
    - {name: skeg, box: [[0.5, -0.05, -0.2], [1.5, 0.05, 0.1]], per_hull: true}
masses:
  - {mass: 150, at: [3, 0, 0.4], per_hull: true}
  - {mass: 100, at: [3, 0, 0.9]}
tanks: [{box: [[2, -0.2, 0.1], [2.5, 0.2, 0.3]], density: 840, per_hull: true}]
transom_cutout: none
motor_wells: [{x: [0, 0.4], y: [-0.15, 0.15], floor: 0.6, wall_top: 0.8, per_hull: true}]
equipment_volume: 0
openings: [{at: [4, 0.3, 0.75], per_hull: true}]
closed_openings: [{at: [5, 0.3, 0.7], per_hull: true}]
flotation:
  - {box: [[4, -0.4, 0], [6, 0.4, 1]], sealed: true, per_hull: true}
  - {box: [[0, -0.4, 0], [2, 0.4, 1]], per_hull: true}
seats: [{width: 3, at: [3, 0, 0.8], per_hull: true}]
free_area: 12
cabin_volume: 0
