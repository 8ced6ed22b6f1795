# A half-decked daysailer with a ballast keel. Rate her, and see her righting
# levers, with:
#   plimsoll rate daysailer.yaml
#   plimsoll gz daysailer.yaml
#
# Figures are metres and kilograms unless they carry a unit. A key that is left
# out is unknown; [] or 0 says that the boat has none.
format: 1
name: Daysailer 5.8

hull:
  file: daysailer.stl
  units: m
  up: +z
  bow: +x
  deck: watertight   # so water enters over the edge of the cockpit, not the deck line

# Boat axes: x forward of the transom, y to port, z up from the top of the keel.
positions: boat

propulsion: sail        # her number then follows from her length and breadth
zone: 2                 # waves up to 1.2 m

# What is not in the mesh still counts here: the rig raises her centre of gravity.
masses:
  - {name: hull and deck, mass: 330, at: [2.7, 0, 0.45], density: 1500, shell: true}
  - {name: ballast, mass: 260, at: [2.9, 0, -0.36], density: 11300}
  - {name: mast and sails, mass: 34, at: [3.45, 0, 3.7]}
  - {name: rudder and tiller, mass: 12, at: [-0.05, 0, 0.4]}
  - {name: anchor and warp, mass: 22 lb, at: [4.4, 0, 0.45], portable: true}

openings: []

# Above 5.5 m these count only if she has too little freeboard.
flotation:
  - {name: stern tank, box: [[0, -1.1, 0], [0.65, 1.1, 0.85]], share: 0.95}
  - {name: bow tank, box: [[4.5, -1.1, 0], [5.8, 1.1, 1]], share: 0.95}

# Seats and free area limit a sailing boat only where they are given.
seats:
  - {name: port bench, width: 2.6, at: [2.0, 0.55, 0.52]}
  - {name: starboard bench, width: 2.6, at: [2.0, -0.55, 0.52]}
crew: {x: 2.2, z: 0.52}   # where people sit, if not at the seats' centre

free_area: 3.8
cabin_volume: 0
foredeck: false           # true only if it is watertight and has a spray guard

# Neither strength nor room to work the sails can be computed: the builder
# declares them.
declared_limits: {strength: 6, sail_handling: 5}

report: {author: "", organisation: "", number: "", date: ""}
