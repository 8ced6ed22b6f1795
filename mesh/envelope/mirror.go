package envelope

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// mostOffCentre is how far from her centreplane, as a share of its own breadth, a
// half hull is ever taken to have been cut. The stem of half a catamaran is further.
const mostOffCentre = 0.35

// wholeSoup welds the mesh, and if it is a half hull adds its mirror image.
func wholeSoup(ctx context.Context, source *mesh.Mesh, sc scale, seam float64) (*soup, error) {
	m, repairs, err := withFlatsMerged(ctx, source, sc)
	if err != nil {
		return nil, err
	}
	s, err := newSoup(ctx, m, sc, repairs)
	if err != nil {
		return nil, err
	}
	cut, isHalf, err := s.halfPlane(ctx)
	if !isHalf {
		s.source, s.simplified = source, m
		return s, err
	}
	centre, doubts := s.centreplane(cut)
	bounds, half := sc.bounds, max(sc.bounds.Max.Y-centre, centre-sc.bounds.Min.Y)
	bounds.Min.Y, bounds.Max.Y = centre-half, centre+half
	mirrored := tally{count: len(m.Faces), total: half, at: r3.Vec{X: cut.box.Center().X, Y: centre, Z: cut.box.Min.Z}}
	whole := madeWhole(m, cut.y, centre)
	if s, err = newSoup(ctx, whole, newScale(bounds, seam), mirrored.report(repairs, Mirrored)); err != nil {
		return nil, err
	}
	if s.source, s.simplified, s.doubts = whole, whole, doubts; m != source {
		s.source = madeWhole(source, cut.y, centre)
	}
	return s, nil
}

// madeWhole joins a half hull, less what lies between its cut and its centreplane,
// to its mirror image.
func madeWhole(half *mesh.Mesh, cut, centre float64) *mesh.Mesh {
	if centre != cut {
		hand := math.Copysign(1, cut-centre)
		half = half.Trim(mesh.Plane{Normal: r3.Vec{Y: hand}, Offset: hand * centre})
	}
	return mesh.Join(half, half.Mirror(centre))
}

// centreplane returns the y to mirror a half hull about. That is the cut, unless the
// cut was made beyond the centreplane and the hull's own shape shows where that is.
//
//	cut  centre  twin
//	 |     |     :         /     The section at twin is the same as the cut.
//	 |_    |    _:________/
//	   \___|___/
func (s *soup) centreplane(cut openPlane) (float64, []Doubt) {
	room, reach := planeRoom*s.seam, mostOffCentre*s.bounds.Size().Y
	inboard := math.Copysign(1, s.bounds.Center().Y-cut.y)
	isOff := func(y float64) bool { return math.Abs(y-cut.y) > room && math.Abs(y-cut.y) < reach }
	// Stem, stern and keel, and the origin, on whose plane most boats are drawn.
	marks := []float64{s.farthest(r3.Vec{X: 1}), s.farthest(r3.Vec{X: -1}), s.farthest(r3.Vec{Z: -1}), 0}
	for _, y := range marks {
		if isOff(y) && (y-cut.y)*inboard > 0 && s.repeatsCut(cut, 2*y-cut.y) && !s.repeatsCut(cut, y) {
			return y, nil
		}
	}
	stem, keel, other := marks[0], marks[2], 0.0
	switch {
	case isOff(stem) && math.Abs(stem-keel) <= s.seam:
		other = stem
	case !isOff(0) || min(math.Abs(s.bounds.Min.Y), math.Abs(s.bounds.Max.Y)) <= room:
		return cut.y, nil
	}
	text := fmt.Sprintf("this half hull was mirrored about y = %.3f m, where it is cut, but its centreplane may be y = %.3f m; export the whole hull, or a half that is cut at y = 0", cut.y, other)
	return cut.y, []Doubt{{Kind: Centreplane, At: r3.Vec{X: cut.box.Center().X, Y: cut.y, Z: cut.box.Min.Z}, Text: text}}
}

// farthest returns the y of the mesh's furthest part in a direction, or NaN if that
// is broad, as a transom or a flat bottom is.
func (s *soup) farthest(dir r3.Vec) float64 {
	most := math.Inf(-1)
	for _, v := range s.Vertices {
		most = max(most, r3.Dot(v, dir))
	}
	box := noBox()
	for _, v := range s.Vertices {
		if r3.Dot(v, dir) >= most-s.touch {
			box = grown(box, v)
		}
	}
	if box.Size().Y > mostOffCentre*s.bounds.Size().Y || box.Min.Y <= s.bounds.Min.Y+s.weld || box.Max.Y >= s.bounds.Max.Y-s.weld {
		return math.NaN()
	}
	return box.Center().Y
}

// repeatsCut reports whether the section at some y spans what the cut does, from
// end to end and down to the bottom.
func (s *soup) repeatsCut(cut openPlane, y float64) bool {
	box := noBox()
	for _, line := range s.Section(mesh.Plane{Normal: r3.Vec{Y: 1}, Offset: y}) {
		box = grown(grown(box, line[0]), line[1])
	}
	want := cut.box
	return geom.Norm(r3.Vec{X: box.Min.X - want.Min.X, Y: box.Max.X - want.Max.X, Z: box.Min.Z - want.Min.Z}) <= planeRoom*s.seam
}
