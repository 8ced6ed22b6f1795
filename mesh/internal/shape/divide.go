package shape

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

const (
	// flatArc is the most that an arc may rise from its chord, as a share of the
	// chord. It gives a circle eight sides or more, however coarse the tolerance.
	flatArc = 0.1
	// faint is the share of the tolerance below which a bend is not followed at all.
	faint = 0.01
	// leastCorner is the smallest change of direction at a knot that counts, in
	// radians. A quarter circle turns a sixth of it within the step that measures it.
	leastCorner, cornerStep = 1e-3, 1e-4
	// mostHalvings bounds the search in one span.
	mostHalvings = 16
)

// Division is a range cut into steps.
type Division struct {
	Cuts    []float64 // rising, from one end to the other
	Corners []int     // the indices of the cuts at which a curve has a corner
}

// Divide cuts a finite range into steps over which each of the curves stays
// within tolerance of its chord. It cuts at corners, and between them shares
// out the bend evenly. It reports false if that takes more than about most steps.
func Divide(curves []Curve, r Range, tolerance float64, most int) (Division, bool) {
	d := divider{curves: curves, tolerance: tolerance, most: most}
	d.Cuts = []float64{r.Lo}
	joints := r.Joints()
	d.ts, d.needs = []float64{r.Lo}, []float64{0}
	for i := 1; i < len(joints); i++ {
		d.measure(joints[i-1], joints[i], 0)
		if last := i == len(joints)-1; last || d.isCorner(joints[i-1], joints[i], joints[i+1]) {
			d.shareOut()
			if !last {
				d.Corners = append(d.Corners, len(d.Cuts)-1)
			}
		}
	}
	return d.Division, !d.spent()
}

type divider struct {
	Division
	curves    []Curve
	tolerance float64
	most      int
	gaveUp    bool
	// needs holds, for each of ts, the number of steps needed since the last corner.
	ts, needs []float64
}

func (d *divider) spent() bool {
	d.gaveUp = d.gaveUp || len(d.Cuts)+len(d.ts) > d.most
	return d.gaveUp
}

// need returns how many steps the stretch from a to b should have. The height
// of an arc falls with the square of its length. It is measured at the thirds,
// since the middle of an S lies on its chord.
func (d *divider) need(a, b float64) (steps float64) {
	for _, c := range d.curves {
		p, q := c.At(a), c.At(b)
		height := 9. / 8 * max(ChordDistance(c.At(lerp(a, b, 1./3)), p, q), ChordDistance(c.At(lerp(a, b, 2./3)), p, q))
		if height > 0 {
			steps = max(steps, math.Sqrt(height/d.tolerance))
		}
		if height > faint*d.tolerance {
			steps = max(steps, height/(flatArc*max(height, geom.Distance(p, q))))
		}
	}
	return steps
}

func (d *divider) measure(a, b float64, halvings int) {
	if d.spent() {
		return
	}
	const evenEnough = 3 // steps, over which the bend is taken to be even
	need := d.need(a, b)
	if need > evenEnough && halvings < mostHalvings {
		d.measure(a, (a+b)/2, halvings+1)
		d.measure((a+b)/2, b, halvings+1)
		return
	}
	d.ts, d.needs = append(d.ts, b), append(d.needs, d.needs[len(d.needs)-1]+min(need, evenEnough))
}

// shareOut cuts what has been measured since the last corner.
func (d *divider) shareOut() {
	end, total := d.ts[len(d.ts)-1], d.needs[len(d.needs)-1]
	const margin = 1.05 // spares most steps the halving in cutAt
	steps := math.Ceil(margin * total)
	for i := 1.0; i < steps; i++ {
		d.cutAt(interpolate(d.needs, d.ts, total*i/steps), 0)
	}
	d.cutAt(end, 0)
	d.ts, d.needs = append(d.ts[:0], end), d.needs[:1]
}

// cutAt adds a step that ends at t, halving it as need be.
func (d *divider) cutAt(t float64, halvings int) {
	from := d.Cuts[len(d.Cuts)-1]
	if t <= from || d.spent() {
		return
	}
	if halvings < mostHalvings && d.need(from, t) > 1 {
		d.cutAt((from+t)/2, halvings+1)
		d.cutAt(t, halvings+1)
		return
	}
	d.Cuts = append(d.Cuts, t)
}

// isCorner looks at the curves and not at the knot's multiplicity, since
// designers also make a chine by stacking control points.
func (d *divider) isCorner(before, at, after float64) bool {
	for _, c := range d.curves {
		turn := Turn(c, before, at, after)
		if turn > leastCorner && turn*Length(c.At(before), c.At(at), c.At(after)) > d.tolerance/4 {
			return true
		}
	}
	return false
}

// Turn returns how sharply c changes direction at a knot, given the knots to
// either side: the distance between its unit tangents, from 0 to 2.
func Turn(c Curve, before, at, after float64) float64 {
	p := c.At(at)
	in, out := r3.Sub(p, c.At(lerp(at, before, cornerStep))), r3.Sub(c.At(lerp(at, after, cornerStep)), p)
	return geom.Distance(unit(in), unit(out))
}
