package envelope

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// leakShare is how far the volumes taken along the three axes may differ.
	leakShare = 0.005
	// leastVolume is the share of a puddle below which nothing is enclosed.
	leastVolume = 0.01
	// The share of the volume that may be counted twice, or less than not at all:
	// below the lowest opening, and anywhere. Above it lids are a guess anyway.
	doubledAfloat, doubledAnywhere = 0.01, 0.1
	// soundings is how many plumb lines, each way, test for that.
	soundings = 48
)

// check returns an error if the envelope would give wrong figures.
func (o *outcome) check(e *Envelope) error {
	volume, floods := e.Mesh.Volume(), math.Inf(1)
	if len(e.Openings) > 0 {
		floods = e.Openings[0].Lowest.Z
	}
	if err := o.checkShell(volume); err != nil {
		return err
	}
	if err := checkPatches(e); err != nil {
		return err
	}
	if err := checkClosed(e.Mesh, o.bounds.Min); err != nil {
		return err
	}
	return checkSingle(e.Mesh, volume, floods)
}

// checkShell returns an error if the sea has got into a shell that is larger
// than the whole envelope, or there is no envelope to speak of.
func (o *outcome) checkShell(volume float64) error {
	awash := newBuckets(o.sides(), len(o.rooms.all), func(s side) int32 {
		if o.labels[s] != sea || o.labels[s^1] != sea {
			return -1
		}
		return o.rooms.of[s]
	})
	for i := range o.rooms.all {
		if sides := awash.of(int32(i)); o.volumeOf(sides, nil, nil) > max(volume, o.puddle) {
			lowest := slices.MinFunc(sides, func(a, b side) int { return comparePoints(o.centreOf(int(a/2)), o.centreOf(int(b/2))) })
			return fmt.Errorf("the mesh encloses no volume, because it leaks from below, near %s, and the sea reaches both sides of it: check which way is up, or close the bottom",
				place(o.centreOf(int(lowest/2))))
		}
	}
	if volume <= leastVolume*o.puddle {
		return errFlat
	}
	return nil
}

// checkPatches returns an error if much of the envelope is a patch laid on a sheet.
// The sea was then not seen to reach whatever stands on that sheet.
func checkPatches(e *Envelope) error {
	const most = 0.35 // of the area; a tangled deck needs a tenth of this
	for _, r := range e.Repairs {
		if r.Kind == Patched && r.Size > most*e.Mesh.Area() {
			return fmt.Errorf("a sheet of about %s m² near %s cuts the hull off from the sea; if it is a water plane or the ground, leave it out of the export",
				figure(r.Size), place(r.At))
		}
	}
	return nil
}

// checkClosed returns an error if a surface's volume depends on the axis that it
// is taken along, and says where its longest open edge is.
func checkClosed(m *mesh.Mesh, about r3.Vec) error {
	var v r3.Vec
	for i := range m.Faces {
		t := m.Triangle(i)
		a, c := areaVector(t), r3.Sub(t.Centroid(), about)
		v = r3.Add(v, r3.Vec{X: a.X * c.X, Y: a.Y * c.Y, Z: a.Z * c.Z})
	}
	lo, hi := min(v.X, v.Y, v.Z), max(v.X, v.Y, v.Z)
	if hi-lo <= leakShare*math.Abs(hi) {
		return nil
	}
	at, longest := about, 0.0
	for _, e := range boundaryOf(m.Faces, len(m.Vertices)) {
		if a, b := m.Vertices[e.from], m.Vertices[e.to]; geom.Distance(a, b) > longest {
			at, longest = geom.Lerp(a, b, 0.5), geom.Distance(a, b)
		}
	}
	return fmt.Errorf("the envelope leaks near %s: its volume is from %s to %s m³ by the way it is measured; close the surface there, or widen the seam",
		place(at), figure(lo), figure(hi))
}

// sounding is where a plumb line passes through a face.
type sounding struct {
	line   int
	at     r3.Vec
	enters int // 1 where the line, rising, goes in, and -1 where it comes out
}

// checkSingle returns an error if a closed surface passes through itself so far
// that its volume is wrong, as when a lid takes in some other part of the skin.
func checkSingle(m *mesh.Mesh, volume, floods float64) error {
	hits, cell := sound(m)
	var afloat, anywhere, longest float64
	var at r3.Vec
	depth := 0
	for i, h := range hits {
		if i == 0 || h.line != hits[i-1].line {
			depth = 0
		} else if wrong := float64(max(depth-1, -depth)); wrong > 0 {
			below := hits[i-1].at
			anywhere += wrong * cell * (h.at.Z - below.Z)
			afloat += wrong * cell * max(min(h.at.Z, floods)-below.Z, 0)
			if h.at.Z-below.Z > longest {
				at, longest = geom.Lerp(below, h.at, 0.5), h.at.Z-below.Z
			}
		}
		depth += h.enters
	}
	if afloat <= doubledAfloat*volume && anywhere <= doubledAnywhere*volume {
		return nil
	}
	return fmt.Errorf("the envelope leaks near %s: the surface is so open there that the lids pass through it, and %s m³ would be miscounted; close the surface there",
		place(at), figure(anywhere))
}

// sound returns where a grid of plumb lines passes through a mesh, from the foot
// of each line, and the area that one line stands for.
func sound(m *mesh.Mesh) (hits []sounding, cell float64) {
	box := m.Bounds()
	step := r3.Scale(1.0/soundings, box.Size())
	// The odd offsets keep the lines off the edges of a drawing.
	origin := r3.Add(box.Min, r3.Vec{X: step.X / math.Phi, Y: step.Y / math.E})
	lines := func(a, b, c, origin, step float64) (first, last int) {
		return int(math.Ceil((min(a, b, c) - origin) / step)), int(math.Floor((max(a, b, c) - origin) / step))
	}
	for f := range m.Faces {
		t := m.Triangle(f)
		i0, i1 := lines(t[0].X, t[1].X, t[2].X, origin.X, step.X)
		j0, j1 := lines(t[0].Y, t[1].Y, t[2].Y, origin.Y, step.Y)
		for i := i0; i <= i1; i++ {
			for j := j0; j <= j1; j++ {
				p := r3.Vec{X: origin.X + float64(i)*step.X, Y: origin.Y + float64(j)*step.Y}
				a, b, c := r3.Sub(t[0], p), r3.Sub(t[1], p), r3.Sub(t[2], p)
				if u, v, w := b.X*c.Y-b.Y*c.X, c.X*a.Y-c.Y*a.X, a.X*b.Y-a.Y*b.X; min(u, v, w) > 0 || max(u, v, w) < 0 {
					p.Z = (u*a.Z + v*b.Z + w*c.Z) / (u + v + w)
					hits = append(hits, sounding{i*soundings + j, p, -int(math.Copysign(1, u))})
				}
			}
		}
	}
	slices.SortFunc(hits, func(a, b sounding) int { return cmp.Or(cmp.Compare(a.line, b.line), cmp.Compare(a.at.Z, b.at.Z)) })
	return hits, step.X * step.Y
}
