package main

import (
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/output"
	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

func (a *app) knCommand() *cobra.Command {
	var masses []float64
	var heels []hydro.Degrees
	c := boatCommand(&cobra.Command{
		Use:   "kn BOAT --mass LIST --heel LIST",
		Short: "Print cross curves of stability",
		Long: `Print KN for each mass and heel, free to trim, with LCG at the level LCB of each
mass. A boat file's own masses and tanks play no part.`,
		Example: `  plimsoll kn skiff.stl --mass 300:900:200 --heel 10:60:10`,
		RunE: func(c *cobra.Command, args []string) error {
			a.warnOfUnusedLoad(c, "cross curves have G at K, with LCG at the level LCB of each mass")
			a.flags.options.Centre, a.flags.options.Added = nil, nil
			return a.kn(c.Context(), args[0], masses, heels)
		},
	})
	define(c.Flags(), &masses, "mass", "a `LIST` of masses", list(quantity.Mass, positive))
	define(c.Flags(), &heels, "heel", "a `LIST` of heels, positive to starboard", angles(anyHeel))
	return c
}

func (a *app) kn(ctx context.Context, path string, masses []float64, heels []hydro.Degrees) error {
	if masses == nil || heels == nil {
		return errors.New("kn needs both --mass LIST and --heel LIST, such as --mass 300:900:200 --heel 10:60:10")
	}
	rows, err := countRows(len(masses), len(heels))
	if err != nil {
		return err
	}
	boat, err := a.build(ctx, path)
	if err != nil {
		return err
	}
	points, err := boat.Vessel.KN(ctx, masses, heels)
	if err != nil {
		return about(path, err)
	}
	floats := slices.ContainsFunc(points, func(p hydro.CrossPoint) bool { return !p.Sunk })
	if slices.ContainsFunc(points, func(p hydro.CrossPoint) bool { return p.Sunk }) {
		a.warn("a mass is more than she can displace: its rows are marked sunk, and have no KN")
	}
	if slices.ContainsFunc(points, func(p hydro.CrossPoint) bool { return p.PitchPoled }) {
		a.warn("at some heels she has no stable trim: those rows are marked pitch_poled, and have no KN")
	}
	solved := func(_ context.Context, from, to int) ([]hydro.CrossPoint, error) { return points[from:to], nil }
	if err := stream(ctx, a, output.KN(a.style, a.subject(boat)), rows, solved); err != nil {
		return err
	}
	return verdict(floats)
}
