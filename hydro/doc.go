// Package hydro puts a body in water. It knows nothing of files or rules.
//
// A [Body] gives the exact volume, centre and waterplane under any plane. A
// [Vessel] adds the water, the wells and the places where she floods; with a
// [Load] it gives her equilibrium ([Vessel.Float], [Vessel.FloatSwamped]), her
// righting levers ([Vessel.GZ]) and her cross curves ([Vessel.KN]).
//
// Lengths are in metres, masses in kilograms and angles in degrees. Positions
// are in boat axes: x forward, y to port, z up. Heel is positive with starboard
// down and trim with the bow down.
//
// To flood, capsize or sink is a [State], not an error. Every equilibrium is
// balanced to 1e-9 of the displacement and 1e-8 of the length; failing that,
// the error wraps [ErrNotConverged] and there is no result.
//
// Nothing here changes what it is given, so all of it may be used from many
// goroutines at once, and the same input always gives the same result.
package hydro
