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

func (s *subject) solveArrangement(ctx context.Context) error {
	if !s.bare {
		s.Boat = s.Boat.AssumeOpen()
		if err := s.findLoadLines(ctx, doc.Each(s.shownConditions(), s.Boat.Study)); err != nil {
			return err
		}
	}
	return s.findCreases(ctx)
}

// shownConditions returns the one that was asked for, or else all of hers.
func (s subject) shownConditions() []models.Condition {
	if s.condition.Name != "" && !s.bare {
		return []models.Condition{s.condition}
	}
	return s.Boat.AllConditions()
}

// drawArrangement shows where the things that a booklet names are, and from what they are measured.
func drawArrangement(_ context.Context, p *page) error {
	const bothHeights = 290
	b, parts := p.Boat, p.Boat.Envelope.Source.Bounds()
	points := []r3.Vec{parts.Min, parts.Max, b.Vessel.Keel}
	for _, o := range b.Openings {
		points = append(points, o.At)
	}
	for _, m := range b.Marks {
		points = append(points, m.At)
	}
	side, top := p.extentNearHull(fromStarboard, points), p.extentNearHull(fromAbove, points)
	scale := scaleFor(sheet.Pt(side.Size().X, side.Size().Y+top.Size().Y), pageWidth-rulerWidth-sideRoom, p.room(bothHeights))
	p.scaledCaption("Profile", "from starboard", scale)
	p.arrangedProfile(p.lengthwise(fromStarboard, side, scale, 16, sideRoom, 34))
	p.caption("Plan", "")
	p.arrangedPlan(p.lengthwise(fromAbove, top, scale, 12, sideRoom, 32))
	return nil
}

func (p *page) arrangedProfile(v panel) {
	b, keel := p.Boat, p.Boat.Vessel.Keel
	p.hatch(p.spaces(), v.shadow)
	p.hullFromOutside(v, v.silhouette(b), p.deckLines())
	p.upRuler(v, "z", v.drawn.Min.X-overhang-4)
	p.lengthDimension(v)
	p.floodingEdges(v, b.Inlets)
	base := v.point(keel)
	end := sheet.Pt(v.drawn.Max.X+overhang, base.Y)
	p.stroke(penBaseline, "Baseline", sheet.Line{sheet.Pt(v.drawn.Min.X-overhang, base.Y), end})
	p.Column(end.X+nameGap, v.box, append(p.waterlinesAcross(v, keel), lineEnd("baseline", penBaseline, end)))
	p.mark(markDatum, "K, on the baseline at mid-length", base)
	p.label("K", v.box, base)
	p.nameItems(v, p.markOpenings(v, b.Inlets))
	p.markMarks(v, true)
}

func (p *page) arrangedPlan(v panel) {
	b, spaces := p.Boat, p.spaces()
	outlines := p.hatch(spaces, v.shadow)
	p.hullFromOutside(v, v.silhouette(b), p.deckLines())
	y := v.point(b.Vessel.Keel).Y
	p.Stroke(penCentreline, sheet.Line{sheet.Pt(v.drawn.Min.X-overhang/2, y), sheet.Pt(v.drawn.Max.X+overhang/2, y)})
	p.upRuler(v, "y", v.drawn.Min.X-overhang-4)
	p.xRuler(v, v.box.Max.Y-13)
	p.beamDimension(v)
	p.floodingEdges(v, b.Inlets)
	p.markOpenings(v, b.Inlets)
	p.markMarks(v, false)
	p.labelSpaces(v, spaces, outlines)
}

func (p *page) markMarks(v panel, named bool) {
	var items []item
	for _, m := range p.Boat.Marks {
		items = append(items, item{userText(m.Name), v.point(m.At)})
	}
	p.markItems(v, markPoint, "Mark", items, named)
}
