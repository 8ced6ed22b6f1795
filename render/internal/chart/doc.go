// Package chart draws gonum/plot's axes and grids on a sheet, so that charts
// share the pens, labels and writers of every other drawing.
package chart
