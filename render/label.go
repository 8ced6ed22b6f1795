package render

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// The label's sizes, in points, with the bounds of 33 CFR 183.25(c).
const (
	inch          = 72
	labelWidth    = 6 * inch    // of the yellow field: at least 4 in
	numeralHeight = 0.66 * inch // at least 1/2 in
	largeLetters  = 0.26 * inch // at least 1/4 in, and at most half the numerals
	smallLetters  = 0.16 * inch // at least 1/8 in
	lineGap       = 0.22 * inch // at least 1/8 in, below the tails of letters too
	labelBorder   = 0.15 * inch

	capitalShare = 0.688 // of the font's size, that a capital letter is high
)

func lettering(height float64) sheet.Style {
	return sheet.Style{Size: height / capitalShare, Bold: true}
}

func solveLabel(_ context.Context, p *page) (layout, error) {
	r := p.Rating
	switch {
	case p.stated:
		return nil, missing(Label, errors.New("a stated load is no rating"))
	case r == nil:
		return nil, missing(Label, p.Unrated)
	case r.Capacity == nil:
		return nil, missing(Label, errors.New("only the book us-33cfr183 gives a capacity label"))
	}
	return func() { p.capacityLabel(r) }, nil
}

// capacityLabel draws the label of 33 CFR 183.25 at its true size.
func (p *page) capacityLabel(r *rules.Rating) {
	p.caption("Capacity label", "full size: print at 100 %")
	left, middle := (sheet.A4Width-labelWidth)/2, sheet.A4Width/2
	top := p.y + 2*padding
	y := top
	line := func(height float64, style sheet.Style, text string) {
		y += lineGap + height
		p.write(style, text, middle, y, sheet.Centre)
	}
	line(smallLetters, lettering(smallLetters), "U.S. Coast Guard")
	line(largeLetters, lettering(largeLetters), "Maximum Capacities")

	y += lineGap
	field := y
	y += lineGap + numeralHeight
	numerals := p.personsLine(r.Persons, r.Capacity.Label.PersonsLb, sheet.Pt(middle, y))
	faults := noticesOn(r)
	if faults != nil {
		line(largeLetters, inInk(lettering(largeLetters), inkRed), cmp.Or(when(faults[0].fails, "FAILS"), "PROVISIONAL")+": NOT VALID")
	}
	for _, text := range labelLines(r.Capacity.Label) {
		line(smallLetters, lettering(smallLetters), text)
	}
	y += lineGap

	yellow, whole := sheet.Rect(left, field, labelWidth, y-field), sheet.Rect(left-labelBorder, top, labelWidth+2*labelBorder, y+labelBorder-top)
	p.Fill("label-field", sheet.RGB(0xffe600), sheet.Border(yellow))
	p.Stroke(sheet.Pen{Layer: "label", Width: 0.8, Colour: sheet.Black}, sheet.Border(whole))
	p.strokeRounded(numerals)
	if faults != nil {
		p.Stroke(sheet.Pen{Layer: "not-valid", Width: 2, Colour: inkRed},
			sheet.Line{whole.Min, whole.Max}, sheet.Line{sheet.Pt(whole.Min.X, whole.Max.Y), sheet.Pt(whole.Max.X, whole.Min.Y)})
	}
	p.y = whole.Max.Y + 2*padding
	p.note(fmt.Sprintf("The yellow field is %g in wide, and the number of persons %g in high.", labelWidth/float64(inch), numeralHeight/inch))
	p.note("The label must be fixed where the operator sees it, stand the weather, and show any attempt to alter it (183.25, 183.27).")
}

// labelLines returns the rule's wording for what follows the line of persons.
func labelLines(l rules.Label) []string {
	weight := fmt.Sprintf("%.0f Pounds, persons, ", l.WeightLb)
	power := func(hp float64) string { return fmt.Sprintf("%g Horsepower, motor", hp) }
	switch {
	case l.Engine == models.EngineInboard:
		return []string{weight + "gear"}
	case l.Engine == models.EngineNone:
		return []string{weight + "gear", "This Boat Not Rated for Propulsion by Motor"}
	case l.WithoutRemote > 0:
		return []string{weight + "motor, gear", power(l.Horsepower) + " with remote steering", power(l.WithoutRemote) + " without remote steering"}
	}
	return []string{weight + "motor, gear", power(l.Horsepower)}
}

// personsLine writes the words of the first line, centred on a point of its
// baseline, and returns the centre lines of its numerals.
func (p *page) personsLine(n int, pounds float64, at r2.Vec) (lines []sheet.Line) {
	const stroke = numeralHeight / 6
	x := 0.0
	for _, digit := range strconv.Itoa(n) {
		shape := digitLines(int(digit - '0'))
		lines = append(lines, sheet.Mapped(shape, func(q r2.Vec) r2.Vec { return sheet.Pt(x+stroke*(q.X+0.5), at.Y+stroke*(q.Y-5.5)) })...)
		x += stroke * (sheet.Bounds(shape...).Max.X + 2.2)
	}
	words := sheet.Text{Style: lettering(largeLetters), Text: fmt.Sprintf("Persons or %.0f Pounds", pounds)}
	start := at.X - (x+words.Width(words.Text))/2
	words.At = sheet.Pt(start+x, at.Y)
	p.Write(words)
	return sheet.Mapped(lines, func(q r2.Vec) r2.Vec { return sheet.Pt(start+q.X, q.Y) })
}

// strokeRounded draws the numerals' lines, with a disc on each end.
func (p *page) strokeRounded(lines []sheet.Line) {
	const stroke = numeralHeight / 6
	p.Stroke(sheet.Pen{Layer: "persons", Width: stroke, Colour: sheet.Black}, lines...)
	for _, l := range lines {
		p.Fill("persons-ends", sheet.Black, arc(l[0], stroke/2, 0, 360), arc(l[len(l)-1], stroke/2, 0, 360))
	}
}

// arc runs between two angles, in degrees counted anticlockwise on the paper.
func arc(centre r2.Vec, radius, from, to float64) (l sheet.Line) {
	const steps = 36
	for i := range steps + 1 {
		sin, cos := math.Sincos((from + (to-from)*float64(i)/steps) * math.Pi / 180)
		l = append(l, sheet.Pt(centre.X+radius*cos, centre.Y-radius*sin))
	}
	return l
}

// digitLines returns the centre lines of a digit, in stroke widths, with y down.
// Once stroked it is 6 high and 3.6 wide, as the rule asks; a 4 is one stroke
// wider, and a 1 is one stroke.
func digitLines(digit int) []sheet.Line {
	const w, h, r = 2.6, 5, 1.3
	bowl := func(y, from, to float64) sheet.Line { return arc(sheet.Pt(r, y), r, from, to) }
	pt := sheet.Pt
	six := []sheet.Line{bowl(h-r, 0, 360), append(bowl(r, 40, 180), pt(0, h-r))}
	return [...][]sheet.Line{
		{append(append(bowl(r, 0, 180), bowl(h-r, 180, 360)...), pt(w, r))},
		{{pt(0, 0), pt(0, h)}},
		{append(bowl(r, 170, -35), pt(0, h), pt(w, h))},
		{bowl(r, 170, -90), bowl(h-r, 90, -170)},
		{{pt(2.7, h), pt(2.7, 0), pt(0, 3.6), pt(w+1, 3.6)}},
		{append(sheet.Line{pt(2.4, 0), pt(0.3, 0), pt(0.1, 2.5)}, bowl(h-r, 100, -160)...)},
		six,
		{{pt(0, 0), pt(w, 0), pt(0.8, h)}},
		{bowl(r, 0, 360), bowl(h-r, 0, 360)},
		sheet.Mapped(six, func(q r2.Vec) r2.Vec { return pt(w-q.X, h-q.Y) }),
	}[digit]
}
