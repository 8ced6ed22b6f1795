package workbench

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

type ratingView struct {
	Persons     int             `json:"persons"`
	AsLoaded    int             `json:"asLoaded"`
	WhyFewer    string          `json:"whyFewer"` // empty unless AsLoaded is under Persons
	Provisional bool            `json:"provisional"`
	UpperBound  bool            `json:"upperBound"`
	Fails       string          `json:"fails"`    // what she fails whatever her number
	Governed    string          `json:"governed"` // what keeps her from carrying more
	Use         string          `json:"use"`
	Assessed    int             `json:"assessed"` // the persons that the criteria are for
	Criteria    []criterionView `json:"criteria"`
	AdviceFor   int             `json:"adviceFor"`
	Advice      []question      `json:"advice,omitempty"`
	NotCovered  []string        `json:"notCovered,omitempty"`
}

type criterionView struct {
	ID      rules.ID     `json:"id"`
	Clause  string       `json:"clause"`
	Title   string       `json:"title"`
	Status  rules.Status `json:"status"`
	Governs bool         `json:"governs"`
	Allows  string       `json:"allows"`
	Margin  string       `json:"margin"`
	Working []string     `json:"working"`
	Pose    *viewer.Pose `json:"pose"` // nil if it floats no load
}

// fewerAsLoaded is the code of the warning that stands beside her number, and not among the others.
const fewerAsLoaded = "fewer_as_loaded"

// viewOf returns a rating of a boat that was built as b.
func viewOf(b *models.Boat, r *rules.Rating) *ratingView {
	v := &ratingView{
		Persons: r.Persons, Provisional: r.Provisional, UpperBound: r.UpperBound && r.Persons > 0, Assessed: r.Assessed, AdviceFor: r.AdviceFor,
		Fails: results.Criteria(r, r.Fails), Governed: results.Criteria(r, r.GovernedBy), Use: "by " + r.Book.Noun,
		Criteria:   doc.Each(r.Criteria, func(c rules.Criterion) criterionView { return criterionOf(r, c) }),
		Advice:     doc.Each(r.Advice, func(a rules.Advice) question { return adviceOf(b, r, a) }),
		NotCovered: r.NotCovered, AsLoaded: r.AsLoaded,
	}
	if i := slices.IndexFunc(r.Diagnostics, func(d models.Diagnostic) bool { return d.Code == fewerAsLoaded }); i >= 0 {
		v.WhyFewer = sentence(r.Diagnostics[i].Text)
	}
	if r.Book.IsGuideline() {
		v.Use = fmt.Sprint("in zone ", r.Boat.Zone)
	}
	return v
}

func criterionOf(r *rules.Rating, c rules.Criterion) criterionView {
	v := criterionView{ID: c.ID, Clause: c.Clause, Title: cmp.Or(c.Title, string(c.ID)), Status: c.Status, Governs: slices.Contains(r.GovernedBy, c.ID), Working: []string{c.Working}}
	if c.Limit != nil && (*c.Limit > 0 || !c.OrMore) {
		v.Allows = fmt.Sprint(*c.Limit) + doc.When(c.OrMore, "+")
	}
	for _, check := range c.Checks {
		amount := doc.Comparison(check).Amount
		v.Working = append(v.Working, sentence(fmt.Sprintf("%s: %s, against %s %s", check.What, amount(check.Actual),
			cmp.Or(doc.When(check.AtMost, "at most"), "at least"), amount(check.Required))))
	}
	if len(c.Checks) > 0 {
		check := tightest(c.Checks)
		margin, _, _ := strings.Cut(doc.Comparison(check).Amount(check.Margin()).String(), " person") // the column is narrow
		v.Margin = doc.When(check.Margin() >= 0, "+") + margin
	}
	if c.Reserve != nil && c.Status == rules.Pass { // it is the least of all that a heel test checks
		v.Margin = "+" + doc.Moment(math.Floor(*c.Reserve)).Places(0).String()
	}
	if i := slices.IndexFunc(r.Conditions, func(solved rules.Condition) bool { return solved.Criterion == c.ID }); i >= 0 {
		solved := r.Conditions[i]
		v.Pose = new(viewer.Solved(solved.Name, attitude(solved.Equilibrium), solved.Equilibrium, solved.Swamped, solved.TestLoad))
	} else if c.Role == rules.RoleStatic {
		v.Pose = new(viewer.AtPlane("Static waterline", fmt.Sprintf("sunk to %s, which the %s sets.", r.SWL.Kind, r.SWL.SetBy), r.SWL.Plane))
		v.Pose.Mark("F", r.SWL.Point)
	}
	return v
}

// tightest returns a check that fails, or else that with the least margin among those in the unit of the first.
func tightest(checks []rules.Check) rules.Check {
	least := checks[0]
	for _, c := range checks {
		if c.Margin() < least.Margin() && (c.Unit == least.Unit || c.Margin() < 0 && least.Margin() >= 0) {
			least = c
		}
	}
	return least
}
