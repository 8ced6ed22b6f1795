package envelope

import (
	"context"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// How often rooms are drained and passages followed, since each may open the
	// way to another.
	drainRounds, passageRounds = 3, 6
	// finShare is the greatest share of the skin's area that a fin may have.
	finShare = 0.25
	// pinhole is the side, in seams, of a square as large as the greatest hole
	// that is taken for a lost triangle: under 5 mm on a dinghy.
	pinhole = 0.25
	// appendageShare is the share of all dry space below which a body is an appendage.
	appendageShare = 0.05
)

// outcome is the settled labelling, with its skin and its rooms.
type outcome struct {
	*labelling
	closure *closure
	rooms   *rooms
	leaks   []mesh.Segment // where water would come in by walled passages that are still closed
	opened  []int32        // the room behind each gap that lets water in
	shut    []gap          // the gaps that let none in
}

// settle closes the skin, and corrects the labels by what that shows.
func settle(ctx context.Context, l *labelling) (*outcome, error) {
	if err := l.dryEnclosed(ctx); err != nil {
		return nil, err
	}
	if err := l.dryIslands(ctx); err != nil {
		return nil, err
	}
	var leaks []mesh.Segment
	for round := 0; ; round++ {
		l.smoothBorder()
		c, err := l.close(ctx, l.labels, l.waysIn)
		if err != nil {
			return nil, err
		}
		o := &outcome{labelling: l, closure: c, leaks: leaks}
		if o.rooms, err = l.findRooms(ctx, c); err != nil || round == passageRounds {
			return o, err
		}
		var opened, drained bool
		o.leaks, opened, err = l.openPassages(ctx, c, o.rooms)
		leaks = o.leaks
		if err == nil && round < drainRounds {
			drained, err = l.drain(ctx, c, o.rooms)
		}
		if err != nil || !opened && !drained {
			return o, err
		}
	}
}

// surface gathers the skin, the gaps that let water in, and the repairs.
func (o *outcome) surface() *surface {
	c := o.closure
	f := &surface{vertices: o.Vertices}
	f.skin = append(c.skin, c.stitches...) //nolint:gocritic // the closure is finished with
	var patched tally
	for i, at := range o.rooms.all {
		for _, k := range at.gaps {
			p := c.gaps[k]
			if c.kinds[k] == passage && o.floods(p, at, o.rooms) {
				p.behind = at.volume
				f.gaps, o.opened = append(f.gaps, p), append(o.opened, int32(i))
				continue
			}
			f.skin, o.shut = append(f.skin, p.lid...), append(o.shut, p)
			if width, _ := o.shapeOf(p); c.kinds[k] != slit {
				patched.add(o.areaOfFaces(p.lid), o.Vertices[p.loop[0].from])
			} else if width > hairline*o.touch && c.slits.count == 0 {
				c.slits.add(width, o.Vertices[p.loop[0].from])
			}
		}
	}
	f.skin = append(f.skin, o.fins()...)
	f.repairs = patched.report(c.slits.report(o.faceRepairs(), Stitched), Patched)
	return f
}

// floods reports whether a gap and what is behind it are large enough to matter.
// A small hole in an appendage, such as the open tip of a bulb, is no way into the boat.
func (g *graph) floods(p gap, behind room, r *rooms) bool {
	width := math.Sqrt(g.areaOfFaces(p.lid))
	return behind.volume > g.puddle && (p.walled || width > pinhole*g.seam && (width > g.seam || behind.volume > appendageShare*r.volume))
}

// faceRepairs adds what became of the faces to the repairs so far. The pieces of
// one face that end alike count once.
func (o *outcome) faceRepairs() []Repair {
	var tallies [4]tally // by whether the front and the back are wet
	last := [4]int32{-1, -1, -1, -1}
	for i := range o.Faces {
		if o.isExtension(int32(i)) {
			continue
		}
		wetSides := 2*(o.labels[2*i]&sea) + o.labels[2*i+1]&sea
		tallies[wetSides].addFace(o.Triangle(i))
		if last[wetSides] == o.uncut(int32(i)) {
			tallies[wetSides].count--
		}
		last[wetSides] = o.uncut(int32(i))
	}
	return tallies[1].report(tallies[3].report(tallies[0].report(o.repairs, Buried), Sheet), Rewound)
}

// fins returns, in both windings, the sheets of no thickness that hang from the
// lower part of the skin. They displace nothing, but they are wetted.
func (o *outcome) fins() []mesh.Face {
	isSheet := func(s side) bool { return o.labels[s] == sea && o.labels[s^1] == sea && !o.isExtension(s/2) }
	var area, height float64
	for _, s := range o.closure.wet {
		a := o.areaOf(s)
		area, height = area+a, height+a*o.centreOf(int(s/2)).Z
	}
	var faces []mesh.Face
	seen := make([]bool, len(o.Faces))
	for start := range int32(len(o.Faces)) {
		if seen[start] || !isSheet(2*start) {
			continue
		}
		seen[start] = true
		sheet, attached, size, rise := []int32{start}, false, 0.0, 0.0
		for i := 0; i < len(sheet); i++ {
			a := o.areaOf(2 * sheet[i])
			size, rise = size+a, rise+a*(o.centreOf(int(sheet[i])).Z-height/area)
			for other := range o.neighbours(2 * sheet[i]) {
				if !isSheet(other) {
					attached = true
				} else if !seen[other/2] {
					sheet, seen[other/2] = append(sheet, other/2), true
				}
			}
		}
		if attached && rise < 0 && size < finShare*area && size > o.seam*o.seam {
			for _, i := range sheet {
				f := o.Faces[i]
				faces = append(faces, f, mesh.Face{f[0], f[2], f[1]})
			}
		}
	}
	return faces
}

// sealed returns the surface between the open air and all that is shut off from
// it. open tells which of the gaps that let water in still lead to the air.
func (o *outcome) sealed(ctx context.Context, open []bool) (*mesh.Mesh, error) {
	labels := slices.Clone(o.labels)
	for i, at := range o.rooms.all {
		// A room with next to no air of its own may be the outside of a loose part.
		if at.volume <= leastVolume*o.puddle {
			setAll(labels, o.rooms.sides.of(int32(i)), unknown)
		}
	}
	for i, at := range o.opened {
		if open[i] {
			setAll(labels, o.rooms.sides.of(at), sea)
		}
	}
	if err := o.labelRest(ctx, labels, o.rooms.parts); err != nil {
		return nil, err
	}
	c, err := o.close(ctx, labels, nil)
	if err != nil {
		return nil, err
	}
	faces := slices.Concat(c.skin, c.stitches)
	for _, p := range c.gaps {
		faces = append(faces, p.lid...)
	}
	return withoutUnused(&mesh.Mesh{Vertices: o.Vertices, Faces: faces}), nil
}
