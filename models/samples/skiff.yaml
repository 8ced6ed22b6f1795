# An open outboard skiff. Rate her with: plimsoll rate skiff.yaml
#
# Figures are metres and kilograms unless they carry a unit (450 mm, 700 lb).
# A key that is left out is unknown, and makes the rating provisional if it could
# lower it. To say that the boat has none of something, write [] or 0.
format: 1
name: Skiff 4.6

hull:
  file: skiff.stl   # relative to this file
  units: m          # what the mesh was drawn in: m, cm, mm, in or ft
  up: +z
  bow: +x

# Positions are in boat axes: x forward, y to port, z up. The origin is the
# mesh's own, here the foot of the transom.
positions: boat

propulsion: motor
zone: 3             # 3: waves up to 0.6 m. 2: up to 1.2 m

# The equipped boat without people, item by item, each at its centre of gravity.
# An item with a density gives a little lift when she is swamped.
masses:
  - {name: hull and liner, mass: 185, at: [2.02, 0, 0.3], density: 1500, shell: true}
  - {name: outboard, mass: 62, at: [-0.18, 0, 0.57], density: 2500, role: outboard}
  - {name: battery, mass: 14, at: [2.09, 0, 0.27], density: 2200, role: battery}
  - {name: anchor and warp, mass: 8, at: [4.0, 0, 0.55], portable: true}

# Tanks are rated full. A box is two opposite corners, and is cut to the hull.
tanks:
  - {name: fuel, box: [[0.58, -0.25, 0.2], [0.88, 0.25, 0.36]], density: 740}

# The cut-out in the transom is found in the mesh. The well behind it is open to
# the sea, and the top of its forward wall is what keeps the water out.
motor_wells:
  - name: motor well
    x: [0, 0.49]
    y: [-0.33, 0.33]
    floor: 0.3
    wall_top: 0.46
    holes:          # for control cables: up to 45 cm² in all do not count as openings
      - {name: cable gland, at: [0.49, -0.2, 0.43], area_cm2: 20}

equipment_volume: 0.03   # m³ of fixed equipment inside the hull
openings: []             # ways in that the mesh does not show, such as vents

# What holds no water when she is swamped. Boxes may reach beyond the hull, and
# share is the part of each that really is foam.
flotation:
  - {name: port quarter, box: [[0, 0.35, 0.2], [0.52, 1, 0.52]], share: 0.9, kind: foam}
  - {name: starboard quarter, box: [[0, -1, 0.2], [0.52, -0.35, 0.52]], share: 0.9, kind: foam}
  - {name: aft bench, box: [[0.52, -1, 0.2], [0.95, 1, 0.4]], share: 0.9, kind: foam}
  - {name: thwart, box: [[1.91, -1, 0.2], [2.28, 1, 0.4]], share: 0.8, kind: foam}
  - {name: bow, box: [[3.91, -1, 0.3], [4.6, 1, 0.78]], share: 0.9, kind: foam}

# Each full 0.45 m of a seat is a place, and "at" is the middle of its top.
# People are taken to sit at the seats' centre unless crew says otherwise.
seats:
  - {name: aft bench, width: 1.45, at: [0.74, 0, 0.4]}
  - {name: thwart, width: 1.5, at: [2.1, 0, 0.4]}
  - {name: bow seat, width: 1.1, at: [3.45, 0, 0.48]}
crew: {x: 1.95, z: 0.4}

free_area: 4.9      # m² where people can be, seats included
cabin_volume: 0
foredeck: false     # true only if it is watertight and has a spray guard

# What the hull's strength allows cannot be computed: the builder declares it.
declared_limits: {strength: 7}

# For the US rule: plimsoll rate skiff.yaml --rules us-33cfr183
engine: {kind: outboard, power: 25 hp}
bottom: other
passenger_areas: [{name: cockpit, x: [0.52, 3.9], y: [-0.68, 0.68], floor: 0.2, seat: 0.4}]

# These head the report and its signature block.
report: {author: "", organisation: "", number: "", date: ""}
