package rules

import (
	"context"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

// kgStep is how closely a limiting KG is found, in m.
const kgStep = 1e-4

// kgSearch tries one condition with its centre of gravity at other heights.
type kgSearch struct {
	*trial             // with it at her own
	kg, share float64  // her own KG, and how much of a rise of the boat's is a rise of it
	near      *float64 // if set, the limit of a condition much like this one
	err       error
}

// attempt is what a book finds at one KG.
type attempt struct {
	judgement
	kg    float64
	fails bool
}

// at fails every height once there has been an error.
func (s *kgSearch) at(kg float64) attempt {
	a, c := attempt{kg: kg}, s.condition
	if c.Rise += (kg - s.kg) / s.share; s.err == nil {
		t := s.dataBoat.trial(s.ctx, s.book, c)
		a.judgement, s.err = t.judge()
		s.rated = s.rated || t.rated
	}
	a.fails = s.err != nil || a.status() == Fail
	return a
}

func (d *dataBoat) limitOf(ctx context.Context, book *databook.Book, c models.Condition, near *float64) (KGLimit, error) {
	t := d.trial(ctx, book, c)
	study := t.asGiven().Study
	load, unknown := study.Load()
	if unknown != nil {
		return KGLimit{Why: "her load is not known"}, nil //nolint:nilerr // the verdict names the key
	}
	upright, err := study.Upright(ctx, 0)
	if err != nil || upright.State == hydro.Sunk {
		return KGLimit{Why: "she sinks"}, err
	}
	own, keel := c, t.boat.Vessel.Keel.Z
	own.Persons, own.Added = 0, nil
	s := &kgSearch{trial: t, near: near, kg: load.Centre().Z - keel, share: t.boat.Study(own).Kg() / load.Kg()}
	limit := s.find(t.boat.Lowest()-keel, s.kg+upright.GM)
	return limit, s.err
}

// find looks for a height that passes and a greater one that fails, and closes in between them.
func (s *kgSearch) find(bottom, metacentre float64) KGLimit {
	// loftiest is a KG, as a multiple of L, at which no boat stands.
	const loftiest = 100
	low, step, found := s.passing(bottom, metacentre)
	if !found {
		return KGLimit{Why: "she fails with any KG", GovernedBy: failing(low)}
	}
	high := s.at(low.kg + step)
	for ; !high.fails; step *= 2 {
		if high.kg > loftiest*s.boat.Length {
			return KGLimit{Why: "no criterion that was assessed limits it"}
		}
		low, high = high, s.at(high.kg+step)
	}
	low, high = s.narrow(low, high)
	unsure := s.rated || len(guessed(s.boat)) > 0 ||
		slices.ContainsFunc(low.outcomes, func(o outcome) bool { return o.status == NotAssessed || len(o.Assumed) > 0 })
	if low.status() == NotApplicable {
		return KGLimit{Why: "no criterion applies"}
	}
	return KGLimit{KG: new(math.Floor(low.kg/kgStep) * kgStep), UpperBound: unsure, GovernedBy: failing(high)}
}

// narrow closes in from a height that passes and one that fails, by the secant
// method on the criteria's margins, and by halving where that does not serve.
func (s *kgSearch) narrow(low, high attempt) (passes, fails attempt) {
	const mostSecants = 8
	before, last := low, high
	for tries := 0; s.err == nil && high.kg-low.kg > kgStep; tries++ {
		kg := (low.kg + high.kg) / 2
		if crossing := firstCrossing(before, last, low, high); tries < mostSecants && crossing <= high.kg {
			// Keeping nearly a step from each end shuts the bracket once the crossing is near one.
			kg = max(min(crossing, high.kg-0.9*kgStep), low.kg+0.9*kgStep)
		}
		if before, last = last, s.at(kg); last.fails {
			high = last
		} else {
			low = last
		}
	}
	return low, high
}

// firstCrossing returns the lowest height, from low up, at which the margin of a
// criterion that passes at low and fails at high comes to nothing, on a straight
// line through two attempts. It is infinite if there is none.
func firstCrossing(a, b, low, high attempt) float64 {
	first := math.Inf(1)
	for i := range a.outcomes {
		from, to := a.outcomes[i].margin(), b.outcomes[i].margin()
		kg := a.kg + (b.kg-a.kg)*from/(from-to)
		if low.outcomes[i].status == Pass && high.outcomes[i].status == Fail && !math.IsInf(to, 0) && kg >= low.kg {
			first = min(first, kg)
		}
	}
	return first
}

// passing returns a height at which nothing fails, and a step up from it that may
// well fail. It tries one just under near, then her own, and then some from her
// metacentre down. If none passes, it returns the attempt at the bottom.
func (s *kgSearch) passing(bottom, metacentre float64) (a attempt, step float64, found bool) {
	const steps, share = 12, 0.02 // of her metacentre's height: about as much as like limits differ by
	little := max(share*(metacentre-bottom), kgStep)
	if s.near != nil {
		if a = s.at(*s.near - little); !a.fails {
			return a, 2 * little, true
		}
	}
	a = s.at(s.kg)
	for i := 1; a.fails && i <= steps; i++ {
		// The steps lengthen, since a limit is most often near the metacentre.
		a = s.at(metacentre - math.Pow(float64(i)/steps, 2)*(metacentre-bottom))
	}
	return a, max((metacentre-a.kg)/4, little), !a.fails
}

// failing lists the book's own criteria that fail, and its alternatives' too.
func failing(a attempt) (ids []ID) {
	for _, o := range a.outcomes {
		if o.status == Fail {
			ids = append(ids, ID(o.ID))
		}
	}
	return ids
}
