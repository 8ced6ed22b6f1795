format: 1
hull: {file: punt.obj, units: m, up: +z, bow: +x}
masses:
  - {name: hull, mass: 250, at: [2.4, 0, 0.2]}
  - {name: motor, mass: 70, at: [-0.1, 0, 0.6], role: outboard}
openings: []
transom_cutout: none
flotation: [{box: [[0, 0.85, 0.1], [5, 1, 0.6]], pair: true, kind: foam}]
passenger_areas: [{name: side, x: [0.6, 4.4], y: [0, 0.85], floor: 0.05, seat: 0.35, pair: true, per_hull: false}]
waters: protected
deck_type: open
bilge: sharp
bilge_keel_area: 0
speed: 12 kn
bottom: flat
engine:
  kind: outboard
  power: 22 kW
  dry_mass: 90
  remote_steering: true
  transom_height: 23 in
  at: [-0.1, 0, 0.6]
  battery_at: [0.4, 0, 0.15]
  tank_at: [0.8, 0, 0.2]
label: {weight: 1600 lb, persons_weight: 900 lb, power: 60 hp}
