package render

import (
	"cmp"
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/rules"
)

var (
	areaSWL   = tinted("swl-volume", 0xe9f2fb)
	areaLight = tinted("light-volume", 0xc9def3)
)

func solveWaterlines(ctx context.Context, p *page) (layout, error) {
	const bothHeights = 300 // of profile and plan, that leaves the rest of A4 for all else
	points := p.itemPoints()
	side, top := p.extentNearHull(fromStarboard, points), p.extentNearHull(fromAbove, points)
	return func() {
		scale := scaleForBoth(side, top, sideRoom, p.room(bothHeights))
		p.scaledCaption("Profile", "from starboard", scale)
		p.profile(p.lengthwise(fromStarboard, side, scale, 26, sideRoom, 34))
		p.caption("Plan", "")
		p.plan(p.lengthwise(fromAbove, top, scale, 14, sideRoom, 34), p.waterplanes(), p.planItems)
		p.endViews(p.extentNearHull(fromAstern, nil))
		p.waterlineFigures()
		p.waterlineNotes()
	}, cmp.Or(p.findCreases(ctx), p.cutFlotation(ctx))
}

// hullInProfile draws what every profile of her shows. The outline is her silhouette.
func (p *page) hullInProfile(v panel, outline []sheet.Line) {
	p.hatch(p.spaces(), v.shadow)
	p.hullFromOutside(v, outline, p.deckLines())
	p.upRuler(v, "z")
	p.lengthDimension(v)
	p.floodingEdges(v, p.Boat.Inlets)
}

func (p *page) profile(v panel) {
	b, keel := p.Boat, p.Boat.Vessel.Keel
	outline := v.silhouette(b)
	p.tintVolumes(v, outline, keel)
	p.hullInProfile(v, outline)
	names := p.waterlinesAcross(v, keel)
	for _, c := range p.criteria(rules.RoleLoaded) {
		least := p.Rating.FreeboardLine
		line := sheet.Clip(v.box, v.lines(least)...)
		p.stroke(penFreeboard, "Least height for an inlet ("+c.Clause+")", line...)
		if len(line) > 0 {
			names = append(names, lineEnd("freeboard", penFreeboard, sheet.Nearest(v.box, v.point(least[len(least)-1]))))
		}
	}
	p.Column(v.drawn.Max.X+overhang+nameGap, v.box, names)
	openings := p.markOpenings(v, b.Inlets)
	p.markDoubts(v)
	p.markCriticalPoints(v, true)
	p.markLoads(v)
	p.labelVolumes(v, outline)
	if lowest, _, ok := p.lowestInlet(); ok { // which has its label already
		openings = slices.DeleteFunc(openings, func(it item) bool { return it.at == v.point(lowest.At) })
	}
	p.nameItems(v, openings)
	p.markMasses(v, true)
	p.markSeats(v, false)
}

// plan draws her from above, with the given waterplanes and what markItems adds.
func (p *page) plan(v panel, planes []waterplane, markItems func(panel)) {
	b, spaces := p.Boat, p.spaces()
	outlines := p.hatch(spaces, v.shadow)
	p.hullFromOutside(v, v.silhouette(b), p.deckLines())
	p.Stroke(penCentreline, sheet.Level(v.point(b.Vessel.Keel).Y, v.drawn.Min.X-overhang/2, v.drawn.Max.X+overhang/2))
	p.upRuler(v, "y")
	p.xRuler(v)
	p.beamDimension(v)
	for _, w := range planes {
		p.Stroke(w.pen, v.slice(b.Vessel.Hull, w.plane)...)
	}
	p.floodingEdges(v, b.Inlets)
	p.markOpenings(v, b.Inlets)
	markItems(v)
	p.labelSpaces(v, spaces, outlines)
}

func (p *page) planItems(v panel) {
	p.markDoubts(v)
	p.markCriticalPoints(v, false)
	p.markMasses(v, false)
	p.outlineSeating(v)
	p.markSeats(v, true)
}

// waterlinesAcross draws each waterplane where it meets the slice of the boat
// through a point, and returns names for their right-hand ends.
func (p *page) waterlinesAcross(v panel, through r3.Vec) (names []sheet.Label) {
	for _, w := range p.waterplanes() {
		line := surface(v.under(w.plane, through), r2.NewBox(v.drawn.Min.X-overhang, v.box.Min.Y, v.drawn.Max.X+overhang, v.box.Max.Y))
		p.stroke(w.pen, w.legend, line...)
		if len(line) == 0 {
			continue
		}
		if end := line[0][len(line[0])-1]; end.X > v.drawn.Max.X {
			names = append(names, lineEnd(w.name, w.pen, end))
		} else {
			p.nameLine(w.name, w.pen, v.box, line, 0.9, 0.1, 0.5)
		}
	}
	return names
}

func lineEnd(name string, pen sheet.Pen, end r2.Vec) sheet.Label {
	return sheet.Label{Style: inInk(textLabel, pen.Colour), Text: name, Anchors: []r2.Vec{end}}
}

// tintVolumes shades what lies under SWL, and more darkly what lies under the light waterline.
func (p *page) tintVolumes(v panel, outline []sheet.Line, through r3.Vec) {
	p.shade(areaSWL, "Under "+p.swlName(), v.under(p.swl.Plane, through).Rings(outline...)...)
	if p.afloat != nil {
		p.shade(areaLight, "Under the "+p.loadWords().name+" waterline", v.under(*p.afloat, through).Rings(outline...)...)
	}
}

func (p *page) labelVolumes(v panel, outline []sheet.Line) {
	keel, volumes := p.Boat.Vessel.Keel, p.volumes
	between := v.under(p.swl.Plane, keel).Rings(outline...)
	if p.afloat != nil && volumes.Light > 0 {
		p.label(symbolLightVolume+" "+p.inVolume(volumes.Light), v.box, interiorPoints(v.under(*p.afloat, keel).Rings(outline...), 0.6)...)
		between = v.under(p.afloat.Flip(), keel).Rings(between...)
	}
	p.label(symbolSWLVolume+" "+p.inVolume(volumes.SWL), v.box, slices.Concat(interiorPoints(between, 0.5), interiorPoints(between, 0.75), interiorPoints(between, 0.3))...)
}

func (p *page) lengthDimension(v panel) {
	s := p.Boat.Survey
	// A stated L is drawn about the measured middle, so that a mismatch shows.
	end := func(sign float64) r2.Vec {
		return v.point(r3.Vec{X: (s.Aft + s.Fore + sign*p.length) / 2, Z: p.Boat.Vessel.Hull.Extreme(r3.Vec{X: sign}).Z})
	}
	p.Dimension(sheet.Dimension{Style: textLabel, Layer: "dimension-L", Text: "L " + p.inLength(p.length), From: end(-1), To: end(1), At: v.box.Max.Y - 6, Within: v.box})
}

func (p *page) beamDimension(v panel) {
	middle := p.middleOfBeam()
	side := func(sign float64) r2.Vec { return v.point(r3.Vec{X: p.Boat.Vessel.Keel.X, Y: middle + sign*p.beam/2}) }
	p.Dimension(sheet.Dimension{
		Style: textLabel, Layer: "dimension-B", Text: "B " + p.inLength(p.beam),
		From: side(-1), To: side(1), Upright: true, At: v.drawn.Max.X + 22, Within: v.box,
	})
}
