# A rigid inflatable boat. Rate her, and see how she floats full of water, with:
#   plimsoll rate rib.yaml
#   plimsoll float rib.yaml --swamped
#
# The tube and the hull are separate solids that overlap. The tube counts in her
# length and breadth, and its crown is her deck line. The transom is lower than
# the tube and has no well, so its top sets the static waterline.
#
# Figures are metres and kilograms. A key that is left out is unknown; [] or 0
# says that the boat has none.
format: 1
name: RIB 4.2

hull:
  file: rib.stl
  units: m
  up: +z
  bow: +x

# Boat axes: x forward of the tube's ends, y to port, z up from the keel.
positions: boat

propulsion: motor
zone: 3

masses:
  - {name: hull, mass: 105, at: [1.9, 0, 0.22], density: 1500}
  - {name: tube, mass: 32, at: [2.05, 0, 0.52]}
  - {name: console and seats, mass: 30, at: [1.7, 0, 0.52]}
  - {name: outboard, mass: 72, at: [0.24, 0, 0.74], density: 2500}
  - {name: battery, mass: 14, at: [1.97, 0, 0.38]}
  - {name: anchor and warp, mass: 7, at: [3.3, 0, 0.45], portable: true}

tanks:
  - {name: fuel, box: [[2.17, -0.19, 0.29], [2.52, 0.19, 0.48]], density: 740}

motor_wells: []
equipment_volume: 0.05
openings: []

# With sealed, a region counts only the closed bodies that are drawn in it: here
# the tube, the double bottom and the seat boxes, but not the cockpit between
# them. The share allows for structure and lockers.
flotation:
  - {name: tube and double bottom, box: [[0, -1, 0], [4.2, 1, 0.85]], sealed: true, share: 0.85}

# The tube is not counted as a seat.
seats:
  - {name: bench, width: 0.92, at: [1.05, 0, 0.62]}
  - {name: console seat, width: 0.46, at: [2.35, 0, 0.6]}
crew: {x: 1.7, z: 0.61}

free_area: 2.85
cabin_volume: 0
foredeck: false

declared_limits: {strength: 6}

report: {author: "", organisation: "", number: "", date: ""}
