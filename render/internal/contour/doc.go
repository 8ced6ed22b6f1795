// Package contour traces lines and regions over a rectangular grid of samples.
package contour
