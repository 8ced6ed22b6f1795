package render

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// solveStation settles where she is cut. At either end that is just inside her, so that a transom shows.
func (s *subject) solveStation(ctx context.Context) error {
	const inside, typed = 2e-4, 1e-3 // of her length; m, by which a figure that was printed may miss an end
	hull := s.Boat.Vessel.Hull.Bounds()
	if s.stationX == nil {
		s.stationX = &s.Boat.Vessel.Keel.X
	}
	x, margin := *s.stationX, inside*hull.Size().X
	if !(x >= hull.Min.X-typed && x <= hull.Max.X+typed) {
		return missing(Section, fmt.Errorf("x = %s misses the hull, which runs from x = %s to %s", s.inLength(x), s.inLength(hull.Min.X), s.inLength(hull.Max.X)))
	}
	s.station = across(alongX, min(max(x, hull.Min.X+margin), hull.Max.X-margin))
	if len(s.Boat.Vessel.Hull.Section(s.station)) == 0 {
		return missing(Section, fmt.Errorf("there is no hull at x = %s", s.inLength(x)))
	}
	return s.cutFlotation(ctx)
}

// drawStation draws one section on a grid, at a scale that would hold any of hers.
func drawStation(_ context.Context, p *page) error {
	const mostHeight, above, below, gridGap = 400, 16, 30, 17
	b := p.Boat
	through := r3.Vec{X: p.station.Offset, Y: b.Vessel.Keel.Y}
	view := fromAstern.extent(b.Vessel.Hull, b.Vessel.Keel)
	scale := scaleFor(view.Size(), pageWidth-rulerWidth-sideRoom-2*overhang, p.room(mostHeight))
	p.scaledCaption("Section at x = "+p.inLength(*p.stationX), "looking forward", scale)
	v := p.lengthwise(fromAstern, view, scale, above, sideRoom, below)
	cut := v.slice(b.Vessel.Hull, p.station)
	p.tintVolumes(v, cut, through)
	heights := p.sectionGrid(v, gridGap)
	spaces := slices.DeleteFunc(p.spaces(), func(s space) bool { return len(s.body.Section(p.station)) == 0 })
	outlines := p.hatch(spaces, func(body *hydro.Body) []sheet.Line { return v.slice(body, p.station) })
	p.uprightCentreline(v)
	p.hullSection(v, p.station)
	p.Column(v.drawn.Max.X+overhang+nameGap, v.box, p.waterlinesAcross(v, through))
	p.labelSpaces(v, spaces, outlines)
	p.stationFigures(through)
	p.stationOffsets(heights)
	return nil
}

// sectionGrid draws lines at round values of y and z, with their figures, and returns those of z.
func (p *page) sectionGrid(v panel, gap float64) []float64 {
	box := sheet.Inset(v.drawn, -overhang, -overhang/2)
	heights, places := p.ticks(v, v.view.Min.Y, v.view.Max.Y, gap)
	for _, z := range heights {
		y := v.point(r3.Vec{Z: z}).Y
		p.Stroke(penGrid, sheet.Line{sheet.Pt(box.Min.X, y), sheet.Pt(box.Max.X, y)})
		p.Write(sheet.Text{Style: textSmall, Text: p.bareLength(z, places), At: sheet.Pt(box.Min.X-2, y+textSmall.Middle()), Align: sheet.Right})
	}
	breadths, _ := p.ticks(v, -v.view.Max.X, -v.view.Min.X, gap)
	for _, y := range breadths {
		x := v.point(r3.Vec{Y: y}).X
		p.Stroke(penGrid, sheet.Line{sheet.Pt(x, box.Min.Y), sheet.Pt(x, box.Max.Y)})
		p.WriteIfFree(sheet.Text{Style: textSmall, Text: p.bareLength(y, places), At: sheet.Pt(x, box.Max.Y+textSmall.Size+1.5), Align: sheet.Centre})
	}
	p.Write(sheet.Text{Style: textSmall, Text: "z, " + p.symbol("m"), At: sheet.Pt(box.Min.X-2, box.Min.Y-4), Align: sheet.Right})
	p.Write(sheet.Text{Style: textSmall, Text: "y, " + p.symbol("m") + " (port is to the left)", At: sheet.Pt(box.Center().X, box.Max.Y+2*textSmall.Leading()+2), Align: sheet.Centre})
	return heights
}

// stationFigures gives the section's size a column, and each waterline another.
func (p *page) stationFigures(through r3.Vec) {
	const rows = 3
	extent := sectionExtent(p.Boat.Vessel.Hull.Section(p.station))
	figures := []figure{{"Breadth over all", p.inLength(extent.Size().X)}, {"Lowest point, z", p.inLength(extent.Min.Y)}, {"Highest point, z", p.inLength(extent.Max.Y)}}
	for _, w := range p.waterplanes() {
		area := p.Boat.Vessel.SectionAreas(w.plane, []float64{through.X})[0]
		figures = append(figures, figure{"Waterline, " + w.name + ", z", p.inLength(w.plane.Z(through.X, through.Y))}, figure{"Area under it", p.amount(area, 3, "m²")}, figure{})
	}
	p.rule()
	p.y += padding - 3
	p.y += p.table(p.band(0), len(figures)/rows, figures) + padding - 3
}

// stationOffsets gives her outermost y on each side at each line of the grid.
func (p *page) stationOffsets(heights []float64) {
	segments := p.Boat.Vessel.Hull.Section(p.station)
	var figures []figure
	for _, z := range heights {
		if starboard, port := crossings(segments, z); starboard <= port {
			figures = append(figures, figure{"at z = " + sheet.Short(z*p.factor("m")), p.bareLength(port, 3) + ", " + p.bareLength(starboard, 3)})
		}
	}
	p.rule()
	p.caption("Offsets", "her outermost y, to port and to starboard, in "+p.lengthWord())
	p.y += p.table(p.band(0), 4, figures) + padding - 3
}

// sectionExtent returns the y and z that a section spans.
func sectionExtent(segments []mesh.Segment) r2.Box {
	var points sheet.Line
	for _, s := range segments {
		points = append(points, sheet.Pt(s[0].Y, s[0].Z), sheet.Pt(s[1].Y, s[1].Z))
	}
	return sheet.Bounds(points)
}

// crossings returns the least and greatest y at which a section meets a height. If it does not, the least is the greater.
func crossings(segments []mesh.Segment, z float64) (least, most float64) {
	least, most = math.Inf(1), math.Inf(-1)
	for _, s := range segments {
		if a, b := s[0], s[1]; a.Z != b.Z && min(a.Z, b.Z) <= z && z <= max(a.Z, b.Z) {
			y := a.Y + (b.Y-a.Y)*(z-a.Z)/(b.Z-a.Z)
			least, most = min(least, y), max(most, y)
		}
	}
	return least, most
}
