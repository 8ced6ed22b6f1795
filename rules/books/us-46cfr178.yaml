# Figures are metres, kilograms and degrees. A heeling moment is in kg·m, and phi is the heel.
book: 1
name: US 46 CFR 178
purpose: It predicts the simplified stability proof test of a small passenger vessel, which is made afloat before an inspector.
person_mass: 185 lb

# The boat file's own parameters replace these.
parameters:
  required_crew: 0
  wind_pressure: 0       # kg/m²; 0 takes it from her waters
  sail_area: unknown     # m²: all her windage, with every sail set flat
  sail_height: unknown   # m: the centre of that area, above the water

let:
  passengers: max(0, persons - required_crew)
  pontoon: deck_type == "pontoon"
  breadth: "persons > 0 ? passenger_breadth : 0"

  # 178.330(b) and (c). Weights are moved to make the moment, so it lessens as she heels.
  usual_pressure: 'waters == "exposed" ? 73.3 : waters == "partially_protected" ? 48.8 : 36.6'
  pressure: 'wind_pressure > 0 ? wind_pressure : usual_pressure'
  passenger_moment: passengers * person_mass * breadth / 6
  wind_moment: pressure * windage_area * windage_height
  sail_moment: 'propulsion == "sail" ? 4.9 * sail_area * sail_height : 0'
  test_moment: max(passenger_moment, wind_moment, sail_moment) * cos(phi)

  # 178.330(d) to (f): f is the freeboard, of which a share may be lost.
  station: max(lowest_station, length / 4)
  side_height: side_freeboard(station, 0)
  f: 'deck_type == "well" ? min(side_height, sole) : side_height'
  allowed: >
    deck_type == "open" ? f / 4 :
    deck_type == "cockpit" ? f * (2 * length - (waters == "exposed" ? 1.5 : 1) * cockpit_length) / (4 * length) :
    deck_type == "flush" and propulsion == "sail" ? f :
    deck_type != "well" and hulls > 1 ? min(f, keel_draft) / 3 :
    f / 2

  # 178.340(b)
  crowd_moment: persons * person_mass * max(0, breadth - 0.61) / 2
  pontoon_wind_moment: 36.6 * windage_area * windage_height
  pontoon_moment: max(crowd_moment, pontoon_wind_moment) * cos(phi)

loadings:
  proof_test: {towards: centre, height: 1.0, fills: 75%}
  pontoon_test: {towards: centre, height: 1.0, fills: [0, 100%]}
  pontoon_ends: {towards: [bow, stern], height: 1.0, inset: 0.305, fills: [0, 100%]}

criteria:
  - id: heel
    clause: 178.330(d)(7)
    title: Heel
    when: hulls == 1 or not pontoon
    loading: proof_test
    value: heel_under(test_moment)
    at_most: 14
    unit: deg
  - id: immersion
    clause: 178.330(d)
    title: Freeboard lost
    when: not pontoon
    loading: proof_test
    value: side_height - side_freeboard(station, test_moment)
    at_most: allowed
    unit: m

  - id: pontoon_reserve
    clause: 178.340(c)
    title: Float's dry section
    when: pontoon
    loading: pontoon_test
    value: float_dry_under(pontoon_moment)
    at_least: max(float_wetted_by(pontoon_moment), float_section / 4)
    unit: m²
  - id: pontoon_trim
    clause: 178.340(d)
    title: Float's top, trimmed
    when: pontoon
    loading: pontoon_ends
    value: freeboard
    at_least: 0
    unit: m

outside_scope:
  - when: length > 19.8
    text: The simplified test is for vessels of up to 19.8 m (178.310). She needs calculation, by us-46cfr170.
  - when: hulls > 2 or hulls == 2 and (propulsion == "sail" or deck_type not in ["flush", "pontoon"])
    text: Of multihulls, the test is only for pontoon vessels and flush-decked power catamarans (178.320).
  - when: passengers > 49 and (hulls > 1 or propulsion == "sail")
    text: On a multihull or a sailing vessel, the test is for at most 49 passengers (178.320, 178.325).
  - when: propulsion == "sail" and (waters == "exposed" or flood_angle <= 60)
    text: A sailing vessel may take the test only off exposed waters, and if she floods at over 60° (178.325).
  - when: propulsion == "sail" and cockpits > 0 and cockpit_length > 0.2 * length
    text: A sailing vessel may take the test only if her cockpit is at most a fifth of her length (178.325).
  - when: pontoon and waters != "protected"
    text: The pontoon test is for protected waters only (178.320(b)(2)).
  - when: pontoon and float_parallel < 0.9
    text: The pontoon test is for floats whose section is the same over 90 % of their length (178.320(b)(5)), and hers is not.
  - when: pontoon and (float_spacing < 1.83 or float_beam < 0.609)
    text: The pontoon test is for floats at least 0.61 m wide, with centrelines at least 1.83 m apart (178.320(b)(9) and (10)).
  - when: flooded > 0
    text: This is a test of an intact vessel, and is borrowed for a flooded condition.

warnings:
  - for: [heel, immersion]
    when: wind_pressure > 0 and wind_pressure < usual_pressure
    text: Her wind_pressure is less than is usual for her waters. It is read in kg/m², of which 1 lb/ft² makes 4.88.

readings:
  - id: test_weights
    clause: 178.330(a)
    for: [heel, immersion]
    text: >
      Persons stand in the middle of the passenger areas, 1.0 m above the floors, and are then moved sideways to make the
      moment. Every tank is 3/4 full; one that the condition has empty is tried empty too. She is free to trim.
  - id: required_crew
    clause: 178.330(b)
    for: [heel, immersion]
    text: All persons count as passengers, unless the boat file's parameters give required_crew.
  - id: freeboard
    clause: 178.330(f)
    for: immersion
    text: Freeboard is measured vertically to the deck line or, on a well deck, to the lowest cockpit sole. A stepped deck counts as flush.
  - id: float_section
    clause: 178.340(c)
    for: pontoon_reserve
    text: The section is taken up to the float's deck line, at the deeper end of its parallel part. Tanks are tried empty and full.
  - id: pontoon_ends
    clause: 178.340(d)
    for: pontoon_trim
    text: All persons stand 0.305 m from each end of the passenger areas in turn, as they do from the side.

second_hand:
  - for: [heel, immersion]
    text: >
      178.330(b) no longer defines P or H. The pressures of 36.6, 48.8 and 73.3 kg/m² are from memory of its text before 2010,
      and H runs to the water as in 178.340. The boat file's parameters may give wind_pressure.

left_out:
  - Whether she may take the test by her tumblehome, her decks and what her floats hold (178.310, 178.320).
  - The further load on an upper deck (178.330(a)(4)(vi)), the allowance for non-return scuppers (178.330(d)(2)) and the test of a ferry (178.330(g)).
