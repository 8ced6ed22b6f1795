package envelope

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// A gap on a slit that has been closed is part of that slit if it is no
	// more than slitBulge times as wide, or branchAspect times as long as wide.
	// A porthole on a seam is neither.
	slitBulge    = 3
	branchAspect = 2.5
)

// onSlits tries the matches, and keeps those that close a stretch long enough
// for its width to be a slit.
func (z *stitcher) onSlits(matches []match) []match {
	runs := z.merged(matches)
	cancel(z.sew(matches, runs, false), func(a, _ edge) { runs.join(a.from, a.to) })
	runOf, count := runs.number()
	type run struct {
		box           r3.Box
		width, closed float64
		first         int32
	}
	all := make([]run, count)
	for v, p := range slices.Backward(z.points) {
		r := &all[runOf[v]]
		if r.box == (r3.Box{}) {
			r.box = r3.Box{Min: p, Max: p}
		}
		r.box, r.closed, r.first = grown(r.box, p), max(r.closed, z.closed[v]), int32(v)
	}
	for _, m := range matches {
		all[runOf[m.vertex]].width = max(all[runOf[m.vertex]].width, m.gap)
	}
	isSlit := func(r *run) bool {
		length := geom.Norm(r.box.Size())
		return r.width > 0 && (r.width <= z.weld || length >= slitAspect*r.width ||
			r.closed > 0 && (r.width <= slitBulge*r.closed || length >= branchAspect*r.width))
	}
	matches = slices.DeleteFunc(matches, func(m match) bool { return !isSlit(&all[runOf[m.vertex]]) })
	for v := range z.points {
		if r := &all[runOf[v]]; isSlit(r) && r.width > hairline*z.touch {
			z.closed[v] = max(z.closed[v], z.touch)
			z.slits.join(r.first, int32(v))
		}
	}
	for _, m := range matches {
		if e := z.edges[m.edge]; z.closed[m.vertex] > 0 {
			for _, v := range [2]int32{m.vertex, [2]int32{e.from, e.to}[int(m.along+0.5)]} {
				if runOf[v] == runOf[m.vertex] {
					z.closed[v] = max(z.closed[v], m.gap)
				}
			}
		}
	}
	return matches
}

// tally counts the slits that were closed, each with its greatest width.
func (z *stitcher) tally() tally {
	widest := make([]int32, len(z.points)) // by slit: one more than the vertex
	for v, width := range z.closed {
		if w := &widest[z.slits.find(int32(v))]; width > 0 && (*w == 0 || width > z.closed[*w-1]) {
			*w = int32(v) + 1
		}
	}
	var slits tally
	for _, w := range widest {
		if w > 0 {
			slits.add(z.closed[w-1], z.points[w-1])
		}
	}
	return slits
}

// fillNarrow closes each loop that is a whole slit by itself, no wider than the
// reach, and reports whether there was any.
func (z *stitcher) fillNarrow(reach float64) bool {
	var left []edge
	for _, loop := range loopsOf(z.edges) {
		if !z.fill(loop, reach) {
			left = append(left, loop...)
		}
	}
	if len(left) == len(z.edges) {
		return false
	}
	z.edges = left
	return true
}

func (z *stitcher) fill(loop []edge, reach float64) bool {
	halfRound := girth(z.points, loop) / 2
	if geom.Norm(facing(z.points, loop)) > reach*halfRound {
		return false
	}
	lid := mesh.Mesh{Vertices: z.points, Faces: tightLid(z.points, loop)}
	width, at := 0.0, loop[0].from
	for i, f := range lid.Faces {
		if w := widthOf(lid.Triangle(i)); w > width {
			width, at = w, f[1]
		}
	}
	if width > z.channels.limit(reach, loop...) || width > z.weld && halfRound < (slitAspect+1)*width {
		return false
	}
	for _, f := range lid.Faces {
		z.stitches = append(z.stitches, mesh.Face{z.index[f[0]], z.index[f[1]], z.index[f[2]]})
	}
	if width > hairline*z.touch {
		for _, e := range loop {
			z.closed[e.from] = max(z.closed[e.from], z.touch)
			z.slits.join(at, e.from)
		}
		z.closed[at] = max(z.closed[at], width)
	}
	return true
}

// withoutSpikes closes what is left of any slit that runs off a loop, which on a
// rim would be a false dip.
func (z *stitcher) withoutSpikes(loop []edge) []edge {
	for changed := true; changed; {
		kept := loop[:0]
		for i, e := range loop {
			for last := len(kept) - 1; last >= 0 && last+len(loop)-i > 1 && z.closeSpike(kept[last], e); last-- {
				e.from, kept = kept[last].from, kept[:last]
			}
			kept = append(kept, e)
		}
		// One corner is where the list ends.
		n := len(kept)
		if changed = n > 2 && z.closeSpike(kept[n-1], kept[0]); changed {
			kept[0].from, kept = kept[n-1].from, kept[:n-1]
		}
		loop = kept
	}
	return cancel(loop, nil)
}

// closeSpike stitches over a corner if the boundary doubles back there, with no
// more than a slit between its arms.
func (z *stitcher) closeSpike(in, out edge) bool {
	before, tip, after := in.from, out.from, out.to
	t := r3.Triangle{z.points[before], z.points[tip], z.points[after]}
	width, arm := widthOf(t), min(geom.Distance(t[0], t[1]), geom.Distance(t[2], t[1]))
	spike := r3.Dot(r3.Sub(t[0], t[1]), r3.Sub(t[2], t[1])) > 0 && arm >= slitAspect*width && width <= z.channels.limit(z.seam, in, out)
	if before == after || !spike {
		return false
	}
	z.stitches = append(z.stitches, mesh.Face{z.index[before], z.index[after], z.index[tip]})
	if width > hairline*z.touch {
		z.closed[before], z.closed[after] = max(z.closed[before], width), max(z.closed[after], width)
		z.slits.join(before, after)
	}
	return true
}
