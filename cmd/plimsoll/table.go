package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/output"
	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

type tableFlags struct {
	drafts, waterlines []float64
	heels, trims       []hydro.Degrees
}

func (a *app) tableCommand() *cobra.Command {
	f := tableFlags{heels: []hydro.Degrees{0}, trims: []hydro.Degrees{0}}
	c := boatCommand(&cobra.Command{
		Use:   "table BOAT (--draft LIST | --waterline LIST)",
		Short: "Print a hydrostatic table",
		Long: `Print volume, centres, waterplane, metacentres and form coefficients at each
draft or waterline. Both are taken at mid-length on the centreplane: a draft is
measured from the hull's lowest point, and a waterline is a z coordinate.`,
		Example: `  plimsoll table skiff.stl --draft 0.1:0.5:0.05
  plimsoll table skiff.stl --waterline 0.25 --heel -20:20:10 --format csv`,
		RunE: func(c *cobra.Command, args []string) error {
			a.warnOfUnusedLoad(c, "a table is for given drafts; float finds the draft for a mass")
			return a.table(c.Context(), args[0], f)
		},
	})
	define(c.Flags(), &f.drafts, "draft", "a `LIST` of drafts", list(quantity.Length, anySize))
	define(c.Flags(), &f.waterlines, "waterline", "a `LIST` of waterlines", list(quantity.Length, anySize))
	define(c.Flags(), &f.heels, "heel", "a `LIST` of heels, positive to starboard (default 0)", angles(anyHeel))
	define(c.Flags(), &f.trims, "trim", "a `LIST` of trims, positive bow down (default 0)", angles(anyTrim))
	return c
}

func (a *app) table(ctx context.Context, path string, f tableFlags) error {
	if (f.drafts == nil) == (f.waterlines == nil) {
		return errors.New("table needs either --draft LIST or --waterline LIST, such as --draft 0.1:0.5:0.05")
	}
	rows, err := countRows(len(f.drafts)+len(f.waterlines), len(f.heels), len(f.trims))
	if err != nil {
		return err
	}
	boat, err := a.build(ctx, path)
	if err != nil {
		return err
	}
	for _, draft := range f.drafts {
		f.waterlines = append(f.waterlines, boat.Vessel.Keel.Z+draft)
	}
	return stream(ctx, a, output.Table(a.style, a.subject(boat), rows), rows, func(ctx context.Context, from, to int) ([]hydro.Hydrostatics, error) {
		return boat.Vessel.Table(ctx, f.levels(from, to))
	})
}

// levels returns some of the rows, in which the waterline changes fastest and trim slowest.
func (f tableFlags) levels(from, to int) []hydro.Level {
	levels := make([]hydro.Level, 0, to-from)
	for i := from; i < to; i++ {
		attitude := i / len(f.waterlines)
		levels = append(levels, hydro.Level{
			Waterline: f.waterlines[i%len(f.waterlines)],
			Attitude:  hydro.Attitude{Heel: f.heels[attitude%len(f.heels)], Trim: f.trims[attitude/len(f.heels)]},
		})
	}
	return levels
}
