package output

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func rateText(p *terminal.Page, r Rated) {
	p.Paragraph("%s", r.headline())
	if r.Claim > 0 {
		p.Paragraph("%s", r.claimText())
	}
	p.Blank()
	r.subject().introduce(p, r.serviceRow(), r.swlRow())
	criteriaText(p, r)
	adviceText(p, r)
	flotationText(p, r.Swamped)
	p.Terms("Missing: the rating may fall once a boat file gives these",
		each(r.Missing, func(m rules.Missing) []string { return []string{m.Key, m.Why} }))
	p.Terms("Readings, where the guideline is silent or can be read in two ways",
		each(r.Readings, func(r rules.Reading) []string { return []string{r.Clause, r.Text} }))
	p.Section("Not covered", r.NotCovered)
	if len(r.Written) > 0 {
		p.Heading("Wrote %s.", and(r.Written))
	}
}

func (r Rated) headline() string {
	s := fmt.Sprintf("%s (%d kg)", count(r.Persons, "person"), r.Persons*rules.PersonKg)
	if r.Provisional && r.Persons > 0 && r.Boat.Path == "" {
		s = "at most " + s
	}
	if r.Provisional {
		s = "PROVISIONAL: " + s
	}
	if len(r.GovernedBy) == 0 {
		return s
	}
	return s + ", governed by " + and(each(r.GovernedBy, func(id rules.ID) string {
		c := r.Criterion(id)
		return fmt.Sprintf("%s (%s)", phrase(c), c.Clause)
	}))
}

// phrase names a criterion within a sentence, where a title with a comma would read as two.
func phrase(c rules.Criterion) string {
	switch c.ID {
	case rules.Sail:
		return "the formula for sailing boats"
	case rules.HeelLight:
		return "the light heel test"
	case rules.HeelLoaded:
		return "the loaded heel test"
	case rules.SwampedFloat:
		return "floating when swamped"
	case rules.SwampedHeel:
		return "the swamped heel test"
	default:
		return strings.ToLower(c.Title)
	}
}

func (r Rated) claimText() string {
	claim := "A load of " + count(r.Claim, "person")
	switch {
	case r.Passes():
		return claim + " meets the guideline."
	case r.Claim > r.Persons:
		return claim + " does NOT meet the guideline: it is above the rating."
	default:
		return claim + " is NOT shown to meet the guideline: the rating is provisional."
	}
}

func (r Rated) serviceRow() []string {
	return []string{"Use", fmt.Sprintf("%s, zone %d, %s hull, water of %s kg/m³",
		r.Boat.Propulsion, r.Boat.Zone, r.Form, figure(r.Boat.Vessel.Density))}
}

func (r Rated) swlRow() []string {
	slope := "level"
	if s := sided(r.SWL.Slope, "up to the bow", "down to the bow"); s != degrees(0) {
		slope = "sloping " + s
	}
	return []string{string(r.SWL.Kind), fmt.Sprintf("through %s on the %s, %s", point(r.SWL.Point), r.SWL.SetBy, slope)}
}

func criteriaText(p *terminal.Page, r Rated) {
	p.Heading("Criteria with %s aboard, and the most that each allows (* governs)", count(r.Assessed, "person"))
	p.Grid("lllrw", each(r.Criteria, r.criterionRow))
}

func (r Rated) criterionRow(c rules.Criterion) []string {
	status, working := string(c.Status), c.Working
	// A second clause goes with the working, so as not to widen every row.
	clause, second, _ := strings.Cut(c.Clause, ", ")
	if second != "" && c.Status != rules.NotApplicable {
		working += " (also " + second + ")"
	}
	switch c.Status {
	case rules.Fail:
		status = "FAIL"
	case rules.NotAssessed:
		status, working = "?", "not assessed: "+working
	case rules.NotApplicable:
		status, working = absent, "not applicable: "+working
	}
	return []string{clause, c.Title, status, r.limitText(c), working}
}

// limitText marks a limit of chapter 3 that is only where the search ended.
func (r Rated) limitText(c rules.Criterion) string {
	switch {
	case c.Limit == nil:
		return ""
	case slices.Contains(r.GovernedBy, c.ID):
		return strconv.Itoa(*c.Limit) + "*"
	case c.OrMore:
		return "≥" + strconv.Itoa(*c.Limit) + " "
	default:
		return strconv.Itoa(*c.Limit) + " "
	}
}

// adviceText gives each governing criterion the ways in which it can be met.
func adviceText(p *terminal.Page, r Rated) {
	var rows [][]string
	for i, a := range r.Advice {
		term := r.Criterion(a.Criterion).Title
		if i > 0 && r.Advice[i-1].Criterion == a.Criterion {
			term = "  or"
		}
		rows = append(rows, []string{term, a.Text})
	}
	p.Terms("To carry "+count(r.Persons+1, "person"), rows)
}
