package results

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Attitude says in words how she is heeled and trimmed.
func Attitude(e hydro.Equilibrium) string {
	return fmt.Sprintf("heel %s, trim %s", doc.Angle(e.Heel).Athwart(), doc.Angle(e.Trim).ByTheBow())
}

// State says in a sentence what becomes of her.
func State(s *models.Study, e hydro.Equilibrium) doc.Figure {
	b, swamped, attitude := s.Boat, s.Condition.Swamped, Attitude(e)
	switch {
	case e.State == hydro.Sunk && swamped:
		return doc.Text("SUNK when swamped: her flotation cannot carry this load.")
	case e.State == hydro.Sunk:
		return doc.Phrase("SUNK: the load is more than she can displace. Her whole envelope is %s%s.", doc.Volume(b.Vessel.Hull.Volume()),
			doc.When(len(b.Cockpits)+len(b.Compartments) > 0, ", of which cockpits and flooded compartments give no buoyancy"))
	case e.State == hydro.Capsized && swamped:
		return doc.Text("CAPSIZED when swamped: she lies on her side, or turns over.")
	case e.State == hydro.Capsized:
		return doc.Text("CAPSIZED: she has no stable equilibrium within 90°.")
	case e.State == hydro.Flooded:
		onTheWay := e.Clearance != nil && e.Clearance.Height >= 0
		return doc.Text("FLOODED: water enters" + doc.When(onTheWay, " as she heels from upright") + ". If it did not, she would lie at " + attitude + ".")
	default:
		return doc.Text("Afloat" + doc.When(swamped, " when swamped") + ": " + attitude + ".")
	}
}

// Afloat solves how she lies, and shows that with her heights. noInlets is what to say if nothing lets water in.
func Afloat(ctx context.Context, s *models.Study, noInlets string) (hydro.Equilibrium, []doc.Block, error) {
	e, err := s.Equilibrium(ctx)
	if err != nil {
		return e, nil, err
	}
	heights, err := HeightsOf(ctx, s)
	return e, append([]doc.Block{equilibrium(s.Boat, e, s.Condition.Swamped, noInlets)}, heights.Blocks()...), err
}

func equilibrium(b *models.Boat, e hydro.Equilibrium, swamped bool, noInlets string) doc.Section {
	centre := func(v r3.Vec, letter string) doc.Figure {
		return doc.Phrase("%s%s", doc.Point(v), doc.Data(doc.Row{
			doc.Length(v.X).Key("lc" + letter + "_m"), doc.Length(v.Y).Key("tc" + letter + "_m"), doc.Length(v.Z).Key("vc" + letter + "_m"),
		}))
	}
	figures := doc.Row{
		doc.Angle(e.Heel).Key("heel_deg"),
		doc.Angle(e.Trim).Key("trim_deg"),
		doc.Phrase("%s aft, %s at mid-length, %s forward",
			doc.Length(e.DraftAft).Key("draft_aft_m"), doc.Length(e.Draft).Key("draft_m"), doc.Length(e.DraftFore).Key("draft_fore_m")).
			If(!e.OnHerSide()).Or("none: she lies on her side").Label("Draft"),
		doc.Phrase("z = %s at mid-length", doc.Length(e.Waterline).Key("waterline_m")).If(!e.OnHerSide()).Label("Waterline"),
		doc.Phrase("%s at %s", doc.Volume(e.Volume).Key("volume_m3"), centre(e.Centre, "b")).Label("Buoyancy"),
		doc.Phrase("%s at %s", doc.Mass(e.Kg), centre(e.Gravity, "g")).Label("Gravity"),
		doc.Phrase("KG %s and KB %s, above the keel at z = %s",
			doc.Length(e.KG).Key("kg_m"), doc.Length(e.KB).Key("kb_m"), doc.Length(b.Vessel.Keel.Z)).Label("Heights"),
		doc.Phrase("%s with the free surfaces of tanks, %s without", doc.Length(e.GM).Key("gmt_m"), doc.Length(e.SolidGM).Key("gmt_solid_m")).Label("GM"),
		clearance(e.Clearance).Or(noInlets).Label(doc.When(!swamped && e.Floats(), "Flooding point")),
		doc.Phrase("%s of the load, from starboard to port", doc.ListOf(e.Shares, percent).Key("hull_shares").If(len(e.Shares) > 0)).
			Label(doc.When(len(e.Shares) > 1, "Hulls carry")),
	}
	return doc.Section{Title: "Equilibrium", Figures: doc.Each(figures, func(f doc.Figure) doc.Figure { return f.If(e.Floats()) })}
}

// Flotation lists what keeps water out of a swamped boat. It is null if she was not swamped.
func Flotation(s *models.Swamped) doc.Block {
	if s == nil {
		return doc.Section{Figures: doc.Row{doc.Figure{}.Key("flotation")}}
	}
	t, total := doc.Table{Key: "flotation", Title: "Flotation, as cut to the hull"}, 0.0
	add := func(name, kind string, volume float64) {
		total += volume
		t.Rows = append(t.Rows, doc.Row{doc.Text(name).As("name", "Name"), doc.Text(kind).As("kind", "Kind"), doc.Volume(volume).Places(4).As("volume_m3", "Volume")})
	}
	for _, r := range s.Regions {
		add(r.Name, cmp.Or(doc.When(r.Tank, "tank"), "region"), r.Volume)
	}
	if s.MaterialVolume > 0 {
		add("masses with a density", "material", s.MaterialVolume)
	}
	t.Note = doc.Phrase("%s in all", doc.Volume(total).Places(4)).If(len(t.Rows) > 1)
	return t
}

func clearance(c *hydro.Clearance) doc.Figure {
	height := doc.Optional(func(c hydro.Clearance) doc.Figure {
		return doc.Length(c.Height).ShownAs(doc.Phrase("%s %s", doc.Length(math.Abs(c.Height)), cmp.Or(doc.When(c.Height < 0, "UNDER water"), "above the water")))
	}, c)
	return doc.Phrase("%s: %s", height.Key("clearance_m"), FloodPoint(c)).If(c != nil)
}
