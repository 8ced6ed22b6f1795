package render

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Each family of cuts is curved in one view and straight in the other two, so
// their pens need differ only in colour.
var (
	penStation   = sheet.Pen{Layer: "station", Width: 0.5, Colour: inkNavy}
	penWaterline = sheet.Pen{Layer: "waterline", Width: 0.5, Colour: inkBlue}
	penButtock   = sheet.Pen{Layer: "buttock", Width: 0.5, Colour: inkGreen}
	penGrid      = sheet.Pen{Layer: "grid", Width: 0.3, Colour: sheet.RGB(0xd0d0d0)}
)

// cut is one named plane of a lines plan, and where it meets the skin.
type cut struct {
	family, name string // such as "WL " and "0.2"
	at           r3.Vec // a point of the plane
	segments     []mesh.Segment
}

// linesPlan is the three families of cuts.
type linesPlan struct {
	*page
	stations, waterlines, buttocks []cut
	symmetric                      bool
}

func solveLines(ctx context.Context, p *page) (layout, error) {
	const bothHeights = 330 // of profile and plan
	l := linesPlan{page: p, symmetric: p.isSymmetric()}
	l.stations, l.waterlines, l.buttocks = l.cutStations(), l.cutWaterlines(), l.cutButtocks()
	hull := p.Boat.Vessel.Hull
	side, top := fromStarboard.extent(hull), fromAbove.extent(hull)
	planTitle := "Plan"
	if l.symmetric {
		top.Min.Y, planTitle = p.Boat.Survey.Centreplane, "Half-breadth plan"
	}
	return func() {
		scale := scaleForBoth(side, top, overhang, p.room(bothHeights))
		p.scaledCaption("Profile", "with buttocks", scale)
		l.profile(p.lengthwise(fromStarboard, side, scale, 10, overhang, 18))
		if ctx.Err() != nil {
			return
		}
		p.caption(planTitle, "with waterlines")
		l.plan(p.lengthwise(fromAbove, top, scale, 10, overhang, 34))
		l.bodyPlan()
		s := p.Boat.Survey
		p.note(fmt.Sprintf("Stations are %s apart, from 0 at x = %s. Waterlines (WL) are named by their z, and buttocks (B) by their distance from the centreplane, which is at y = %s. All are cut from the outer skin of the mesh, and are not faired.",
			p.inLength((s.Fore-s.Aft)/10), p.inLength(s.Aft), p.inLength(s.Centreplane)))
	}, nil
}

// isSymmetric reports whether half of the hull can stand for the whole. What
// is above the deck line, such as a console to one side, does not count.
func (s subject) isSymmetric() bool {
	const asymmetry = 0.005 // of the breadth: about the width of a line on the page
	hull, survey := s.Boat.Vessel.Hull, s.Boat.Survey
	centred := func(y float64) bool { return math.Abs(y-survey.Centreplane) < asymmetry*hull.Bounds().Size().Y }
	return centred(hull.Immerse(across(alongZ, s.deckTop())).Centre.Y) && centred(s.middleOfBeam())
}

func (l linesPlan) profile(v panel) {
	l.uprightGrid(v, l.stations)
	l.levelGrid(v, l.waterlines)
	l.stroke(penDeckLine, "Deck line", v.lines(l.deckLines()...)...)
	l.curves(v, penButtock, "Buttock, in profile", l.buttocks, v.silhouette(l.Boat), func(cut) sheet.Half { return sheet.Half{} })
}

func (l linesPlan) plan(v panel) {
	centre := v.point(l.Boat.Vessel.Keel)
	var shown sheet.Half
	if l.symmetric {
		shown = sheet.Half{Edge: centre, Inward: sheet.Pt(0, -1)}
	}
	l.uprightGrid(v, l.stations)
	l.levelGrid(v, l.buttocks)
	l.xRuler(v)
	l.Stroke(penDeckLine, shown.Lines(v.lines(l.deckLines()...)...)...)
	l.stroke(penCentreline, "Centreplane", sheet.Level(centre.Y, v.drawn.Min.X-overhang, v.drawn.Max.X+overhang))
	l.curves(v, penWaterline, "Waterline, in plan", l.waterlines, shown.Lines(v.silhouette(l.Boat)...), func(cut) sheet.Half { return shown })
}

// bodyPlan draws the stations as seen from astern. A symmetric hull shows her
// after half to the left and her forward half to the right.
func (l linesPlan) bodyPlan() {
	const mostHeight, above, below = 240, 10, 18
	view := fromAstern.extent(l.Boat.Vessel.Hull)
	scale := scaleFor(view.Size(), pageWidth-rulerWidth-overhang, l.room(mostHeight))
	aside := "from astern"
	if l.symmetric {
		aside = "stations 0 to 5 on the left, 5 to 10 on the right"
	}
	l.scaledCaption("Body plan", aside, scale)
	v := l.lengthwise(fromAstern, view, scale, above, overhang, below)
	keel := l.Boat.Vessel.Keel
	l.levelGrid(v, l.waterlines)
	l.uprightGrid(v, l.buttocks)
	if l.symmetric {
		mirrored := slices.Clone(l.buttocks)
		for i := range mirrored {
			mirrored[i].at.Y = 2*keel.Y - mirrored[i].at.Y
		}
		l.uprightGrid(v, mirrored)
	}
	l.uprightCentreline(v)
	l.curves(v, penStation, "Station, in the body plan", l.stations, nil, func(c cut) sheet.Half {
		if !l.symmetric || c.name == "5" {
			return sheet.Half{}
		}
		return sheet.Half{Edge: v.point(keel), Inward: sheet.Pt(c.at.X-keel.X, 0)}
	})
}

// curves draws a family of cuts, each in the half of the paper that shows it. Each
// name is set in a gap in its curve, where that is farthest from all others:
// beside the curve, it could as well belong to the next.
func (l linesPlan) curves(v panel, pen sheet.Pen, legend string, cuts []cut, outline []sheet.Line, shown func(cut) sheet.Half) {
	drawn := make([][]sheet.Line, len(cuts), len(cuts)+1)
	for i, c := range cuts {
		drawn[i] = sheet.Longest(shown(c).Lines(v.edges(c.segments)...), mostDetail)
		l.stroke(pen, legend, drawn[i]...)
	}
	drawn = append(drawn, outline)
	for i, c := range cuts {
		l.Label(sheet.Label{Style: inInk(textSmall, pen.Colour), Text: c.name, Anchors: labelAnchors(longest(drawn[i]), allBut(drawn, i)), Within: v.box, Inline: true})
	}
	l.Stroke(penHull, outline...)
}

// allBut returns the lines of every curve but one.
func allBut(curves [][]sheet.Line, skip int) []sheet.Line {
	return slices.Concat(slices.Concat(curves[:skip], curves[skip+1:])...)
}

// labelAnchors returns the points along a line that stand clear of others, the clearest first.
func labelAnchors(line sheet.Line, others []sheet.Line) []r2.Vec {
	const tries, least, ample = 60, 3, 12 // the last two in points
	if line.Length() < ample {
		return nil
	}
	room := map[r2.Vec]float64{}
	var points []r2.Vec
	for i := range tries {
		// From the middle outward, so that a tie goes to the middle.
		p := line.At(0.5 + float64((i+1)/2*(2*(i%2)-1))/(tries+2))[0]
		if room[p] = min(sheet.Distance(p, others...), ample); room[p] >= least {
			points = append(points, p)
		}
	}
	slices.SortStableFunc(points, func(a, b r2.Vec) int { return cmp.Compare(room[b], room[a]) })
	return points
}

// uprightGrid draws the planes of cuts that a panel sees edge on and upright,
// and names under it as many as fit.
func (l linesPlan) uprightGrid(v panel, cuts []cut) {
	for _, c := range cuts {
		x := v.point(c.at).X
		l.Stroke(penGrid, sheet.Upright(x, v.drawn.Min.Y, v.drawn.Max.Y+tickLength))
		l.WriteIfFree(sheet.Text{Style: textSmall, Text: c.family + c.name, At: sheet.Pt(x, v.drawn.Max.Y+tickLength+textSmall.Size+1), Align: sheet.Centre})
	}
}

// levelGrid is the same for planes that it sees level, with names at the left.
func (l linesPlan) levelGrid(v panel, cuts []cut) {
	left := v.drawn.Min.X - tickLength
	for _, c := range cuts {
		y := v.point(c.at).Y
		l.Stroke(penGrid, sheet.Level(y, left, v.drawn.Max.X))
		l.WriteIfFree(sheet.Text{Style: textSmall, Text: c.family + c.name, At: sheet.Pt(left-2, y+textSmall.Middle()), Align: sheet.Right})
	}
}

func (l linesPlan) cutAt(family string, number float64, axis r3.Vec, at float64) cut {
	skin, _ := l.skinSection(across(axis, at))
	return cut{family: family, name: sheet.Short(number), at: r3.Scale(at, axis), segments: skin}
}

func (l linesPlan) cutStations() []cut {
	const inside = 2e-4 // of L: the end stations stand just inside a transom
	s := l.Boat.Survey
	var cuts []cut
	for _, n := range []float64{0, 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 8.5, 9, 9.5, 10} {
		cuts = append(cuts, l.cutAt("", n, alongX, s.Aft+(s.Fore-s.Aft)*min(max(n/10, inside), 1-inside)))
	}
	return cuts
}

// cutWaterlines spaces them to suit the hull proper, however deep her keel.
func (l linesPlan) cutWaterlines() []cut {
	const onHull, mostInAll = 9, 20
	keel, bottom, top := l.Boat.Lowest(), math.Inf(1), l.deckTop()
	for _, h := range l.Boat.Survey.Hulls {
		bottom = min(bottom, h.Extent.Min.Z)
	}
	var cuts []cut
	for _, z := range l.multiples(keel, top, max((top-bottom)/onHull, (top-keel)/mostInAll)) {
		cuts = append(cuts, l.cutAt("WL ", z*l.factor("m"), alongZ, z))
	}
	return cuts
}

// cutButtocks spaces them outboard from the middle of each hull that is not to starboard.
func (l linesPlan) cutButtocks() []cut {
	const onSide = 6.5
	s := l.Boat.Survey
	var cuts []cut
	for _, h := range s.Hulls {
		if h.Extent.Max.Y <= s.Centreplane && len(s.Hulls) > 1 {
			continue
		}
		from, to := max(h.Centreplane-s.Centreplane, 0), h.Extent.Max.Y-s.Centreplane
		for _, y := range l.multiples(from, to, (to-from)/onSide) {
			cuts = append(cuts, l.cutAt("B ", y*l.factor("m"), alongY, s.Centreplane+y))
		}
	}
	return cuts
}

// multiples returns the round values, at least gap apart, that lie well between lo and hi.
func (u units) multiples(lo, hi, gap float64) []float64 {
	const nearEnd = 0.05 // of a step: a cut nearer an end only grazes the hull
	if !(gap > 0) {
		return nil
	}
	step := sheet.RoundUp(gap*u.factor("m"), 1, 1.5, 2, 2.5, 4, 5) / u.factor("m")
	return sheet.Multiples(step, lo+nearEnd*step, hi-nearEnd*step)
}
