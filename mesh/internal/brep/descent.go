package brep

import (
	"context"
	"errors"
	"fmt"
	"slices"
)

// Errors for a file as a whole.
var (
	ErrCutShort   = errors.New("the file is cut short: export or copy it again")
	ErrOnlyCurves = errors.New("the file has only curves and points, and no surface: loft the hull through them and export its surfaces, or give a table of offsets")
)

// Empty returns the error for a file with no surface. It names the format, which
// the file's extension may not.
func Empty(format string) error {
	return fmt.Errorf("this %s file is empty, with no surface: select the hull and export it again", format)
}

// TooManyEntities returns the error for a file that is past that limit.
func (l Limits) TooManyEntities() error {
	return fmt.Errorf("the file has more entities than the limit of %d: export the hull alone", l.Entities)
}

func (l Limits) tooManyTriangles() error {
	return fmt.Errorf("the surfaces would make more triangles than the limit of %d: raise the tolerance, or export the hull alone", l.Triangles)
}

// Descent follows a reader through the references of a file. It stops one that
// runs in a circle, too deep or too long, or whose context has ended.
type Descent struct {
	Context context.Context
	Limits  Limits
	path    []Source
	steps   int
	unread  int // faces
}

// Enter notes that the reader has gone into an entity, and returns the function for leaving it.
func (d *Descent) Enter(s Source) (leave func()) {
	if slices.Contains(d.path, s) {
		s.Stopf("refers to itself, by references that run in a circle")
	}
	if len(d.path) == d.Limits.Depth {
		s.Stopf("is nested deeper than the limit of %d references", d.Limits.Depth)
	}
	d.Spend(1)
	d.path = append(d.path, s)
	return func() { d.path = d.path[:len(d.path)-1] }
}

// TryFace returns what read does, or else a face that holds the fault at which
// that stopped, since it may be in a part that is not wanted.
func (d *Descent) TryFace(s Source, read func() *Face) *Face {
	const mostUnread = 10_000
	var f *Face
	depth := len(d.path)
	err := func() (err error) {
		defer Catch(&err)
		f = read()
		return nil
	}()
	if fault, ok := errors.AsType[*Fault](err); ok && d.unread < mostUnread {
		d.path, d.unread = d.path[:depth], d.unread+1
		return &Face{Source: s, Unread: fault}
	}
	Stop(err)
	return f
}

// Spend counts work that a small file could multiply by repeating its references.
func (d *Descent) Spend(steps int) {
	const perEntity = 4
	if d.steps += steps; d.steps > perEntity*d.Limits.Entities {
		Stop(fmt.Errorf("the file's references come to more than the limit of %d, counting every copy: export the hull alone", perEntity*d.Limits.Entities))
	}
	Stop(d.Context.Err())
}
