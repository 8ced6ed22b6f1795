package render

import (
	"context"
	"fmt"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// sceneFaces is the most that the 3-D view holds. Three times as many is below
// 65,536, so that a vertex's index fits 16 bits even if no two faces share one.
const sceneFaces = 21_000

// interactiveView returns the 3-D view of a rating's conditions.
func interactiveView(ctx context.Context, of subject) (doc.Interactive, error) {
	hull, err := viewer.NewHull(ctx, of.Rating.Boat.Envelope, sceneFaces)
	if err != nil {
		return doc.Interactive{}, err
	}
	scene := viewer.Scene{Hull: hull}
	if swl := of.swl; swl.Kind != "" {
		sunk := viewer.AtPlane("Static waterline", "sunk to "+string(swl.Kind)+", which "+swl.SetBy+" sets.", swl.Plane)
		sunk.Mark("F", swl.Point)
		scene.Poses = append(scene.Poses, sunk)
	}
	if of.afloat != nil {
		scene.Poses = append(scene.Poses, viewer.AtPlane("Light", "equipped, without people.", *of.afloat))
	}
	for _, c := range of.Rating.Conditions {
		if c.Role == rules.RoleLoadedHeel {
			scene.First = len(scene.Poses)
		}
		scene.Poses = append(scene.Poses, viewer.Solved(c.Name, of.inWords(c.Equilibrium), c.Equilibrium, c.Swamped, c.TestLoad))
	}
	if len(scene.Poses) == 0 {
		scene.Poses = append(scene.Poses, viewer.Dry("As drawn", "she has no waterline to show."))
	}
	markup, err := scene.Markup()
	return doc.Interactive{HTML: markup}, err
}

// inWords says how she lies.
func (u units) inWords(e hydro.Equilibrium) string {
	if !e.Floats() {
		return fmt.Sprintf("%s. There is no waterline to show.", e.State)
	}
	text := fmt.Sprintf("%s, heel %s, trim %s", e.State, heelText(e.Heel), trimText(e.Trim))
	if c := e.Clearance; c != nil {
		text += "; " + c.Inlet + ": " + u.clearanceText(c.Height)
	}
	return sheet.Plain(text) + "."
}
