package render

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render/internal/outline"
)

// projection is a way of looking at the boat: what lies to the right, and what is up.
type projection struct{ right, up r3.Vec }

var (
	alongX, alongY, alongZ = r3.Vec{X: 1}, r3.Vec{Y: 1}, r3.Vec{Z: 1}

	fromStarboard = projection{alongX, alongZ}
	fromAbove     = projection{alongX, alongY}
	fromAstern    = projection{r3.Vec{Y: -1}, alongZ}
)

func (s projection) flatten(v r3.Vec) r2.Vec { return sheet.Pt(r3.Dot(v, s.right), r3.Dot(v, s.up)) }

// extent returns the box round a body and some points, in metres.
func (s projection) extent(body *hydro.Body, points ...r3.Vec) r2.Box {
	points = append(slices.Clip(points), body.Extreme(s.right), body.Extreme(s.up), body.Extreme(r3.Scale(-1, s.right)), body.Extreme(r3.Scale(-1, s.up)))
	return sheet.Bounds(sheet.Mapped([]mesh.Polyline{points}, s.flatten)...)
}

// panel is one view of the boat, to scale, in its place on the page.
type panel struct {
	projection
	frame sheet.Frame
	box   r2.Box // all that belongs to it, labels included
	drawn r2.Box // the part that the boat takes
	view  r2.Box // that part, in metres
}

// margins are the room that a panel keeps round the boat, in points.
type margins struct{ left, above, right, below float64 }

// newPanel puts the middle of view, which is in metres, midway between the margins of box.
func newPanel(s projection, view r2.Box, scale float64, box r2.Box, m margins) panel {
	room := r2.NewBox(box.Min.X+m.left, box.Min.Y+m.above, box.Max.X-m.right, box.Max.Y-m.below)
	frame := sheet.Frame{Scale: scale, View: view.Center(), Paper: room.Center()}
	return panel{projection: s, frame: frame, box: box, view: view, drawn: sheet.Bounds(frame.Lines(sheet.Border(view))...)}
}

// scaleFor returns the largest round scale at which a view fits the given size.
func scaleFor(view r2.Vec, width, height float64) float64 {
	return sheet.RoundScale(min(width/view.X, height/view.Y))
}

// The room round a profile or plan, in points.
const (
	rulerWidth = 34 // at the left
	sideRoom   = 46 // at the right, for a dimension and the names of lines
	overhang   = 8  // by which a waterline runs past the hull
	nameGap    = 6  // from its end to its name
)

// lengthwise returns a panel as wide as the page, with room for a ruler at the
// left of the boat and the given room on her other sides.
func (p *page) lengthwise(s projection, view r2.Box, scale, above, right, below float64) panel {
	return newPanel(s, view, scale, p.band(above+scale*view.Size().Y+below), margins{rulerWidth, above, right, below})
}

// scaleForBoth returns the scale at which a profile and a plan fit a height together.
func scaleForBoth(side, top r2.Box, right, height float64) float64 {
	return scaleFor(sheet.Pt(side.Size().X, side.Size().Y+top.Size().Y), pageWidth-rulerWidth-right, height)
}

// scaledCaption heads a view that is drawn to scale.
func (p *page) scaledCaption(title, aside string, scale float64) {
	box := p.band(captionHeight)
	box.Max.X -= scaleBarWidth
	p.captionIn(box, title, aside)
	p.scaleBar(scale)
}

func (v panel) point(p r3.Vec) r2.Vec { return v.frame.Point(v.flatten(p)) }

func (v panel) lines(polylines ...mesh.Polyline) []sheet.Line {
	var segments []mesh.Segment
	for _, l := range polylines {
		segments = append(segments, l.Segments()...)
	}
	return v.edges(segments)
}

// edges returns segments as lines, joined where they meet.
func (v panel) edges(segments []mesh.Segment) []sheet.Line { return sheet.Join(v.pairs(segments)) }

func (v panel) pairs(segments []mesh.Segment) []sheet.Line {
	lines := make([]sheet.Line, len(segments))
	for i, s := range segments {
		lines[i] = sheet.Line{v.point(s[0]), v.point(s[1])}
	}
	return lines
}

// shadow returns the outline of all that a body covers.
func (v panel) shadow(body *hydro.Body) []sheet.Line {
	return outline.Shadow(body.Mesh(), v.withDepth)
}

// silhouette returns the outline of the hull's skin, without her lids.
func (v panel) silhouette(b *models.Boat) []sheet.Line {
	m := b.Envelope.Mesh
	return outline.Cover(&mesh.Mesh{Vertices: m.Vertices, Faces: m.Faces[:b.Envelope.SkinFaces]}, v.withDepth)
}

func (v panel) withDepth(p r3.Vec) r3.Vec {
	at := v.point(p)
	return r3.Vec{X: at.X, Y: at.Y, Z: v.frame.Scale * r3.Dot(p, r3.Cross(v.right, v.up))}
}

// slice returns the outline of a body where a plane cuts it.
func (v panel) slice(body *hydro.Body, cut mesh.Plane) []sheet.Line {
	return outline.Enclosed(v.pairs(body.Section(cut)))
}

// under returns the half of the paper that lies below a plane, in the slice of
// the boat through a point.
func (v panel) under(water mesh.Plane, through r3.Vec) sheet.Half {
	normal := v.flatten(water.Normal)
	onSurface := r2.Sub(v.flatten(through), r2.Scale(water.Height(through)/r2.Norm2(normal), normal))
	return sheet.Half{Edge: v.frame.Point(onSurface), Inward: r2.Unit(sheet.Pt(-normal.X, normal.Y))}
}

// surface returns the edge of a half, from left to right across a box.
func surface(h sheet.Half, box r2.Box) []sheet.Line {
	along := r2.Scale(r2.Norm(box.Size())+r2.Norm(r2.Sub(h.Edge, box.Min)), sheet.Pt(h.Inward.Y, -h.Inward.X))
	return sheet.Clip(box, sheet.Line{r2.Sub(h.Edge, along), r2.Add(h.Edge, along)})
}

// interiorPoints returns points well inside the rings, along their widest span
// at the given share of their height. It returns none if they have no width there.
func interiorPoints(rings []sheet.Line, share float64) []r2.Vec {
	box := sheet.Bounds(rings...)
	return longest(sheet.Spans(rings, box.Min.Y+share*box.Size().Y)).At(0.5, 0.35, 0.65, 0.2, 0.8)
}

// across returns the plane square to an axis at the given coordinate.
func across(axis r3.Vec, at float64) mesh.Plane { return mesh.Plane{Normal: axis, Offset: at} }

const tickLength = 2.5

// ticks returns the round values from lo to hi that are at least gap points
// apart, and the decimal places that they need.
func (u units) ticks(v panel, lo, hi, gap float64) (values []float64, places int) {
	const near = 0.02 // of a step: a value so near an end is taken in
	shown := sheet.RoundStep(u.factor("m") * gap / v.frame.Scale)
	step := shown / u.factor("m")
	return sheet.Multiples(step, lo-near*step, hi+near*step), sheet.Places(shown)
}

// upRuler marks the boat's own coordinate up the left of a panel.
func (p *page) upRuler(v panel, name string) {
	const gap = 13
	x := v.drawn.Min.X - overhang - 4
	p.Stroke(penRuler, sheet.Upright(x, v.drawn.Min.Y, v.drawn.Max.Y))
	p.write(textSmall, name, x, v.drawn.Min.Y-textSmall.Size, sheet.Centre)
	values, places := p.ticks(v, v.view.Min.Y, v.view.Max.Y, gap)
	for _, value := range values {
		y := v.frame.Point(sheet.Pt(0, value)).Y
		p.Stroke(penRuler, sheet.Level(y, x-tickLength, x))
		p.write(textSmall, p.bareLength(value, places), x-tickLength-1.5, y+textSmall.Middle(), sheet.Right)
	}
}

// xRuler marks x along the foot of a panel.
func (p *page) xRuler(v panel) {
	y := v.box.Max.Y - 13
	gap := 18 + textSmall.Width(p.bareLength(v.view.Min.X, 1)) // a far origin has long figures
	p.Stroke(penRuler, sheet.Level(y, v.drawn.Min.X, v.drawn.Max.X))
	p.write(textSmall, "x", v.drawn.Max.X+4, y+textSmall.Middle()-1.5, sheet.Left)
	values, places := p.ticks(v, v.view.Min.X, v.view.Max.X, gap)
	for _, value := range values {
		x := v.frame.Point(sheet.Pt(value, 0)).X
		p.Stroke(penRuler, sheet.Upright(x, y, y+tickLength))
		p.write(textSmall, p.bareLength(value, places), x, y+tickLength+textSmall.Size+0.5, sheet.Centre)
	}
}
