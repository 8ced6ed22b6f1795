// Package quantity reads numbers as people type them, in boat files and flags:
// with units, decimal commas, feet and inches, and in lists and ranges.
//
// Results are in metres, kilograms and degrees. The arithmetic is exact until
// the last step, so "1350 mm" gives the very same float64 as "1.35". Whatever
// could be read in two ways is refused, with the spelling for each.
package quantity
