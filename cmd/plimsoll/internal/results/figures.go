package results

import (
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
)

// Load returns the whole mass, and its centre under the given key.
func Load(load hydro.Load, centreKey string) doc.Figure {
	return doc.Phrase("%s at %s", doc.Mass(load.Kg()).Key("mass_kg"), doc.Point(load.Centre()).Key(centreKey)).Label("Load")
}

// FloodPoint returns the name and place of an inlet, which may be nil.
func FloodPoint(c *hydro.Clearance) doc.Figure {
	return doc.Optional(func(c hydro.Clearance) doc.Figure {
		name, at := doc.Text(c.Inlet).Key("name"), doc.Point(c.At).Key("at_m")
		return doc.Object(doc.Row{name, at}).ShownAs(doc.Phrase("%s, at %s", name, at))
	}, c).Key("flood_point")
}
