package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

func (a *app) gzCommand() *cobra.Command {
	heels := results.WholeCurve(models.Starboard)
	c := boatCommand(&cobra.Command{
		Use:   "gz BOAT",
		Short: "Print the righting levers and what follows from them",
		Long: `Print GZ at each heel, free to trim, with the flooding angle, deck-edge
immersion, the greatest GZ and the vanishing angle. These are solved for, not
read off the rows. They are to starboard, unless all the heels are to port; a
warning says if her other side is worse. She needs a mass and a centre of
gravity.`,
		Example: `  plimsoll gz skiff.yaml
  plimsoll gz skiff.stl --mass 520 --cg 1.8,0,0.45 --heel -30:30:10`,
		RunE: func(c *cobra.Command, args []string) error { return a.gz(c.Context(), args[0], heels) },
	})
	define(c.Flags(), &heels, "heel", "a `LIST` of heels, positive to starboard (default 0:180:5)", angles(anyHeel))
	c.Flags().BoolVar(&a.flags.swamped, "swamped", false, swampedHelp)
	return takesCondition(c)
}

func (a *app) gz(ctx context.Context, path string, heels []hydro.Degrees) error {
	study, err := a.study(ctx, path)
	if err != nil {
		return err
	}
	boat, swamped := study.Boat, a.flags.swamped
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
	a.warn(results.Awash(ctx, study)...)
	side := results.SideOf(heels...)
	warning, otherSide, err := results.OtherSide(ctx, study, side, curve)
	if err != nil {
		return inFile(path, err)
	}
	if warning != "" {
		a.warn(warning)
	}
	kg := doc.Phrase("%s above the keel", doc.Length(load.Centre().Z-boat.Vessel.Keel.Z).Key("kg_m")).Label("KG")
	state := doc.Bool(swamped).Key("swamped").Shown("swamped: full of water at every heel").Label(doc.When(swamped, "State"))
	blocks := []doc.Block{a.introduce(boat, axesFigure(boat), waterFigure(boat), conditionFigure(study.Condition), results.Load(load, "cg_m"), kg, state),
		results.Curve(study, curve, noInlets(boat), otherSide)}
	if curve.Sunk {
		blocks = append(blocks, doc.Say("%s", results.State(study, hydro.Equilibrium{State: hydro.Sunk})))
	}
	multihull, err := results.Multihull(ctx, study, side)
	if err != nil {
		return inFile(path, err)
	}
	blocks = slices.Insert(blocks, 1, multihull...)
	bar := bars(curve.Rows)
	err = a.write(ctx, &doc.Document{Order: gzOrder, Blocks: blocks, Stream: doc.Solved(curve.Rows, func(l hydro.Lever) doc.Row {
		return append(results.Lever(l, load.Kg()), doc.Text(bar(l.GZ)))
	})})
	return cmp.Or(err, verdict(len(curve.Rows) > 0))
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
