package survey

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// boat is the envelope under survey, with the sections cut from it so far.
type boat struct {
	ctx      context.Context
	body     *hydro.Body
	stated   Options
	drawn    []r3.Vec       // the vertices of the file, buried ones too
	drawnBox r3.Box         // round those
	rims     []mesh.Segment // the edges of the openings to the sky
	stations []float64      // the x of the evenly spaced sections
	cuts     map[float64][]loop
}

func newBoat(ctx context.Context, env *envelope.Envelope, body *hydro.Body, stated Options) *boat {
	stated.DeckLines = each(stated.DeckLines, fromAft)
	b := &boat{ctx: ctx, body: body, stated: stated, cuts: map[float64][]loop{}}
	b.drawn, b.drawnBox = body.Mesh().Vertices, body.Bounds()
	if s := env.Source; s != nil && len(s.Vertices) > 0 && (&s.Vertices[0] != &b.drawn[0] || len(s.Vertices) != len(b.drawn)) {
		b.drawn, b.drawnBox = s.Vertices, s.Bounds()
	}
	for _, o := range env.Openings {
		if o.Kind == envelope.Rim {
			b.rims = append(b.rims, o.Edges...)
		}
	}
	// Nearly midway, so that stations miss the round numbers where bulkheads are.
	const phase = 0.5 + 1e-3/3
	box := body.Bounds()
	for i := range stationCount {
		b.stations = append(b.stations, box.Min.X+(float64(i)+phase)/stationCount*(box.Max.X-box.Min.X))
	}
	b.cutAll(b.stations)
	return b
}

// cutAll cuts the sections that are not yet known, in parallel.
func (b *boat) cutAll(xs []float64) {
	xs = where(xs, func(x float64) bool { _, known := b.cuts[x]; return !known })
	sections := make([][]loop, len(xs))
	// The only error is the context's, which Measure returns.
	_ = parallel.Each(b.ctx, len(xs), func(i int) error {
		sections[i] = b.cutAfresh(xs[i])
		return nil
	})
	for i, x := range xs {
		b.cuts[x] = sections[i]
	}
}

// cut returns the transverse section at x.
func (b *boat) cut(x float64) []loop {
	if _, known := b.cuts[x]; !known {
		b.cuts[x] = b.cutAfresh(x)
	}
	return b.cuts[x]
}

// cutAfresh finds nothing once the context has ended, which winds the survey up
// at once.
func (b *boat) cutAfresh(x float64) []loop {
	if b.ctx.Err() != nil {
		return nil
	}
	return solids(b.body.Section(mesh.Plane{Normal: r3.Vec{X: 1}, Offset: x}), endOn)
}
