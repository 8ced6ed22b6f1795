format: 1
hull: {file: holed.obj, units: m, up: +z, bow: +x, deck: watertight}
propulsion: sail
zone: 2
water_density: 1025
length: 4.95
beam: 1.98
deck_lines: [[[0, 1, 1], [5, 1, 1]]]
closed_openings: [{name: window, at: [2.2, -1, 0.6]}]
masses: [{mass: 600, at: [2.5, 0, 0.3]}]
tanks: [{file: block-mm.obj, units: mm, up: +y, bow: +x, density: 1000}]
flotation: [{box: [[0, 0.7, 0.2], [5, 2, 1]]}, {box: [[0, -2, 0.2], [5, -0.7, 1]]}]
openings: []
crew: {x: 2.5, z: 0.6}
cabin_volume: 16
foredeck: true
declared_limits: {strength: 6, sail_handling: 3}
readings: {bow_share: 0.25, bow_step: true, constant_moment: true, even_keel_deg: 8, swamped_heel_deg: 25}
