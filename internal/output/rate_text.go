package output

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/terminal"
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
	p.Section("To carry "+count(r.Persons+1, "person"), each(r.Advice, func(a rules.Advice) string { return a.Text }))
	flotationText(p, r.Swamped)
	missingText(p, r.Missing)
	readingsText(p, r.Readings)
	p.Section("Not covered", r.NotCovered)
}

func (r Rated) headline() string {
	s := fmt.Sprintf("%s (%d kg)", count(r.Persons, "person"), r.Persons*rules.PersonKg)
	if r.Provisional {
		s = "PROVISIONAL: " + s
	}
	if len(r.GovernedBy) == 0 {
		return s
	}
	return s + ", governed by " + and(each(r.GovernedBy, func(id rules.ID) string {
		c := r.Criterion(id)
		return fmt.Sprintf("%s (%s)", strings.ToLower(c.Title), c.Clause)
	}))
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
	var rows [][]string
	for _, c := range r.Criteria {
		limit, status, working := "", string(c.Status), c.Working
		if c.Limit != nil {
			limit = strconv.Itoa(*c.Limit)
		}
		mark := " "
		if slices.Contains(r.GovernedBy, c.ID) {
			mark = "*"
		}
		switch c.Status {
		case rules.Fail:
			status = "FAIL"
		case rules.NotAssessed:
			status, working = "?", "not assessed: "+working
		case rules.NotApplicable:
			status, working = absent, "not applicable: "+working
		}
		rows = append(rows, []string{c.Clause, c.Title, status, limit + mark, working})
	}
	p.Heading("Criteria with %s aboard, and the most that each allows (* governs)", count(r.Assessed, "person"))
	p.Grid("lllrw", rows)
}

func missingText(p *terminal.Page, missing []rules.Missing) {
	if len(missing) == 0 {
		return
	}
	rows := make([][]string, len(missing))
	for i, m := range missing {
		rows[i] = []string{m.Key, m.Why}
	}
	p.Heading("Missing: the rating may fall once a boat file gives these")
	p.Grid("lw", rows)
}

func readingsText(p *terminal.Page, readings []rules.Reading) {
	if len(readings) == 0 {
		return
	}
	rows := make([][]string, len(readings))
	for i, r := range readings {
		rows[i] = []string{r.Clause, r.Text}
	}
	p.Heading("Readings, where the guideline is silent or can be read in two ways")
	p.Grid("lw", rows)
}
