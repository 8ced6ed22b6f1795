package rules

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

// LimitCurve is the limiting KG of one book against displacement.
type LimitCurve struct {
	Book   *Book
	Points []LimitPoint // from light to heavy
}

// LimitPoint is a limit at one displacement, in kg.
type LimitPoint struct {
	Kg float64
	KGLimit
}

// LimitCurves returns a curve for each book that is written as data, from a tenth
// under her lightest condition to a tenth over her heaviest. Each point is the
// lower limit of the conditions next lighter and next heavier, with mass added or
// taken away at their centre of gravity. Flooded conditions count only if all are.
func (c *Compliance) LimitCurves(ctx context.Context) (curves []LimitCurve, _ error) {
	var books []*Book
	for _, v := range c.Verdicts {
		if v.Book.data != nil {
			books = appendNew(books, v.Book)
		}
	}
	subject := forDataBooks(ctx, c.Boat)
	for _, book := range books {
		loaded := c.weighed(book)
		curve := LimitCurve{Book: book, Points: displacements(loaded)}
		err := parallel.Each(ctx, len(curve.Points), func(i int) error { return subject.limitAt(ctx, &curve.Points[i], loaded) })
		if err != nil {
			return nil, err
		}
		curves = append(curves, curve)
	}
	return curves, nil
}

// weighed returns the verdicts that a book's curve is drawn from, the lightest first.
func (c *Compliance) weighed(bk *Book) []Verdict {
	list := slices.DeleteFunc(slices.Clone(c.Verdicts), func(v Verdict) bool { return v.Book != bk || v.KG == 0 })
	if intact := slices.DeleteFunc(slices.Clone(list), func(v Verdict) bool { return len(v.Condition.Flooded) > 0 }); len(intact) > 0 {
		list = intact
	}
	slices.SortStableFunc(list, func(a, b Verdict) int { return cmp.Compare(a.Kg, b.Kg) })
	return list
}

// beside is a share of a condition's mass that is too small to change its limit.
const beside = 1e-6

// displacements returns points at even steps, at each condition's own mass, and
// just beside that, where its neighbour's limit begins to count.
func displacements(loaded []Verdict) (points []LimitPoint) {
	const steps, beyond = 6, 0.1
	if len(loaded) == 0 {
		return nil
	}
	least, most := (1-beyond)*loaded[0].Kg, (1+beyond)*loaded[len(loaded)-1].Kg
	var masses []float64
	for i := range steps + 1 {
		masses = append(masses, least+(most-least)*float64(i)/steps)
	}
	for i, v := range loaded {
		masses = append(masses, v.Kg)
		if i > 0 && loaded[i-1].Kg < v.Kg {
			masses = append(masses, loaded[i-1].Kg*(1+beside), v.Kg*(1-beside))
		}
	}
	slices.Sort(masses)
	for _, kg := range slices.Compact(masses) {
		points = append(points, LimitPoint{Kg: kg})
	}
	return points
}

// limitAt fills in a point.
func (d *dataBoat) limitAt(ctx context.Context, p *LimitPoint, loaded []Verdict) error {
	lighter, heavier := loaded[0].Kg, loaded[len(loaded)-1].Kg
	for _, v := range loaded {
		if v.Kg <= p.Kg {
			lighter = v.Kg
		}
		if v.Kg >= p.Kg {
			heavier = min(heavier, v.Kg)
		}
	}
	first := true
	for _, v := range loaded {
		if v.Kg != lighter && v.Kg != heavier {
			continue
		}
		limit, err := d.limitWith(ctx, v, p.Kg)
		if err != nil {
			return err
		}
		if first {
			p.KGLimit, first = *limit, false
		}
		p.KGLimit = p.lower(*limit)
	}
	return nil
}

// limitWith returns the limit of a verdict's condition at another displacement.
func (d *dataBoat) limitWith(ctx context.Context, v Verdict, kg float64) (*KGLimit, error) {
	var near *float64
	if v.Limit != nil {
		if near = v.Limit.KG; math.Abs(kg-v.Kg) <= 2*beside*v.Kg {
			return v.Limit, nil
		}
	}
	load, err := d.trial(ctx, v.Book.data, v.Condition).asGiven().Study.Load()
	if err != nil {
		return nil, err
	}
	v.Condition.Added = append(slices.Clip(v.Condition.Added), hydro.Mass{Kg: kg - v.Kg, At: load.Centre()})
	return d.limit(ctx, v.Book.data, v.Condition, near)
}
