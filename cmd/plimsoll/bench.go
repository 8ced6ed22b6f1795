package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/output"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/timing"
)

func (a *app) benchCommand() *cobra.Command {
	return boatCommand(&cobra.Command{
		Use:   "bench BOAT",
		Short: "Time the solver on this hull",
		Long: `Time reading, preparing, one waterplane, one equilibrium and one GZ curve, and
give the memory used. Waterplanes are scattered in heel, trim and draft, and
each is solved both on the tree and by a plain pass over every triangle, so
that the two can be compared.`,
		Example: `  plimsoll bench skiff.yaml
  GOMAXPROCS=1 plimsoll bench skiff.stl --format json`,
		RunE: func(c *cobra.Command, args []string) error { return a.bench(c.Context(), args[0]) },
	})
}

func (a *app) bench(ctx context.Context, path string) error {
	d, err := a.describeOne(path)
	if err != nil {
		return err
	}
	options := a.flags.options
	options.Progress = a.status.Progress
	boat, figures, err := timing.Build(ctx, d, options)
	if err != nil {
		return err
	}
	a.warn(boat.Warnings...)
	a.working("timing")
	if err := figures.Solve(ctx, boat, wholeCurve()); err != nil {
		return about(path, err)
	}
	return a.print(output.Bench(a.style, a.subject(boat), figures))
}
