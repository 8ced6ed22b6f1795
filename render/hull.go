package render

import (
	"context"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/thin"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/render/internal/hidden"
)

const (
	// detailFaces is more than a panel can show, and takes well under a second.
	detailFaces = 100_000
	// mostDetail bounds the points of a panel's creases. A mesh with more is
	// rough or covered in fittings, and they would only blacken it.
	mostDetail = 8000
)

// findCreases finds the edges and inner parts that can be seen from outside: chines,
// cabins, thwarts. They come from the file's own faces, so no lid hides them.
func (s *subject) findCreases(ctx context.Context) error {
	m, err := thin.To(ctx, s.Boat.Envelope.Source, detailFaces)
	if err != nil {
		return err
	}
	s.creases, s.creaseOrigin = map[projection][]sheet.Line{}, m.Bounds().Center()
	for _, from := range []projection{fromStarboard, fromAbove, fromAstern} {
		if s.creases[from], err = hidden.NewScene(m, hidden.Square(m.Bounds(), from.right, from.up)).Outline(ctx); err != nil {
			return err
		}
	}
	return nil
}

// hullFromOutside draws the hull's outline and creases over its deck lines.
func (p *page) hullFromOutside(v panel, outline []sheet.Line, deckLines []mesh.Polyline) {
	p.stroke(penDeckLine, "Deck line", v.lines(deckLines...)...)
	frame := sheet.Frame{Scale: v.frame.Scale, Paper: v.point(p.creaseOrigin)}
	p.Stroke(penDetail, sheet.Longest(sheet.Clip(v.box, frame.Lines(p.creases[v.projection]...)...), mostDetail)...)
	p.Stroke(penHull, outline...)
}

// skinSection returns where a plane cuts the hull's skin, and where it cuts the
// lids that only close her for computing.
func (s subject) skinSection(cut mesh.Plane) (skin, lids []mesh.Segment) {
	env := s.Boat.Envelope
	lids = (&mesh.Mesh{Vertices: env.Mesh.Vertices, Faces: env.Mesh.Faces[env.SkinFaces:]}).Section(cut)
	onLid := make(map[mesh.Segment]bool, len(lids))
	for _, g := range lids {
		onLid[g] = true
	}
	return slices.DeleteFunc(s.Boat.Vessel.Hull.Section(cut), func(g mesh.Segment) bool { return onLid[g] }), lids
}

// hullSection draws the hull where a plane cuts her, with her inner parts.
func (p *page) hullSection(v panel, cut mesh.Plane) {
	skin, lids := p.skinSection(cut)
	if env := p.Boat.Envelope; env.Source != env.Mesh {
		p.Stroke(penDetail, sheet.Clip(v.box, v.edges(env.Source.Section(cut))...)...)
	}
	p.stroke(penLid, "Open top, closed for computing", v.edges(lids)...)
	p.Stroke(penHull, v.edges(skin)...)
}

// deckLines returns the top edges of every hull.
func (s subject) deckLines() []mesh.Polyline {
	var lines []mesh.Polyline
	for _, h := range s.Boat.Survey.Hulls {
		lines = append(lines, h.Starboard, h.Port)
	}
	return lines
}

// deckTop returns the z of the highest point of any deck line.
func (s subject) deckTop() float64 {
	top := s.Boat.Vessel.Keel.Z
	for _, p := range slices.Concat(s.deckLines()...) {
		top = max(top, p.Z)
	}
	return top
}

// middleOfBeam returns the y that is halfway between her outermost sides.
func (s subject) middleOfBeam() float64 {
	hulls := s.Boat.Survey.Hulls
	return (hulls[0].Extent.Min.Y + hulls[len(hulls)-1].Extent.Max.Y) / 2
}

// depth returns the draft at which her deck edge is about to go under.
func (s subject) depth() float64 {
	const short = 1 - 1e-4 // of the edge, so that the last waterplane is not the deck itself
	v := &s.Boat.Vessel
	whole := v.Hull.Bounds().Max.Z - v.Keel.Z
	depth := whole
	for _, edge := range v.DeckEdge {
		depth = min(depth, edge[0].Z-v.Keel.Z, edge[1].Z-v.Keel.Z)
	}
	if depth < whole/10 { // a deck line that runs down to the keel says nothing of her depth
		depth = whole
	}
	return short * depth
}
