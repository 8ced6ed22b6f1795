package main

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// boatFlags are the flags that describe the boat. A zero value was not given.
type boatFlags struct {
	hull         models.HullFile
	mirror       *bool
	twins        []float64
	waterDensity float64
	options      models.Options

	zone    int
	sail    *bool
	crew    models.Crew
	persons int
}

func (f *boatFlags) addCommon(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.SortFlags = false
	decks := []models.Deck{models.DeckOpen, models.DeckWatertight}
	define(flags, &f.hull.Units, "units", "the mesh's `UNIT`: m, cm, mm, in or ft", mesh.ParseUnit)
	define(flags, &f.hull.Up, "up", "the mesh's `AXIS` that points up: +x to -z", mesh.ParseAxis)
	define(flags, &f.hull.Bow, "bow", "the mesh's `AXIS` that points to the bow", mesh.ParseAxis)
	define(flags, &f.hull.Scale, "scale", "enlarge the mesh by this `FACTOR`", number(quantity.Plain, positive))
	flags.BoolFunc("mirror", "add the mirror image about y = 0", setBool(&f.mirror))
	define(flags, &f.twins, "twin", "the hull and its mirror image, `S` metres between centreplanes; rate takes a LIST", list(quantity.Length, positive))
	define(flags, &f.hull.Seam, "seam", "the `WIDTH` of slits to close (default 0.4 % of L)", number(quantity.Length, positive))
	define(flags, &f.hull.Deck, "deck", "the `KIND` of deck: open, or watertight", oneOf(decks...))
	define(flags, &f.options.Mass, "mass", "the mass of the equipped boat, in `KG`", number(quantity.Mass, positive))
	define(flags, &f.options.Centre, "cg", "her centre of gravity, as `X,Y,Z`", position)
	flags.Func("add", "a further mass, as `KG@X,Y,Z`; may be repeated", f.add)
	define(flags, &f.waterDensity, "water-density", "the water's density, in `KG/M3` (default 1000)", number(quantity.Density, positive))

	axes := []mesh.Axis{mesh.PlusX, mesh.MinusX, mesh.PlusY, mesh.MinusY, mesh.PlusZ, mesh.MinusZ}
	offer(root, "units", mesh.Metre, mesh.Centimetre, mesh.Millimetre, mesh.Inch, mesh.Foot)
	offer(root, "up", axes...)
	offer(root, "bow", axes...)
	offer(root, "deck", decks...)
	offer(root, "water-density", "1000\tfresh water", "1025\tsea water")
}

// addRating adds the flags that bear only on a rating.
func (f *boatFlags) addRating(c *cobra.Command) {
	flags := c.Flags()
	define(flags, &f.zone, "zone", "the `ZONE`: 2 (waves to 1.2 m, the default) or 3 (to 0.6 m)", whole(bounds{2, 3, "2 or 3, the zones that the guideline covers"}))
	flags.BoolFunc("sail", "she is a sailing boat, not a motor boat", setBool(&f.sail))
	define(flags, &f.crew, "crew", "where people sit, as `X,Z`: their centre, and the top of the seats", crew)
	offer(c, "zone", "2\twaves up to 1.2 m", "3\twaves up to 0.6 m")
}

// override puts the flags that were given in place of the boat file's values.
func (f *boatFlags) override(d *models.Description) {
	h := &d.Hull
	h.Units, h.Up, h.Bow = cmp.Or(f.hull.Units, h.Units), cmp.Or(f.hull.Up, h.Up), cmp.Or(f.hull.Bow, h.Bow)
	h.Scale, h.Seam, h.Deck = cmp.Or(f.hull.Scale, h.Scale), cmp.Or(f.hull.Seam, h.Seam), cmp.Or(f.hull.Deck, h.Deck)
	h.Mirror = *cmp.Or(f.mirror, &h.Mirror)
	if len(f.twins) > 0 {
		h.Twin = f.twins[0]
	}
	d.WaterDensity, d.Zone, d.Crew = cmp.Or(f.waterDensity, d.WaterDensity), cmp.Or(f.zone, d.Zone), cmp.Or(f.crew, d.Crew)
	if f.sail != nil {
		d.Propulsion = models.Motor
		if *f.sail {
			d.Propulsion = models.Sail
		}
	}
}

// warnOfUnusedLoad is for a command on which the boat's mass has no bearing.
func (a *app) warnOfUnusedLoad(c *cobra.Command, why string) {
	for _, name := range []string{"mass", "cg", "add"} {
		if flag := c.InheritedFlags().Lookup(name); flag != nil && flag.Changed {
			a.warn(fmt.Sprintf("--%s is not used: %s", name, why))
		}
	}
}

func setBool(target **bool) func(string) error {
	return func(text string) error {
		b, err := strconv.ParseBool(text)
		if err != nil {
			return fmt.Errorf("%q is neither true nor false", text)
		}
		*target = &b
		return nil
	}
}

func position(text string) (*r3.Vec, error) {
	v, err := coordinates(text, 3)
	if err != nil {
		return nil, err
	}
	return &r3.Vec{X: v[0], Y: v[1], Z: v[2]}, nil
}

func crew(text string) (models.Crew, error) {
	v, err := coordinates(text, 2)
	if err != nil {
		return models.Crew{}, err
	}
	return models.Crew{X: &v[0], Z: &v[1]}, nil
}

func (f *boatFlags) add(text string) error {
	mass, place, ok := strings.Cut(text, "@")
	if !ok {
		return fmt.Errorf("%q has no place: give the mass and where it is, such as 75@1.2,0.4,0.6", text)
	}
	kg, massErr := number(quantity.Mass, positive)(mass)
	at, placeErr := position(place)
	if err := errors.Join(massErr, placeErr); err != nil {
		return err
	}
	f.options.Added = append(f.options.Added, hydro.Mass{Kg: kg, At: *at})
	return nil
}
