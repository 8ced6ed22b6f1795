# A sailing trimaran, whose floats are her main hull made smaller. See how they
# bear her up, and compare some sizes, with:
#   plimsoll float trimaran.yaml --condition sailing
#   plimsoll float trimaran.yaml --condition sailing --set float_beam=0.35
#
# Figures are metres and kilograms. A key that is left out is unknown; [] or 0
# says that the boat has none.
format: 1
name: Trimaran 7.0

# Any number below that starts with = follows these.
parameters:
  arm: 2.2            # from her centreplane to that of each float
  float_length: 6.2
  float_beam: 0.55
  sail_area: 26
  float_size: =float_length * float_beam / (6.2 * 0.55)

hull:
  file: trimaran.stl
  units: m
  up: +z
  bow: +x
  deck: watertight   # all three hulls are decked: only the openings below let water in
  parts:
    # The main hull is 7 m long and 1.1 m wide. At rest the floats just touch the water.
    - name: float
      file: trimaran.stl
      stretch: [=float_length / 7, =float_beam / 1.1, 0.7]
      offset: [=3.6 - float_length / 2, =arm, 0.19]
      mirror: true
    - {name: aft beam, box: [[1.7, =-arm, 0.82], [1.88, =arm, 1.0]]}
    - {name: forward beam, box: [[4.3, =-arm, 0.84], [4.48, =arm, 1.02]]}

# Boat axes: x forward of the transom, y to port, z up from the main hull's keel.
positions: boat

propulsion: sail
zone: 2

# The wind that lifts a hull is worked out for these. Height is above the water.
sails: {area: =sail_area, height: 4.6}

masses:
  - {name: main hull, mass: 270, at: [3.2, 0, 0.58], density: 1400}
  - {name: float, mass: =35 + 35 * float_size, at: [3.4, =arm, 0.6], density: 1400, pair: true}
  - {name: beams and nets, mass: =30 * arm, at: [3.1, 0, 0.92]}
  - {name: mast and sails, mass: =24 + sail_area, at: [4.1, 0, 4.6]}
  - {name: board and rudder, mass: 24, at: [2.2, 0, 0.4]}
  - {name: anchor and warp, mass: 12, at: [5.4, 0, 0.7], portable: true}

openings:
  - {name: main hatch, at: [3.4, 0.25, 1.1], pair: true}

seats:
  - {name: side bench, width: 1.9, at: [2.9, 0.45, 1.0], pair: true}
crew: {x: 2.9, z: 1.0}

conditions:
  - {name: light}
  - {name: sailing, persons: 3, masses: [{name: stores, mass: 40, at: [3.4, 0, 0.4]}]}

free_area: =2.4 * 2 * arm   # the nets between the beams
cabin_volume: 0
foredeck: false

declared_limits: {strength: 6, sail_handling: 4}

report: {author: "", organisation: "", number: "", date: ""}
