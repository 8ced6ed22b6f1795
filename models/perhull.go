package models

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// side is one hull of a twin-hull boat, or one side of any boat.
type side struct {
	name        string
	centreplane float64
	outboard    float64 // the sign of y
}

// asWritten is where an item stands that has no copies.
var asWritten = side{outboard: 1}

// layout is what an item's copies are placed by.
type layout struct {
	centreplane float64
	hulls       []side      // of a twin-hull boat; nil for any other
	drawn       []drawnHull // the same as her file shows them: only one, if she is a twin
}

// sides returns the layout of a hull that has been surveyed, or that is a twin.
func (b *builder) sides(s *survey.Survey) layout {
	switch {
	case b.Hull.Twin != 0:
		return layout{0, []side{{"starboard", -b.Hull.Twin / 2, -1}, {"port", b.Hull.Twin / 2, 1}}, []drawnHull{b.prepared.demihull}}
	case len(s.Hulls) == 2:
		l := layout{centreplane: s.Centreplane, hulls: []side{{"starboard", s.Hulls[0].Centreplane, -1}, {"port", s.Hulls[1].Centreplane, 1}}}
		for i, h := range s.Hulls {
			l.drawn = append(l.drawn, drawnHull{l.hulls[i], h.Extent.Size().Y / 2})
		}
		return l
	}
	return layout{centreplane: s.Centreplane}
}

func (s side) place(p r3.Vec) r3.Vec {
	p.Y = s.centreplane + s.outboard*p.Y
	return p
}

// placed is an item that has a name, and may say per_hull and pair.
type placed interface {
	common() (name *string, perHull, pair *bool)
}

// listItem is such an item of a list.
type listItem[T any] interface {
	keyed[T]
	placed
}

func (p *Part) common() (*string, *bool, *bool)          { return &p.Name, &p.PerHull, &p.Pair }
func (m *Mass) common() (*string, *bool, *bool)          { return &m.Name, &m.PerHull, &m.Pair }
func (s *Seat) common() (*string, *bool, *bool)          { return &s.Name, &s.PerHull, &s.Pair }
func (o *Opening) common() (*string, *bool, *bool)       { return &o.Name, &o.PerHull, &o.Pair }
func (t *Tank) common() (*string, *bool, *bool)          { return &t.Name, &t.PerHull, &t.Pair }
func (f *Flotation) common() (*string, *bool, *bool)     { return &f.Name, &f.PerHull, &f.Pair }
func (w *MotorWell) common() (*string, *bool, *bool)     { return &w.Name, &w.PerHull, &w.Pair }
func (a *PassengerArea) common() (*string, *bool, *bool) { return &a.Name, &a.PerHull, &a.Pair }

// sidesOfItem returns the y of an item's two sides, if they are not positions.
func sidesOfItem(it placed) *[2]float64 {
	switch it := it.(type) {
	case *MotorWell:
		return &it.Y
	case *PassengerArea:
		return &it.Y
	}
	return nil
}

// shaped is an item that has a region.
type shaped interface{ region() *Region }

func (r *Region) region() *Region { return r }

// copiesOf returns where each copy of an item stands, from starboard to port, or
// nil if it stands once, as written. y is that of the item's middle.
func (b *builder) copiesOf(key string, it placed, y float64, l layout) (copies []side) {
	_, each, pair := it.common()
	if key += ".per_hull"; *each && l.hulls == nil && !b.faulted(key) {
		b.fault("not_twin", key, "this boat does not have two hulls: remove per_hull, or give hull.twin")
	}
	switch {
	case !*pair && !*each:
	case !*pair:
		copies = l.hulls
	case *each && l.hulls != nil:
		starboard, port, out := l.hulls[0].centreplane, l.hulls[1].centreplane, math.Copysign(1, y)
		copies = []side{{"starboard, outboard", starboard, -out}, {"starboard, inboard", starboard, out}, {"port, inboard", port, -out}, {"port, outboard", port, out}}
	case y < l.centreplane:
		copies = []side{{"starboard", 0, 1}, {"port", 2 * l.centreplane, -1}}
	default:
		copies = []side{{"starboard", 2 * l.centreplane, -1}, {"port", 0, 1}}
	}
	return copies
}

// middleY returns the y of an item's middle: that of its region, if it has one,
// and otherwise that of its positions.
func middleY[T any, P listItem[T]](entry T) float64 {
	if it, ok := any(&entry).(shaped); ok {
		return it.region().bounds().Center().Y
	}
	if y := sidesOfItem(P(&entry)); y != nil {
		return (y[0] + y[1]) / 2
	}
	var sum, count float64
	moved[T, P](entry, func(p r3.Vec) r3.Vec {
		sum, count = sum+p.Y, count+1
		return p
	})
	return sum / max(count, 1)
}

// onSide returns one copy of an item.
func onSide[T any, P listItem[T]](entry T, s side) T {
	name, each, pair := P(&entry).common()
	*name, *each, *pair = strings.TrimSpace(fmt.Sprintf("%s (%s)", *name, s.name)), false, false
	if y := sidesOfItem(P(&entry)); y != nil {
		a, b := s.place(r3.Vec{Y: y[0]}).Y, s.place(r3.Vec{Y: y[1]}).Y
		*y = [2]float64{min(a, b), max(a, b)}
	}
	return movedWhole[T, P](entry, s.outboard < 0, s.place)
}

// movedWhole is moved for an item that may have a mesh, which a move that mirrors would turn inside out.
func movedWhole[T any, P listItem[T]](entry T, mirrors bool, move func(r3.Vec) r3.Vec) T {
	if it, ok := placed(P(&entry)).(shaped); ok && it.region().shape != nil {
		r := it.region()
		if r.shape = r.shape.Map(move); mirrors {
			r.shape = r.shape.Flip()
		}
	}
	return moved[T, P](entry, move)
}

var sideSuffix = regexp.MustCompile(` \((starboard|port)(, (in|out)board)?\)$`)

// answersTo reports whether a typed name means the item: it is the item's own,
// or that of the pair or per_hull item of which it is a copy.
func answersTo(name, typed string) bool {
	typed = strings.TrimSpace(typed)
	return strings.EqualFold(name, typed) || strings.EqualFold(withoutSide(name), typed)
}

func anyAnswersTo(names []string, typed string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return answersTo(name, typed) })
}

func withoutSide(name string) string { return sideSuffix.ReplaceAllString(name, "") }

// perHull returns the list with every copy of each pair and per_hull item. One
// that has no name is called by the noun and its number, if a noun is given.
func perHull[T any, P listItem[T]](b *builder, listKey, noun string, list []T, sides layout) []T {
	out := list[:0:0] // nil stays nil, and empty stays empty
	for i, entry := range list {
		if name, _, _ := P(&entry).common(); *name == "" && noun != "" {
			*name = fmt.Sprintf("%s %d", noun, i+1)
		}
		out = append(out, everyCopy[T, P](b, listKey, i, entry, sides)...)
	}
	return out
}

// everyCopy returns entry i of a list as it stands, or each of its copies, and
// records where each came from.
func everyCopy[T any, P listItem[T]](b *builder, listKey string, i int, entry T, sides layout) []T {
	key := item(listKey, i)
	entry, followed := followHull[T, P](b, key, entry, sides)
	return recordCopies[T, P](b, listKey, key, entry, sides, followed)
}

// recordCopies is everyCopy for an entry that has followed its hull already.
func recordCopies[T any, P listItem[T]](b *builder, listKey, key string, entry T, sides layout, followed following) (all []T) {
	if _, each, pair := P(&entry).common(); *each || *pair {
		for _, s := range b.copiesOf(key, P(&entry), middleY[T, P](entry), sides) {
			all = append(all, onSide[T, P](entry, s))
			b.record(listKey, key, s, followed)
		}
	}
	if all == nil {
		b.record(listKey, key, asWritten, followed)
		return []T{entry}
	}
	return all
}
