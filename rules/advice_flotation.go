package rules

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
)

// flotationSearch solves for the least further flotation with which a boat passes.
type flotationSearch struct {
	boat   *models.Boat
	now    *models.Swamped
	swamp  func(context.Context, ...r3.Box) (*models.Swamped, error)
	passes func(context.Context, *models.Swamped) (bool, error)
	// confirms, if set, is a longer test that is made only of the answer.
	confirms func(context.Context, *models.Swamped) (bool, error)
	amount   func(litres float64) string
}

// mostEnlarged is the most boxes that advice would have anyone type again.
const mostEnlarged = 30

// advise solves first for her own boxes of flotation, enlarged, and then for
// bands along her sides, where foam does most. The bands go down to her bottom
// only if the upper part of her depth has too little room.
func (s flotationSearch) advise(ctx context.Context) ([]Advice, error) {
	b := s.boat
	var halfBreadth float64
	for _, h := range b.Survey.Hulls {
		halfBreadth = max(halfBreadth, h.Extent.Size().Y/2)
	}
	var found []Advice
	if names, boxes := drawnBoxes(b); len(boxes) > 0 && len(boxes) <= mostEnlarged {
		a, by, err := s.least(ctx, halfBreadth/2, func(by float64) []r3.Box { return enlarged(boxes, by, b.Vessel.Hull.Bounds()) })
		if err != nil {
			return nil, err
		}
		if by > 0 {
			found = append(found, a.saying(fmt.Sprintf("Add %s by enlarging %s by %s on every side", s.amount(a.Amount), names, millimetres(by))))
		}
	}
	for _, depthShare := range []float64{0.6, 1} {
		a, width, err := s.least(ctx, halfBreadth, func(width float64) []r3.Box { return sideBands(b, width, depthShare) })
		if err != nil {
			return nil, err
		}
		if width > 0 {
			return append(found, a.saying(fmt.Sprintf("Add %s along her sides", s.amount(a.Amount)))), nil
		}
	}
	return found, nil
}

// least returns the least size, in whole millimetres, of the further boxes with
// which she passes, or 0 if there is none up to most. The advice has no words yet.
func (s flotationSearch) least(ctx context.Context, most float64, boxes func(size float64) []r3.Box) (Advice, float64, error) {
	var best *models.Swamped
	mm, err := leastStep(whole(1000*most+1), func(mm int) (bool, error) {
		swamped, err := s.swamp(ctx, boxes(float64(mm)/1000)...)
		if err != nil {
			return false, err
		}
		passes, err := s.passes(ctx, swamped)
		if passes {
			best = swamped
		}
		return passes, err
	})
	if err != nil || mm == 0 {
		return Advice{}, 0, err
	}
	if s.confirms != nil {
		if confirmed, err := s.confirms(ctx, best); err != nil || !confirmed {
			return Advice{}, 0, err
		}
	}
	size := float64(mm) / 1000
	return Advice{Change: MoreFlotation, Amount: roundUp(1000*(keptOut(best)-keptOut(s.now)), 1), Unit: "l", Boxes: boxes(size)}, size, nil
}

// saying words advice on flotation: what to do, and then its boxes as they are typed.
func (a Advice) saying(what string) Advice {
	var typed []string
	for _, b := range a.Boxes {
		typed = append(typed, fmt.Sprintf("[[%g, %g, %g], [%g, %g, %g]]", b.Min.X, b.Min.Y, b.Min.Z, b.Max.X, b.Max.Y, b.Max.Z))
	}
	a.Brief, a.Text = what+".", what+", filling the hull within the boxes "+words.And(typed)+", in metres and boat axes."
	return a
}

// drawnBoxes returns the flotation that the boat file gives as boxes of foam or
// air, and their names. A sealed region holds no more for being larger.
func drawnBoxes(b *models.Boat) (string, []r3.Box) {
	var names []string
	var boxes []r3.Box
	for _, f := range b.Flotation {
		if f.Box != nil && !f.Sealed && *f.Share > 0 {
			names, boxes = append(names, strconv.Quote(f.Name)), append(boxes, *f.Box)
		}
	}
	return words.And(slices.Compact(names)), boxes
}

// enlarged returns the boxes grown on every side, as far as the hull's bounds.
func enlarged(boxes []r3.Box, by float64, hull r3.Box) []r3.Box {
	var grown []r3.Box
	for _, b := range boxes {
		b.Min = r3.Vec{X: max(b.Min.X-by, hull.Min.X), Y: max(b.Min.Y-by, hull.Min.Y), Z: max(b.Min.Z-by, hull.Min.Z)}
		b.Max = r3.Vec{X: min(b.Max.X+by, hull.Max.X), Y: min(b.Max.Y+by, hull.Max.Y), Z: min(b.Max.Z+by, hull.Max.Z)}
		if !b.Empty() {
			grown = append(grown, typeable(b))
		}
	}
	return grown
}

// sideBands returns a box of the given width inside each side of each hull,
// from the top of her deck line down through a share of her depth.
func sideBands(b *models.Boat, width, depthShare float64) []r3.Box {
	var bands []r3.Box
	for _, h := range b.Survey.Hulls {
		low, high := math.Inf(1), math.Inf(-1)
		for _, p := range h.Port {
			low, high = min(low, p.Z), max(high, p.Z)
		}
		across := h.Extent
		across.Min.Z, across.Max.Z = low-depthShare*(low-h.Extent.Min.Z), high
		across = typeable(across)
		starboard, port := across, across
		starboard.Max.Y, port.Min.Y = across.Min.Y+width, across.Max.Y-width
		bands = append(bands, typeable(starboard), typeable(port))
	}
	return bands
}

// typeable rounds a box outward to whole millimetres, for typing into a boat file.
func typeable(b r3.Box) r3.Box {
	up := func(v float64) float64 { return math.Ceil(v*1000-0.01)/1000 + 0 }
	down := func(v float64) float64 { return 0 - up(-v) }
	return r3.Box{Min: r3.Vec{X: down(b.Min.X), Y: down(b.Min.Y), Z: down(b.Min.Z)}, Max: r3.Vec{X: up(b.Max.X), Y: up(b.Max.Y), Z: up(b.Max.Z)}}
}

func keptOut(s *models.Swamped) float64 {
	var volume float64
	for _, region := range s.Regions {
		volume += region.Volume
	}
	return volume
}
