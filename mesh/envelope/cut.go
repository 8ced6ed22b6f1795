package envelope

import (
	"context"
	"math"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The pieces that cutting may make. Real exports make fewer than two a face.
const (
	pieceAllowance = 1_000_000
	piecesPerFace  = 4
)

// cut divides each face wherever another crosses or touches it, and keeps only
// the first of those that overlap in a plane. Afterwards each side of each face
// looks on one space only. Neighbours' cuts need not match.
func (s *soup) cut(ctx context.Context) error {
	fields, err := s.extendFreeEdges(ctx)
	if err != nil {
		return err
	}
	s.touched = make([]bool, len(s.Faces))
	cuts := make([]*pieces, len(s.Faces))
	var room atomic.Int64
	room.Store(pieceAllowance + piecesPerFace*int64(len(s.Faces)))
	err = searchEach(ctx, s.tree, len(s.Faces), s.centreOf, func(search *facetree.Search, i int) {
		others := search.Touching(s.Triangle(i), cutReach*s.touch, fields[i])
		if len(others) == 0 {
			return
		}
		c := newCutter(s.Triangle(i), s.Faces[i], s.touch)
		for _, other := range others {
			c.meet(s.Triangle(int(other)), s.Faces[other], int(other) < i)
		}
		s.touched[i], cuts[i] = c.touched, c.divide(&room)
		search.Work += c.work + meetingWork*int64(len(others))
		if room.Load() < 0 {
			search.Work = math.MaxInt64 / 1024
		}
	})
	if err != nil || !s.replace(cuts) {
		return err
	}
	if err := s.pairEdges(ctx); err != nil {
		return err
	}
	return s.index(ctx, nil)
}

// heightFields parts the faces into connected patches that each face one way along
// one axis. Such a patch is a height field, unless it winds over itself like a
// screw, so its faces need not be tested against each other.
func (s *soup) heightFields() []int32 {
	looks := make([]int8, len(s.Faces)) // ±1, ±2 or ±3 for x, y or z
	for i := range s.Faces {
		n := areaVector(s.Triangle(i))
		most := 0.0
		for axis, part := range [3]float64{n.X, n.Y, n.Z} {
			if math.Abs(part) > most {
				most, looks[i] = math.Abs(part), int8(math.Copysign(float64(axis+1), part))
			}
		}
	}
	joined := newSets(len(s.Faces))
	for c, twin := range s.twin {
		if int(twin) <= c {
			continue
		}
		other := looks[twin/3]
		if s.vertexAt(twin) == s.vertexAt(int32(c)) { // wound the other way
			other = -other
		}
		if looks[c/3] == other {
			joined.join(int32(c/3), twin/3)
		}
	}
	fields, _ := joined.number()
	return fields
}

// replace puts the pieces in place of the faces that were cut, and reports
// whether there were any.
func (s *soup) replace(cuts []*pieces) bool {
	var cut tally
	count, found := len(s.Faces), false
	for i, p := range cuts {
		if p != nil {
			count, found = count+len(p.faces)-1, true
			if !s.isExtension(int32(i)) {
				cut.addFace(s.Triangle(i))
			}
		}
	}
	if !found {
		return false
	}
	s.repairs = cut.report(s.repairs, Intersected)
	drawn := len(s.Vertices)
	faces, touched := bulk.Make[mesh.Face](count)[:0], make([]bool, 0, count)
	s.parent = bulk.Make[int32](count)[:0]
	for i, p := range cuts {
		if p == nil {
			faces = append(faces, s.Faces[i])
		} else {
			faces = p.appendTo(faces, int32(len(s.Vertices)))
			s.Vertices = append(s.Vertices, p.vertices...)
		}
		for len(touched) < len(faces) {
			touched, s.parent = append(touched, s.touched[i] || p != nil), append(s.parent, int32(i))
		}
	}
	s.Faces, s.touched = faces, touched
	s.shareVertices(drawn)
	return true
}

// pieces is what is left of a face that was cut.
type pieces struct {
	vertices []r3.Vec    // the new ones
	faces    []mesh.Face // in which a new vertex i is written ^i
}

func (p *pieces) appendTo(faces []mesh.Face, base int32) []mesh.Face {
	for _, f := range p.faces {
		for k, v := range f {
			if v < 0 {
				f[k] = base + ^v
			}
		}
		faces = append(faces, f)
	}
	return faces
}
