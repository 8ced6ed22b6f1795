package rules

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"
)

// searchFurther lowers the rating from chapter 2's number until every count
// up to it meets chapter 3, if that has its data.
func (r *rater) searchFurther(ctx context.Context, basic int) error {
	b := r.Boat
	if len(r.loadKeys()) > 0 {
		return nil
	}
	t := trial{
		boat: b, length: r.Length, beam: r.Beam, load: *r.load, constantMoment: b.Readings.ConstantMoment,
		lowestSeat: r.lowestSeat, seat: r3.Vec{X: *b.Crew.X, Y: b.Survey.Centreplane, Z: *b.Crew.Z + testLoadHeight},
	}
	if b.Flotation != nil {
		var err error
		if t.swamped, err = b.Swamp(ctx); err != nil {
			return err
		}
		r.warnOfEmptyRegions(t)
	}
	r.further = newFurther(t)
	if err := r.further.search(ctx, basic); err != nil {
		return err
	}
	r.Persons = min(basic, slices.Min(r.further.limits))
	return nil
}

func (r *rater) warnOfEmptyRegions(t trial) {
	for _, region := range t.swamped.Regions {
		if region.Volume == 0 && !region.Tank {
			r.Warnings = append(r.Warnings, fmt.Sprintf("the flotation region %q adds nothing: it lies outside the hull, in a motor well or in another region, or is sealed and holds no closed body", region.Name))
		}
	}
}

// warnOfConstantMoment says where the stricter reading of 3-3.1 and 3-4 would rate her lower.
func (r *rater) warnOfConstantMoment(ctx context.Context) error {
	if r.further == nil || r.further.constantMoment || r.Persons == 0 {
		return nil
	}
	t := r.further.trial
	t.constantMoment = true
	lower := r.Persons
	for _, try := range newFurther(t).tests {
		o, err := try(ctx, r.Persons)
		if err == nil && o.Status == Fail {
			lower, err = try.limit(ctx, lower)
		}
		if err != nil {
			return err
		}
	}
	if lower == r.Persons {
		return nil
	}
	r.Warnings = append(r.Warnings, fmt.Sprintf(
		"with a heeling moment that does not lessen as she heels (readings.constant_moment) she would be rated %d, not %d", lower, r.Persons))
	return nil
}

// reportFurther adds chapter 3's criteria as they stand with the assessed
// number of persons, and names those that fail at one more than the rating.
func (r *rater) reportFurther(ctx context.Context, basic int) error {
	if r.further == nil {
		r.Criteria = append(r.Criteria, r.unassessed()...)
		return nil
	}
	for i, try := range r.further.tests {
		o, err := try(ctx, r.Assessed)
		if err == nil && (o.ID == HeelLight || o.ID == HeelLoaded) {
			o, err = r.further.withReserve(ctx, o)
		}
		if err != nil {
			return err
		}
		next, err := try(ctx, r.Persons+1)
		if err != nil {
			return err
		}
		if next.Status == Fail {
			r.GovernedBy = append(r.GovernedBy, o.ID)
		}
		if limit := r.further.limits[i]; len(o.tried) > 0 || len(next.tried) > 0 {
			o.Limit, o.OrMore = &limit, limit == basic && next.Status != Fail
		}
		r.Criteria = append(r.Criteria, o.Criterion)
		r.keepCondition(o)
	}
	return nil
}

func (r *rater) keepCondition(o outcome) {
	if len(o.tried) == 0 {
		return
	}
	worst := o.tried[0]
	r.Conditions = append(r.Conditions, worst)
	if worst.Swamped {
		r.Swamped = r.further.swamped
	}
	if o.ID == Freeboard && hasPlane(worst.Equilibrium) {
		s := r.Boat.Survey
		r.FreeboardLine = r.further.brokenLine().over(worst.Equilibrium.Plane, s.Aft, s.Centreplane)
	}
}

// unassessed returns chapter 3 for a boat whose load is unknown.
func (r *rater) unassessed() []Criterion {
	keys := r.loadKeys()
	needs := "needs " + strings.Join(keys, ", ")
	freeboard := freeboardCriterion.without(NotAssessed, needs)
	f, ff := requiredFreeboard(r.Boat.Zone, r.Length)
	freeboard.F, freeboard.FF = &f, &ff

	swamped := needs
	if r.Boat.Flotation == nil {
		swamped += ", flotation"
	}
	if !atMost(r.Length, alwaysSwampedUpTo) {
		swamped = "applies only if she lacks freeboard, which was not assessed"
	}
	return []Criterion{
		freeboard, heelLightCriterion.without(NotAssessed, needs), heelLoadedCriterion.without(NotAssessed, needs),
		swampedFloatCriterion.without(NotAssessed, swamped), swampedHeelCriterion.without(NotAssessed, swamped),
	}
}
