package main

import (
	"os"
	"runtime/debug"

	"github.com/plimsoll-hull/plimsoll/models"
)

const (
	// largeMesh is the number of triangles from which a mesh outweighs all else in memory.
	largeMesh = 100_000
	// drawingGrowth is the percentage by which the heap may grow between
	// collections while such a mesh is drawn, in place of Go's 100. Drawing makes
	// much garbage; reading and rating make little, and would only be slowed.
	drawingGrowth = 35
)

// beforeDrawing keeps the peak of memory near what a large mesh really needs,
// unless the user has set GOGC.
func beforeDrawing(boat *models.Boat) {
	if len(boat.Envelope.Source.Faces) >= largeMesh && os.Getenv("GOGC") == "" {
		debug.SetGCPercent(drawingGrowth)
	}
}
