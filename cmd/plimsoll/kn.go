package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/sides"
	"github.com/plimsoll-hull/plimsoll/models"
)

func (a *app) knCommand() *cobra.Command {
	var masses []float64
	var heels []hydro.Degrees
	c := boatCommand(&cobra.Command{
		Use:   "kn BOAT --mass LIST --heel LIST",
		Short: "Print cross curves of stability",
		Long: `Print KN for each mass and heel, free to trim, with LCG at the level LCB of each
mass. A boat file's own masses and tanks play no part, unless --condition gives
the mass in place of --mass.`,
		Example: `  plimsoll kn skiff.stl --mass 300:900:200 --heel 10:60:10`,
		RunE:    func(c *cobra.Command, args []string) error { return a.kn(c.Context(), args[0], masses, heels) },
	})
	define(c.Flags(), &masses, "mass", "a `LIST` of masses", list(quantity.Mass, positive))
	define(c.Flags(), &heels, "heel", "a `LIST` of heels, positive to starboard", angles(anyHeel))
	return takesCondition(c)
}

func (a *app) kn(ctx context.Context, path string, masses []float64, heels []hydro.Degrees) error {
	if masses != nil && a.given("condition") {
		return errors.New("--mass and --condition both give her mass: give one")
	}
	if masses == nil && !a.given("condition") || heels == nil {
		return errors.New("kn needs both --mass LIST and --heel LIST, such as --mass 300:900:200 --heel 10:60:10")
	}
	if _, err := countRows(max(1, len(masses)), len(heels)); err != nil {
		return err
	}
	boat, masses, err := a.atMasses(ctx, path, masses, "cross curves have G at K, with LCG at the level LCB of each mass")
	if err != nil {
		return err
	}
	points, err := boat.Vessel.KN(ctx, masses, heels)
	if err != nil {
		return inFile(path, err)
	}
	floats := slices.ContainsFunc(points, func(p hydro.CrossPoint) bool { return !p.Sunk })
	if slices.ContainsFunc(points, func(p hydro.CrossPoint) bool { return p.Sunk }) {
		a.warn("a mass is more than she can displace: its rows are marked sunk, and have no KN")
	}
	if slices.ContainsFunc(points, func(p hydro.CrossPoint) bool { return p.PitchPoled }) {
		a.warn("at some heels she has no stable trim: those rows are marked pitch_poled, and have no KN")
	}
	words, worse, err := sides.WorseKN(ctx, &boat.Vessel, masses, heels, points)
	if err != nil {
		return inFile(path, err)
	}
	if worse {
		a.warn(words.String())
	}
	if condition, err := boat.ConditionNamed(a.flags.condition); err == nil && a.given("condition") {
		a.warnOfWhatKNLacks(boat.Study(condition))
	}
	err = a.write(ctx, &doc.Document{Order: knOrder, Stream: doc.Solved(points, crossRow), Blocks: []doc.Block{
		a.introduce(boat, axesFigure(boat), waterFigure(boat), doc.Point(boat.Vessel.Keel).As("keel_m", "K")),
		doc.Say("Cross curves, free to trim, with G at K and LCG at the level LCB of each mass."),
		doc.Say("GZ = KN − KG sin(heel), with KG above K, holds only while she does not trim: where she does, it is approximate, and gz gives the true lever."),
		doc.Say("KN leaves out slack tanks and a G off the centreplane, so that formula then gives too much: add to KG the free surfaces over her mass, " +
			"and take off cos(heel) times the distance of G towards the low side."),
	}})
	return cmp.Or(err, verdict(floats))
}

// warnOfWhatKNLacks says what a condition has, besides its mass, that makes GZ less than KN − KG sin(heel).
func (a *app) warnOfWhatKNLacks(s *models.Study) {
	const least = 5e-4 // m: less would be printed as nothing
	w, err := s.Weights()
	if err != nil {
		return // it is her mass that is unknown, which has been refused
	}
	if rise := w.Total.FreeSurface / w.Total.Kg; rise > 0 {
		a.warn(fmt.Sprintf("KN leaves out the slack tanks of this condition: at small heels they act as a rise in KG of %s, and gz gives the true lever", doc.Length(rise)))
	}
	if g, k := w.Total.At, s.Boat.Vessel.Keel; g != nil && math.Abs(g.Y-k.Y) > least {
		a.warn(fmt.Sprintf("KN leaves out that G is %s of the centreplane in this condition: gz gives the true lever", doc.Length(k.Y-g.Y).Athwart()))
	}
}

func crossRow(c hydro.CrossPoint) doc.Row {
	solved := !c.Sunk && !c.PitchPoled
	return doc.Row{
		doc.Mass(c.Kg).Given().As("mass_kg", "Mass").Leading(true),
		doc.Angle(c.Heel).Given().As("heel_deg", "Heel").Leading(true),
		doc.Length(c.KN).Places(4).If(solved).As("kn_m", "KN"),
		doc.Angle(c.Trim).If(solved).As("trim_deg", "Trim"),
		doc.Mark("flooded", c.Flooded || c.Sunk),
		doc.Mark("sunk", c.Sunk),
		doc.Mark("pitch_poled", c.PitchPoled),
	}
}
