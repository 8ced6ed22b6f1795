package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

func (a *app) tanksCommand() *cobra.Command {
	var fills []float64
	c := boatCommand(&cobra.Command{
		Use:   "tanks BOAT",
		Short: "Print sounding tables",
		Long: `Print the sounding, volume, mass, centre and free surface of each tank at each
fill, with the tank cut to the hull and the boat upright and level. With
--condition there is one row for each tank, as that condition fills it.`,
		Example: `  plimsoll tanks cruiser.yaml
  plimsoll tanks cruiser.yaml --fill 0:100%:5% --format csv`,
		RunE: func(c *cobra.Command, args []string) error { return a.tanks(c.Context(), args[0], fills) },
	})
	define(c.Flags(), &fills, "fill", "a `LIST` of fills (default 0:1:0.1)", list(quantity.Share, bounds{0, 1, "from 0 to 1, or a percentage such as 50%"}))
	return takesCondition(c)
}

func (a *app) tanks(ctx context.Context, path string, fills []float64) error {
	a.warnOfUnused("a sounding table is for the tanks alone", "mass", "cg", "add")
	switch {
	case a.given("condition") && fills != nil:
		return errors.New("--fill and --condition both say how full the tanks are: give one")
	case !a.given("condition") && fills == nil:
		fills = []float64{0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1}
	}
	study, err := a.study(ctx, path)
	if err != nil {
		return err
	}
	tanks, each := study.Tanks(), max(1, len(fills))
	if len(tanks) == 0 {
		return fmt.Errorf("%s: she has no tanks: give tanks in a boat file", path)
	}
	stream := &doc.Stream{Solve: func(_ context.Context, from, to int) (rows []doc.Row, _ error) {
		for i := from; i < to; i++ {
			tank := tanks[i/each]
			if fills != nil {
				tank.Fill = fills[i%each]
			}
			row, err := results.Sounding(tank)
			if err != nil {
				return nil, inFile(path, err)
			}
			rows = append(rows, row)
		}
		return rows, nil
	}}
	if stream.Count, err = countRows(len(tanks), each); err != nil {
		return err
	}
	if stream.Like, err = results.Sounding(tanks[0]); err != nil {
		return inFile(path, err)
	}
	return a.write(ctx, &doc.Document{Order: order("", ""), Stream: stream, Blocks: []doc.Block{
		a.introduce(study.Boat, axesFigure(study.Boat), conditionFigure(study.Condition).If(fills == nil)),
		doc.Say("Tanks as cut to the hull, upright and level. A sounding is above the tank's lowest point."),
	}})
}
