package brep

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// sew makes loose edges, which only one face uses, share their samples where
// they coincide. Most IGES files have no other kind.
//
//	a-----------b      a-----e-----b
//	c-----e-----d  to  a-----e-----b    c and d merge with a and b; e splits ab
func (j *job) sew() error {
	for _, share := range sewingReaches {
		reach := share * j.length
		loose := j.looseEdges(reach)
		corners, err := j.mergeEnds(loose, reach)
		if err == nil {
			err = j.splitAt(corners, loose, reach)
		}
		if err == nil {
			err = j.pair(j.looseEdges(reach), reach)
		}
		if err != nil {
			return err
		}
	}
	for _, f := range j.faces {
		for i, loop := range f.loops {
			var flat []use
			for _, u := range loop {
				flat = u.flatten(flat)
			}
			f.loops[i] = slices.DeleteFunc(flat, func(u use) bool { return j.vanished(u.sampled().edge) })
		}
	}
	return nil
}

// compare counts the pairs of edges and corners that sewing tries. A hull needs
// a few for each edge, but a heap of surfaces as many as the square of their number.
func (j *job) compare(pairs int) error {
	const perTriangle = 5
	if j.compared.Add(int64(pairs)) > perTriangle*int64(j.limits.Triangles) {
		return fmt.Errorf("too many surfaces overlap: sewing their edges takes more than the limit of %d comparisons: export the hull alone, or as STL", perTriangle*j.limits.Triangles)
	}
	return j.ctx.Err()
}

// vanished reports whether an edge starts and ends at one vertex, and goes nowhere.
func (j *job) vanished(e *edge) bool {
	return j.vertices.root(e.ends[0]) == j.vertices.root(e.ends[1]) && (len(e.ts) == 2 || shape.Length(e.points...) < 2*j.near())
}

// looseEdges returns those that are longer than reach. A shorter one has no
// place of its own at that distance.
func (j *job) looseEdges(reach float64) (loose []*edge) {
	for _, e := range j.edges {
		if e.uses == 1 && e.pieces == nil && e.twin == nil && shape.Length(e.points...) > reach {
			loose = append(loose, e)
		}
	}
	return loose
}

// cornerList holds vertices in the order of how far they lie along a direction.
type cornerList struct {
	*vertices
	order []int
}

// sweep is askew, so that no flat of a hull lies square to it.
var sweep = r3.Unit(r3.Vec{X: 0.71, Y: 0.53, Z: 0.46})

func (c cornerList) along(i int) float64 { return r3.Dot(sweep, c.points[c.order[i]]) }

// near returns the vertices that lie within reach of the box round some points.
func (c cornerList) near(reach float64, points ...r3.Vec) (found []int) {
	var e shape.Extent
	e.Add(points...)
	box := geom.Padded(e.Box, reach)
	last := r3.Dot(sweep, box.Max)
	for i := sort.Search(len(c.order), func(i int) bool { return c.along(i) >= r3.Dot(sweep, box.Min) }); i < len(c.order) && c.along(i) <= last; i++ {
		if p := c.points[c.order[i]]; geom.Overlap(&box, &r3.Box{Min: p, Max: p}) {
			found = append(found, c.order[i])
		}
	}
	return found
}

// mergeEnds merges the ends of edges that are within reach of each other, and returns those that remain.
func (j *job) mergeEnds(edges []*edge, reach float64) (cornerList, error) {
	v := &j.vertices
	c := cornerList{vertices: v}
	for _, e := range edges {
		c.order = append(c.order, v.root(e.ends[0]), v.root(e.ends[1]))
	}
	slices.SortFunc(c.order, func(a, b int) int {
		return cmp.Or(cmp.Compare(r3.Dot(sweep, v.points[a]), r3.Dot(sweep, v.points[b])), a-b)
	})
	c.order = slices.Compact(c.order)
	for _, a := range c.order {
		near := c.near(reach, v.points[a])
		for _, b := range near {
			if geom.Distance(v.at(a), v.at(b)) <= reach {
				v.merge(a, b)
			}
		}
		if err := j.compare(len(near)); err != nil {
			return c, err
		}
	}
	c.order = slices.DeleteFunc(c.order, func(n int) bool { return v.root(n) != n })
	return c, nil
}

// splitAt replaces each edge that passes some of the corners by pieces between them.
func (j *job) splitAt(corners cornerList, edges []*edge, reach float64) error {
	type cut struct {
		t      float64
		vertex int
	}
	err := parallel.Each(j.ctx, len(edges), func(i int) error {
		e := edges[i]
		var cuts []cut
		from, to := e.points[0], e.points[len(e.points)-1]
		near := corners.near(reach+j.tolerance, e.points...)
		if err := j.compare(len(near)); err != nil {
			return err
		}
		for _, n := range near {
			if n == corners.root(e.ends[0]) || n == corners.root(e.ends[1]) {
				continue
			}
			t, distance := e.nearest(corners.points[n])
			if p := e.curve.At(t); distance <= reach && geom.Distance(p, from) > reach && geom.Distance(p, to) > reach {
				cuts = append(cuts, cut{t, n})
			}
		}
		if len(cuts) == 0 {
			return nil
		}
		slices.SortStableFunc(cuts, func(a, b cut) int { return cmp.Compare(a.t, b.t) })
		last := cut{e.ts[0], e.ends[0]}
		for _, c := range append(cuts, cut{e.ts[len(e.ts)-1], e.ends[1]}) {
			e.pieces = append(e.pieces, &edge{face: e.face, curve: shape.Piece(e.curve, last.t, c.t), trace: e.trace, ends: [2]int{last.vertex, c.vertex}, uses: 1})
			last = c
		}
		return nil
	})
	if err != nil {
		return err
	}
	old := len(j.edges)
	for _, e := range edges {
		j.edges = append(j.edges, e.pieces...)
	}
	return j.sampleAll(j.edges[old:])
}

// pair gives each edge the first as its twin that has the same ends and runs the same course.
func (j *job) pair(edges []*edge, reach float64) error {
	between := map[[2]int][]*edge{}
	for _, e := range edges {
		a, b := j.vertices.root(e.ends[0]), j.vertices.root(e.ends[1])
		ends := [2]int{min(a, b), max(a, b)}
		for _, other := range between[ends] {
			if same, opposed := e.follows(other, reach); same {
				if a != b {
					opposed = a != j.vertices.root(other.ends[0])
				}
				e.twin, e.opposed = other, opposed
				other.uses++
				break
			}
		}
		if e.twin == nil {
			between[ends] = append(between[ends], e)
		}
		if err := j.compare(len(between[ends])); err != nil {
			return err
		}
	}
	return nil
}

// follows reports whether e stays within reach of another edge, and if it runs against it.
func (e *edge) follows(other *edge, reach float64) (same, opposed bool) {
	const probes = 7
	var last float64
	forward := 0
	for i := range probes {
		at := float64(i+1) / (probes + 1) * float64(len(e.ts)-1)
		k := int(at)
		t, distance := other.nearest(e.curve.At(e.ts[k] + (at-float64(k))*(e.ts[k+1]-e.ts[k])))
		if distance > reach {
			return false, false
		}
		if i > 0 && t > last {
			forward++
		}
		last = t
	}
	return true, forward < probes/2
}
