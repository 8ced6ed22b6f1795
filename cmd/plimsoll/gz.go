package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/output"
	"github.com/plimsoll-hull/plimsoll/hydro"
)

// wholeCurve returns the heels of the list 0:180:5.
func wholeCurve() (heels []hydro.Degrees) {
	for heel := hydro.Degrees(0); heel <= 180; heel += 5 {
		heels = append(heels, heel)
	}
	return heels
}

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
	load, err := boat.Load()
	if err != nil {
		return err
	}
	curve, err := boat.Vessel.GZ(ctx, load, heels)
	if err != nil {
		return about(path, err)
	}
	switch {
	case curve.Sunk:
		a.warn("the load is more than she can displace, so there is no curve")
	case len(curve.Rows) < len(heels):
		a.warn(fmt.Sprintf("%d of the %d heels have no row: she has no stable trim there", len(heels)-len(curve.Rows), len(heels)))
	}
	table := output.GZ(a.style, a.subject(boat), load, curve)
	solved := func(_ context.Context, from, to int) ([]hydro.Lever, error) { return curve.Rows[from:to], nil }
	if err := stream(ctx, a, table, len(curve.Rows), solved); err != nil {
		return err
	}
	return verdict(len(curve.Rows) > 0)
}
