package main

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/models"
)

func init() { register(40, (*app).floatCommand) }

func (a *app) floatCommand() *cobra.Command {
	var moment float64
	var swamped bool
	c := boatCommand(&cobra.Command{
		Use:   "float BOAT",
		Short: "Find how she floats under a load",
		Long: `Find the first stable equilibrium from upright, free to sink, trim and heel.
She needs a mass and a centre of gravity. People are not aboard unless --add
puts them there. The exit code is 1 if she floods, capsizes or sinks.`,
		Example: `  plimsoll float skiff.yaml --add 75@2.1,-0.5,0.7
  plimsoll float skiff.stl --mass 520 --cg 1.8,0,0.45 --moment 70
  plimsoll float skiff.yaml --swamped`,
		RunE: func(c *cobra.Command, args []string) error { return a.float(c.Context(), args[0], moment, swamped) },
	})
	define(c.Flags(), &moment, "moment", "a constant heeling moment in `KGM`, positive to starboard", number(quantity.Moment, anySize))
	c.Flags().BoolVar(&swamped, "swamped", false, "fill her to the brim; the boat file must give flotation")
	return c
}

func (a *app) float(ctx context.Context, path string, moment float64, swamped bool) error {
	boat, err := a.build(ctx, path)
	if err != nil {
		return err
	}
	study := boat.Study(models.Condition{Moment: moment, Swamped: swamped})
	load, err := study.Load()
	if err != nil {
		return err
	}
	var flotation *models.Swamped
	if swamped {
		if flotation, err = boat.Swamp(ctx); err != nil {
			return err
		}
	}
	e, err := study.Equilibrium(ctx)
	if err != nil {
		return inFile(path, err)
	}
	heeling := doc.Moment(moment).Key("moment_kgm").Shown(sided(doc.Moment, moment, "to starboard", "to port"))
	loaded := doc.Phrase("%[1]s"+doc.When(moment != 0, ", and a constant moment of %[2]s"), loadFigure(load, ""), heeling).Label("Load")
	err = a.show(ctx, floatOrder, doc.Paragraph{Text: doc.Text(e.State).Key("state").Shown(stateText(boat, e, swamped))},
		a.introduce(boat, axesFigure, waterFigure(boat), loaded, doc.Bool(swamped).Key("swamped")),
		equilibrium(boat, e, swamped), flotationTable(flotation))
	return cmp.Or(err, verdict(e.State == hydro.Afloat))
}

func stateText(b *models.Boat, e hydro.Equilibrium, swamped bool) string {
	attitude := fmt.Sprintf("heel %s, trim %s",
		sided(doc.Angle, e.Heel, "to starboard", "to port"), sided(doc.Angle, e.Trim, "bow down", "bow up"))
	switch {
	case e.State == hydro.Sunk && swamped:
		return "SUNK when swamped: her flotation cannot carry this load."
	case e.State == hydro.Sunk:
		return sunkText(b)
	case e.State == hydro.Capsized && swamped:
		return "CAPSIZED when swamped: she lies on her side, or turns over."
	case e.State == hydro.Capsized:
		return "CAPSIZED: she has no stable equilibrium within 90°."
	case e.State == hydro.Flooded:
		onTheWay := e.Clearance != nil && e.Clearance.Height >= 0
		return "FLOODED: water enters" + doc.When(onTheWay, " as she heels from upright") + ". If it did not, she would lie at " + attitude + "."
	default:
		return "Afloat" + doc.When(swamped, " when swamped") + ": " + attitude + "."
	}
}

func sunkText(b *models.Boat) string {
	return fmt.Sprintf("SUNK: the load is more than she can displace. Her whole envelope is %s.", doc.Volume(b.Vessel.Hull.Volume()))
}

func equilibrium(b *models.Boat, e hydro.Equilibrium, swamped bool) doc.Section {
	centre := func(v r3.Vec, letter string) doc.Figure {
		return doc.Phrase("%s%s", doc.Point(v), doc.Data(doc.Row{
			doc.Length(v.X).Key("lc" + letter + "_m"), doc.Length(v.Y).Key("tc" + letter + "_m"), doc.Length(v.Z).Key("vc" + letter + "_m"),
		}))
	}
	share := func(s float64) doc.Figure { return doc.Number(s).Shown(doc.Number(100*s).Places(1).String() + " %") }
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
		clearance(b, e.Clearance).Label(doc.When(!swamped && e.Floats(), "Flooding point")),
		doc.Phrase("%s of the load, from starboard to port", doc.ListOf(e.Shares, share).Key("hull_shares").If(len(e.Shares) > 0)).
			Label(doc.When(len(e.Shares) > 1, "Hulls carry")),
	}
	return doc.Section{Title: "Equilibrium", Figures: doc.Each(figures, func(f doc.Figure) doc.Figure { return f.If(e.Floats()) })}
}

func clearance(b *models.Boat, c *hydro.Clearance) doc.Figure {
	height := doc.Optional(func(c hydro.Clearance) doc.Figure {
		return doc.Length(c.Height).Shown(doc.Length(math.Abs(c.Height)).String() + cmp.Or(doc.When(c.Height < 0, " UNDER water"), " above the water"))
	}, c)
	return doc.Phrase("%s: %s", height.Key("clearance_m"), floodPoint(c)).If(c != nil).Or(noInlets(b))
}
