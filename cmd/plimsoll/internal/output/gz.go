package output

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/hydro"
)

var leverColumns = []column[hydro.Lever]{
	{"heel_deg", "Heel", "°", func(l *hydro.Lever) record.Value { return record.Number(l.Heel) }, asGiven(0)},
	{"gz_m", "GZ", "m", func(l *hydro.Lever) record.Value { return record.Number(l.GZ) }, places(4)},
	{"trim_deg", "Trim", "°", func(l *hydro.Lever) record.Value { return record.Number(l.Trim) }, places(2)},
	{"area_m_rad", "Area", "m·rad", func(l *hydro.Lever) record.Value { return record.Number(l.Area) }, places(4)},
	{"flooded", "", "", func(l *hydro.Lever) record.Value { return record.Bool(l.Flooded) }, nil},
}

var curveColumns = []string{
	"mass_kg", "flood_angle_deg", "deck_edge_deg", "lift_out_deg", "max_gz_m", "max_gz_heel_deg", "vanishing_deg",
}

// GZ prints a curve of righting levers.
func GZ(s Style, b Subject, load hydro.Load, c *hydro.Curve) *Rows[hydro.Lever] {
	head := b.record().
		With("mass_kg", record.Number(load.Kg())).
		With("cg_m", record.Point(load.Centre())).
		With("sunk", record.Bool(c.Sunk)).
		With("flood_angle_deg", record.Optional(c.FloodAngle)).
		With("flood_point", floodPoint(c.FloodPoint)).
		With("deck_edge_deg", record.Optional(c.DeckEdgeAngle)).
		With("lift_out_deg", record.Optional(c.LiftOutAngle)).
		With("max_gz_m", record.Number(c.MaxGZ).If(c.MaxGZHeel != nil)).
		With("max_gz_heel_deg", record.Optional(c.MaxGZHeel)).
		With("vanishing_deg", record.Optional(c.VanishingAngle)).
		With("positive_area_m_rad", record.Number(c.Area).If(c.MaxGZHeel != nil)).
		With("pitch_pole_deg", record.Optional(c.PitchPoleAngle))
	return &Rows[hydro.Lever]{
		style: s, head: head, columns: leverColumns, repeat: slices.Concat(curveColumns, boatColumns),
		before: func(p *terminal.Page) {
			b.introduce(p, axesRow, b.waterRow(), loadRow(load))
			curveText(p, b, c)
		},
		text: leversText,
	}
}

func curveText(p *terminal.Page, b Subject, c *hydro.Curve) {
	if c.Sunk {
		p.Heading("%s", sunkText(b))
		return
	}
	flooding := "none"
	switch {
	case c.FloodAngle != nil && c.FloodPoint != nil:
		flooding = fmt.Sprintf("%s: %s, at %s. Figures beyond it are as if no water came in",
			degrees(*c.FloodAngle), c.FloodPoint.Inlet, point(c.FloodPoint.At))
	case len(b.Vessel.Inlets) == 0:
		flooding = b.noInlets()
	}
	rows := [][]string{
		{"Flooding angle", flooding},
		{"Deck edge immersed", angleOrNone(c.DeckEdgeAngle)},
	}
	if len(b.Survey.Hulls) > 1 {
		rows = append(rows, []string{"A hull leaves the water", angleOrNone(c.LiftOutAngle)})
	}
	rows = append(rows, rangeOfStability(c)...)
	if c.PitchPoleAngle != nil {
		rows = append(rows, []string{"The curve ends", degrees(*c.PitchPoleAngle) + ": beyond it she has no stable trim"})
	}
	p.Terms("Righting levers, free to trim (heel is positive to starboard, trim bow down)", rows)
}

func rangeOfStability(c *hydro.Curve) [][]string {
	if c.MaxGZHeel == nil {
		return [][]string{{"Range of stability", "NONE: at no heel within 90° does GZ right her"}}
	}
	vanishing := "none: GZ rights her to the end of the curve"
	if c.VanishingAngle != nil {
		vanishing = degrees(*c.VanishingAngle)
	}
	return [][]string{
		{"Greatest GZ", fmt.Sprintf("%s m at %s", fixed(c.MaxGZ, 4), degrees(*c.MaxGZHeel))},
		{"Vanishing angle", vanishing},
		{"Area under positive GZ", fixed(c.Area, 4) + " m·rad"},
	}
}

func angleOrNone(a *hydro.Degrees) string {
	if a == nil {
		return "none"
	}
	return degrees(*a)
}

func leversText(p *terminal.Page, rows []hydro.Lever) {
	if len(rows) == 0 {
		return
	}
	align, cells := grid(leverColumns, rows)
	for i, bar := range bars(rows) {
		cells[2+i] = append(cells[2+i], bar)
	}
	p.Blank()
	p.Grid(align+"l", cells)
}

// bars sketches the curve: each lever is a bar to one side of a common axis.
func bars(rows []hydro.Lever) []string {
	const columns, leastSpan = 30, 1e-3 // m: so that rounding noise draws nothing
	var least, most float64
	for _, l := range rows {
		least, most = min(least, l.GZ), max(most, l.GZ)
	}
	length := func(gz float64) int { return max(0, int(math.Round(columns*gz/max(most-least, leastSpan)))) }
	return each(rows, func(l hydro.Lever) string {
		left := length(-l.GZ)
		return strings.Repeat(" ", length(-least)-left) + strings.Repeat("#", left) + "|" + strings.Repeat("#", length(l.GZ))
	})
}
