package hydro

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Vessel is a hull in water. It is plain data that no method changes, so one
// vessel may be used from many goroutines at once.
type Vessel struct {
	Hull     *Body          // the envelope: all that the sea cannot reach
	Wells    []*Body        // parts of Hull that are open to the sea, and give no buoyancy
	Density  float64        // of the water, kg/m³
	Keel     r3.Vec         // K: at mid-length on the centreplane, at the baseline
	Length   float64        // L, m; the ends are at Keel.X ± Length/2
	Inlets   []Inlet        // wherever water enters
	DeckEdge []mesh.Segment // the deck line, on both sides
	Hulls    []*Body        // a multihull's Hull split into its hulls, starboard first; nil for a monohull
}

// Inlet is a place where water enters: a rim, a hole or a vent.
type Inlet struct {
	Name  string
	Edges []mesh.Segment // a point is a segment of no length
}

// Clearance is the lowest point at which water can enter.
type Clearance struct {
	Height float64 // above the water, measured vertically, m; negative below it
	Inlet  string  // the inlet's name
	At     r3.Vec
}

// Clearance returns the lowest point of any inlet, with the water at p. It
// reports false if the vessel has no inlet.
func (v *Vessel) Clearance(p mesh.Plane) (Clearance, bool) {
	var least Clearance
	found := false
	for _, inlet := range v.Inlets {
		if len(inlet.Edges) == 0 {
			continue
		}
		at := lowestEnd(inlet.Edges, p.Normal)
		if height := p.Height(at); !found || height < least.Height {
			least, found = Clearance{Height: height, Inlet: inlet.Name, At: at}, true
		}
	}
	return least, found
}

// Lowest returns the inlet's lowest point with the vessel upright and level, or
// zero if it has no edges.
func (in Inlet) Lowest() r3.Vec {
	if len(in.Edges) == 0 {
		return r3.Vec{}
	}
	return lowestEnd(in.Edges, r3.Vec{Z: 1})
}

// lowestEnd returns the first of the lowest ends of edges, which is not empty.
func lowestEnd(edges []mesh.Segment, up r3.Vec) r3.Vec {
	lowest, least := &edges[0][0], math.Inf(1)
	for i := range edges {
		for j := range edges[i] {
			if height := r3.Dot(up, edges[i][j]); height < least {
				lowest, least = &edges[i][j], height
			}
		}
	}
	return *lowest
}

// validate says what, if anything, keeps the vessel from being floated.
func (v *Vessel) validate() error {
	switch {
	case v == nil || v.Hull == nil:
		return errors.New("the vessel has no hull")
	case !isPositive(v.Hull.Volume()):
		return fmt.Errorf("the hull's volume is %g m³: it must be closed and wound outward", v.Hull.Volume())
	case !isPositive(v.Density):
		return fmt.Errorf("the water's density is %g kg/m³: it must be above 0", v.Density)
	case !isPositive(v.Length):
		return fmt.Errorf("the vessel's length is %g m: it must be above 0", v.Length)
	case !isPoint(v.Keel):
		return fmt.Errorf("the keel is at %v: its coordinates must be numbers", v.Keel)
	case slices.Contains(v.Wells, nil) || slices.Contains(v.Hulls, nil):
		return errors.New("one of the vessel's wells or hulls has no body")
	case !areEdges(v.DeckEdge):
		return errors.New("the deck edge has a coordinate that is not a number")
	}
	for _, inlet := range v.Inlets {
		if !areEdges(inlet.Edges) {
			return fmt.Errorf("inlet %q has a coordinate that is not a number", inlet.Name)
		}
	}
	return nil
}

func isNumber(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func isPositive(x float64) bool { return x > 0 && isNumber(x) }

func isPoint(p r3.Vec) bool { return isNumber(p.X + p.Y + p.Z) }

func areEdges(edges []mesh.Segment) bool {
	for i := range edges {
		if !isPoint(r3.Add(edges[i][0], edges[i][1])) {
			return false
		}
	}
	return true
}
