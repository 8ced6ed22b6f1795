format: 1
parameters: {spacing: 3, fat: 1, deck_kg: =40 * spacing}
hull:
  file: float.obj
  units: m
  up: +z
  bow: +x
  twin: =spacing
  stretch: [1, =fat, 1]
  deck: watertight
  parts: [{name: beam, box: [[1, -0.5, 0.7], [1.3, 0.5, 0.8]], stretch: [1, =spacing, 1]}]
masses:
  - {mass: =150 * fat, at: [3, 0, 0.4], per_hull: true}
  - {name: deck, mass: "=max(deck_kg, 100)", at: [3, 0, 0.9]}
sails: {area: 20, height: 4, coefficient: 1.2}
