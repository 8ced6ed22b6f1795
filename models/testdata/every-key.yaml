format: 1
parameters: {fat: 1.2}
name: Tern 4.6
hull:
  file: hulls/tern.stl
  units: mm
  up: +y
  bow: -z
  scale: 1.1
  stretch: [1, 1.2, 1]
  mirror: true
  seam: 0.01
  tolerance: 0.02
  leave_out: [outboard, rail]
  origin: hull
  baseline: -0.1
  form: conventional
  deck: open
  parts:
    - {name: ama, file: ama.stl, units: in, up: +z, bow: +x, stretch: [2, 1, 1], offset: [0.4, 1.9, 0.1], mirror: true, deck: watertight}
positions: boat
propulsion: sail
zone: 3
water_density: 1025
length: 4.6
beam: 1.7
deck_lines:
  - [[0, 0.72, 0.62], [4.6, 0, 0.79]]
dimensions_confirmed: true
masses:
  - name: hull
    mass: 140.5
    at: [2.5, 0, 0.3]
    density: 1500
    density_confirmed: true
    shell: true
    role: machinery
  - {name: anchor, mass: 6.5, at: [4, 0, -0.4], portable: true, outside: true, per_hull: true}
  - {name: bottom, surface: [bottom, keel], thickness: 0.0045, density: 2660, margin: 0.1, group: structure}
  - {name: paint, surface: hull, per_area: 0.3}
  - {name: outfit, table: outfit.xlsx, sheet: weights}
inclining:
  waterline: [[0.3, 0.21], [3.5, 0.17]]
  trials: [{masses: [{name: drum, mass: 60, at: [2, -0.3, 0.7]}], heel: 1.9}]
  water_density: 1010
tanks:
  - {name: fuel, box: [[1, -0.2, 0.1], [0.6, 0.2, 0.3]], density: 740, fill: 0.5}
person_mass: 80
conditions:
  - {name: arrival, persons: 2, fills: {FUEL: 0.3}, masses: [{name: stores, mass: 20, at: [2, 0.3, 0.3], pair: true}], without: [anchor], flooded: [hold]}
transom_cutout: {sill: 0.42, width: 0.5}
motor_wells:
  - {name: well, x: [0, 0.5], y: [0.35, -0.35], floor: 0.3, wall_top: 0.58, holes: [{name: cables, at: [0.5, 0.2, 0.5], area_cm2: 20}]}
equipment_volume: 0.04
openings: [{name: vent, at: [1.5, 0.78, 0.5]}]
closed_openings: [{name: porthole, at: [3, 0.7, 0.5], confirmed: true}]
flotation: [{name: tubes, file: tubes.obj, share: 0.9, sealed: true, kind: air, confirmed: true}]
cockpits: [{name: aft, box: [[0.6, -0.6, 0.3], [2, 0.6, 1]], drains: [{at: [0, 0.5, 0.3], pair: true}]}]
compartments: [{name: hold, box: [[2, -1, 0], [3, 1, 1]], permeability: 85%, openings: [vent]}]
sails: {area: 12, height: 2.75, coefficient: 1.25}
marks: [{name: exhaust, at: [0, 0.3, 0.25]}]
windage: [{name: canopy, outline: [[1, 0.6], [3, 0.6], [2.5, 1.8]]}]
seats: [{name: aft thwart, width: 1.35, at: [0.9, 0, 0.35]}]
crew: {x: 1.9, z: 0.35}
free_area: 3.9
cabin_volume: 0
foredeck: true
declared_limits: {strength: 6, sail_handling: 4}
readings: {bow_share: 0.25, bow_step: true, constant_moment: true, even_keel_deg: 8, swamped_heel_deg: 25}
report: {author: The designer, organisation: The yard, number: R-7, date: 1 May}
passenger_areas: [{name: cockpit, x: [0.5, 3], y: [-0.5, 0.5], floor: 0.1, seat: 0.35}]
waters: protected
deck_type: cockpit
bilge: round
bilge_keel_area: 0.2
speed: 8
bottom: flat
engine: {kind: outboard, power: 10, dry_mass: 45, remote_steering: true, transom_height: 0.4, at: [-0.1, 0, 0.4], battery_at: [0.4, 0, 0.1], tank_at: [0.7, 0, 0.2]}
label: {weight: 320, persons_weight: 220, power: 15}
