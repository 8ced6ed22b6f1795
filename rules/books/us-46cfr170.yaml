# Figures are metres, kilograms and degrees. The rule's areas are in metre-degrees
# or foot-degrees: radians() turns them into the metre-radians of area().
book: 1
name: US 46 CFR 170 and 171
purpose: It sets the intact stability of inspected vessels by calculation. A result is not a stability letter.
person_mass: 185 lb

# The boat file's own parameters replace these.
parameters:
  required_crew: 0

let:
  foot: 0.3048
  curve_end: min(flood_angle, vanishing)
  peak: max_gz_heel_between(0, curve_end)

  # 170.170: the pressure is in tonnes to the square metre.
  pressure: >
    (waters == "exposed" ? 0.055 : waters == "partially_protected" ? 0.036 : 0.028) + (length / 1309)^2
  wind_arm: windage_height + keel_draft / 2
  weather_angle: >
    min(14, propulsion == "sail" ? deck_edge_angle : immersion_angle(0.5))

  # 171.050 and 171.052
  passengers: max(0, persons - required_crew)
  pontoon: hulls > 1 and deck_type == "pontoon"
  passenger_angle: min(14, deck_edge_angle)
  least_gm: passengers * person_mass / mass * 2 / 3 * passenger_offset / tan(passenger_angle)
  crowded_area: area(heel, min(40, flood_angle, peak))

loadings:
  crowded: {towards: [side, forward_corner, aft_corner], height: 1.0, density: 2.15}
  packed: {towards: [side, forward_corner, aft_corner], height: 1.0, density: 5.38}

criteria:
  - id: weather_gm
    clause: "170.170"
    title: GM for weather
    value: gm
    at_least: pressure * windage_area * wind_arm / (mass / 1000 * tan(weather_angle))
    unit: m

  - {id: gm, clause: 170.173(b)(1), title: Initial GM, value: gm, at_least: 0.15, unit: m}
  - {id: gz_30, clause: 170.173(b)(2), title: GZ at 30° or more, value: "max_gz_between(30, curve_end)", at_least: 0.20, unit: m}
  - {id: max_gz_heel, clause: 170.173(b)(3), title: Heel of greatest GZ, value: peak, at_least: 25, unit: deg}
  - {id: area_0_30, clause: 170.173(b)(4), title: Area to 30°, value: "area(0, min(30, flood_angle))", at_least: radians(3.15), unit: m·rad}
  - {id: area_0_40, clause: 170.173(b)(5), title: Area to 40°, value: "area(0, min(40, flood_angle))", at_least: radians(5.15), unit: m·rad}
  - {id: area_30_40, clause: 170.173(b)(6), title: Area 30° to 40°, value: "area(30, min(40, flood_angle))", at_least: radians(1.72), unit: m·rad}

  - id: passenger_gm
    clause: 171.050(a)
    title: GM for passengers
    when: passengers > 0 and not pontoon
    value: gm
    at_least: least_gm
    unit: m
  - id: passenger_gz
    clause: 171.050(b)
    title: GZ for passengers
    when: passengers > 0 and not pontoon
    value: gz(passenger_angle)
    at_least: least_gm * sin(passenger_angle)
    unit: m

  - id: pontoon_crowded
    clause: "171.052"
    title: Area, 5 ft² a person
    when: passengers > 0 and pontoon
    loading: crowded
    value: crowded_area
    at_least: >
      radians(foot * (waters == "protected" ? 5 : 10))
    unit: m·rad
  - id: pontoon_packed
    clause: "171.052"
    title: Area, 2 ft² a person
    when: passengers > 0 and pontoon
    loading: packed
    value: crowded_area
    at_least: >
      radians(foot * (waters == "protected" ? 2 : 7))
    unit: m·rad

alternatives:
  - name: 170.173(c)
    when: peak <= 30
    in_place_of: [gz_30, max_gz_heel, area_0_30]
    criteria:
      - {id: low_peak_heel, clause: 170.173(c)(2), title: Heel of greatest GZ, value: peak, at_least: 15, unit: deg}
      - {id: low_peak_area, clause: 170.173(c)(5), title: Area to greatest GZ, value: "area(0, peak)", at_least: radians(3.15 + 0.057 * (30 - peak)), unit: m·rad}

  - name: 170.173(e)
    when: waters != "exposed"
    in_place_of: [gm, gz_30, max_gz_heel, area_0_30, area_0_40, area_30_40]
    criteria:
      - {id: sheltered_range, clause: 170.173(e)(i), title: Range of stability, value: vanishing, at_least: 'waters == "protected" ? 25 : 35', unit: deg}
      - {id: sheltered_flooding, clause: 170.173(e)(ii), title: Flooding angle, value: flood_angle, at_least: 'waters == "protected" ? 15 : 20', unit: deg}
      - id: sheltered_area
        clause: 170.173(e)(iii)
        title: Area to greatest GZ
        value: area(0, min(40, flood_angle, peak))
        at_least: >
          radians(foot * (waters == "protected" ? 10 : 15))
        unit: m·rad

outside_scope:
  - when: propulsion == "sail"
    text: A sailing vessel must meet 171.055 or 171.057, which this book lacks. On her, all but 170.170 is borrowed.
  - when: length >= 100
    text: 170.173 is for vessels under 100 m, so on her its criteria are borrowed.
  - when: flooded > 0
    text: These are criteria for an intact vessel, and are borrowed for a flooded condition.

readings:
  - id: metric_figures
    text: Where the rule gives a limit in both feet and metres, the metric one is taken.
  - id: unusual_form
    clause: 170.170(d)
    text: 170.173 is applied to every vessel, and not only where her form makes 170.170 invalid. The flooding angle ends its areas and its greatest GZ.
  - id: wind_arm
    clause: "170.170"
    for: weather_gm
    text: H runs from the centre of the windage to half the draft of her lowest point. L is her length, and freeboard is measured vertically where it is least.
  - id: required_crew
    clause: "171.050"
    for: [passenger_gm, passenger_gz]
    text: All persons count as passengers, unless the boat file's parameters give required_crew.
  - id: crowding
    clause: "171.052"
    for: [pontoon_crowded, pontoon_packed]
    text: All persons crowd to the side, and to each corner, 1.0 m above the floor. The curve is that of the crowded boat, and the worst counts.

second_hand:
  - for: weather_gm
    text: The formula of 170.170 is a picture in the regulation, and is taken from another's program and from memory.

left_out:
  - Sailing vessels (171.055 and 171.057), towing, lifting, fishing vessels (28.570), subdivision and damage stability.
  - 171.050(c), which accepts the IMO code in its place. Check her by imo-2008, with a person_mass of 185 lb.
