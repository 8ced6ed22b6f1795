package rules

import (
	"context"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

// KGLimit is the highest centre of gravity with which a condition passes a book.
// Her masses are raised or lowered; her tanks and her persons stay where they are.
type KGLimit struct {
	// KG is above the baseline, without free surfaces, in m. It is nil if there
	// is no such height, and Why then says so.
	KG  *float64
	Why string
	// UpperBound is set if a criterion was not assessed, or a doubt cannot be
	// tried both ways. KG is then only the most that the rest allow.
	UpperBound bool
	GovernedBy []ID // what fails just above it
}

// limit returns the lowest of the limits of her readings.
func (c *checker) limit(ctx context.Context, bk *Book, condition models.Condition) (*KGLimit, error) {
	least, err := c.limitOf(ctx, bk, condition)
	unsure := false
	for _, other := range c.others {
		if err != nil || least.KG == nil {
			break
		}
		t := other.read()
		if unsure = unsure || t == nil; t != nil {
			var l *KGLimit
			if l, err = t.limitOf(ctx, bk, condition); err == nil && (l.KG == nil || *l.KG < *least.KG) {
				least = l
			}
		}
	}
	if err != nil {
		return nil, err
	}
	least.UpperBound = least.KG != nil && (least.UpperBound || unsure)
	return least, nil
}

// kgSearch tries one condition with its centre of gravity at other heights.
type kgSearch struct {
	tried
	ctx       context.Context
	book      *databook.Book
	condition models.Condition
	kg, share float64 // her own KG, and how much of a rise of the boat's is a rise of it
	err       error
}

// attempt is what a book finds at one KG.
type attempt struct {
	kg float64
	databook.Judgement
}

func (a attempt) fails() bool { return a.Status() == databook.Fail }

// at fails every height once there has been an error.
func (s *kgSearch) at(kg float64) attempt {
	a, c := attempt{kg: kg}, s.condition
	if c.Rise += (kg - s.kg) / s.share; s.err == nil {
		a.Judgement, s.err = s.trial(c, fullestCondition(s.boat)).Judge(s.ctx, s.book)
	}
	if s.err != nil {
		a.Outcomes = []databook.Outcome{{Criterion: new(databook.Criterion), Status: databook.Fail}}
	}
	return a
}

func (t tried) limitOf(ctx context.Context, bk *Book, c models.Condition) (*KGLimit, error) {
	study := t.trial(c, 0).Subject(bk.data, databook.Loading{}, models.Starboard).Study
	load, unknown := study.Load()
	if unknown != nil {
		return &KGLimit{Why: "her load is not known"}, nil //nolint:nilerr // the verdict names the key
	}
	upright, err := study.Upright(ctx, 0)
	if err != nil || upright.State == hydro.Sunk {
		return &KGLimit{Why: "she sinks"}, err
	}
	own, keel := c, t.boat.Vessel.Keel.Z
	own.Persons, own.Added = 0, nil
	s := &kgSearch{tried: t, ctx: ctx, book: bk.data, condition: c, kg: load.Centre().Z - keel, share: t.boat.Study(own).Kg() / load.Kg()}
	limit := s.find(t.boat.Lowest()-keel, s.kg+upright.GM)
	return limit, s.err
}

// find looks for a height that passes and a greater one that fails, and closes in between them.
func (s *kgSearch) find(bottom, metacentre float64) *KGLimit {
	const (
		within = 1e-4 // m
		// loftiest is a KG, as a multiple of L, at which no boat stands.
		loftiest = 100
	)
	low, found := s.passing(bottom, metacentre)
	if !found {
		return &KGLimit{Why: "she fails with any KG", GovernedBy: failing(low)}
	}
	high := s.at(max(metacentre, low.kg+within))
	for step := s.boat.Beam / 8; !high.fails(); step *= 2 {
		if high.kg > loftiest*s.boat.Length {
			return &KGLimit{Why: "no criterion that was assessed limits it"}
		}
		low, high = high, s.at(high.kg+step)
	}
	for high.kg-low.kg > within {
		if middle := s.at((low.kg + high.kg) / 2); middle.fails() {
			high = middle
		} else {
			low = middle
		}
	}
	unsure := slices.ContainsFunc(low.Outcomes, func(o databook.Outcome) bool { return o.Status == databook.NotAssessed })
	if low.Status() == databook.NotApplicable {
		return &KGLimit{Why: "no criterion applies"}
	}
	return &KGLimit{KG: new(math.Floor(low.kg/within) * within), UpperBound: unsure, GovernedBy: failing(high)}
}

// passing returns a height at which nothing fails: her own, or else the first of
// some from her metacentre down. If there is none, it returns the attempt at the bottom.
func (s *kgSearch) passing(bottom, metacentre float64) (a attempt, found bool) {
	const steps = 12
	if a = s.at(s.kg); !a.fails() {
		return a, true
	}
	for i := 1; i <= steps; i++ {
		// The steps lengthen, since a limit is most often near the metacentre.
		down := math.Pow(float64(i)/steps, 2)
		if a = s.at(metacentre - down*(metacentre-bottom)); !a.fails() {
			return a, true
		}
	}
	return a, false
}

// failing lists the book's own criteria that fail, and its alternatives' too.
func failing(a attempt) (ids []ID) {
	for _, o := range a.Outcomes {
		if o.Status == databook.Fail {
			ids = append(ids, ID(o.ID))
		}
	}
	return ids
}
