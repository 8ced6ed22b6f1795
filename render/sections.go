package render

import (
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// endViews draws the midship section and, beside it, the stern with its cut-out and wells.
func (p *page) endViews(view r2.Box) {
	const mostHeight, above, below, besideSection = 115, 8, 16, 60
	keel := p.Boat.Vessel.Keel
	scale := scaleFor(view.Size(), (pageWidth-besideSection)/2-2*overhang, mostHeight)
	heading := p.band(captionHeight)
	p.scaleBar(scale)
	left := p.band(above + scale*view.Size().Y + below)
	right := left
	left.Max.X = left.Center().X + besideSection/2
	right.Min.X = left.Max.X
	room := margins{above: above, below: below}

	p.captionIn(r2.NewBox(left.Min.X, heading.Min.Y, left.Max.X, heading.Max.Y), "Section at mid-length", "x = "+p.inLength(keel.X)+", looking forward")
	p.midshipSection(newPanel(fromAstern, view, scale, left, room))
	p.captionIn(r2.NewBox(right.Min.X, heading.Min.Y, right.Max.X-scaleBarWidth, heading.Max.Y), "From astern", "")
	p.stern(newPanel(fromAstern, view, scale, right, room))
}

// hullInSection draws her spaces, skin and waterlines in the section through a
// point, and returns the outlines of the spaces.
func (p *page) hullInSection(v panel, through r3.Vec, spaces []space) [][]sheet.Line {
	cut := across(alongX, through.X)
	outlines := p.hatch(spaces, func(body *hydro.Body) []sheet.Line { return v.slice(body, cut) })
	p.uprightCentreline(v)
	p.hullSection(v, cut)
	p.Column(v.drawn.Max.X+overhang+nameGap, v.box, p.waterlinesAcross(v, through))
	return outlines
}

func (p *page) midshipSection(v panel) {
	keel := p.Boat.Vessel.Keel
	p.tintVolumes(v, v.slice(p.Boat.Vessel.Hull, across(alongX, keel.X)), keel)
	p.hullInSection(v, keel, p.spaces())

	// D_SWL and d stand to the left, on a base line through her lowest point.
	x, base := v.drawn.Min.X-overhang, v.point(r3.Vec{X: keel.X, Y: keel.Y, Z: p.Boat.Lowest()}).Y
	p.Stroke(penRuler, sheet.Level(base, x, v.drawn.Max.X+overhang))
	dimension := func(layer, symbol string, plane mesh.Plane, offset float64) {
		draft := p.depthOf(plane)
		if !(draft > 0 && base-draft*v.frame.Scale > v.box.Min.Y) {
			return // she is trimmed so far that the plane misses this section
		}
		p.Dimension(sheet.Dimension{
			Style: textLabel, Layer: layer, Text: symbol + " " + p.inLength(draft), Within: v.box, Outer: symbol == symbolSWLDepth,
			From: sheet.Pt(x, base), To: sheet.Pt(x, base-draft*v.frame.Scale), Upright: true, At: x - offset,
		})
	}
	dimension("dimension-D", symbolSWLDepth, p.swl.Plane, 20)
	if p.afloat != nil {
		dimension("dimension-d", "d", *p.afloat, 6)
	}
}

func (p *page) stern(v panel) {
	b := p.Boat
	var transoms []mesh.Polyline
	for _, h := range b.Survey.Hulls {
		transoms = append(transoms, h.Transom)
	}
	p.hatch(p.wells(), v.shadow)
	p.hullFromOutside(v, v.silhouette(b), transoms)
	p.uprightCentreline(v)
	p.waterlinesAcross(v, r3.Vec{X: b.Survey.Aft, Y: b.Survey.Centreplane})
	const sternShare = 0.2 // of L: what is farther forward would only tangle with the transom
	end := b.Survey.Aft + sternShare*b.Length
	inlets := p.inletsAbaft(end)
	p.floodingEdges(v, inlets)
	p.markOpenings(v, inlets)
	if p.swl.Point.X <= end {
		p.markSWLPoint(v)
	}
}

func (p *page) uprightCentreline(v panel) {
	x := v.point(p.Boat.Vessel.Keel).X
	p.Stroke(penCentreline, sheet.Upright(x, v.drawn.Min.Y-overhang/2, v.drawn.Max.Y+overhang/2))
}
