package booklet

import (
	"context"
	"math"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
)

func (m *maker) tanksChapter(context.Context) (blocks []doc.Block, _ error) {
	for _, tank := range m.boat.TankSpaces() {
		t := doc.Table{Title: tank.Name, Note: doc.Phrase("It holds %s of a liquid of %s.", litres(tank.Space.Volume()), doc.Density(tank.Density))}
		for _, tank.Fill = range []float64{0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1} {
			s, err := tank.Sound()
			if err != nil {
				return nil, err
			}
			t.Rows = append(t.Rows, doc.Row{
				percent(tank.Fill).Label("Fill"), doc.Length(s.Depth).Label("Sounding"), litres(s.Volume).Label("Volume"), doc.Mass(s.Kg).Places(1).Label("Mass"),
				doc.Length(s.Centre.X).Label("LCG"), doc.Length(s.Centre.Y).Label("TCG"), doc.Length(s.Centre.Z).Label("VCG"),
				doc.Moment(s.FreeSurface).Places(1).Label("Free surface"),
			})
		}
		blocks = append(blocks, t)
	}
	if blocks == nil {
		return nil, nil
	}
	return append([]doc.Block{
		doc.Chapter{ID: "tanks", Title: "Tank tables", Link: "Tanks", NewPage: true},
		doc.Say("Each tank is cut to the hull, with her upright and level. A sounding is the depth of liquid over the tank’s lowest point."),
	}, blocks...), nil
}

func (m *maker) floodingChapter(context.Context) ([]doc.Block, error) {
	table := doc.Table{Note: doc.Text("Each is given at its lowest point. Its least height above the water is taken over the conditions in which she floats.")}
	for _, in := range m.boat.Inlets {
		at, least := in.Lowest(), m.leastHeight(in)
		tone := doc.Tone(doc.When(least.Height < 0, string(doc.Bad)))
		table.Rows = append(table.Rows, doc.Row{
			doc.Text(in.Name).Label("Place"), doc.Length(at.X).Label("x"), doc.Length(at.Y).Label("y"), doc.Length(at.Z).Label("z"),
			doc.Length(least.Height).Toned(tone).Label("Least height"), doc.Text(least.Name).Label("In condition"),
		})
	}
	closed := doc.Each(m.boat.ClosedOpenings, func(o models.Opening) string { return o.Name })
	drained := doc.Each(m.boat.Cockpits, func(c models.Cockpit) string { return c.Name })
	return []doc.Block{
		doc.Chapter{ID: "flooding", Title: "Flooding points", Link: "Flooding points"},
		doc.Paragraph{Text: doc.Text(doc.When(table.Rows != nil, "Water enters the hull at these places. All else is taken to be watertight, and must be kept so.")).
			Or("No place is known at which water enters: she is taken to be watertight at every heel.")},
		table,
		doc.Say("%s", doc.When(len(closed) > 0, "Taken to be shut watertight: "+words.And(closed)+".")),
		doc.Say("%s", doc.When(len(drained) > 0, "Taken to be watertight and to drain overboard, and so to give no buoyancy: "+words.And(drained)+".")),
	}, nil
}

// leastHeight returns how near the water an inlet comes, with the condition's name. It is infinite if she never floats.
func (m *maker) leastHeight(in models.Inlet) models.Elevation {
	least := models.Elevation{Height: math.Inf(1)}
	only := hydro.Vessel{Inlets: []hydro.Inlet{in.Inlet}}
	for _, l := range m.loadings {
		if c, ok := only.Clearance(l.rest.Plane); ok && l.rest.Floats() && c.Height < least.Height {
			least = models.Elevation{Name: l.name, Height: c.Height}
		}
	}
	return least
}
