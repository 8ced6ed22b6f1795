package workbench

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// spot is a key that takes its numbers from some points.
type spot struct {
	entry  models.Entry
	points line
	axis   int // of an extent or a single coordinate
}

// spotsIn returns the keys of a group that say where it is: at one point, or between two corners.
func spotsIn(group models.Entry, points line) (spots []spot) {
	for _, e := range group.Entries {
		switch name := nameOf(e.Path); name {
		case "at", "box":
			spots = append(spots, spot{e, points, 0})
		case "x", "y", "z":
			spots = append(spots, spot{e, points, int(name[0] - 'x')})
		case "floor", "sill":
			spots = append(spots, spot{e, points[:1], 2})
		case "wall_top", "seat":
			if top := points[len(points)-1:]; top[0][2] > points[0][2] {
				spots = append(spots, spot{e, top, 2})
			}
		}
	}
	return spots
}

// aboutPoint returns the corners of a first box for an item that was placed by one click.
func aboutPoint(b *models.Boat, list string, points line) line {
	var down, up float64 // as shares of its length
	switch list {
	case "tanks", "flotation", "compartments":
		down, up = 0.3, 0.3
	case "cockpits", "motor_wells":
		up = 0.6
	case "passenger_areas":
	default:
		return points
	}
	if len(points) > 1 {
		return points
	}
	at, size := points[0], b.Length/10
	return line{{at[0] - size/2, at[1] - size/2, at[2] - down*size}, {at[0] + size/2, at[1] + size/2, at[2] + up*size}}
}

// ready returns the boat in the picture, once the text says which axes positions are in.
func (e *editor) ready() (*models.Boat, error) {
	b, err := e.boat()
	if err != nil {
		return nil, err
	}
	stated := models.Positions(strings.ToLower(e.at("positions").Typed()))
	switch {
	case cmp.Or(stated, models.PositionsBoat) != cmp.Or(b.Description.Positions, models.PositionsBoat):
		return nil, errors.New("positions has changed since the picture was made: mend the file's errors first")
	case stated == "" && (b.Hull.Up != mesh.PlusZ || b.Hull.Bow != mesh.PlusX):
		err = e.set("positions", string(models.PositionsBoat))
	}
	return b, err
}

// placement returns that of the item which a key lies in: of the copy that is
// named, or else of the one whose middle is nearest across the boat to some points.
func (e *editor) placement(b *models.Boat, key string, named *int, points line) (models.Placement, error) {
	copies := slices.DeleteFunc(shapesOf(b), func(s shape) bool {
		return !strings.HasPrefix(key+".", s.Item+".") || len(s.Points) == 0 || named != nil && s.Copy != *named
	})
	if each := e.at(yamlfile.Join(yamlfile.Parent(key), "per_hull")); len(copies) == 0 && each.Stated() && !each.IsNone() {
		return models.Placement{}, errors.New("its y is from each hull's own centreplane: type a first position, and then drag it")
	}
	if len(copies) == 0 {
		return b.Placement("", 0), nil
	}
	middle := func(l line) float64 { return (l[0][1] + l[len(l)-1][1]) / 2 }
	gap := func(s shape) float64 { return math.Abs(middle(s.Points) - middle(points)) }
	return slices.MinFunc(copies, func(a, b shape) int { return cmp.Compare(gap(a), gap(b)) }).placement, nil
}

// place puts a position, a box, or a group that has coordinates of its own, at some points.
func (e *editor) place(key string, points line, named *int) error {
	if len(points) == 0 || strings.HasPrefix(key, "hull.") {
		return errors.New("it cannot be placed by pointing: type its figures")
	}
	b, err := e.ready()
	if err != nil {
		return err
	}
	entry := entryAt(key)
	placement, err := e.placement(b, key, named, points)
	if err != nil {
		return err
	}
	if entry.Type != "group" {
		s := spot{entry, points, 0}
		return e.set(key, e.restated(s, s.typedIn(e.at(key)), placement, b))
	}
	for _, s := range spotsIn(entry, points) {
		inner := yamlfile.Join(key, nameOf(s.entry.Path))
		if err := e.set(inner, e.restated(s, s.typedIn(e.at(inner)), placement, b)); err != nil {
			return err
		}
	}
	return nil
}

// typedIn returns the numbers that a spot has now.
func (s spot) typedIn(t yamlfile.Value) []yamlfile.Value {
	if s.entry.Type == "number" {
		return []yamlfile.Value{t}
	}
	return partsOf(s.entry, t)
}

// restated returns what to write for a spot. Of its old numbers, if it has any,
// those that do not change stay as typed, and the rest keep their units or expressions.
func (e *editor) restated(s spot, old []yamlfile.Value, p models.Placement, b *models.Boat) string {
	unit, convert := mesh.Metre, p.Coordinates
	if s.entry.Type == "position" || s.entry.Type == "box" {
		if convert = p.Position; b.Description.Positions == models.PositionsCAD {
			unit = b.Hull.Units
		}
	}
	first, last := components(convert(s.points[0].Vec())), components(convert(s.points[len(s.points)-1].Vec()))
	var wanted []float64
	switch s.entry.Type {
	case "position":
		wanted = first
	case "box":
		wanted = slices.Concat(first, last)
	case "extent":
		wanted = []float64{first[s.axis], last[s.axis]}
	default:
		wanted = first[s.axis : s.axis+1]
	}
	numbers := make([]number, len(wanted))
	for i := range numbers {
		if numbers[i] = (number{unit: string(unit)}); len(old) == len(wanted) {
			numbers[i] = lengthAt(old[i], unit)
		}
	}
	if s.entry.Type == "box" || s.entry.Type == "extent" {
		keepOrder(wanted, numbers)
	}
	parts := make([]string, len(wanted))
	for i, n := range numbers {
		parts[i] = e.rewrite(n, wanted[i])
	}
	if len(parts) == 1 {
		return typed(s.entry, parts[0], nil)
	}
	return typed(s.entry, "", parts)
}

func components(v r3.Vec) []float64 { return []float64{v.X, v.Y, v.Z} }

// keepOrder puts the ends of each side of a box the way round that the file has them.
func keepOrder(wanted []float64, old []number) {
	half := len(wanted) / 2
	for i := range half {
		if (wanted[i] > wanted[i+half]) != (old[i].value > old[i+half].value) {
			wanted[i], wanted[i+half] = wanted[i+half], wanted[i]
		}
	}
}

// polyline writes a deck line, from stern to stem.
func (e *editor) polyline(points line) (string, error) {
	if len(points) < 2 {
		return "", errors.New("a deck line needs at least two points")
	}
	b, err := e.ready()
	if err != nil {
		return "", err
	}
	if points[0][0] > points[len(points)-1][0] {
		slices.Reverse(points)
	}
	return "[" + strings.Join(doc.Each(points, func(p viewer.Point) string {
		return e.restated(spot{entry: models.Entry{Type: "position"}, points: line{p}}, nil, b.Placement("", 0), b)
	}), ", ") + "]", nil
}
