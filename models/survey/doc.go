// Package survey measures a hull as a surveyor would: which way is up and
// forward, the centreplane, the separate hulls, their length and breadth
// without fittings, and the deck lines and transoms that bound them above.
//
// [FindAxes] works on a file as drawn. [Measure] works on an envelope, in
// metres with x forward, y to port and z up. Where the shape can be read in two
// ways it returns a [Doubt] beside its reading. The package knows nothing of
// any rule.
//
// The files named axes read the directions. Those named fittings recognise what
// is not hull: at her ends, on her sides and on her deck. The rest measure what
// remains. Every threshold is in thresholds.go, and docs/survey.md explains the method.
package survey
