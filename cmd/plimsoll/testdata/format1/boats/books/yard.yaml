# Every key of a rule book.
book: 1
name: Yard standard
purpose: It holds books to their first form.
person_mass: 80
parameters: {arm: 0.4, crane: unknown}
let: {moment: persons * person_mass * arm * cos(phi)}
loadings:
  slack: {fills: [25%, 75%]}
  crowded: {towards: [side, aft_corner], height: 0.9, inset: 0.1, density: 4}
criteria:
  - {id: gm, clause: "1", title: Initial GM, value: gm, at_least: 0.35, at_most: 9, unit: m}
  - {id: offset, when: persons > 0, loading: slack, value: heel_under(moment), at_most: 12}
  - {id: range, value: flood_angle, at_least: 60}
  - {id: crowd, loading: crowded, value: heel, at_most: 10}
  - {id: lift, value: heel_under(crane), at_most: 7}
alternatives:
  - {name: sheltered, when: length < 6, in_place_of: [range], criteria: [{id: reserve, value: "area(0, flood_angle)", at_least: 0.01}]}
outside_scope: [{when: length < 6, text: She is too short.}]
warnings: [{when: persons > 2, text: She is full.}]
readings: [{id: slack, clause: "2", for: offset, text: Tanks are slack.}]
second_hand: [The limits are made up.]
left_out: [All else.]
