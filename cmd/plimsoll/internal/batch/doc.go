// Package batch runs many jobs on all cores and hands over their results in
// order, holding only a few at a time.
package batch
