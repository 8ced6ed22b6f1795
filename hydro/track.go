package hydro

import (
	"errors"
	"math"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro/internal/roots"
)

// track is the path that a vessel follows as she is heeled to one side, free
// to sink and trim. She may have several stable trims at one heel; the track
// keeps to the one that she is in for as long as it lasts.
//
// Along a track, x is the heel towards its side, in degrees.
type track struct {
	side      float64     // +1 to starboard, -1 to port
	positions []*position // in order of x; never empty
	ended     bool        // whether she pitch-poles just past the last
}

func newTrack(start *position, side float64) *track {
	return &track{side: side, positions: []*position{start}}
}

func (t *track) x(p *position) float64 { return t.side * float64(p.Heel) }

// heel adds zero so that upright is never a negative zero.
func (t *track) heel(x float64) Degrees { return Degrees(t.side*x + 0) }

func (t *track) last() *position { return t.positions[len(t.positions)-1] }

// upTo returns the track as far as end, which lies on it.
func (t *track) upTo(end *position) *track {
	n := t.search(t.x(end))
	return &track{side: t.side, positions: append(t.positions[:n:n], end)}
}

// from returns the track onward from start, which lies on it.
func (t *track) from(start *position) *track {
	rest := t.positions[t.search(math.Nextafter(t.x(start), math.Inf(1))):]
	return &track{side: t.side, positions: append([]*position{start}, rest...), ended: t.ended}
}

// search returns the index of the first position at or past x.
func (t *track) search(x float64) int {
	return sort.Search(len(t.positions), func(i int) bool { return t.x(t.positions[i]) >= x })
}

// extend carries the track on to x, in one step unless her trim changes fast.
func (s *solver) extend(t *track, x float64, want accuracy) error {
	step := x - t.x(t.last())
	for last := t.last(); t.x(last) < x && !t.ended; last = t.last() {
		to := t.x(last) + step
		if to > x-step/4 {
			to = x
		}
		p, err := s.settle(t.heel(to), last, want)
		pitchPoles := errors.Is(err, errCapsized)
		switch step = to - t.x(last); {
		case err != nil && !pitchPoles:
			return err
		case step > resolution && (pitchPoles || !s.follows(last, p)):
			step /= 2
		case pitchPoles:
			t.ended = true
		default:
			t.positions = append(t.positions, p)
			step *= 1.5
		}
	}
	return nil
}

// extendBy carries the track on to x by way of each multiple of step.
func (s *solver) extendBy(t *track, x, step float64, want accuracy) error {
	for t.x(t.last()) < x && !t.ended {
		next := (math.Floor(t.x(t.last())/step) + 1) * step
		if err := s.extend(t, min(next, x), want); err != nil {
			return err
		}
	}
	return nil
}

// follows reports whether b plainly continues the trim of a: it has not changed
// much, and has done so about as their rates foretold.
func (s *solver) follows(a, b *position) bool {
	change := float64(b.trimAt(b.Heel) - a.trimAt(a.Heel))
	foretold := float64(b.Heel-a.Heel) * (a.trimming.roll + b.trimming.roll) / 2
	stride := s.strides.inTrim(a.Trim)
	return math.Abs(change) <= 1.5*stride && math.Abs(change-foretold) <= stride/8
}

// between returns the position at a heel between two on a track.
func (s *solver) between(heel Degrees, a, b *position, want accuracy) (*position, error) {
	if !s.follows(a, b) {
		return s.settle(heel, a, want)
	}
	guess := func(of func(*position) (value, rate float64)) float64 {
		from, to := sample{X: float64(a.Heel)}, sample{X: float64(b.Heel)}
		from.Y, from.Slope = of(a)
		to.Y, to.Slope = of(b)
		return roots.Interpolate(from, to, float64(heel))
	}
	trim := guess(func(p *position) (float64, float64) { return float64(p.trimAt(p.Heel)), p.trimming.roll })
	height := guess(func(p *position) (float64, float64) { return p.heightOf(a.hinge) })
	attitude := Attitude{Heel: heel, Trim: Degrees(trim)}
	f := frameOf(attitude)
	return s.settleAt(attitude, f, r3.Dot(f.up, a.hinge)-height, a, want)
}

// at returns the balanced position at x, which is not before the track's
// start, or errCapsized if the track ends short of it.
func (s *solver) at(t *track, x float64) (*position, error) {
	i := t.search(x)
	if i == len(t.positions) {
		return nil, errCapsized
	}
	p := t.positions[i]
	switch {
	case t.x(p) > x:
		return s.between(t.heel(x), t.positions[i-1], p, exact)
	case s.isBalanced(p):
		return p, nil
	}
	return s.settle(p.Heel, p, exact)
}

// areaBetween returns the area under GZ between neighbours on a track, in
// m·rad, and how much of it their levers and slopes fail to account for.
//
// The work done in heeling her, GZ × cos(trim) a radian, goes into raising G
// above B, which is known exactly at both. It does not hold when she is
// swamped, since water spills, nor where her trim gives way.
func areaBetween(a, b *position) (area, unexplained float64) {
	lever := func(p *position) sample {
		return sample{X: float64(p.Heel), Y: p.righting.value, Slope: p.righting.roll}
	}
	work := func(p *position) sample {
		sin, cos := math.Sincos(p.trimAt(p.Heel).Radians())
		l := lever(p)
		return sample{X: l.X, Y: l.Y * cos, Slope: l.Slope*cos - l.Y*sin*p.trimming.roll*radiansPerDegree}
	}
	area = roots.Integrate(lever(a), lever(b)) * radiansPerDegree
	if math.Abs(float64(b.Heel-a.Heel)) <= resolution {
		return area, 0
	}
	unexplained = b.potential - a.potential - roots.Integrate(work(a), work(b))*radiansPerDegree
	unexplained /= math.Cos(((a.Trim + b.Trim) / 2).Radians())
	return area + unexplained, unexplained
}
