package brep

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// face is a [Face] on its way to triangles.
type face struct {
	*Face
	job   *job
	loops [][]use
	chart *chart

	polygons []path
	guessed  bool // which side of its loops it lies on
	grid     *grid
	requests []request

	mesh      faceMesh
	insideOut bool
}

// connect makes the faces, edges and vertices of the body, and samples the edges.
func (j *job) connect() error {
	j.vertices, j.edges, j.faces = vertices{numbers: map[r3.Vec]int{}}, nil, nil
	for _, given := range j.given {
		j.faces = append(j.faces, &face{Face: given, job: j, mesh: faceMesh{}.with(given.Triangles)})
	}
	// Following traces over their surfaces is slow enough to share out.
	if err := j.eachFace((*face).followTraces); err != nil {
		return err
	}
	shared := map[*Edge]*edge{}
	for _, f := range j.faces {
		for i, l := range f.Loops {
			for _, u := range f.loops[i] {
				from, to := shape.Ends(u.curve)
				j.addEdge(u.edge, from, to).uses++
			}
			for _, u := range l.Uses {
				if shared[u.Edge] == nil {
					shared[u.Edge] = j.addEdge(&edge{face: f, curve: u.Edge.Curve}, u.Edge.From, u.Edge.To)
				}
				shared[u.Edge].uses++
				f.loops[i] = append(f.loops[i], use{shared[u.Edge], u.Reversed})
			}
			if err := f.joinEnds(f.loops[i]); err != nil {
				return err
			}
		}
	}
	return j.sampleAll(j.edges)
}

func (j *job) addEdge(e *edge, from, to r3.Vec) *edge {
	e.ends = [2]int{j.vertices.add(from), j.vertices.add(to)}
	j.edges = append(j.edges, e)
	return e
}

// joinEnds makes each use of a loop start at the vertex where the last one ended.
func (f *face) joinEnds(loop []use) error {
	v, widest := &f.job.vertices, widestGap*f.job.length
	for i, u := range loop {
		a, b := u.end(1), loop[(i+1)%len(loop)].end(0)
		if gap := geom.Distance(v.points[a], v.points[b]); !(gap <= widest) {
			return f.Errorf("has a boundary that does not close, by %.3g near %s", gap, place(v.points[a]))
		}
		if _, to := shape.Ends(u.curve); !(geom.Distance(to, v.points[u.ends[1]]) <= widest) {
			return f.Errorf("has an edge that misses its vertex at %s", place(v.points[u.ends[1]]))
		}
		v.merge(a, b)
	}
	return nil
}

// followTraces makes edges of the loops that are given in (u, v). Writers leave
// out stretches along the surface's border, so a wide gap is bridged there.
func (f *face) followTraces() error {
	f.loops = make([][]use, len(f.Loops))
	ranges := f.Surface.Ranges()
	for i, l := range f.Loops {
		for k, trace := range l.Traces {
			f.loops[i] = append(f.loops[i], f.edgesAlong(trace)...)
			next := l.Traces[(k+1)%len(l.Traces)]
			a, b := shape.TraceAt(trace, &ranges, trace.Range().Hi), shape.TraceAt(next, &ranges, next.Range().Lo)
			if geom.Distance(f.Surface.At(a), f.Surface.At(b)) > f.job.widestSewn() && alongBorder(ranges, a, b) {
				f.loops[i] = append(f.loops[i], f.edgesAlong(shape.Segment(r3.Vec{X: a[0], Y: a[1]}, r3.Vec{X: b[0], Y: b[1]}))...)
			}
		}
	}
	return nil
}

func alongBorder(ranges [2]shape.Range, a, b shape.UV) bool {
	for axis, r := range ranges {
		margin := 1e-4 * r.Width()
		if r.Finite() && (max(a[axis], b[axis]) < r.Lo+margin || min(a[axis], b[axis]) > r.Hi-margin) {
			return true
		}
	}
	return false
}

// edgesAlong returns the edges that a trace draws. It leaves out the stretches
// that collapse to a point, and breaks off at corners, as [UsesAlong] does.
func (f *face) edgesAlong(trace shape.Curve) (uses []use) {
	curve := shape.OnSurface(f.Surface, trace)
	joints := curve.Range().Joints()
	start := 0
	breakAt := func(end int) {
		if end > start {
			uses = append(uses, use{edge: &edge{face: f, curve: shape.Piece(curve, joints[start], joints[end]), trace: trace}})
		}
		start = end
	}
	for i := 1; i < len(joints); i++ {
		span := shape.Range{Lo: joints[i-1], Hi: joints[i]}
		// A span may be short only because two knots nearly meet.
		wide := len(joints) == 2 || span.Width() > 1e-3*curve.Range().Width()
		if wide && shape.Length(shape.Points(curve, span.Spread(3, 3, 3))...) < f.job.near()/10 {
			breakAt(i - 1)
			start = i
		} else if i == len(joints)-1 || shape.Turn(curve, joints[i-1], joints[i], joints[i+1]) > sharpCorner {
			breakAt(i)
		}
	}
	return uses
}
