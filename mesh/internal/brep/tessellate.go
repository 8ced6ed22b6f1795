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

// job is the meshing of one body, or of sheets that may be sewn together. Its
// lengths are in their own frame.
type job struct {
	ctx    context.Context
	limits Limits
	*tally
	given     []*Face
	places    []shape.Transform // of its copies
	stretch   float64           // the most that an instance enlarges it
	length    float64           // of the whole model
	tolerance float64

	vertices vertices
	edges    []*edge
	faces    []*face
}

// tally is what all the jobs have used of the limits.
type tally struct {
	made     atomic.Int64 // points
	compared atomic.Int64 // pairs, in sewing
}

func (j *job) near() float64 { return samePoint * j.length }

func (j *job) widestSewn() float64 { return sewingReaches[len(sewingReaches)-1] * j.length }

// spend counts points against the limit. A closed mesh has two triangles to each.
func (j *job) spend(points int) error {
	if 2*j.made.Add(int64(points*len(j.places))) > int64(j.limits.Triangles) {
		return j.limits.tooManyTriangles()
	}
	return j.ctx.Err()
}

// Tessellate meshes a model to a tolerance in its own unit, or to the usual one
// if that is 0. It adds to the model's warnings and doubts.
func Tessellate(ctx context.Context, m *Model, tolerance float64, limits Limits) ([]Patch, error) {
	jobs, shares := m.plan()
	for _, j := range jobs {
		for _, f := range j.given {
			if f.Unread != nil {
				return nil, f.Unread
			} else if f.lacksBoundary() {
				return nil, f.Errorf("has no boundary")
			}
		}
		j.ctx, j.limits = ctx, limits
	}
	length := lengthOf(jobs, (*job).edgeBounds)
	// A face may reach far beyond its edges, as a ball does round a small hole.
	// That shows once it is laid out, and the work is then begun again.
	for again := true; ; again = false {
		if !(length > 0) || math.IsInf(length, 0) {
			return nil, errors.New("the surfaces have no size: select the hull and export it again")
		}
		if err := layOutAll(ctx, jobs, length, tolerance); err != nil {
			return nil, err
		}
		whole := lengthOf(jobs, (*job).bounds)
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
	m.doubtGuesses(jobs)
	return m.place(shares, limits)
}

func layOutAll(ctx context.Context, jobs []*job, length, tolerance float64) error {
	if tolerance == 0 {
		tolerance = usualTolerance * length
	}
	spent := new(tally)
	return parallel.Each(ctx, len(jobs), func(i int) error {
		j := jobs[i]
		j.tally, j.length, j.tolerance = spent, length/j.stretch, min(max(tolerance, finestTolerance*length), coarsestTolerance*length)/j.stretch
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

func (m *Model) doubtGuesses(jobs []*job) {
	for _, j := range jobs {
		if i := slices.IndexFunc(j.faces, func(f *face) bool { return f.guessed }); i >= 0 {
			m.Doubts = append(m.Doubts, Doubt{Text: fmt.Sprintf("line %d: %s does not say on which side of its boundary it lies, "+
				"and the smaller side was taken: export STEP, or IGES with solids or with curves in (u, v)", j.faces[i].Line, j.faces[i].Entity)})
			return
		}
	}
}
