package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

// wholeCurve returns the heels of the list 0:180:5.
func wholeCurve() (heels []hydro.Degrees) {
	for heel := hydro.Degrees(0); heel <= 180; heel += 5 {
		heels = append(heels, heel)
	}
	return heels
}

func init() { register(50, (*app).gzCommand) }

func (a *app) gzCommand() *cobra.Command {
	heels := wholeCurve()
	c := boatCommand(&cobra.Command{
		Use:   "gz BOAT",
		Short: "Print the righting levers and what follows from them",
		Long: `Print GZ at each heel, free to trim, with the flooding angle, deck-edge
immersion, the greatest GZ and the vanishing angle. These are solved for, not
read off the rows. She needs a mass and a centre of gravity.`,
		Example: `  plimsoll gz skiff.yaml
  plimsoll gz skiff.stl --mass 520 --cg 1.8,0,0.45 --heel -30:30:10`,
		RunE: func(c *cobra.Command, args []string) error { return a.gz(c.Context(), args[0], heels) },
	})
	define(c.Flags(), &heels, "heel", "a `LIST` of heels, positive to starboard (default 0:180:5)", angles(anyHeel))
	return c
}

func (a *app) gz(ctx context.Context, path string, heels []hydro.Degrees) error {
	boat, err := a.build(ctx, path)
	if err != nil {
		return err
	}
	study := boat.Study(models.Condition{})
	load, err := study.Load()
	if err != nil {
		return err
	}
	curve, err := study.Levers(ctx, heels)
	if err != nil {
		return inFile(path, err)
	}
	switch {
	case curve.Sunk:
		a.warn("the load is more than she can displace, so there is no curve")
	case len(curve.Rows) < len(heels):
		a.warn(fmt.Sprintf("%d of the %d heels have no row: she has no stable trim there", len(heels)-len(curve.Rows), len(heels)))
	}
	kg := doc.Phrase("%s above the keel", doc.Length(load.Centre().Z-boat.Vessel.Keel.Z).Key("kg_m")).Label("KG")
	blocks := []doc.Block{a.introduce(boat, axesFigure, waterFigure(boat), loadFigure(load, "cg_m"), kg), curveSection(boat, curve)}
	if curve.Sunk {
		blocks = append(blocks, doc.Say("%s", sunkText(boat)))
	}
	bar := bars(curve.Rows)
	err = a.write(ctx, &doc.Document{Order: gzOrder, Blocks: blocks, Stream: doc.Solved(curve.Rows, func(l hydro.Lever) doc.Row {
		return doc.Row{
			doc.Angle(l.Heel).Given().As("heel_deg", "Heel").Leading(true),
			doc.Length(l.GZ).Places(4).As("gz_m", "GZ"),
			doc.Angle(l.Trim).As("trim_deg", "Trim"),
			doc.LeverArea(l.Area).As("area_m_rad", "Area"),
			doc.Mark("flooded", l.Flooded),
			doc.Text(bar(l.GZ)),
		}
	})})
	return cmp.Or(err, verdict(len(curve.Rows) > 0))
}

func curveSection(b *models.Boat, c *hydro.Curve) doc.Section {
	angle := func(key string, a *hydro.Degrees) doc.Figure { return doc.Optional(doc.Angle, a).Key(key) }
	stable := c.MaxGZHeel != nil
	figures := doc.Row{
		doc.Bool(c.Sunk).Key("sunk"),
		doc.Phrase("%s: %s. Figures beyond it are as if no water came in", angle("flood_angle_deg", c.FloodAngle), floodPoint(c.FloodPoint)).
			If(c.FloodAngle != nil).Or(cmp.Or(doc.When(len(b.Vessel.Inlets) > 0, "none"), noInlets(b))).Label("Flooding angle"),
		angle("deck_edge_deg", c.DeckEdgeAngle).Or("none").Label("Deck edge immersed"),
		angle("lift_out_deg", c.LiftOutAngle).Or(doc.When(len(b.Survey.Hulls) > 1, "none")).Label("A hull leaves the water"),
		doc.Phrase("%s at %s", doc.Length(c.MaxGZ).Places(4).Key("max_gz_m"), angle("max_gz_heel_deg", c.MaxGZHeel)).
			If(stable).Or("NONE: at no heel within 90° does GZ right her").Label("Greatest GZ"),
		angle("vanishing_deg", c.VanishingAngle).Or(doc.When(stable, "none: GZ rights her to the end of the curve")).Label("Vanishing angle"),
		doc.LeverArea(c.Area).If(stable).As("positive_area_m_rad", "Area under positive GZ"),
		doc.Phrase("%s: beyond it she has no stable trim", angle("pitch_pole_deg", c.PitchPoleAngle)).If(c.PitchPoleAngle != nil).Label("The curve ends"),
	}
	if c.Sunk {
		figures = doc.Row{doc.Data(figures)}
	}
	return doc.Section{Title: "Righting levers, free to trim (heel is positive to starboard, trim bow down)", Figures: figures}
}

// bars sketches the curve: each lever is a bar to one side of a common axis.
func bars(rows []hydro.Lever) func(gz float64) string {
	const columns, leastSpan = 30, 1e-3 // m: so that rounding noise draws nothing
	var least, most float64
	for _, l := range rows {
		least, most = min(least, l.GZ), max(most, l.GZ)
	}
	length := func(gz float64) int { return max(0, int(math.Round(columns*gz/max(most-least, leastSpan)))) }
	return func(gz float64) string {
		return strings.Repeat(" ", length(-least)-length(-gz)) + strings.Repeat("#", length(-gz)) + "|" + strings.Repeat("#", length(gz))
	}
}
