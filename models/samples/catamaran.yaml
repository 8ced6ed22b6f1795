# A motor catamaran, drawn as one hull. Try her with other proportions:
#   plimsoll rate catamaran.yaml --set spacing=1.8 --set hull_beam=0.7
#
# Figures are metres and kilograms. A key that is left out is unknown; [] or 0
# says that the boat has none.
format: 1
name: Catamaran 6.0

# Any number below that starts with = follows these.
parameters:
  spacing: 1.5           # between the centreplanes of her hulls
  hull_beam: 0.6
  fat: =hull_beam / 0.6  # the mesh is 0.6 m wide

hull:
  file: catamaran.stl
  units: m
  up: +z
  bow: +x
  stretch: [1, =fat, 1]
  twin: =spacing     # the mesh and its mirror image, centreplanes this far apart
  deck: watertight   # the hulls are decked: only the openings below let water in
  parts:
    # With per_hull, y is measured outboard from each hull's own centreplane, and
    # each hull gets one. The two halves of each part meet in the middle.
    - {name: bridge deck, box: [[0.7, =-spacing / 2 - 0.01, 0.74], [4.5, =0.1 * fat, 0.86]], per_hull: true}
    - {name: aft bench, box: [[1.0, =-spacing / 2 - 0.005, 0.85], [1.42, -0.05, 1.25]], per_hull: true}
    - {name: middle bench, box: [[2.1, =-spacing / 2 - 0.005, 0.85], [2.52, -0.05, 1.25]], per_hull: true}
    - {name: forward bench, box: [[3.2, =-spacing / 2 - 0.005, 0.85], [3.62, -0.05, 1.25]], per_hull: true}

# Boat axes: x forward of the transoms, y to port, z up from the keels.
positions: boat

propulsion: motor
zone: 3

# Items that are per_hull follow their hull when the spacing changes. Their mass
# is that of one.
masses:
  - {name: hull, mass: =75 + 30 * fat, at: [2.75, 0, 0.42], density: 1400, per_hull: true}
  - {name: outboard, mass: 38, at: [-0.15, 0, 0.75], density: 2500, per_hull: true}
  - {name: bridge deck and benches, mass: =115 * (spacing + 0.2 * fat) / 1.7, at: [2.5, 0, 0.9]}
  - {name: batteries, mass: 35, at: [3.4, 0, 0.96]}
  - {name: anchor and warp, mass: 10, at: [4.1, 0, 0.92], portable: true}

tanks:
  - {name: fuel, box: [[2.4, -0.14, 0.14], [2.9, 0.14, 0.32]], density: 740, per_hull: true}

transom_cutout: none   # the outboards hang on brackets
equipment_volume: 0.04

# The lowest opening sets the static waterline, and needs freeboard like any other
# place where water can enter.
openings:
  - {name: vent, at: [0.5, =0.27 * fat, 0.61], per_hull: true}

# There is no flotation key. Above 5.5 m none is required, so the rating is final
# without it; enough of it would excuse too little freeboard.

seats:
  - {name: aft bench, width: =spacing - 0.1, at: [1.21, 0, 1.25]}
  - {name: middle bench, width: =spacing - 0.1, at: [2.31, 0, 1.25]}
  - {name: forward bench, width: =spacing - 0.1, at: [3.41, 0, 1.25]}

free_area: =6.2 * (spacing + 0.2 * fat) / 1.7
cabin_volume: 0
foredeck: false

declared_limits: {strength: 8}

report: {author: "", organisation: "", number: "", date: ""}
