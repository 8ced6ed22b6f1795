// Package roots finds zeros and peaks of functions of one variable that are
// costly to evaluate, give their slope for nothing, and have kinks.
//
// A search wants the first zero at which a function rises, not any zero, so it
// must judge what may lie between two samples. It takes the slope there to
// stray from the chord's no farther than it does at either end, and samples
// again wherever that leaves room for doubt.
package roots
