package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/output"
	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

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
	var f output.Floating
	if f.Load, err = boat.Load(); err != nil {
		return err
	}
	f.Load.Moment = moment
	if swamped {
		if f.Swamped, err = boat.Swamp(ctx); err != nil {
			return err
		}
		f.Equilibrium, err = boat.Vessel.FloatSwamped(ctx, f.Load, &f.Swamped.Swamping)
	} else {
		f.Equilibrium, err = boat.Vessel.Float(ctx, f.Load)
	}
	if err != nil {
		return about(path, err)
	}
	if err := a.print(output.Float(a.style, a.subject(boat), f)); err != nil {
		return err
	}
	return verdict(f.State == hydro.Afloat)
}
