// Package curves solves what drawings show beyond a rating, so that package
// render need know nothing of solving: the waterlines of a boat that has no
// rating, righting levers, and hydrostatic curves.
package curves
