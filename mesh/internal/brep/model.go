// Package brep makes triangles from a boundary representation: surfaces that
// are trimmed by loops of edges, as IGES and STEP files hold them.
//
// Each body goes through these steps:
//
//  1. Its edges are sampled, each once for all the faces that share it.
//  2. Edges that the file does not share, but that coincide, are sewn together.
//  3. Each face lays its loops out as polygons in (u, v), with any seams and
//     poles that they lack, and puts a grid over them. Faces ask for more samples
//     of an edge until it is as fine as the grids beside it.
//  4. The polygons and the grid are triangulated, and refined to the tolerance.
//  5. The faces of each shell are wound alike, and outward.
package brep

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// Model is what a reader finds in a file.
type Model struct {
	Instances []Instance
	// Metres is the length of the unit that the instances are placed in, or 0 if
	// the file states none.
	Metres   float64
	Warnings []string
	Doubts   []Doubt
}

// Doubt is a guess that may give the hull more than she has.
type Doubt struct {
	Text    string
	OfScale bool // only the size of the whole is in doubt
}

// Instance is one copy of a body.
type Instance struct {
	Body  *Body
	Place shape.Transform
	Names []string
}

// Body is a set of faces in one frame, which may share edges.
type Body struct{ Faces []*Face }

// Face is the part of a surface that its loops enclose.
type Face struct {
	Source
	Names   []string
	Surface shape.Surface
	Loops   []Loop
	// Sense matters only where a closed surface lies on both sides of the loops.
	Sense Sense
	// Void marks the wall of a hollow in a solid.
	Void bool
	// Triangles stand in place of the surface, if the file has meshed it already.
	Triangles []r3.Triangle
	// Unread is why the face could not be read. It then has no shape, and the
	// model cannot be meshed unless it is dropped.
	Unread *Fault
}

func (f *Face) lacksBoundary() bool {
	return f.Surface != nil && !slices.ContainsFunc(f.Loops, func(l Loop) bool { return len(l.Uses)+len(l.Traces) > 0 })
}

// Sense says on which side of its loops a face lies, seen from the side to which
// the surface's normal points.
type Sense int8

// The senses.
const (
	Right Sense = iota - 1
	Unknown
	Left
)

// Loop is a closed boundary. It has either uses or traces, in order.
type Loop struct {
	Uses []Use
	// Traces are curves in the surface's parameters.
	Traces []shape.Curve
	// Outer says that the loop is not a hole, whichever way it runs.
	Outer bool
}

// Use is an edge as a loop runs along it.
type Use struct {
	Edge     *Edge
	Reversed bool
}

// Edge is a curve of finite range between two vertices, which may lie a little off its ends.
type Edge struct {
	Curve    shape.Curve
	From, To r3.Vec
}

// NewEdge returns the edge along the whole of a curve.
func NewEdge(c shape.Curve) *Edge {
	from, to := shape.Ends(c)
	return &Edge{c, from, to}
}

// UsesAlong returns edges along the whole of a curve that no other face is known
// to share. They end at its corners, where other faces' edges are likely to.
func UsesAlong(c shape.Curve) (uses []Use) {
	joints := c.Range().Joints()
	start := joints[0]
	for i := 1; i < len(joints); i++ {
		if i == len(joints)-1 || shape.Turn(c, joints[i-1], joints[i], joints[i+1]) > sharpCorner {
			uses, start = append(uses, Use{Edge: NewEdge(shape.Piece(c, start, joints[i]))}), joints[i]
		}
	}
	return uses
}

// sharpCorner is a [shape.Turn] of about 20°.
const sharpCorner = 0.35

// Limits bound what a file can claim.
type Limits struct {
	// Entities bounds the records of a file. It also bounds the references that
	// are followed, at so many times as many.
	Entities  int
	Depth     int // of references
	Triangles int
}

// Source is where in its file something came from.
type Source struct {
	Entity string
	Line   int
}

// Fault is why an entity cannot be used.
type Fault struct {
	Source
	Cause string
}

func (f *Fault) Error() string { return f.Entity + " " + f.Cause }

// Errorf returns a [Fault]. The cause follows the entity's name in one sentence.
func (s Source) Errorf(format string, args ...any) error {
	return &Fault{s, fmt.Sprintf(format, args...)}
}

// Stopf abandons a reader's descent through a file, for [Catch] to report.
func (s Source) Stopf(format string, args ...any) { Stop(s.Errorf(format, args...)) }

type stop struct{ err error }

// Stop is like [Source.Stopf] for any error. It does nothing if that is nil.
func Stop(err error) {
	if err != nil {
		panic(stop{err})
	}
}

// Catch makes what was passed to [Stop] the function's error. It must be deferred.
func Catch(err *error) {
	switch cause := recover().(type) {
	case nil:
	case stop:
		*err = cause.err
	default:
		panic(cause)
	}
}
