// Package offsets makes a hull from a table of offsets.
//
// Each of the three layouts (a grid, sections, named lines) is read into a
// [frame]: a half-section at each station, all with the same number of points.
// The points of one number make a line along the hull. These lines are faired
// with monotone cubics, which never overshoot an offset, and the skin between
// them is mirrored and closed at its ends. It has no deck.
//
//	sheer  o───────o───────o───────o    lines along the hull
//	       │       │       │       │
//	       o───────o───────o───────o
//	keel   o───────o───────o───────o
//	    station
package offsets
