package render

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/render/internal/chart"
	"github.com/plimsoll-hull/plimsoll/rules"
)

var errUnchecked = errors.New("she has not been checked against a book that is written as data")

// solveDiagrams is for the first verdict, with the book's heeling levers and areas.
func solveDiagrams(ctx context.Context, p *page) (layout, error) {
	if len(p.checked.Verdicts) == 0 {
		return nil, missing(GZ, errUnchecked)
	}
	v := p.checked.Verdicts[0]
	diagrams, err := v.Diagrams(ctx)
	switch _, unknown := p.Boat.Study(v.Condition).Load(); {
	case err != nil:
		return nil, err
	case diagrams == nil:
		return nil, missing(GZ, errUnchecked)
	case unknown != nil && diagrams[0].GZ == nil:
		return nil, missing(GZ, unknown)
	}
	return func() { p.diagrams(v, diagrams) }, nil
}

// Levers and areas take these in turn, through all the diagrams of a sheet.
var (
	leverPens = []sheet.Pen{
		penLever,
		{Layer: penLever.Layer, Width: 0.9, Colour: inkTeal, Dashes: chained},
		{Layer: penLever.Layer, Width: 0.9, Colour: inkBrown, Dashes: dashed},
		{Layer: penLever.Layer, Width: 1.1, Colour: inkMagenta, Dashes: dotted},
	}
	criterionAreas = []sheet.Area{
		hatched("area", inkBlue, 5, 45), hatched("area", inkGreen, 5, -45), hatched("area", inkBrown, 4, 90),
		hatched("area", inkTeal, 3, 0), hatched("area", inkMagenta, 2.5, 70), hatched("area", inkGrey, 2.5, -70),
		hatched("area", inkPlum, 7, 0, 90), hatched("area", inkRed, 3.5, 20),
	}
)

func (p *page) diagrams(v rules.Verdict, all []rules.Diagram) {
	const allHeight, mostHeight, tableWidth, mostDiagrams = 560, 280, 190, 4
	p.warnOf(v)
	p.caption(sheet.Plain(v.Book.Title), "")
	loaded := sheet.Plain(v.Condition.Name) + when(v.Kg > 0, ": "+p.inMass(v.Kg)) + when(v.KG != 0, ", KG "+p.inLength(v.KG)) +
		when(v.Condition.Persons > 0, ", with "+persons(v.Condition.Persons)+" of "+p.inMass(v.PersonKg))
	p.paragraph(textBody, "Condition "+loaded+". She is free to sink and trim.")
	p.y += padding / 2
	shown := all[:min(len(all), mostDiagrams)]
	var levers, areas []string
	for _, d := range shown {
		p.rule()
		p.caption(cmp.Or(words.Capitalised(d.Loading), "As loaded")+when(len(d.Levers) > 0, ", under heeling levers"), "")
		figures := p.criterionFigures(d.Criteria, tableWidth)
		box := p.band(min(p.room(allHeight)/float64(len(shown)), mostHeight))
		if fit := int((box.Size().Y - padding) / textBody.Leading()); len(figures) > fit {
			figures = append(figures[:max(fit-1, 0)], figure{"and more, which check lists", ""})
		}
		p.table(r2.NewBox(box.Max.X-tableWidth, box.Min.Y+padding/2, box.Max.X, box.Max.Y), 1, figures)
		if box.Max.X -= tableWidth + 2*padding; len(d.GZ) < 2 {
			p.Paragraph(box.Min, box.Size().X, textBody, "She has no righting levers.")
		} else {
			p.diagram(sheet.Inset(box, 0, padding/2), d, &levers, &areas)
		}
	}
	if more := len(all) - len(shown); more > 0 {
		p.note(fmt.Sprintf("There is no room for %d more of the book's loadings.", more))
	}
	p.note("Each criterion is shown to the side on which she is worse. Its readings, and what the book leaves out, are listed by check.")
}

// warnOf says across the page what keeps a verdict from being a plain pass.
func (p *page) warnOf(v rules.Verdict) {
	var failed []string
	for _, c := range v.Criteria {
		if c.Status == rules.Fail {
			failed = append(failed, sheet.Plain(c.Title+when(c.Working != "", " ("+c.Working+")")))
		}
	}
	if v.Status == rules.Fail {
		p.banner(notice{true, "Fails", "She does not meet: " + strings.Join(failed, "; ") + "."})
	} else if v.Status != rules.Pass {
		p.banner(notice{false, "Not shown to pass", cmp.Or(when(len(v.Missing) > 0, "A boat file must give "+sheet.Plain(keysOf(v.Missing))+"."), "No criterion applies.")})
	}
	for _, text := range slices.Concat(v.OutsideScope, v.Warnings) {
		p.note(sentence(text))
	}
}

// criterionFigures gives a criterion a second line where one is too short.
func (u units) criterionFigures(criteria []rules.Criterion, width float64) (figures []figure) {
	for _, c := range criteria {
		title, value := sheet.Plain(c.Title), doc.Status(c.Status).String()
		if len(c.Checks) > 0 {
			cells := doc.Comparison(c.Checks[0]).Cells()
			required := strings.TrimSuffix(cells[0].Printed(u.imperial), " "+u.symbol(c.Checks[0].Unit))
			value = sheet.Plain(fmt.Sprintf("%s (%s) %s", cells[1].Printed(u.imperial), required, value))
		}
		if textBody.Width(title)+textBody.Width(value)+padding > width {
			figures, title = append(figures, figure{title, ""}), ""
		}
		figures = append(figures, figure{title, value})
	}
	return figures
}

// diagram draws one, and adds the names of its levers and areas to those of the sheet.
func (p *page) diagram(box r2.Box, d rules.Diagram, levers, areas *[]string) {
	const step = 10
	gz := sheet.Line(d.GZ)
	all := sheet.Bounds(gz)
	lo, hi := min(0, max(all.Min.Y, -all.Max.Y/4)), max(all.Max.Y, 0)
	if all.Max.Y <= 0 {
		lo = all.Min.Y
	}
	for _, s := range slices.Concat(d.Levers, d.Areas) {
		extent := sheet.Bounds(append(sheet.Line{{}}, s.Points...))
		lo, hi = min(lo, extent.Min.Y), max(hi, extent.Max.Y)
	}
	if lo > -hi/100 {
		lo = 0 // what a mesh's rounding leaves at upright
	}
	x := chart.Axis{Title: "Heel to " + d.Side.String() + ", °", Min: step * math.Floor(all.Min.X/step), Max: step * math.Ceil(all.Max.X/step), Step: step}
	c := chart.Draw(p.Sheet, box, x, p.span("GZ", "m", lo, hi+(hi-lo)/10, 6))
	p.Stroke(penRule, slices.Concat(c.AtY(0), c.AtX(0))...)
	for _, a := range d.Areas {
		if len(a.Points) > 2 {
			p.shade(inTurn(criterionAreas, areas, a.Name), sheet.Plain(a.Name), c.Lines(append(a.Points, a.Points[0]))...)
		}
	}
	p.rightingCurve(c, gz, d.FloodAngle)
	for _, l := range d.Levers {
		pen, line := inTurn(leverPens, levers, l.Name), c.Curve(l.Points)
		p.stroke(pen, "Heeling lever: "+userText(l.Name), line...)
		p.nameLine(userText(l.Name), pen, c.Area, line, 0.9, 0.75, 0.6, 0.1, 0.45)
	}
}

// inTurn returns the style of a name, which is the next one if the name is new.
func inTurn[Style any](styles []Style, names *[]string, name string) Style {
	if !slices.Contains(*names, name) {
		*names = append(*names, name)
	}
	return styles[slices.Index(*names, name)%len(styles)]
}
