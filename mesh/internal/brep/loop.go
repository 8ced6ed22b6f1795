package brep

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// nodesOf returns the path along a use, without parameters.
func (j *job) nodesOf(u use) path {
	points, holder := j.pointsOf(u), u.sampled()
	nodes := make(path, len(points))
	for i, p := range points {
		nodes[i].at = p
		if i < len(points)-1 {
			nodes[i].link = link{holder.edge, i}
			if holder.reversed {
				nodes[i].segment = len(points) - 2 - i
			}
		}
	}
	return nodes
}

// traced returns the path of a loop whose edges have traces.
func (f *face) traced(loop []use) path {
	c := f.chart
	runs := make([]path, len(loop))
	for k, u := range loop {
		runs[k] = f.job.nodesOf(u)
		last := len(runs[k]) - 1
		for i := range runs[k] {
			var t float64
			switch {
			case i == last:
				t = u.ts[len(u.ts)-1]
			case i == 0 || u.twin == nil:
				t = u.ts[i]
			default:
				t = shape.NearestOn(u.curve, u.ts, u.points, runs[k][i].at)
			}
			runs[k][i].uv = shape.TraceAt(u.trace, &c.ranges, t)
		}
	}
	// Each run starts where the last ended in space. In (u, v) it may be a period
	// away, or further along a pole, or just miss.
	lo, hi := boxOf(runs...)
	p := runs[0]
	for _, run := range append(runs[1:], slices.Clone(p[:1])) {
		end := p[len(p)-1]
		if geom.Distance(c.At(end.uv.Toward(run[0].uv, 0.4)), end.at) > f.job.widestSewn() || !c.isCollapsed(end.uv, run[0].uv) {
			for axis, r := range c.ranges {
				run = run.shifted(axis, r.Turns(end.uv[axis]-run[0].uv[axis]))
			}
		}
		const miss = 1e-2
		if math.Abs(end.uv[0]-run[0].uv[0]) <= miss*(hi[0]-lo[0]) && math.Abs(end.uv[1]-run[0].uv[1]) <= miss*(hi[1]-lo[1]) {
			p = p[:len(p)-1]
		}
		p = append(p, run...)
	}
	return p
}

// isCollapsed reports whether the surface is one point all the way from a to b.
func (c *chart) isCollapsed(a, b shape.UV) bool {
	return shape.Length(c.At(a), c.At(a.Toward(b, 0.3)), c.At(a.Toward(b, 0.6)), c.At(b)) < 10*c.near
}

// projected returns the path of a loop whose edges lie only in space. It starts
// off any pole, and its parameters are yet to be unrolled. It is nil if the whole
// loop is at a pole.
func (f *face) projected(loop []use) (path, error) {
	c := f.chart
	// A seam has two places on the surface, so the start is in an edge that is used once.
	times := map[*edge]int{}
	for _, u := range loop {
		times[u.sampled().edge]++
	}
	var p path
	start, best := 0, math.MinInt
	for _, u := range loop {
		run := f.job.nodesOf(u)
		if merit := len(run) - times[u.sampled().edge]<<24; merit > best {
			start, best = len(p)+(len(run)-1)/2, merit
		}
		p = append(p, run[:len(run)-1]...)
	}
	p = slices.Concat(p[start:], p[:start])
	var known path // the last nodes that were not at a pole
	for i := range p {
		n := &p[i]
		var off float64
		if n.uv, off = c.project(n.at, guesses(known, n.at)...); !(off <= widestGap*f.job.length) {
			return nil, f.Errorf("has an edge that lies %.3g off its surface at %s", off, place(n.at))
		}
		neighbour := n.uv
		if len(known) > 0 {
			neighbour = known[len(known)-1].uv
		}
		if n.pole = c.poleAt(n.at, off, neighbour); n.pole != nil {
			known = nil
			continue
		}
		for axis, r := range c.ranges {
			n.uv[axis] += r.Turns(neighbour[axis] - n.uv[axis])
		}
		known = p[i-min(len(known), 1) : i+1]
	}
	if start = slices.IndexFunc(p, func(n node) bool { return n.pole == nil }); start < 0 {
		return nil, nil
	}
	return slices.Concat(p[start:], p[:start+1]), nil
}

// guesses returns where the point after some nodes may be. Carrying straight on
// comes first, since that tells the two sides of a fold apart.
func guesses(before path, next r3.Vec) []shape.UV {
	switch len(before) {
	case 0:
		return nil
	case 1:
		return []shape.UV{before[0].uv}
	}
	a, b := before[0], before[1]
	ratio := geom.Distance(b.at, next) / (geom.Distance(a.at, b.at) + math.SmallestNonzeroFloat64)
	return []shape.UV{a.uv.Toward(b.uv, 1+min(ratio, 2)), b.uv}
}

// unrolled returns a projected loop with each node within half a period of the
// last, and with a stretch along each pole that it passes. That stretch runs the
// way that keeps the face on the given side.
func (c *chart) unrolled(p path, side Sense) path {
	out := append(make(path, 0, len(p)+4), p[0])
	for i := 1; i < len(p); i++ {
		before, first := out[len(out)-1], i
		for p[i].pole != nil {
			i++
		}
		next := p[i]
		for axis, r := range c.ranges {
			next.uv[axis] += r.Turns(before.uv[axis] - next.uv[axis])
		}
		if i > first {
			q, run := p[first].pole, slices.Clone(p[first:i])
			next.uv[q.along] += c.wayRound(q, before, next, side)
			if len(run) == 1 {
				run = path{{at: run[0].at}, run[0]}
			}
			for k := range run {
				run[k].uv = before.uv.Toward(next.uv, float64(k)/float64(len(run)-1))
				run[k].uv[1-q.along] = q.held
			}
			out = append(out, run...)
		}
		out = append(out, next)
	}
	return out
}

// wayRound returns the period to add to a step along a pole, if any, so that it
// runs with the face on the given side.
func (c *chart) wayRound(q *pole, before, next node, side Sense) float64 {
	r := c.ranges[q.along]
	way := float64(side)
	if q.high == (q.along == 0) {
		way = -way
	}
	const cusp = 0.02 // of the period: two edges that meet at a tangent, and just cross
	step := way * (next.uv[q.along] - before.uv[q.along])
	if seam := before.at == next.at; r.Closed && (seam || step < -cusp*r.Width()) {
		return way * r.Width()
	}
	return 0
}

// samplePoles gives an edge a sample wherever it passes through a pole, and one
// between any two that are both at poles.
func (j *job) samplePoles() error {
	err := j.eachFace(func(f *face) error {
		var points []r3.Vec
		projected := slices.DeleteFunc(slices.Concat(f.loops...), func(u use) bool { return u.trace != nil })
		for _, u := range projected {
			points = append(points, u.curve.At((u.ts[0]+u.ts[len(u.ts)-1])/2), u.points[0])
		}
		s := f.Surface
		if len(points) > 0 {
			s = shape.SheetNear(s, points)
		}
		f.chart = newChart(s, j.near())
		for _, u := range projected {
			e := u.sampled().edge
			for _, q := range f.chart.poles {
				if t, distance := e.nearest(q.at); distance < 4*j.near() {
					f.requests = append(f.requests, request{e, t})
					if len(e.ts) == 2 {
						f.requests = append(f.requests, request{e, (e.ts[0] + e.ts[1]) / 2})
					}
				}
			}
		}
		return nil
	})
	if err == nil {
		_, err = j.grant(0)
	}
	return err
}
