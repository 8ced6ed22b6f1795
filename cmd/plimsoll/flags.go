package main

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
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
	settings  []models.Setting // in place of the boat file's values
	assigned  []models.Setting // likewise, by --set
	options   models.Options
	twins     []float64
	persons   int
	condition string
	swamped   bool
	moment    float64
	rules     []string // the ids or files of rule books

	names map[string]string // of the flag that stands for each key
}

// addCommon adds the flags of every command.
func (f *boatFlags) addCommon(root *cobra.Command) {
	flags := root.PersistentFlags()
	flags.SortFlags = false
	decks := []models.Deck{models.DeckOpen, models.DeckWatertight}
	f.names = map[string]string{"Options.Mass": "mass", "Options.Centre": "cg", "Options.Added": "add"}
	flags.Func("units", "the mesh's `UNIT`: m, cm, mm, in or ft", sets(f, "units", "hull.units", "%q", mesh.ParseUnit))
	flags.Func("up", "the mesh's `AXIS` that points up: +x to -z", sets(f, "up", "hull.up", "%q", mesh.ParseAxis))
	flags.Func("bow", "the mesh's `AXIS` that points to the bow", sets(f, "bow", "hull.bow", "%q", mesh.ParseAxis))
	flags.Func("scale", "enlarge the mesh by this `FACTOR`", sets(f, "scale", "hull.scale", "%v", number(quantity.Plain, positive)))
	flags.BoolFunc("mirror", "add the mirror image about y = 0", sets(f, "mirror", "hull.mirror", "%v", either(true, false)))
	flags.Func("twin", "the hull and its mirror image, `S` metres between centreplanes; rate and sweep take a LIST", sets(f, "twin", "hull.twin", "%v m", f.firstTwin))
	flags.Func("seam", "the `WIDTH` of slits to close (default 0.4 % of L)", sets(f, "seam", "hull.seam", "%v m", number(quantity.Length, positive)))
	flags.Func("deck", "the `KIND` of deck: open, or watertight", sets(f, "deck", "hull.deck", "%v", oneOf(decks...)))
	flags.Func("origin", "`WHERE` positions start: mesh, or hull (aft end, centreplane, baseline)", sets(f, "origin", "hull.origin", "%v", oneOf(models.OriginMesh, models.OriginHull)))
	define(flags, &f.options.Mass, "mass", "the mass of the equipped boat, in `KG`", number(quantity.Mass, positive))
	define(flags, &f.options.Centre, "cg", "her centre of gravity, as `X,Y,Z`", position)
	flags.Func("add", "a further mass, as `KG@X,Y,Z`; may be repeated", f.add)
	flags.Func("set", "give a parameter or a key of the boat file another value, as `NAME=VALUE`; may be repeated", f.assign)
	define(flags, &f.condition, "condition", "load her as in the boat file's condition of this `NAME`", conditionName)
	flags.Func("water-density", "the water's density, in `KG/M3` (default 1000)", sets(f, "water-density", "water_density", "%v", number(quantity.Density, positive)))

	axes := []mesh.Axis{mesh.PlusX, mesh.MinusX, mesh.PlusY, mesh.MinusY, mesh.PlusZ, mesh.MinusZ}
	offer(root, "units", mesh.Metre, mesh.Centimetre, mesh.Millimetre, mesh.Inch, mesh.Foot)
	offer(root, "up", axes...)
	offer(root, "bow", axes...)
	offer(root, "origin", models.OriginMesh, models.OriginHull)
	offer(root, "deck", decks...)
	offer(root, "water-density", "1000\tfresh water", "1025\tsea water")
}

// addRating adds the flags that bear only on a rating.
func (f *boatFlags) addRating(c *cobra.Command) {
	f.addUse(c)
	f.addRules(c, "the rule `BOOK` to rate by: an id or a file (default unece)")
}

// addUse adds those of them that stand for keys of a boat file.
func (f *boatFlags) addUse(c *cobra.Command) {
	flags := c.Flags()
	flags.Func("zone", "the `ZONE`: 2 (waves to 1.2 m, the default) or 3 (to 0.6 m)",
		sets(f, "zone", "zone", "%v", whole(bounds{2, 3, "2 or 3, the zones that the guideline covers"})))
	flags.BoolFunc("sail", "she is a sailing boat, not a motor boat", sets(f, "sail", "propulsion", "%v", either(models.Sail, models.Motor)))
	flags.Func("crew", "where people sit, as `X,Z`: their centre, and the top of the seats", sets(f, "crew", "crew", "%v", crew))
	offer(c, "zone", "2\twaves up to 1.2 m", "3\twaves up to 0.6 m")
}

// sets returns the action of a flag that stands for a boat-file key. format
// spells its value as a boat file would.
func sets[T any](f *boatFlags, flag, key, format string, parse parser[T]) func(string) error {
	f.names[key] = flag
	return func(text string) error {
		v, err := parse(text)
		f.settings = slices.DeleteFunc(f.settings, func(s models.Setting) bool { return s.Key == key })
		f.settings = append(f.settings, models.Setting{Key: key, Value: fmt.Sprintf(format, v)})
		return err
	}
}

func (f *boatFlags) assign(text string) error {
	name, value, _ := strings.Cut(text, "=")
	if name, value = strings.TrimSpace(name), strings.TrimSpace(value); name == "" || value == "" {
		return errors.New("write NAME=VALUE, such as spacing=3 or masses.outboard.mass=45")
	}
	if slices.ContainsFunc(f.assigned, func(s models.Setting) bool { return strings.EqualFold(s.Key, name) }) {
		return fmt.Errorf("%s is set twice", name)
	}
	f.assigned = append(f.assigned, models.Setting{Key: name, Value: value})
	return nil
}

// isAssigned reports whether a key, or what holds it, was given by --set.
func (f *boatFlags) isAssigned(key string) bool {
	return slices.ContainsFunc(f.assigned, func(s models.Setting) bool { return within(key, s.Key) })
}

// within reports whether a key is another, or a part of it.
func within(key, outer string) bool {
	rest, found := strings.CutPrefix(strings.ToLower(key), strings.ToLower(outer))
	return found && (rest == "" || rest[0] == '.' || rest[0] == '[')
}

// refuseClash refuses a --set of what a flag gives too, since one of the two would be lost.
func (f *boatFlags) refuseClash() error {
	for _, s := range f.settings {
		for _, other := range f.assigned {
			if within(s.Key, other.Key) || within(other.Key, s.Key) {
				return fmt.Errorf("--set: %s is set twice, here and by --%s: give one", other.Key, f.flagFor(s.Key))
			}
		}
	}
	return nil
}

// flagFor returns the flag that stands for a key or for its group, if any does.
func (f *boatFlags) flagFor(key string) string {
	group, _, _ := strings.Cut(key, ".")
	return cmp.Or(f.names[key], f.names[group])
}

func (f *boatFlags) firstTwin(text string) (first float64, err error) {
	if f.twins, err = list(quantity.Length, positive)(text); err != nil {
		return 0, err
	}
	return f.twins[0], nil
}

// either reads a switch as one of two values.
func either[T any](on, off T) parser[T] {
	return func(text string) (T, error) {
		isOn, err := strconv.ParseBool(text)
		switch {
		case err != nil:
			return off, fmt.Errorf("%q is neither true nor false", text)
		case isOn:
			return on, nil
		}
		return off, nil
	}
}

func position(text string) (*r3.Vec, error) {
	v, err := anySize.check(quantity.ParseTuple(text, quantity.Length, 3))
	if err != nil {
		return nil, err
	}
	return &r3.Vec{X: v[0], Y: v[1], Z: v[2]}, nil
}

func crew(text string) (string, error) {
	v, err := anySize.check(quantity.ParseTuple(text, quantity.Length, 2))
	if err != nil {
		return "", err
	}
	return fmt.Sprintf("{x: %v m, z: %v m}", v[0], v[1]), nil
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
