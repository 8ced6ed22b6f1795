package hydro

import (
	"context"
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/voltree"
)

// What every result must meet: shares of the displacement and of the length.
const (
	volumeTolerance = 1e-9
	leverTolerance  = 1e-8
)

// What the iterations aim at. Each stage aims closer than the one that rests
// on it, so that its errors do not unsettle that one.
const (
	volumeAim = 1e-10
	trimAim   = 1e-10
	heelAim   = 2e-9
)

// Angles, in degrees.
const (
	// onEnd is the heel or trim at which a vessel has capsized.
	onEnd = 90
	// almostOnEnd is as far as the searches go.
	almostOnEnd = onEnd - resolution
	// resolution is the narrowest range of stability that is looked for.
	resolution = 1e-3
)

// errCapsized is how the stages of the solver tell each other that there is no
// stable equilibrium ahead. Users see a State instead.
var errCapsized = errors.New("no stable equilibrium")

// solver holds one vessel and one load for the length of one call. Each
// goroutine needs its own copy.
type solver struct {
	ctx      context.Context
	vessel   *Vessel
	memo     *voltree.Memo
	swamping *Swamping  // nil if she is intact
	open     []Flooding // her wells, and the case's flooded spaces

	kg      float64
	centre  r3.Vec                // G when level; moments are taken about it
	lever   float64               // of the constant heeling moment
	varying func(Degrees) float64 // the case's lever, or nil
	fixed   []Mass                // with the tanks whose liquid cannot shift
	slack   []Tank
	bounds  r3.Box // of all that gives buoyancy

	strides strides
	careful bool // whether to take no short cuts
	planes  int  // cut so far
}

func newSolver(ctx context.Context, v *Vessel, c Case) (*solver, error) {
	if err := v.validate(); err != nil {
		return nil, err
	}
	if err := c.validate(); err != nil {
		return nil, err
	}
	load, swamping := c.Load, c.Swamping
	s := &solver{ctx: ctx, vessel: v, memo: voltree.MemoOf(ctx), swamping: swamping, kg: load.Kg(), centre: load.Centre(), bounds: v.Hull.Bounds()}
	s.lever, s.varying, s.strides = load.Moment/s.kg, c.Lever, intactStrides
	s.open = append(v.openWells(), c.Flooded...)
	s.fixed = append(s.fixed, load.Masses...)
	for _, t := range load.Tanks {
		if t.isSlack() {
			s.slack = append(s.slack, t)
		} else {
			s.fixed = append(s.fixed, Mass{Kg: t.kg(), At: t.Space.Centre()})
		}
	}
	if swamping != nil {
		s.widenBounds(swamping.Outside)
		for _, c := range swamping.Compartments {
			s.widenBounds(c.Lifts)
		}
		s.strides = s.swampedStrides()
	}
	return s, ctx.Err()
}

func (s *solver) widenBounds(lifts []Lift) {
	for _, l := range lifts {
		if l.Body != nil {
			s.bounds = s.bounds.Union(l.Body.Bounds())
		}
	}
}

// sinks reports whether the load leaves her no buoyancy in reserve.
func (s *solver) sinks() bool {
	capacity := s.vessel.Hull.Volume()
	for _, f := range s.open {
		capacity -= f.Permeability * f.Space.Volume()
	}
	if s.swamping != nil {
		capacity -= s.swamping.lost()
	}
	return s.kg >= s.vessel.Density*capacity*(1-volumeTolerance)
}

// verify returns an error unless p is balanced in sinkage and trim.
func (s *solver) verify(p *position) error {
	if math.Abs(p.excess) <= volumeTolerance && math.Abs(p.trimLever) <= leverTolerance*s.vessel.Length {
		return nil
	}
	return s.failure(p)
}

// failure returns the error for a search that ended out of balance at p.
func (s *solver) failure(p *position) error {
	return fmt.Errorf("%w for %.6g kg near %.2f° of heel and %.2f° of trim; check that the hull is closed and lies near its file's origin",
		ErrNotConverged, s.kg, float64(p.Heel), float64(p.Trim))
}

func validateAngle(name string, angle, limit Degrees) error {
	if !(angle >= -limit && angle <= limit) {
		return fmt.Errorf("a %s of %g° is out of range: it must be from %g° to %g°", name, float64(angle), float64(-limit), float64(limit))
	}
	return nil
}
