package render

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// solveStation cuts her where asked. At either end that is just inside her, so that a transom shows.
func solveStation(ctx context.Context, p *page) (layout, error) {
	const inside, typed = 2e-4, 1e-3 // of her length; m, by which a figure that was printed may miss an end
	hull := p.Boat.Vessel.Hull.Bounds()
	x, margin := *cmp.Or(p.sectionX, &p.Boat.Vessel.Keel.X), inside*hull.Size().X
	if !(x >= hull.Min.X-typed && x <= hull.Max.X+typed) {
		return nil, missing(Section, fmt.Errorf("x = %s misses the hull, which runs from x = %s to %s", p.inLength(x), p.inLength(hull.Min.X), p.inLength(hull.Max.X)))
	}
	cut := across(alongX, min(max(x, hull.Min.X+margin), hull.Max.X-margin))
	if len(p.Boat.Vessel.Hull.Section(cut)) == 0 {
		return nil, missing(Section, fmt.Errorf("there is no hull at x = %s", p.inLength(x)))
	}
	return func() { p.station("Section at x = "+p.inLength(x), cut) }, p.cutFlotation(ctx)
}

// station draws one section on a grid, at a scale that would hold any of hers.
func (p *page) station(caption string, cut mesh.Plane) {
	const mostHeight, above, below = 400, 16, 30
	hull, keel := p.Boat.Vessel.Hull, p.Boat.Vessel.Keel
	through := r3.Vec{X: cut.Offset, Y: keel.Y}
	view := fromAstern.extent(hull, keel)
	scale := scaleFor(view.Size(), pageWidth-rulerWidth-sideRoom-2*overhang, p.room(mostHeight))
	p.scaledCaption(caption, "looking forward", scale)
	v := p.lengthwise(fromAstern, view, scale, above, sideRoom, below)
	p.tintVolumes(v, v.slice(hull, cut), through)
	heights := p.sectionGrid(v)
	spaces := slices.DeleteFunc(p.spaces(), func(s space) bool { return len(s.body.Section(cut)) == 0 })
	outlines := p.hullInSection(v, through, spaces)
	p.labelSpaces(v, spaces, outlines)
	segments := hull.Section(cut)
	p.stationFigures(segments, through)
	p.stationOffsets(segments, heights)
}

// sectionGrid draws lines at round values of y and z, with their figures, and returns those of z.
func (p *page) sectionGrid(v panel) []float64 {
	const gap = 17
	box := sheet.Inset(v.drawn, -overhang, -overhang/2)
	heights, places := p.ticks(v, v.view.Min.Y, v.view.Max.Y, gap)
	for _, z := range heights {
		y := v.point(r3.Vec{Z: z}).Y
		p.Stroke(penGrid, sheet.Level(y, box.Min.X, box.Max.X))
		p.write(textSmall, p.bareLength(z, places), box.Min.X-2, y+textSmall.Middle(), sheet.Right)
	}
	breadths, _ := p.ticks(v, -v.view.Max.X, -v.view.Min.X, gap)
	for _, y := range breadths {
		x := v.point(r3.Vec{Y: y}).X
		p.Stroke(penGrid, sheet.Upright(x, box.Min.Y, box.Max.Y))
		p.WriteIfFree(sheet.Text{Style: textSmall, Text: p.bareLength(y, places), At: sheet.Pt(x, box.Max.Y+textSmall.Size+1.5), Align: sheet.Centre})
	}
	p.write(textSmall, "z, "+p.symbol("m"), box.Min.X-2, box.Min.Y-4, sheet.Right)
	p.write(textSmall, "y, "+p.symbol("m")+" (port is to the left)", box.Center().X, box.Max.Y+2*textSmall.Leading()+2, sheet.Centre)
	return heights
}

// stationFigures gives the section's size a column, and each waterline another.
func (p *page) stationFigures(segments []mesh.Segment, through r3.Vec) {
	const rows = 3
	extent := sectionExtent(segments)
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
func (p *page) stationOffsets(segments []mesh.Segment, heights []float64) {
	var figures []figure
	for _, z := range heights {
		if starboard, port := crossings(segments, z); starboard <= port {
			figures = append(figures, figure{"at z = " + sheet.Short(z*p.factor("m")), p.bareLength(port, 3) + ", " + p.bareLength(starboard, 3)})
		}
	}
	p.rule()
	p.caption("Offsets", "her outermost y, to port and to starboard, in "+doc.LengthUnit().Written(p.imperial))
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
