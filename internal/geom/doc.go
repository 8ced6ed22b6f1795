// Package geom holds the sums on points and boxes that gonum's r2 and r3 lack,
// or do too slowly for an inner loop.
package geom
