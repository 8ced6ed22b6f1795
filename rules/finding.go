package rules

import (
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// finding is what one clause finds with one number of persons.
type finding struct {
	status  Status
	working string
	checks  []Check
	figures []Figure
	// needs are the keys without which it was not assessed.
	needs []string
	// tried holds every loading that was solved, the worst first.
	tried []Condition
	// short is the flooding point that is lowest against what is required of
	// it; its Height is the margin.
	short *hydro.Clearance
}

func (f finding) met() bool { return f.status == Pass }

func (f finding) assessed() bool { return f.status != NotAssessed && f.status != NotApplicable }

// add records a figure. Copies of the finding do not see it.
func (f *finding) add(key, label, unit string, value float64) {
	f.figures = append(slices.Clip(f.figures), Figure{Key: key, Label: label, Unit: unit, Value: value})
}

// addAttitude records the trim and the size of the heel in the worst loading.
func (f *finding) addAttitude() (heel, trim float64) {
	heel, trim = heelOf(f.tried[0]), float64(f.tried[0].Equilibrium.Trim)
	f.add("heel_deg", "Heel", "°", heel)
	f.add("trim_deg", "Trim", "°", trim)
	return heel, trim
}

// checkHeel records her attitude, and compares her heel with the most allowed.
func (f *finding) checkHeel(most float64) {
	heel, _ := f.addAttitude()
	f.checks = append(f.checks, angleCheck("heel", heel, most))
	f.working += fmt.Sprintf("; heel %s° (at most %g°)", apart(heel, most, 1), most)
}

func angleCheck(what string, actual, most float64) Check {
	return Check{What: what, Required: most, Actual: actual, Unit: "°", AtMost: true}
}

// judged returns the finding with the status that its checks give.
func (f finding) judged() finding {
	f.status = Pass
	if slices.ContainsFunc(f.checks, func(c Check) bool { return !(c.Margin() >= 0) }) {
		f.status = Fail
	}
	return f
}

// afloat reports whether she came to rest in the worst loading.
func (f finding) afloat() bool { return len(f.tried) > 0 && f.tried[0].Equilibrium.Floats() }

// lost returns the finding of a test in which she capsizes or sinks.
func (f finding) lost() finding {
	f.status = Fail
	if len(f.tried) > 0 && f.tried[0].Equilibrium.State == hydro.Sunk {
		f.working += "; she sinks"
	} else {
		f.working += "; she capsizes"
	}
	return f
}

// criterion returns a clause's finding as callers see it.
func (c clause) criterion(f finding) Criterion {
	figure := func(key string) *float64 {
		if i := slices.IndexFunc(f.figures, func(f Figure) bool { return f.Key == key }); i >= 0 {
			return new(f.figures[i].Value)
		}
		return nil
	}
	return Criterion{
		ID: c.id, Clause: c.number, Title: c.title, Phrase: c.phrase, Requirement: c.requirement, Role: c.role, MostHeel: c.mostHeel,
		Status: f.status, Limit: c.limit, Working: f.working, Checks: f.checks, Needs: f.needs, Figures: f.figures,

		Value: figure("value"), F: figure("f_m"), FF: figure("ff_m"), Margin: figure("margin_m"), Moment: figure("moment_kgm"),
		Heel: (*hydro.Degrees)(figure("heel_deg")), Trim: (*hydro.Degrees)(figure("trim_deg")),
		Clearance: figure("clearance_m"), Reserve: figure("reserve_kgm"),
	}
}
