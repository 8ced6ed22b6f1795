package rules

import (
	"context"
	"fmt"
	"math"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/models"
)

// adviseFlotation solves for the narrowest bands of flotation, along both sides
// of each hull, with which every count up to n passes both swamped criteria.
// High and outboard is where foam does most; if the upper part of her depth
// has too little room, the bands go down to the bottom.
func (f *further) adviseFlotation(ctx context.Context, n int) ([]Advice, error) {
	var widest float64
	for _, h := range f.boat.Survey.Hulls {
		widest = max(widest, h.Extent.Size().Y/2)
	}
	for _, depthShare := range []float64{0.6, 1} {
		var best trial
		mm, err := leastStep(whole(1000*widest+1), func(mm int) (bool, error) {
			t := f.trial
			var err error
			if t.swamped, err = f.boat.Swamp(ctx, sideBands(f.boat, float64(mm)/1000, depthShare)...); err != nil {
				return false, err
			}
			ok, err := t.floatsSwamped(ctx, n, n)
			if ok {
				best = t
			}
			return ok, err
		})
		ok := mm > 0
		if ok {
			ok, err = best.floatsSwamped(ctx, 1, n-1)
		}
		if err != nil {
			return nil, err
		}
		if ok {
			litres := roundUp(1000*(keptOut(best.swamped)-keptOut(f.swamped)), 1)
			return []Advice{flotationAdvice(litres, sideBands(f.boat, float64(mm)/1000, depthShare))}, nil
		}
	}
	return nil, nil
}

// floatsSwamped reports whether each count in a range passes both swamped
// criteria, where they are required.
func (t trial) floatsSwamped(ctx context.Context, from, to int) (bool, error) {
	for n := from; n <= to; n++ {
		for _, try := range []test{t.swampedFloat, t.swampedHeel} {
			if o, err := try(ctx, n); err != nil || !o.met() {
				return false, err
			}
		}
	}
	return true, nil
}

// sideBands returns a box of the given width inside each side of each hull,
// from the top of her deck line down through a share of her depth. Its corners
// are whole millimetres, so that they can be typed into a boat file.
func sideBands(b *models.Boat, width, depthShare float64) []r3.Box {
	up := func(v float64) float64 { return math.Ceil(v*1000-0.01) / 1000 }
	down := func(v float64) float64 { return 0 - up(-v) }
	var bands []r3.Box
	for _, h := range b.Survey.Hulls {
		low, high := math.Inf(1), math.Inf(-1)
		for _, p := range h.Port {
			low, high = min(low, p.Z), max(high, p.Z)
		}
		whole := r3.Box{
			Min: r3.Vec{X: down(h.Extent.Min.X), Y: down(h.Extent.Min.Y), Z: down(low - depthShare*(low-h.Extent.Min.Z))},
			Max: r3.Vec{X: up(h.Extent.Max.X), Y: up(h.Extent.Max.Y), Z: up(high)},
		}
		starboard, port := whole, whole
		starboard.Max.Y, port.Min.Y = up(whole.Min.Y+width), down(whole.Max.Y-width)
		bands = append(bands, starboard, port)
	}
	return bands
}

func keptOut(s *models.Swamped) float64 {
	var volume float64
	for _, region := range s.Regions {
		volume += region.Volume
	}
	return volume
}

func flotationAdvice(litres float64, boxes []r3.Box) Advice {
	var typed []string
	for _, b := range boxes {
		typed = append(typed, fmt.Sprintf("[[%g, %g, %g], [%g, %g, %g]]", b.Min.X+0, b.Min.Y+0, b.Min.Z+0, b.Max.X+0, b.Max.Y+0, b.Max.Z+0))
	}
	return Advice{Change: MoreFlotation, Amount: litres, Unit: "l", Boxes: boxes, Text: fmt.Sprintf(
		"Add %.0f litres of flotation along her sides, by filling the hull within the boxes %s, in metres and boat axes.", litres, strings.Join(typed, " and "))}
}
