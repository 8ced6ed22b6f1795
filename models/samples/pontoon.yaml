# A pontoon boat. Rate her with: plimsoll rate pontoon.yaml
#
# The mesh is an assembly of overlapping solids, as CAD exports it. The crown of
# each float is its deck line: the platform and rails above add nothing to the
# volume that she is rated on.
#
# Figures are metres and kilograms. A key that is left out is unknown; [] or 0
# says that the boat has none.
format: 1
name: Pontoon 6.1

hull:
  file: pontoon.stl
  units: m
  up: +z
  bow: +x
  deck: watertight   # the floats are sealed, so water over them does not get in

# Boat axes: x forward of the floats' after ends, y to port, z up from their bottoms.
positions: boat

propulsion: motor
zone: 3

masses:
  - {name: port float, mass: 95, at: [2.85, 0.88, 0.35], density: 2700}
  - {name: starboard float, mass: 95, at: [2.85, -0.88, 0.35], density: 2700}
  - {name: platform, mass: 205, at: [2.9, 0, 0.76]}
  - {name: rails and benches, mass: 115, at: [3.15, 0, 1.05]}
  - {name: console, mass: 24, at: [2.42, -0.72, 1.2]}
  - {name: battery, mass: 22, at: [1.18, 0.78, 0.92]}
  - {name: outboard, mass: 82, at: [0.05, 0, 0.85], density: 2500}
  # A tank is cut to the hull, so one that stands on deck is given as a mass.
  - {name: fuel tank (full), mass: 38, at: [0.6, 0, 0.92]}
  - {name: anchor and warp, mass: 10, at: [5.0, 0, 0.85], portable: true}

transom_cutout: none
equipment_volume: 0   # nothing is fitted inside the floats
openings: []

# With sealed, a region counts only the closed bodies that are drawn in it.
flotation:
  - {name: floats, box: [[0, -1.3, 0], [6.1, 1.3, 0.64]], sealed: true}

seats:
  - {name: aft bench, width: 1.9, at: [1.18, 0, 1.2]}
  - {name: port bench, width: 1.4, at: [4.25, 0.79, 1.2]}
  - {name: starboard bench, width: 1.4, at: [4.25, -0.79, 1.2]}

free_area: 9.1        # inside the rails, less the console
cabin_volume: 0
foredeck: false

# For the US rules: plimsoll check pontoon.yaml --rules us-46cfr170,us-46cfr178
waters: protected
deck_type: pontoon
passenger_areas:
  - {name: deck, x: [0.85, 5.25], y: [-1.12, 1.12], floor: 0.8, seat: 1.2}
windage:              # the rules count all that her rails enclose
  - {name: rails, outline: [[0.8, 0.8], [5.3, 0.8], [5.3, 1.59], [0.8, 1.59]]}
conditions:
  - {name: loaded, persons: 4}
  - {name: helmsman alone, persons: 1, without: [anchor and warp]}

declared_limits: {strength: 10}

report: {author: "", organisation: "", number: "", date: ""}
