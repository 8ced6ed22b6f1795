package envelope

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Build finds the envelope of a mesh, which may be any set of triangles in
// metres with +z up and x along the boat. It does not change m.
//
// It returns an error if the mesh encloses no volume, if it leaks in a way that
// no lid can close, or if it is too tangled to prepare in reasonable time. Each
// names a place where there is one. If ctx ends first, the error is ctx's.
func Build(ctx context.Context, m *mesh.Mesh, opt Options) (*Envelope, error) {
	if opt.Progress == nil {
		opt.Progress = func(string, float64) {}
	}
	opt.Progress("checking the mesh", 0)
	s, err := measure(ctx, m, opt)
	if err != nil {
		return nil, err
	}
	tidy, err := shortCut(ctx, m, s)
	if err != nil {
		return nil, err
	}
	var e *Envelope
	if tidy != nil {
		e, _ = tidy.envelope(opt.Closed, s)
		e.Source, e.Simplified, e.sealed.mesh = m, m, mesh.Join(tidy.closed...)
	} else if e, err = fullMethod(ctx, m, s, opt); err != nil {
		return nil, err
	}
	opt.Progress("envelope found", 1)
	return e, nil
}

// fullMethod prepares any mesh, stage by stage.
func fullMethod(ctx context.Context, m *mesh.Mesh, sc scale, opt Options) (*Envelope, error) {
	opt.Progress("welding", 0.02)
	s, err := wholeSoup(ctx, m, sc, opt.Seam)
	if err != nil {
		return nil, err
	}
	opt.Progress("cutting crossings", 0.2)
	if err := s.cut(ctx); err != nil {
		return nil, err
	}
	opt.Progress("linking faces", 0.5)
	g, err := link(ctx, s)
	if err != nil {
		return nil, err
	}
	opt.Progress("finding the outside", 0.65)
	l, err := labelSides(ctx, g)
	if err != nil {
		return nil, err
	}
	opt.Progress("closing gaps", 0.8)
	o, err := settle(ctx, l)
	if err != nil {
		return nil, err
	}
	return o.envelope(ctx, opt.Closed)
}

// envelope finishes the full method and checks its result.
func (o *outcome) envelope(ctx context.Context, closed []r3.Vec) (*Envelope, error) {
	f := o.surface()
	doubts, err := o.closedGaps(ctx, f.gaps)
	if err != nil {
		return nil, err
	}
	f.doubts = slices.Concat(o.doubts, doubts)
	e, shut := f.envelope(closed, o.scale)
	if err := o.check(e); err != nil {
		return nil, err
	}
	// A cockpit that is named watertight is still air, not a closed body.
	open := make([]bool, len(shut))
	for i, p := range f.gaps {
		mean := facing(f.vertices, p.loop)
		open[i] = !shut[i] || kindOf(mean) == Rim && isWide(geom.Norm(mean), p.behind)
	}
	o.closure, o.shut, o.scratch = nil, nil, nil
	e.Source, e.Simplified = o.source, o.simplified
	e.sealed.find = func(ctx context.Context) (*mesh.Mesh, error) { return o.sealed(ctx, open) }
	return e, nil
}
