package envelope

import (
	"cmp"
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// A corner is 3 × a face plus 0, 1 or 2. It also stands for the edge that leaves
// it. Its twin is the same edge's corner in the one other face on it, or:
const (
	alone   = -1 // no other face has the edge
	crowded = -2 // several have
)

// soup is the mesh as the full method works on it.
type soup struct {
	mesh.Mesh
	scale
	source, simplified *mesh.Mesh        // as in Envelope
	twin               []int32           // by corner
	touched            []bool            // by face: whether another meets it other than edge to edge
	parent             []int32           // by face: the one that it was cut from; nil if none was cut
	drawn              int32             // how many faces there were before any extension was added
	gaping             map[int32]float64 // by face, as drawn: the widest gap, up to a seam, between a free edge of it and the next
	tree               *facetree.Tree
	repairs            []Repair
	doubts             []Doubt
}

func nextCorner(c int32) int32 { return c - c%3 + (c+1)%3 }

func (s *soup) vertexAt(corner int32) int32 { return s.Faces[corner/3][corner%3] }

func (s *soup) pointAt(corner int32) r3.Vec { return s.Vertices[s.vertexAt(corner)] }

// ends returns the edge that leaves a corner.
func (s *soup) ends(corner int32) (from, to r3.Vec) {
	return s.pointAt(corner), s.pointAt(nextCorner(corner))
}

func (s *soup) centreOf(face int) r3.Vec { return s.Triangle(face).Centroid() }

// uncut returns the face that a face was cut from, or else itself.
func (s *soup) uncut(face int32) int32 {
	if s.parent == nil {
		return face
	}
	return s.parent[face]
}

// isPiece reports whether a face is an extension or one of several that a face was cut into.
func (s *soup) isPiece(face int32) bool {
	own := s.uncut(face)
	return own >= s.drawn || face > 0 && s.uncut(face-1) == own || int(face)+1 < len(s.Faces) && s.uncut(face+1) == own
}

func (s *soup) isExtension(face int32) bool { return s.uncut(face) >= s.drawn }

// loneCorners returns those whose edges no other face has.
func (s *soup) loneCorners() (corners []int32) {
	for c, twin := range s.twin {
		if twin == alone {
			corners = append(corners, int32(c))
		}
	}
	return corners
}

// pairEdges finds each corner's twin.
func (s *soup) pairEdges(ctx context.Context) error {
	far := func(c int32) int32 { return max(s.vertexAt(c), s.vertexAt(nextCorner(c))) }
	byVertex := newBuckets(3*len(s.Faces), len(s.Vertices), func(c int32) int32 { return min(s.vertexAt(c), s.vertexAt(nextCorner(c))) })
	s.twin = bulk.Make[int32](3 * len(s.Faces))
	_, err := parallel.Batches(ctx, len(s.Vertices), lightBatch, func(lo, hi int) struct{} {
		var edges []uint64 // the far vertex above the corner
		for v := lo; v < hi; v++ {
			edges = edges[:0]
			for _, c := range byVertex.of(int32(v)) {
				edges = append(edges, uint64(far(c))<<32|uint64(c))
			}
			slices.Sort(edges)
			s.pairRuns(edges)
		}
		return struct{}{}
	})
	return err
}

func (s *soup) pairRuns(edges []uint64) {
	for len(edges) > 0 {
		n := 1
		for n < len(edges) && edges[n]>>32 == edges[0]>>32 {
			n++
		}
		switch a := int32(edges[0]); n {
		case 1:
			s.twin[a] = alone
		case 2:
			b := int32(edges[1])
			s.twin[a], s.twin[b] = b, a
		default:
			for _, e := range edges[:n] {
				s.twin[int32(e)] = crowded
			}
		}
		edges = edges[n:]
	}
}

// dropUseless drops faces of no area, and all but the first of those on the
// same three vertices, however they are wound.
func (s *soup) dropUseless(ctx context.Context, degenerate, duplicate *tally) error {
	sorted := func(i int32) (least int32, others uint64) {
		f := s.Faces[i]
		lo, hi := min(f[0], f[1], f[2]), max(f[0], f[1], f[2])
		return lo, uint64(f[0]^f[1]^f[2]^lo^hi)<<32 | uint64(hi)
	}
	others := func(i int32) uint64 { _, o := sorted(i); return o }
	byVertex := newBuckets(len(s.Faces), len(s.Vertices), func(i int32) int32 { least, _ := sorted(i); return least })
	repeated := make([]bool, len(s.Faces))
	err := forEach(ctx, len(s.Vertices), lightBatch, func(v int) {
		faces := byVertex.of(int32(v))
		slices.SortFunc(faces, func(a, b int32) int { return cmp.Or(cmp.Compare(others(a), others(b)), cmp.Compare(a, b)) })
		for i := 1; i < len(faces); i++ {
			repeated[faces[i]] = others(faces[i]) == others(faces[i-1])
		}
	})
	kept := s.Faces[:0]
	for i, f := range s.Faces {
		switch t := s.Triangle(i); {
		case widthOf(t) <= noWidth*s.touch:
			degenerate.add(0, t.Centroid())
		case repeated[i]:
			duplicate.addFace(t)
		default:
			kept = append(kept, f)
		}
	}
	s.Faces = kept
	return err
}

// index builds the tree of the faces.
func (s *soup) index(ctx context.Context, groups []int32) (err error) {
	s.tree = nil // so that the old one can be freed meanwhile
	s.tree, err = facetree.New(ctx, s.Mesh, groups)
	return err
}
