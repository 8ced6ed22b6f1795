package brep

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// share is where a body's faces are among those of its job.
type share struct {
	job   *job
	first int
}

// Drop removes the faces that are marked, counting through each instance in turn.
func (m *Model) Drop(marked []bool) {
	var kept []Instance
	for _, in := range m.Instances {
		rest := new(Body)
		for i, f := range in.Body.Faces {
			if !marked[i] {
				rest.Faces = append(rest.Faces, f)
			}
		}
		if marked = marked[len(in.Body.Faces):]; len(rest.Faces) < len(in.Body.Faces) {
			in.Body = rest
		}
		if len(in.Body.Faces) > 0 {
			kept = append(kept, in)
		}
	}
	m.Instances = kept
}

// plan gives each closed body a job. Open ones share a job if they share a frame,
// since a hull of unjoined surfaces may be written as a body for each.
func (m *Model) plan() (jobs []*job, shares map[*Body]share) {
	places := map[*Body][]shape.Transform{}
	for _, in := range m.Instances {
		places[in.Body] = append(places[in.Body], in.Place)
	}
	type frame struct {
		place  shape.Transform
		copies int
		closed *Body
	}
	jobIn, shares := map[frame]*job{}, map[*Body]share{}
	for _, in := range m.Instances {
		if _, known := shares[in.Body]; known {
			continue
		}
		key := frame{place: in.Place, copies: len(places[in.Body])}
		if in.Body.isClosed() {
			key.closed = in.Body
		}
		j := jobIn[key]
		if j == nil {
			j = &job{places: places[in.Body]}
			jobIn[key], jobs = j, append(jobs, j)
		}
		for _, place := range places[in.Body] {
			j.stretch = max(j.stretch, place.Stretch())
		}
		shares[in.Body], j.given = share{j, len(j.given)}, append(j.given, in.Body.Faces...)
	}
	return jobs, shares
}

// isClosed reports whether the file has every edge shared.
func (b *Body) isClosed() bool {
	odd := map[*Edge]bool{}
	for _, f := range b.Faces {
		for _, l := range f.Loops {
			if len(l.Traces) > 0 {
				return false
			}
			for _, u := range l.Uses {
				if odd[u.Edge] = !odd[u.Edge]; !odd[u.Edge] {
					delete(odd, u.Edge)
				}
			}
		}
	}
	return len(odd) == 0
}

// lengthOf returns the longest extent of all the copies, given a box round each job.
func lengthOf(jobs []*job, bounds func(*job) r3.Box) float64 {
	var whole shape.Extent
	for _, j := range jobs {
		corners := bounds(j).Vertices()
		for _, place := range j.places {
			for _, p := range corners {
				whole.Add(place.Apply(p))
			}
		}
	}
	return whole.Length()
}

// edgeBounds returns a box round the edges.
func (j *job) edgeBounds() r3.Box {
	var e shape.Extent
	for _, f := range j.given {
		for _, t := range f.Triangles {
			e.Add(t[:]...)
		}
		for _, l := range f.Loops {
			for _, u := range l.Uses {
				e.Add(shape.Outline(u.Edge.Curve)...)
			}
			for _, trace := range l.Traces {
				ranges := f.Surface.Ranges()
				for _, t := range trace.Range().Spread(1, 8, 16) {
					e.Add(f.Surface.At(shape.TraceAt(trace, &ranges, t)))
				}
			}
		}
	}
	return e.Box
}

// bounds returns a box round the faces, once they are laid out.
func (j *job) bounds() r3.Box {
	var e shape.Extent
	for _, f := range j.faces {
		e.Add(f.mesh.points...)
		for _, polygon := range f.polygons {
			for _, n := range polygon {
				e.Add(n.at)
			}
		}
	}
	return e.Box
}

// place makes the patches of every instance.
func (m *Model) place(shares map[*Body]share, limits Limits) (patches []Patch, err error) {
	count := 0
	for _, in := range m.Instances {
		s := shares[in.Body]
		for _, f := range s.job.faces[s.first:][:len(in.Body.Faces)] {
			if count += len(f.mesh.triangles); count > limits.Triangles {
				return nil, limits.tooManyTriangles()
			}
			p := Patch{f.Source, slices.Concat(in.Names, f.Names), slices.Clone(f.mesh.points), slices.Clone(f.mesh.triangles)}
			for i, point := range p.Points {
				p.Points[i] = in.Place.Apply(point)
			}
			if f.insideOut != (in.Place.Determinant() < 0) {
				for i, t := range p.Triangles {
					p.Triangles[i] = [3]int32{t[0], t[2], t[1]}
				}
			}
			patches = append(patches, p)
		}
	}
	return patches, nil
}
