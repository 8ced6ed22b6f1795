format: 1
name: Punt 5
hull: {file: punt.obj, units: m, up: +z, bow: +x, seam: 10 mm, form: conventional, deck: open}
positions: boat
propulsion: motor
zone: 3
water_density: 1000
masses:
  - {name: hull, mass: 200, at: [2.5, 0, 0.2], density: 1500, shell: true}
  - {name: outboard, mass: 100 lb, at: [-0.1, 0, 0.6], density: 2500}
  - {name: anchor, mass: "8,5", at: [4.5, 0, 0.3], portable: true}
tanks:
  - {name: fuel, box: [[1, -0.25, 0.1], [1.4, 0.25, 0.3]], density: 740, fill: 0.5}
transom_cutout: {sill: 0.4, width: 0.5}
motor_wells:
  - {name: well, x: [0, 0.5], y: [-0.35, 0.35], floor: 0.3, wall_top: 0.55, holes: [{name: cables, at: [0.5, 0.2, 0.52], area_cm2: 20}]}
equipment_volume: 0.04
openings: [{name: vent, at: [1.5, 1, 0.58]}]
flotation:
  - {name: port, box: [[0, 0.8, 0.2], [5, 2, 1]], share: 0.9}
  - {name: starboard, box: [[0, -2, 0.2], [5, -0.8, 1]], share: 0.9}
seats:
  - {name: aft, width: 1.35, at: [1.8, 0, 0.35]}
  - {name: fore, width: 1600 mm, at: [3.4, 0, 0.35]}
crew: {x: 2.7, z: 0.35}
free_area: 4.9
cabin_volume: 0
foredeck: false
declared_limits: {strength: 8}
report: {author: "", organisation: "", number: "P-5", date: "2026-01-01"}
