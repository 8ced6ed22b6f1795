# Figures are metres, kilograms and degrees.
book: 1
name: UK MGN 280, motor vessels
purpose: It sets the stability and freeboard of small commercial motor vessels at sea. A result is not a certificate.
person_mass: 75

# The boat file's own parameters replace these. 1 is yes.
parameters:
  inflatable: 0
  displacement_verified: 0
  stability_book: 0   # a pilot boat, or one that lifts, tows or carries over 1000 kg of cargo, needs one

let:
  curve_end: min(flood_angle, vanishing)
  peak: max_gz_heel_between(0, curve_end)

  # 12.2.2: freeboard is to the lowest point of the deck, or of an open boat's gunwale.
  recessed: deck_type in ["stepped", "well", "cockpit"]
  edge: 'deck_type == "open" ? gunwale : freeboard'
  deck_height: 'cockpits > 0 or deck_type in ["well", "cockpit"] ? min(edge, sole) : edge'
  flush_freeboard: interpolate(length, [7, 18], [0.300, 0.750])
  least_freeboard: >
    deck_type == "open" ? interpolate(length, [7, 18], [0.400, 0.800]) :
    recessed ? interpolate(length, [7, 18], [0.200, 0.400]) :
    flush_freeboard

loadings:
  heel_test: {towards: side, height: 1.0, inset: 0.2}
  on_the_tube: {towards: [side, bow, stern], height: 1.0}

criteria:
  - id: heel_test
    clause: 11.4.1
    title: Heel test
    when: persons > 0
    loading: heel_test
    value: heel
    at_most: "heel > 7 and deck_height >= least_freeboard ? 10 : 7"
    unit: deg
  - id: heeled_freeboard
    clause: 11.4.1
    title: Freeboard, heeled
    when: persons > 0 and deck_type != "open"
    loading: heel_test
    value: deck_height
    at_least: 0.075
    unit: m
  - id: heel_test_gm
    clause: 11.4.2
    title: GM in the heel test
    when: persons > 0 and length > 15
    loading: heel_test
    value: gm
    at_least: "displacement_verified == 1 ? 0.35 : 0.5"
    unit: m
  - id: tube_freeboard
    clause: 11.5.1
    title: Tube's top, crowded
    when: persons > 0 and inflatable != 0
    loading: on_the_tube
    value: freeboard
    at_least: 0
    unit: m

  - {id: freeboard, clause: 12.2.2, title: Freeboard, value: deck_height, at_least: least_freeboard, unit: m}
  - {id: mean_freeboard, clause: 12.2.2, title: Mean freeboard, when: recessed, value: mean_freeboard, at_least: flush_freeboard, unit: m}

  - {id: area_0_30, clause: "11.3", title: Area to 30°, value: "area(0, min(30, flood_angle))", at_least: 0.055, unit: m·rad}
  - {id: area_0_40, clause: "11.3", title: Area to 40°, value: "area(0, min(40, flood_angle))", at_least: 0.09, unit: m·rad}
  - {id: area_30_40, clause: "11.3", title: Area 30° to 40°, value: "area(30, min(40, flood_angle))", at_least: 0.03, unit: m·rad}
  - {id: gz_30, clause: "11.3", title: GZ at 30° or more, value: "max_gz_between(30, curve_end)", at_least: 0.20, unit: m}
  - {id: max_gz_heel, clause: "11.3", title: Heel of greatest GZ, value: peak, at_least: 25, unit: deg}
  - {id: gm, clause: "11.3", title: Initial GM, value: gm, at_least: 0.35, unit: m}

alternatives:
  - name: the criteria for wide hulls
    when: hulls > 1 or beam >= 2.5 * moulded_depth
    in_place_of: [area_0_30, area_0_40, gz_30, max_gz_heel]
    criteria:
      - {id: wide_area, clause: "11.3", title: Area to greatest GZ, value: "area(0, min(30, peak))", at_least: "0.055 + 0.002 * (30 - min(30, peak))", unit: m·rad}
      - {id: wide_gz_30, clause: "11.3", title: GZ at 30°, value: gz(30), at_least: 0.20, unit: m}
      - {id: wide_max_gz_heel, clause: "11.3", title: Heel of greatest GZ, value: peak, at_least: 15, unit: deg}

  # Such a boat needs no stability book. The heel test above is asked of her all the same.
  - name: the terms for the heel test alone
    when: persons > 0 and most_persons < 16 and stability_book == 0 and waters != "exposed"
    in_place_of: [area_0_30, area_0_40, area_30_40, gz_30, max_gz_heel, gm]

outside_scope:
  - when: length > 24
    text: The code is for vessels of up to 24 m, so on her its criteria are borrowed.
  - when: propulsion == "sail"
    text: This book has only the code's criteria for motor vessels, so on a sailing vessel they are borrowed.
  - when: flooded > 0
    text: These are criteria for an intact vessel, and are borrowed for a flooded condition.

warnings:
  - when: persons > 12
    text: The code allows at most 12 passengers, so any other persons must be crew.

readings:
  - id: route
    clause: "11.1"
    text: >
      The heel test is always applied. It stands in for the criteria on GZ with 1 to 15 persons, unless her waters are exposed.
      That is not so for a pilot boat, or one that lifts, tows or carries over 1000 kg of cargo: give her the parameter
      stability_book, as 1. The flooding angle ends her curve.
  - id: heel_test
    clause: 11.4.1
    for: [heel_test, heeled_freeboard]
    text: All persons, the helmsman too, are shared among the passenger areas by area, 0.2 m in from the edge and 1.0 m above the floor.
  - id: tube
    clause: 11.5.1
    for: tube_freeboard
    text: The persons' centre is at the very edge of the passenger areas, at each side and each end in turn.
  - id: freeboard
    clause: 12.2.2
    for: freeboard
    text: >
      A cockpit's sole counts as deck, and a pontoon boat as flush. An open boat's gunwale takes in a cut-out's sill, or the wall of
      a motor well behind it. She floats in the boat file's water, where the code has sea water.
  - id: wide_hull
    clause: "11.3"
    for: wide_area
    text: A hull counts as wide if her beam is at least 2.5 times her depth at mid-length.

second_hand:
  - Only parts of MGN 280 were read. Its successor, the Sport or Pleasure Vessel Code, was not.
  - But for the areas to 30° and to 40°, the limits on GZ and GM are from a transcription of the Workboat Code, edition 3.

left_out:
  - Sailing vessels (11.8 and 11.9), barges, lifting, towing, damage stability, and the ISO 12217 categories that may stand in for the tests.
  - The damage, swamp and recovery tests of inflatables (11.5). A condition with and one without any cargo (11.4.3) are for the boat file to give.
