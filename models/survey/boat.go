package survey

import (
	"context"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// stationCount evenly spaced sections show every feature longer than about 2 %
// of the boat. More are cut where these show that something happens.
const stationCount = 44

// boat is the envelope under survey, with the sections cut from it so far.
type boat struct {
	ctx      context.Context
	body     *hydro.Body
	drawn    []r3.Vec       // the vertices of the file, buried ones too
	rims     []mesh.Segment // the edges of the openings to the sky
	stations []float64      // the x of the evenly spaced sections
	cuts     map[float64][]loop
}

func newBoat(ctx context.Context, env *envelope.Envelope, body *hydro.Body) *boat {
	b := &boat{ctx: ctx, body: body, cuts: map[float64][]loop{}}
	if b.drawn = body.Mesh().Vertices; env.Source != nil {
		b.drawn = env.Source.Vertices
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
	return b
}

// cut returns the transverse section at x. Once the context has ended every new
// section is empty, which winds the survey up at once.
func (b *boat) cut(x float64) []loop {
	loops, ok := b.cuts[x]
	if !ok && b.ctx.Err() == nil {
		loops = solids(b.body.Section(mesh.Plane{Normal: r3.Vec{X: 1}, Offset: x}), endOn)
		b.cuts[x] = loops
	}
	return loops
}

// endOn is a point as seen from ahead.
func endOn(v r3.Vec) r2.Vec { return r2.Vec{X: v.Y, Y: v.Z} }

// rimsAt returns the points at which rims cross the section at x.
func (b *boat) rimsAt(x float64) []r2.Vec {
	var out []r2.Vec
	for i := range b.rims {
		if e := &b.rims[i]; (e[0].X < x) != (e[1].X < x) {
			out = append(out, endOn(atX(e[0], e[1], x)))
		}
	}
	return out
}
