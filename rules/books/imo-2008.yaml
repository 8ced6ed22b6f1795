# Figures are metres, kilograms and degrees. A heeling moment is in kg·m.
book: 1
name: IMO Intact Stability Code 2008, part A
purpose: It sets the least intact stability of ships of 24 m and more. A result is not a certificate.
person_mass: 75

let:
  # Her curve ends where water enters, or where it ceases to right her.
  curve_end: min(flood_angle, vanishing)

  # 2.3: a steady wind of 504 Pa, and a gust of half as much again.
  wind_arm: windage_height + keel_draft / 2
  lw1: 504 * windage_area * wind_arm / (9.81 * mass)
  steady_wind: lw1 * mass
  gust: 1.5 * steady_wind

  # 2.3: the angle by which she rolls to windward. d is her moulded draft,
  # and og the height of G above the water.
  d: min(draft, keel_draft)
  og: kg - draft
  x1: >
    interpolate(beam / d, [2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.4, 3.5],
                          [1.00, 0.98, 0.96, 0.95, 0.93, 0.91, 0.90, 0.88, 0.86, 0.82, 0.80])
  x2: interpolate(volume / (lwl * bwl * d), [0.45, 0.50, 0.55, 0.60, 0.65, 0.70], [0.75, 0.82, 0.89, 0.95, 0.97, 1.00])
  k: >
    bilge == "sharp" ? 0.7 :
    interpolate(100 * bilge_keel_area / (lwl * beam), [0, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0],
                                                      [1.00, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.70])
  r: 0.73 + 0.6 * og / d
  c: 0.373 + 0.023 * beam / d - 0.043 * lwl / 100
  period: 2 * c * beam / sqrt(gm)
  s: interpolate(period, [6, 7, 8, 12, 14, 16, 18, 20], [0.100, 0.098, 0.093, 0.065, 0.053, 0.044, 0.038, 0.035])
  roll: 109 * k * x1 * x2 * sqrt(r * s)

  steady_heel: heel_under(steady_wind)
  gust_heel: heel_under(gust)
  last_heel: min(50, flood_angle, vanishing_under(gust))

  # 3.1: the code gives the turning moment in kN·m, with her mass in tonnes.
  carries_passengers: persons > 0 and passenger_area > 0
  turning: 0.2 * speed^2 / lwl * mass * abs(og + keel_draft / 2) / 9.81

loadings:
  crowded: {towards: side, height: 1.0, density: 4}

criteria:
  - {id: area_0_30, clause: A 2.2.1, title: Area to 30°, value: "area(0, min(30, flood_angle))", at_least: 0.055, unit: m·rad}
  - {id: area_0_40, clause: A 2.2.1, title: Area to 40°, value: "area(0, min(40, flood_angle))", at_least: 0.09, unit: m·rad}
  - {id: area_30_40, clause: A 2.2.1, title: Area 30° to 40°, value: "area(30, min(40, flood_angle))", at_least: 0.03, unit: m·rad}
  - {id: gz_30, clause: A 2.2.2, title: GZ at 30° or more, value: "max_gz_between(30, curve_end)", at_least: 0.20, unit: m}
  - {id: max_gz_heel, clause: A 2.2.3, title: Heel of greatest GZ, value: "max_gz_heel_between(0, curve_end)", at_least: 25, unit: deg}
  - {id: gm, clause: A 2.2.4, title: Initial GM, value: gm, at_least: 0.15, unit: m}

  - id: wind_heel
    clause: A 2.3
    title: Heel in steady wind
    value: steady_heel
    at_most: min(16, 0.8 * deck_edge_angle)
    unit: deg
  - id: wind_roll
    clause: A 2.3
    title: Wind and roll, b to a
    value: area_above(gust, gust_heel, last_heel)               # area b
    at_least: area_below(gust, steady_heel - roll, gust_heel)   # area a
    unit: m·rad

  - {id: crowd_heel, clause: A 3.1, title: Heel by crowding, when: carries_passengers, loading: crowded, value: heel, at_most: 10, unit: deg}
  - {id: turn_heel, clause: A 3.1, title: Heel in a turn, when: carries_passengers, value: heel_under(turning), at_most: 10, unit: deg}

outside_scope:
  - when: length < 24
    text: The code is for ships of 24 m and more, so on her its criteria are borrowed.
  - when: propulsion == "sail"
    text: The code's weather criterion is for a ship without sails. Hers play no part, and its criteria are borrowed.
  - when: flooded > 0
    text: These are criteria for an intact ship, and are borrowed for a flooded condition.

warnings:
  - for: wind_roll
    when: beam / d >= 3.5 or og / d < -0.3 or og / d > 0.5 or period >= 20
    text: >
      The formula for the roll was fitted to ships with B/d under 3.5, KG/d − 1 from −0.3 to 0.5, and a period under 20 s.
      She is outside that range.
  - for: crowd_heel
    when: passenger_rise > 1
    text: >
      Her persons are shared among her decks by area, where the code asks for the worst placing. Check her again with only
      the upper passenger areas listed.

readings:
  - id: flooding_ends_curve
    clause: A 2.2
    text: The flooding angle ends the curve for every criterion. She is free to trim, and liquids shift in their tanks.
  - id: wind_arm
    clause: A 2.3
    for: [wind_heel, wind_roll]
    text: The wind's arm runs from the centre of the windage to half the draft of her lowest point. In r, KG is without free surfaces. B is over all hulls.
  - id: crowding
    clause: A 3.1
    for: crowd_heel
    text: Persons are shared among the passenger areas by area, 1.0 m above the floor, and crowd to the side at 4 to the m².
  - id: turning
    clause: A 3.1
    for: turn_heel
    text: The turning lever is the same at every heel. It acts alone, with the persons in their seats.

second_hand:
  - The limits of A 2.2 and 3.1 and the roll formula are from the code's predecessor, A.749(18), checked against notes on the 2008 text.
  - for: [wind_heel, wind_roll]
    text: >
      504 Pa, the gust's 1.5 and the limit of 16° are from others' notes and programs. The 80 % of the deck-edge angle and the
      bounds of areas a and b are from memory.
  - for: [crowd_heel, turn_heel]
    text: The turning moment's formula is at second hand, and the 4 persons to the m² are from memory.

left_out:
  - The other criteria for wide, shallow hulls, which need the flag's consent (MSC.1/Circ.1281).
  - A 3.2 to 3.5 (tankers, timber, grain and high-speed craft), part B, icing and damage stability.
