package rules

import (
	"context"
	"fmt"
	"slices"
)

// advise says, for each criterion that stands in the way, what AdviceFor persons would take.
func (r *rater) advise(ctx context.Context) error {
	n := r.AdviceFor
	for _, id := range r.failing() {
		var found []Advice
		var err error
		switch id {
		case Volume:
			found = r.adviseVolume(n)
		case Dimensions:
			found = r.adviseDimensions(n)
		case Area:
			found = r.adviseArea(n)
		case Seats:
			found = r.adviseSeats(n)
		case Sail:
			found = r.adviseSail(n)
		case Declared:
			found = []Advice{{Change: HigherLimit, Amount: float64(n - *r.Criterion(id).Limit), Unit: "persons",
				Text: fmt.Sprintf("Show that she is fit for %s, and raise declared_limits to that.", persons(n))}}
		case Freeboard:
			found, err = r.further.adviseFreeboard(ctx, n)
		case HeelLight:
			found, err = r.further.adviseHeel(ctx, n, r.further.light, trial.heelLight)
		case HeelLoaded:
			found, err = r.further.adviseHeel(ctx, n, r.further.loaded, trial.heelLoaded)
		case SwampedFloat, SwampedHeel:
			if id == SwampedHeel && slices.Contains(r.failing(), SwampedFloat) {
				continue // the flotation advised there meets both
			}
			found, err = r.further.adviseFlotation(ctx, n)
		}
		if err != nil {
			return err
		}
		if len(found) == 0 {
			found = []Advice{{Change: NoChangeFound, Text: "No single small change of mass, freeboard or flotation was found with which she carries " + persons(n) + "."}}
		}
		for _, a := range found {
			a.Criterion = id
			a.Text += r.alsoSettles(a)
			r.Advice = append(r.Advice, a)
		}
	}
	return nil
}

// failing returns the criteria that do not allow AdviceFor persons.
func (r *rater) failing() []ID {
	var ids []ID
	for _, c := range r.Criteria {
		if slices.Contains(r.GovernedBy, c.ID) || r.AdviceFor == r.Assessed && (c.Status == Fail || c.Limit != nil && !c.OrMore && *c.Limit < r.AdviceFor) {
			ids = append(ids, c.ID)
		}
	}
	return ids
}

// alsoSettles says where a change makes another criterion's needless, since
// freeboard and flotation can stand in for each other (3-1.1, 3-2.1).
func (r *rater) alsoSettles(a Advice) string {
	swamping := slices.Contains(r.failing(), SwampedFloat) || slices.Contains(r.failing(), SwampedHeel)
	switch {
	case !swamping || !slices.Contains(r.failing(), Freeboard):
		return ""
	case a.Change == MoreFlotation && slices.ContainsFunc(r.Advice, func(a Advice) bool { return a.Criterion == Freeboard && a.Change == MoreFreeboard }):
		return " She then needs no more freeboard."
	case a.Criterion == Freeboard && a.Change == MoreFreeboard && !atMost(r.Length, alwaysSwampedUpTo):
		return " She then needs no more flotation."
	}
	return ""
}

// leastStep returns the least whole number from 1 to most that is enough, or 0
// if most is not. It halves the range, and only returns a number that it tried.
func leastStep(most int, enough func(step int) (bool, error)) (int, error) {
	if most < 1 {
		return 0, nil
	}
	if ok, err := enough(most); err != nil || !ok {
		return 0, err
	}
	for short := 0; most-short > 1; {
		middle := (short + most) / 2
		ok, err := enough(middle)
		switch {
		case err != nil:
			return 0, err
		case ok:
			most = middle
		default:
			short = middle
		}
	}
	return most, nil
}
