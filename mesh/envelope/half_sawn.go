package envelope

import (
	"math"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// The caps of a sawn wall span more than sawnLength of the length, fill less than
// sawnArea of the box round them, and end in a crease along more than sawnCrease of
// their outline. The widest strip of a whole hull's side does not.
const (
	sawnLength = 0.8
	sawnArea   = 0.35
	sawnCrease = 0.8
)

// sawnWalls returns each side of the bounding box in which a walled hull has
// been cut and capped: the caps there are a mere outline of the whole profile.
func (s *soup) sawnWalls() (planes []openPlane) {
	for _, y := range [2]float64{s.bounds.Min.Y, s.bounds.Max.Y} {
		if p, ok := s.capsAt(y); ok {
			planes = append(planes, p)
		}
	}
	return planes
}

func (s *soup) capsAt(y float64) (openPlane, bool) {
	isAbeam := func(face int32) bool { return math.Abs(unit(areaVector(s.Triangle(int(face)))).Y) > coplanar }
	isNear := func(v int32) bool { return math.Abs(s.Vertices[v].Y-y) <= s.weld }
	isCap := func(face int32) bool {
		f := s.Faces[face]
		return isNear(f[0]) && isNear(f[1]) && isNear(f[2]) && isAbeam(face)
	}
	p := openPlane{y: y, length: 1, box: noBox()}
	var area, outline, creased float64
	for face := range int32(len(s.Faces)) {
		if !isCap(face) {
			continue
		}
		area += geom.Norm(areaVector(s.Triangle(int(face))))
		for c := 3 * face; c < 3*face+3; c++ {
			p.box = grown(p.box, s.pointAt(c))
			if twin := s.twin[c]; twin >= 0 && !isCap(twin/3) {
				length := geom.Distance(s.ends(c))
				if outline += length; !isAbeam(twin / 3) {
					creased += length
				}
			}
		}
	}
	size := p.box.Size()
	return p, area > s.weld*s.length && size.X > sawnLength*s.length && p.box.Min.Z < s.bounds.Min.Z+s.seam &&
		area < sawnArea*size.X*size.Z && creased >= sawnCrease*outline
}
