package brep

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// request is a face's wish for a sample of an edge. All come from halving
// segments, so that those of two faces either coincide or stay well apart.
type request struct {
	edge *edge
	t    float64
}

// agreeOnEdges lets the faces ask for samples until they are content. Each ends
// with its polygons laid out and a grid over them.
func (j *job) agreeOnEdges() error {
	const mostRounds = 8
	for round := 1; ; round++ {
		err := j.eachFace(func(f *face) error {
			if round > 1 {
				if !slices.ContainsFunc(slices.Concat(f.loops...), func(u use) bool { return u.sampled().round == round-1 }) {
					return nil
				}
				if err := f.layOut(); err != nil {
					return err
				}
			}
			return f.ask()
		})
		if err != nil || round == mostRounds {
			return err
		}
		if changed, err := j.grant(round); err != nil || !changed {
			return err
		}
	}
}

// grant adds the samples that have been asked for, and reports whether there were any.
func (j *job) grant(round int) (changed bool, err error) {
	wanted := map[*edge][]float64{}
	for _, f := range j.faces {
		for _, r := range f.requests {
			wanted[r.edge] = append(wanted[r.edge], r.t)
		}
		f.requests = nil
	}
	added := 0
	for e, ts := range wanted {
		slices.Sort(ts)
		if old := len(e.ts); e.addSamples(ts, 4*j.near()) {
			e.round, added = round, added+len(e.ts)-old
		}
	}
	return added > 0, j.spend(added)
}

// ask puts a grid over the polygons, and asks to split the segments that are too long for it.
func (f *face) ask() (err error) {
	lo, hi := boxOf(f.polygons...)
	if !(hi[0] > lo[0] && hi[1] > lo[1]) || math.IsInf(hi[0]-lo[0]+hi[1]-lo[1], 0) {
		f.grid = nil
		return nil
	}
	if f.grid == nil || !f.grid.covers(lo, hi) {
		if f.grid, err = f.newGrid(lo, hi); err != nil {
			return err
		}
	}
	for _, p := range f.polygons {
		for i, n := range p[:len(p)-1] {
			if n.edge != nil {
				f.split(n.link, f.partsFor(n.uv, p[i+1].uv))
			}
		}
	}
	f.untangle()
	return nil
}

func (f *face) split(l link, parts int) {
	from, to := l.edge.ts[l.segment], l.edge.ts[l.segment+1]
	for i := 1; i < parts; i++ {
		f.requests = append(f.requests, request{l.edge, from + (to-from)*float64(i)/float64(parts)})
	}
}

// partsFor returns the power of two into which a segment of the boundary should
// be split, to be no longer than the cells beside it and to follow the surface.
func (f *face) partsFor(a, b shape.UV) int {
	const longest, mostParts = 1.5, 1024 // cells
	from, to := f.grid.cells(a), f.grid.cells(b)
	parts := 1
	for parts < mostParts && max(math.Abs(to[0]-from[0]), math.Abs(to[1]-from[1])) > longest*float64(parts) {
		parts *= 2
	}
	if parts == 1 && shape.ChordDistance(f.chart.At(f.grid.parameters(from.Toward(to, 0.5))), f.chart.At(a), f.chart.At(b)) > 0.75*f.job.tolerance {
		return 2
	}
	return parts
}

// withOwnSamples returns the polygons with their seams and poles split as edges
// are. The two sides of a seam get the same points.
func (f *face) withOwnSamples() []path {
	type sample struct {
		share float64
		at    r3.Vec
	}
	seams := map[[2]r3.Vec][]sample{}
	atPole := func(a, b node) bool { return a.at == b.at && f.chart.isCollapsed(a.uv, b.uv) }
	var halve func(a, b node, lo, hi float64, depth int) []sample
	halve = func(a, b node, lo, hi float64, depth int) []sample {
		const deepest = 12
		if depth == deepest || f.partsFor(a.uv.Toward(b.uv, lo), a.uv.Toward(b.uv, hi)) == 1 {
			return nil
		}
		mid := sample{(lo + hi) / 2, a.at}
		if !atPole(a, b) {
			mid.at = f.chart.At(a.uv.Toward(b.uv, mid.share))
		}
		return slices.Concat(halve(a, b, lo, mid.share, depth+1), []sample{mid}, halve(a, b, mid.share, hi, depth+1))
	}
	polygons := make([]path, len(f.polygons))
	for k, p := range f.polygons {
		for i, a := range p[:len(p)-1] {
			if polygons[k] = append(polygons[k], a); a.edge != nil {
				continue
			}
			b := p[i+1]
			if samples, known := seams[[2]r3.Vec{b.at, a.at}]; known && !atPole(a, b) {
				for _, s := range slices.Backward(samples) {
					polygons[k] = append(polygons[k], node{at: s.at, uv: b.uv.Toward(a.uv, s.share)})
				}
				continue
			}
			samples := halve(a, b, 0, 1, 0)
			seams[[2]r3.Vec{a.at, b.at}] = samples
			for _, s := range samples {
				polygons[k] = append(polygons[k], node{at: s.at, uv: a.uv.Toward(b.uv, s.share)})
			}
		}
		polygons[k] = append(polygons[k], p[len(p)-1])
	}
	return polygons
}
