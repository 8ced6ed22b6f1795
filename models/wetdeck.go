package models

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// tunnel is the space between two neighbouring hulls, with the structure over it.
//
//	 ____________________________
//	|    |___________________|   |   All that is in the middle half is roof.
//	|    |/  :   \___/   :  \|   |   So is what lies beside it, if it is flatter than
//	|    |>  :           :  <|   |   45° and in the tunnel's upper half: a haunch
//	 \__/    :           :    \_/    is roof, but a spray rail or a board is not.
type tunnel struct {
	roof []r3.Vec
	// cuts are the roof's sections along three lines, spread over the middle half.
	cuts [3][]r3.Vec
}

// findTunnels returns those that have a roof.
func (p *Prepared) findTunnels() (found []tunnel) {
	for i, port := range p.survey.Hulls[1:] {
		if t := tunnelBetween(p.envelope.Simplified, p.survey.Hulls[i], port); len(t.roof) > 0 {
			found = append(found, t)
		}
	}
	return found
}

// tunnelBetween reads the faces as drawn, so that a deck of no thickness counts too.
func tunnelBetween(drawn *mesh.Mesh, starboard, port survey.Hull) (t tunnel) {
	from, to := starboard.Extent.Max.Y, port.Extent.Min.Y
	if to-from < sameHeight {
		return t
	}
	across := func(share float64) float64 { return from + share*(to-from) }
	whole := abreast(drawn, [2]float64{from, to})
	middle := abreast(whole, [2]float64{across(0.25), across(0.75)})
	if len(middle.Faces) == 0 {
		return t
	}
	t.roof = slices.Clone(middle.Vertices)
	halfWay := (max(starboard.Extent.Min.Z, port.Extent.Min.Z) + middle.Bounds().Min.Z) / 2
	upper := whole.Trim(mesh.Plane{Normal: r3.Vec{Z: -1}, Offset: -halfWay})
	for i := range upper.Faces {
		face := upper.Triangle(i)
		if n := face.Normal(); math.Abs(n.Z) > geom.Norm(n)/math.Sqrt2 {
			t.roof = append(t.roof, face[:]...)
		}
	}
	for i, share := range [...]float64{0.3, 0.5, 0.7} {
		t.cuts[i] = spatial.Ends(middle.Section(mesh.Plane{Normal: r3.Vec{Y: 1}, Offset: across(share)}))
	}
	return t
}

// isClosedBy reports whether the roof is in the water right across the tunnel's
// middle, as it is not if only a rudder or an outboard's leg hangs there.
func (t tunnel) isClosedBy(water mesh.Plane) bool {
	return !slices.ContainsFunc(t.cuts[:], func(cut []r3.Vec) bool { return lowestOf("", cut, water).Height >= 0 })
}

// WetDeck returns the lowest point of the structure between her hulls, as she
// lies. It is nil for a monohull, and if nothing is drawn between them.
func (s *Study) WetDeck(ctx context.Context) (*Elevation, error) {
	tunnels := s.Boat.prepared.tunnels()
	if len(tunnels) == 0 {
		return nil, nil
	}
	water, err := waterOf(s.Equilibrium(ctx))
	if err != nil {
		return nil, err
	}
	least := Elevation{Height: math.Inf(1)}
	for _, t := range tunnels {
		if lowest := lowestOf("wet deck", t.roof, water); lowest.Height < least.Height-sameHeight {
			least = lowest
		}
	}
	return &least, nil
}
