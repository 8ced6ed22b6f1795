# A cabin cruiser with a self-draining cockpit, and four loading conditions. Try:
#   plimsoll rate cruiser.yaml
#   plimsoll float cruiser.yaml --condition departure
#   plimsoll gz cruiser.yaml --condition damaged
#   plimsoll check cruiser.yaml --rules uk-mgn280,us-46cfr170,us-46cfr178
#
# Figures are metres and kilograms unless they carry a unit (450 mm, 700 lb).
format: 1
name: Cruiser 9.0

hull:
  file: cruiser.stl
  units: m
  up: +z
  bow: +x
  deck: watertight  # with the wheelhouse and its windows; the ways in are under openings

# Positions are in boat axes: x forward from the transom, y to port, z up from the keel.
positions: boat

propulsion: motor
zone: 2
water_density: 1025

# The weight estimate. The shell's mass and centre come from the mesh, so they
# follow the hull if it is redrawn. "pair" gives one each side.
masses:
  - {name: shell and deck, surface: hull, per_area: 19.2, margin: 5%, group: structure}
  - {name: frames and bulkheads, mass: 480, at: [3.8, 0, 0.8], group: structure}
  - {name: keel and engine beds, mass: 260, at: [3.5, 0, 0.2], group: structure}
  - {name: windows and doors, mass: 110, at: [4.3, 0, 2.3], group: structure}
  - {name: engine and gearbox, mass: 520, at: [2.6, 0, 0.55], role: machinery, group: machinery}
  - {name: sterngear and rudder, mass: 110, at: [0.8, 0, 0.3], role: machinery, group: machinery}
  - {name: batteries, mass: 60, at: [3.2, 0.8, 0.5], pair: true, role: machinery, group: machinery}
  - {name: empty tanks and piping, mass: 130, at: [2.7, 0, 0.6], group: machinery}
  - {name: joinery and berths, mass: 430, at: [5.4, 0, 1.15], group: outfit}
  - {name: galley and toilet, mass: 120, at: [5.1, 0, 1.1], group: outfit}
  - {name: deck fittings and rails, mass: 100, at: [4.8, 0, 1.95], group: outfit}
  - {name: anchor and chain, mass: 70, at: [8.1, 0, 1.4], portable: true, group: gear}
  - {name: life raft, mass: 35, at: [4.0, 0, 3.05], portable: true, group: gear}

tanks:
  - {name: fuel, box: [[1.8, 0.6, 0.45], [2.8, 1.1, 0.85]], density: 840, pair: true}
  - {name: water, box: [[4.3, -0.4, 0.2], [5.2, 0.4, 0.45]], density: 1000}

# The cockpit is open to the sea through its drains. It gives no buoyancy, and
# is no way in. The box starts at its sole.
cockpits:
  - name: cockpit
    box: [[0.2, -1.2, 0.95], [2.91, 1.2, 1.7]]
    drains: [{name: scupper, at: [0, 1.0, 0.95], pair: true}]

# Every way into the hull that does not close watertight, at its lowest point.
openings:
  - {name: engine vent, at: [3.3, 1.15, 2.2], pair: true}
  - {name: door sill, at: [2.91, 0.3, 1.3], pair: true}
  - {name: cabin vent, at: [6.9, 0, 2.35]}

# The spaces between her watertight bulkheads. A box is cut to the hull.
compartments:
  - {name: lazarette, box: [[0, -2, 0], [1.4, 2, 0.95]]}
  - {name: engine room, box: [[1.4, -2, 0], [3.6, 2, 0.95]], permeability: 0.85}
  - {name: forepeak, box: [[7.7, -2, 0], [9, 2, 2.2]]}

# Points whose height above the water is reported.
marks:
  - {name: exhaust, at: [0, -0.8, 0.85]}
  - {name: stem head, at: [9, 0, 2.05]}

# What the wind meets that the mesh does not show, as x and z seen from the side.
windage:
  - {name: life raft, outline: [[3.6, 2.9], [4.4, 2.9], [4.4, 3.2], [3.6, 3.2]]}
  - {name: mast, outline: [[3.1, 2.9], [3.3, 2.9], [3.1, 3.9], [3.0, 3.9]]}

seats:
  - {name: stern bench, width: 2.3, at: [0.45, 0, 1.38]}
  - {name: saloon settee, width: 1.4, at: [3.8, 0.8, 1.5]}
  - {name: helm seat, width: 0.5, at: [4.6, -0.7, 1.7]}
crew: {x: 2.2, z: 1.45}

transom_cutout: none
equipment_volume: 1.2
flotation: []
free_area: 9.5
cabin_volume: 14
foredeck: true
declared_limits: {strength: 8}

# What other rule books ask: plimsoll books lists them. She fails the wind criterion
# of imo-2008, which is meant for ships of 24 m and more.
passenger_areas:
  - {name: cockpit, x: [0.3, 2.8], y: [-1.1, 1.1], floor: 0.95, seat: 1.38}
waters: partially_protected
deck_type: cockpit
bilge: sharp
bottom: other
speed: 9 kn
engine: {kind: inboard, power: 150 hp}

person_mass: 75
conditions:
  - name: light
    fills: {fuel: 0, water: 0}
  - name: departure
    persons: 8
    fills: {fuel: 98%, water: 98%}
    masses: [{name: stores, mass: 120, at: [5.4, 0, 0.9]}]
  - name: arrival
    persons: 8
    fills: {fuel: 10%, water: 10%}
    masses: [{name: stores, mass: 12, at: [5.4, 0, 0.9]}]
  - name: damaged
    persons: 8
    fills: {fuel: 50%, water: 50%}
    flooded: [engine room]

# The readings of an inclining test with her tanks empty, worked out for this sample:
#   plimsoll incline cruiser.yaml
inclining:
  condition: light  # how she was loaded on the day
  waterline: [[0, 0.420], [4.5, 0.454], [8.2, 0.481]]  # x and z of the water, in the first trial
  trials:
    - {masses: [{mass: 300, at: [1.6, 0, 1.2]}], heel: 0}
    - {masses: [{mass: 300, at: [1.6, -0.55, 1.2]}], heel: 1.35}
    - {masses: [{mass: 300, at: [1.6, -1.1, 1.2]}], heel: 2.7}
    - {masses: [{mass: 300, at: [1.6, 0.55, 1.2]}], heel: -1.3}
    - {masses: [{mass: 300, at: [1.6, 1.1, 1.2]}], heel: -2.7}

report: {author: "", organisation: "", number: "", date: ""}
