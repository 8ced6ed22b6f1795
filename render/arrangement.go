package render

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
)

var (
	penBaseline = sheet.Pen{Layer: "baseline", Width: 0.6, Colour: sheet.Black, Dashes: chained}
	markDatum   = sheet.Marker{Layer: "datum", Symbol: sheet.Diamond, Radius: 2.6, Colour: sheet.Black}
	markPoint   = sheet.Marker{Layer: "mark", Symbol: sheet.Diamond, Radius: 2.4, Colour: inkNavy, Hollow: true}
)

// shownConditions returns the one that was asked for, or else all of hers.
func (s subject) shownConditions() []models.Condition {
	if s.condition.Name != "" && !s.bare {
		return []models.Condition{s.condition}
	}
	return s.Boat.AllConditions()
}

// solveArrangement lays out where the things that a booklet names are, and from what they are measured.
func solveArrangement(ctx context.Context, p *page) (layout, error) {
	const bothHeights = 290
	if !p.bare {
		p.Boat = p.Boat.AssumeOpen()
		if err := p.findLoadLines(ctx, doc.Each(p.shownConditions(), p.Boat.Study)); err != nil {
			return nil, err
		}
	}
	points := []r3.Vec{p.Boat.Vessel.Keel}
	for _, o := range p.Boat.Openings {
		points = append(points, o.At)
	}
	for _, m := range p.Boat.Marks {
		points = append(points, m.At)
	}
	side, top := p.extentNearHull(fromStarboard, points), p.extentNearHull(fromAbove, points)
	return func() {
		scale := scaleForBoth(side, top, sideRoom, p.room(bothHeights))
		p.scaledCaption("Profile", "from starboard", scale)
		p.arrangedProfile(p.lengthwise(fromStarboard, side, scale, 16, sideRoom, 34))
		p.caption("Plan", "")
		p.plan(p.lengthwise(fromAbove, top, scale, 12, sideRoom, 32), nil, func(v panel) { p.markMarks(v, false) })
	}, p.findCreases(ctx)
}

func (p *page) arrangedProfile(v panel) {
	b, keel := p.Boat, p.Boat.Vessel.Keel
	p.hullInProfile(v, v.silhouette(b))
	base := v.point(keel)
	end := sheet.Pt(v.drawn.Max.X+overhang, base.Y)
	p.stroke(penBaseline, "Baseline", sheet.Line{sheet.Pt(v.drawn.Min.X-overhang, base.Y), end})
	p.Column(end.X+nameGap, v.box, append(p.waterlinesAcross(v, keel), lineEnd("baseline", penBaseline, end)))
	p.mark(markDatum, "K, on the baseline at mid-length", base)
	p.label("K", v.box, base)
	p.nameItems(v, p.markOpenings(v, b.Inlets))
	p.markMarks(v, true)
}

func (p *page) markMarks(v panel, named bool) {
	items := doc.Each(p.Boat.Marks, func(m models.Mark) item { return item{userText(m.Name), v.point(m.At)} })
	p.markItems(v, markPoint, "Mark", items, named)
}
