package render

import (
	"context"
	"math"
	"path/filepath"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/render/internal/chart"
	"github.com/plimsoll-hull/plimsoll/rules"
)

var (
	limitPens = []sheet.Pen{
		{Layer: "limit", Width: 1.4, Colour: inkNavy},
		{Layer: "limit", Width: 1.2, Colour: inkTeal, Dashes: longDashed},
		{Layer: "limit", Width: 1.2, Colour: inkBrown, Dashes: chained},
		{Layer: "limit", Width: 1.2, Colour: inkMagenta, Dashes: dashed},
		{Layer: "limit", Width: 1.2, Colour: inkPlum, Dashes: dotted},
	}
	conditionMarks = map[rules.Status]sheet.Marker{
		rules.Pass:        {Layer: "condition", Symbol: sheet.Circle, Radius: 2.8, Colour: inkGreen},
		rules.NotAssessed: {Layer: "condition", Symbol: sheet.Diamond, Radius: 3, Colour: inkBrown, Hollow: true},
		rules.Fail:        {Layer: "condition", Symbol: sheet.Square, Radius: 2.8, Colour: inkRed},
	}
	conditionLegends = map[rules.Status]string{
		rules.Pass: "A condition that passes every book", rules.NotAssessed: "A condition that is not shown to pass", rules.Fail: "A condition that fails a book",
	}
)

func solveLimits(ctx context.Context, p *page) (layout, error) {
	if p.checked == nil {
		return nil, missing(LimitKG, errUnchecked)
	}
	limits, err := p.checked.LimitCurves(ctx)
	if err == nil && !slices.ContainsFunc(limits, func(c rules.LimitCurve) bool { return len(c.Points) > 0 }) {
		err = missing(LimitKG, errUnchecked)
	}
	return func() { p.limitChart(limits) }, err
}

func (p *page) limitChart(limits []rules.LimitCurve) {
	const height = 430
	conditions := worstVerdicts(p.checked.Verdicts)
	points := doc.Each(conditions, func(v rules.Verdict) r2.Vec { return sheet.Pt(v.Kg, v.KG) })
	curves := doc.Each(limits, limitLines)
	extent := sheet.Bounds(append(slices.Concat(curves...), points)...)
	room := math.Max(extent.Size().Y/10, p.beam/100)
	p.caption("The highest KG at which every criterion passes", "above the baseline, without free surfaces")
	c := chart.Draw(p.Sheet, sheet.Inset(p.band(p.room(height)), 0, padding),
		p.massSpan("Displacement", extent.Min.X, extent.Max.X, 8), p.span("KG", "m", extent.Min.Y-room, extent.Max.Y+room, 8))
	for i, limit := range limits {
		lines := c.Curve(curves[i]...)
		pen, unsure := limitPens[i%len(limitPens)], p.noteLimits(limit)
		p.stroke(pen, sheet.Plain(limit.Book.Title)+when(unsure, " (AT MOST)"), lines...)
		p.nameLine(userText(filepath.Base(limit.Book.ID)), pen, c.Area, lines, 0.1, 0.9, 0.3, 0.7, 0.5)
	}
	for _, v := range conditions {
		at := c.Point(v.Kg, v.KG)
		p.mark(conditionMarks[v.Status], conditionLegends[v.Status], at)
		p.label(userText(v.Condition.Name), c.Area, at)
	}
	p.note("Each point of a curve is the lower limit of the conditions next lighter and next heavier, with mass added or taken away at their centre of gravity. " +
		"It holds for their tanks, their trim and their persons as seated. A flooded condition has a limit of its own, which check gives.")
}

// worstVerdicts returns the worst verdict on each condition whose load is known.
func worstVerdicts(all []rules.Verdict) (worst []rules.Verdict) {
	rank := map[rules.Status]int{rules.NotAssessed: 1, rules.Fail: 2}
	for _, v := range all {
		switch i := slices.IndexFunc(worst, func(w rules.Verdict) bool { return w.Condition.Name == v.Condition.Name }); {
		case v.KG == 0:
		case i < 0:
			worst = append(worst, v)
		case rank[v.Status] > rank[worst[i].Status]:
			worst[i] = v
		}
	}
	return worst
}

// limitLines breaks a curve wherever there is no limit.
func limitLines(c rules.LimitCurve) []sheet.Line {
	lines := []sheet.Line{nil}
	for _, point := range c.Points {
		if last := len(lines) - 1; point.KG != nil {
			lines[last] = append(lines[last], sheet.Pt(point.Kg, *point.KG))
		} else if lines[last] != nil {
			lines = append(lines, nil)
		}
	}
	return lines
}

// noteLimits says where a curve has gaps, and reports whether it is only an upper bound.
func (p *page) noteLimits(c rules.LimitCurve) (unsure bool) {
	book := sheet.Plain(c.Book.Title)
	for _, point := range c.Points {
		if unsure = unsure || point.UpperBound; point.KG == nil {
			p.note(book + ": where there is no curve, " + point.Why + ".")
		}
	}
	for _, v := range p.checked.Verdicts {
		if v.Book == c.Book && len(v.Condition.Flooded) == 0 {
			unsure = unsure || len(v.Missing) > 0
			for _, text := range v.OutsideScope {
				p.note(book + ": " + sentence(text))
			}
		}
	}
	if unsure {
		p.note(book + ": the curve is only an upper bound, since something is unknown or in doubt. check names the keys.")
	}
	return unsure
}
