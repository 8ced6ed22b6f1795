package brep

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// Lengths, as shares of the model's longest extent.
const (
	// usualTolerance costs a hull about 0.03 % of her volume.
	usualTolerance = 2e-5
	// coarsestTolerance is where the least number of sides to a circle takes over.
	coarsestTolerance = 1e-2
	// finestTolerance gives a hull a million triangles or more.
	finestTolerance = 5e-7
	// samePoint is what six or seven printed digits leave of a coordinate.
	samePoint = 1e-6
	// widestGap is the most that an edge may miss its surface or the next edge.
	// It is a little over the widest slit that the envelope closes.
	widestGap = 5e-3
)

// sewingReaches are how far apart edges may be to be sewn. The nearest go
// first, so that the two sides of thin plating keep their own.
var sewingReaches = [...]float64{2 * samePoint, 1e-5, 1e-4}

// Patch is the triangles of one face of one instance.
type Patch struct {
	Source
	Names     []string
	Points    []r3.Vec
	Triangles [][3]int32
}

// job is the meshing of one body. Its lengths are in the body's own frame.
type job struct {
	ctx       context.Context
	limits    Limits
	made      *atomic.Int64 // points, in all the bodies
	body      *Body
	copies    int
	stretch   float64 // the most that an instance enlarges it
	length    float64 // of the whole model
	tolerance float64

	vertices vertices
	edges    []*edge
	faces    []*face
}

func (j *job) near() float64 { return samePoint * j.length }

func (j *job) widestSewn() float64 { return sewingReaches[len(sewingReaches)-1] * j.length }

// spend counts points against the limit. A closed mesh has two triangles to each.
func (j *job) spend(points int) error {
	if 2*j.made.Add(int64(points*j.copies)) > int64(j.limits.Triangles) {
		return j.limits.tooManyTriangles()
	}
	return j.ctx.Err()
}

// Tessellate meshes a model to a tolerance in its own unit, or to the usual one
// if that is 0. It adds to the model's warnings.
func Tessellate(ctx context.Context, m *Model, tolerance float64, limits Limits) ([]Patch, error) {
	var jobs []*job
	jobOf := map[*Body]*job{}
	for _, in := range m.Instances {
		j := jobOf[in.Body]
		if j == nil {
			if i := slices.IndexFunc(in.Body.Faces, (*Face).lacksBoundary); i >= 0 {
				return nil, in.Body.Faces[i].Errorf("has no boundary")
			}
			j = &job{ctx: ctx, limits: limits, body: in.Body}
			jobOf[in.Body], jobs = j, append(jobs, j)
		}
		j.copies, j.stretch = j.copies+1, max(j.stretch, in.Place.Stretch())
	}
	length := m.length(func(b *Body) r3.Box { return b.bounds() })
	// A face may reach far beyond its edges, as a ball does round a small hole.
	// That shows once it is laid out, and the work is then begun again.
	for again := true; ; again = false {
		if !(length > 0) || math.IsInf(length, 0) {
			return nil, errors.New("the surfaces have no size: select the hull and export it again")
		}
		if err := layOutAll(ctx, jobs, length, tolerance); err != nil {
			return nil, err
		}
		whole := m.length(func(b *Body) r3.Box { return jobOf[b].bounds() })
		if !again || whole < 1.5*length {
			break
		}
		length = whole
	}
	if err := parallel.Each(ctx, len(jobs), func(i int) error { return jobs[i].mesh() }); err != nil {
		return nil, err
	}
	if tolerance > 0 && tolerance < finestTolerance*length {
		m.Warnings = append(m.Warnings, fmt.Sprintf("the tolerance was raised to its limit, %g of the model's length", finestTolerance))
	}
	m.warnOfGuesses(jobs)
	return m.place(jobOf, limits)
}

func layOutAll(ctx context.Context, jobs []*job, length, tolerance float64) error {
	if tolerance == 0 {
		tolerance = usualTolerance * length
	}
	made := new(atomic.Int64)
	return parallel.Each(ctx, len(jobs), func(i int) error {
		j := jobs[i]
		j.made, j.length, j.tolerance = made, length/j.stretch, min(max(tolerance, finestTolerance*length), coarsestTolerance*length)/j.stretch
		if err := j.connect(); err != nil {
			return err
		}
		if err := j.sew(); err != nil {
			return err
		}
		if err := j.samplePoles(); err != nil {
			return err
		}
		return j.eachFace((*face).layOut)
	})
}

func (j *job) eachFace(do func(*face) error) error {
	return parallel.Each(j.ctx, len(j.faces), func(i int) error {
		if j.faces[i].Surface == nil {
			return nil
		}
		return do(j.faces[i])
	})
}

func (j *job) mesh() error {
	if err := j.agreeOnEdges(); err != nil {
		return err
	}
	if err := j.eachFace((*face).triangulate); err != nil {
		return err
	}
	j.orient()
	return nil
}

// length returns the longest extent of the instances, given a box round each body.
func (m *Model) length(bounds func(*Body) r3.Box) float64 {
	var whole shape.Extent
	boxes := map[*Body]r3.Box{}
	for _, in := range m.Instances {
		if _, known := boxes[in.Body]; !known {
			boxes[in.Body] = bounds(in.Body)
		}
		for _, p := range boxes[in.Body].Vertices() {
			whole.Add(in.Place.Apply(p))
		}
	}
	return whole.Length()
}

// bounds returns a box round the body's edges.
func (b *Body) bounds() r3.Box {
	var e shape.Extent
	for _, f := range b.Faces {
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

func (m *Model) warnOfGuesses(jobs []*job) {
	for _, j := range jobs {
		if i := slices.IndexFunc(j.faces, func(f *face) bool { return f.guessed }); i >= 0 {
			m.Warnings = append(m.Warnings, j.faces[i].Entity+" does not say on which side of its boundary it lies, and the smaller side was taken: check the drawing, or export STEP")
			return
		}
	}
}

// place makes the patches of every instance.
func (m *Model) place(jobOf map[*Body]*job, limits Limits) (patches []Patch, err error) {
	count := 0
	for _, in := range m.Instances {
		for _, f := range jobOf[in.Body].faces {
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
