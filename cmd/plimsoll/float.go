package main

import (
	"cmp"
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/models"
)

const swampedHelp = "fill her to the brim; the boat file must give flotation"

func (a *app) floatCommand() *cobra.Command {
	c := boatCommand(&cobra.Command{
		Use:   "float BOAT",
		Short: "Find how she floats under a load",
		Long: `Find the first stable equilibrium from upright, free to sink, trim and heel.
She needs a mass and a centre of gravity. People are not aboard unless
--condition or --add puts them there.
The exit code is 1 if she floods, capsizes or sinks.`,
		Example: `  plimsoll float skiff.yaml --add 75@2.1,-0.5,0.7
  plimsoll float skiff.stl --mass 520 --cg 1.8,0,0.45 --moment 70
  plimsoll float skiff.yaml --swamped`,
		RunE: func(c *cobra.Command, args []string) error { return a.float(c.Context(), args[0]) },
	})
	define(c.Flags(), &a.flags.moment, "moment", "a constant heeling moment in `KGM`, positive to starboard", number(quantity.Moment, anySize))
	c.Flags().BoolVar(&a.flags.swamped, "swamped", false, swampedHelp)
	return takesCondition(c)
}

func (a *app) float(ctx context.Context, path string) error {
	study, err := a.study(ctx, path)
	if err != nil {
		return err
	}
	boat, condition, swamped, moment := study.Boat, study.Condition, a.flags.swamped, a.flags.moment
	load, err := study.Load()
	if err != nil {
		return err
	}
	var flotation *models.Swamped
	if swamped {
		if flotation, err = boat.EquippedAs(condition).Swamp(ctx); err != nil {
			return err
		}
	}
	e, afloat, err := results.Afloat(ctx, study, noInlets(boat))
	if err != nil {
		return inFile(path, err)
	}
	heeling := doc.Moment(moment).Key("moment_kgm").ShownAs(doc.Moment(moment).Athwart())
	loaded := doc.Phrase("%[1]s"+doc.When(moment != 0, ", and a constant moment of %[2]s"), results.Load(load, ""), heeling).Label("Load")
	a.warn(results.Awash(ctx, study)...)
	multihull, err := results.Multihull(ctx, study, results.SideOf(e.Heel))
	if err != nil {
		return inFile(path, err)
	}
	blocks := []doc.Block{
		doc.Paragraph{Text: doc.Text(e.State).Key("state").ShownAs(results.State(study, e))},
		a.introduce(boat, axesFigure(boat), waterFigure(boat), conditionFigure(condition), loaded, doc.Bool(swamped).Key("swamped")),
	}
	err = a.show(ctx, floatOrder, append(slices.Concat(blocks, afloat, multihull), results.Flotation(flotation))...)
	return cmp.Or(err, verdict(e.State == hydro.Afloat))
}
