package results

import (
	"cmp"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/rules"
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

// Criteria names some of a rating's criteria in a sentence, each with its clause.
func Criteria(r *rules.Rating, ids []rules.ID) string {
	return words.And(doc.Each(doc.Each(ids, r.Criterion), func(c rules.Criterion) string {
		return cmp.Or(c.Phrase, c.Title) + doc.When(c.Clause != "", " ("+c.Clause+")")
	}))
}
