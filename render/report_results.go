package render

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/rules"
)

type criterionEntry struct {
	rules.Criterion
	Governs        bool
	Allows, Result string
	Requirement    string
	Checks         table
}

// requirements give each criterion in symbols, so that a reader can tell what
// the figures in its working are.
var requirements = map[rules.ID]string{
	rules.Volume:       "n = 2.667 × (Δ_SWL − Δ_G − motor wells − equipment), to the nearest whole number",
	rules.Dimensions:   "n = 2 × L × B × (D_SWL − d), to the nearest whole number, where d is her draft without people",
	rules.Area:         "n = free area ÷ 0.7 m², rounded down",
	rules.Seats:        "n = the sum of each seat’s width ÷ 0.45 m, rounded down",
	rules.Sail:         "n = 0.714 × L if L ≤ 7.6 m or L × B ≤ 17 m²; n = 0.20 × (L × B + 10) if either is greater",
	rules.Declared:     "n = the least of the limits that were declared, since they cannot be computed",
	rules.Freeboard:    "Loaded, every place where water can enter stands at least f above the water, and f_f at the bow",
	rules.HeelLight:    "Under M = 75 × (0.5 B − 0.2), no water enters and she heels no more than 30°",
	rules.HeelLoaded:   "Under M = K × P × (0.5 B − 0.2), where P = 75 n, no water enters and she heels no more than 30°",
	rules.SwampedFloat: "Full of water, with her equipment and 15 kg for each person, she floats near an even keel",
	rules.SwampedHeel:  "Full of water, she stays stable under M = (10 + 5 n) × 0.5 B",
}

func criterionEntries(r *rules.Rating) []criterionEntry {
	var out []criterionEntry
	for _, c := range r.Criteria {
		e := criterionEntry{
			Criterion: c, Governs: slices.Contains(r.GovernedBy, c.ID), Allows: noFigure,
			Result: strings.ReplaceAll(string(c.Status), "_", " "),
			Checks: newTable("", words(""), figures("Required"), figures("Actual"), figures("Margin")),
		}
		if c.Status != rules.NotApplicable {
			e.Requirement = requirements[c.ID]
		}
		if c.Limit != nil {
			e.Allows = when(c.OrMore, "≥ ") + strconv.Itoa(*c.Limit)
		}
		for _, check := range c.Checks {
			e.Checks.add(checkRow(check)...)
		}
		out = append(out, e)
	}
	return out
}

// checkRow writes a comparison, with more places if a shortfall would otherwise
// round away.
func checkRow(c rules.Check) []string {
	const mostPlaces = 9
	places, unit, margin := 3, c.Unit, c.Margin()
	switch c.Unit {
	case "persons":
		places, unit = 0, ""
	case "°":
		places = 1
	}
	for margin < 0 && -margin < math.Pow10(-places) && places < mostPlaces {
		places++
	}
	bound := "≥ "
	if c.AtMost {
		bound = "≤ "
	}
	return []string{c.What, bound + amount(c.Required, places, unit), amount(c.Actual, places, unit), when(margin > 0, "+") + amount(margin, places, unit)}
}

type adviceEntry struct {
	Title   string
	Changes []string
}

func adviceEntries(r *rules.Rating) []adviceEntry {
	var out []adviceEntry
	for _, c := range r.Criteria {
		e := adviceEntry{Title: c.Clause + " " + c.Title}
		for _, a := range r.Advice {
			if a.Criterion == c.ID {
				e.Changes = append(e.Changes, a.Text)
			}
		}
		if e.Changes != nil {
			out = append(out, e)
		}
	}
	return out
}

func particulars(s subject) table {
	r, b, mass := s.Rating, s.Boat, notGiven
	if b.Kg() > 0 {
		mass = amount(b.Kg()+s.ullage(), 1, "kg")
	}
	t := newTable("Particulars", words(""), figures(""))
	t.add("Length L, "+string(b.LengthSource), inMetres(r.Length))
	t.add("Breadth B, "+string(b.BeamSource), inMetres(r.Beam))
	t.add("Depth D_SWL", inMetres(r.SWL.Depth))
	t.add("Volume Δ_SWL", inCubicMetres(r.Volumes.SWL))
	t.add("Mass without people"+when(len(b.Tanks) > 0, ", tanks full"), mass)
	t.add("Hulls", strconv.Itoa(len(b.Survey.Hulls)))
	t.add("Form", string(r.Form))
	t.add("Propulsion", string(b.Propulsion))
	t.add("Zone", strconv.Itoa(b.Zone))
	t.add("Water", asGiven(b.WaterDensity, "kg/m³"))
	t.add("One person", asGiven(rules.PersonKg, "kg"))
	return t
}

func missingTable(r *rules.Rating, p paths) table {
	t := newTable("What is missing", words("Boat-file key"), words("What was done without it"))
	for _, m := range r.Missing {
		t.add(p.within(m.Key, m.Why)...)
	}
	return t
}

func swlTable(r *rules.Rating) table {
	light := "not known"
	if r.Volumes.Light > 0 {
		light = inCubicMetres(r.Volumes.Light)
	}
	t := newTable("The static waterline (2-1.1)", words(""), figures(""))
	t.add("Kind", string(r.SWL.Kind))
	t.add("Set by "+r.SWL.SetBy+", at x, y, z", position(&r.SWL.Point))
	t.add("Slope, rising to the bow", amount(float64(r.SWL.Slope), 2, "°"))
	t.add("D_SWL, its height above the hull’s lowest point at mid-length", inMetres(r.SWL.Depth))
	t.add("Δ_SWL, displaced down to it", inCubicMetres(r.Volumes.SWL))
	t.add("Δ_G, displaced with fixed equipment and full tanks", light)
	t.add("Motor wells within Δ_SWL", inCubicMetres(r.Volumes.MotorWell))
	t.add("Fixed equipment", inCubicMetres(r.Volumes.Equipment))
	return t
}

func conditionTable(r *rules.Rating) table {
	t := newTable("", words("Condition"), words("State"), figures("Mass"), figures("Moment"),
		figures("Draft"), figures("Heel"), figures("Trim"), figures("GM"), figures("Clearance"))
	t.Note = "Heel and moment are positive to starboard, and trim bow down. Draft is at mid-length. " +
		"Clearance is the height of the lowest flooding point above the water."
	for _, c := range r.Conditions {
		e := c.Equilibrium
		solved := slices.Repeat([]string{noFigure}, 5)
		if floats(e) {
			copy(solved, []string{inMetres(e.Draft), inDegrees(e.Heel), inDegrees(e.Trim), amount(e.GM, 2, "m")})
			if e.Clearance != nil {
				solved[4] = inMetres(e.Clearance.Height)
			}
		}
		t.add(append([]string{c.Name, string(e.State), amount(e.Kg, 0, "kg"), amount(c.Moment, 1, "kg·m")}, solved...)...)
	}
	return t
}

// inWords says how she lies.
func inWords(e hydro.Equilibrium) string {
	if !floats(e) {
		return fmt.Sprintf("%s. There is no waterline to show.", e.State)
	}
	text := fmt.Sprintf("%s, heel %s, trim %s", e.State, signed(e.Heel, "to starboard", "to port"), signed(e.Trim, "bow down", "bow up"))
	if c := e.Clearance; c != nil {
		text += ", " + c.Inlet + " " + clearanceText(c.Height)
	}
	return sheet.Plain(text) + "."
}

func readingTable(r *rules.Rating) table {
	t := newTable("", words("Clause"), words("Reading"))
	for _, reading := range r.Readings {
		t.add(reading.Clause, reading.Text+when(reading.Key != "", " (Boat-file key: "+reading.Key+".)"))
	}
	return t
}
