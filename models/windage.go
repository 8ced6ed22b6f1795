package models

import (
	"context"
	"fmt"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	bf "github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
	"github.com/plimsoll-hull/plimsoll/models/internal/silhouette"
)

// WindageOutline is something that the wind meets and the mesh does not show,
// such as a canopy, as seen from the side.
type WindageOutline struct {
	Name    string
	Corners [][2]float64 // x and z, in order round it; always metres in boat axes
}

func (w *WindageOutline) table() []bf.Key {
	return []bf.Key{nameKey(&w.Name), {Name: "outline", Field: bf.Outline(&w.Corners), Help: "Its corners as [x, z], in order round it.",
		Needed: "give its corners as [[x, z], [x, z], [x, z]]"}}
}

// Windage is what stands above the water, seen from the side.
type Windage struct {
	Area   float64 // m²
	Centre r3.Vec  // of Area, on the centreplane
	Height float64 // of Centre above the water, measured vertically, m
	// Stated is false if the boat file has no windage key. The figures are then
	// those of the mesh alone, and no rule may be passed on them.
	Stated bool
}

// Windage returns the union of the hull as drawn and the outlines, with the
// boat held upright and free to trim.
func (s *Study) Windage(ctx context.Context) (Windage, error) {
	water, err := waterOf(s.Upright(ctx, 0))
	if err != nil {
		return Windage{}, err
	}
	profile, err := s.Boat.profile(ctx)
	if err != nil {
		return Windage{}, err
	}
	w := Windage{Stated: s.Boat.Windage != nil}
	if w.Area, w.Centre = profile.Above(water); w.Area > 0 {
		w.Centre.Y, w.Height = s.Boat.Survey.Centreplane, water.Height(w.Centre)
	}
	return w, nil
}

// profile returns her whole side view. It is kept with the prepared hull.
func (b *Boat) profile(ctx context.Context) (silhouette.Shape, error) {
	return b.prepared.profiles.get(fingerprint(b.Windage), cacheSize(), func() (silhouette.Shape, error) {
		drawn, err := b.prepared.sideView.get(func() (silhouette.Shape, error) { return silhouette.Of(ctx, b.Envelope.Source) })
		if err != nil {
			return nil, err
		}
		var outlines [][][2]float64
		for _, w := range b.Windage {
			outlines = append(outlines, w.Corners)
		}
		return drawn.With(ctx, outlines...)
	})
}

// windage checks that the outlines stand by the hull. A rig is taller than she is long.
func (r positionCheck) windage() {
	r.hull.Max.Z += 2 * r.Survey.Length
	for i, w := range r.Windage {
		for _, p := range w.Corners {
			r.point(item("windage", i), r3.Vec{X: p[0], Y: r.Survey.Centreplane, Z: p[1]})
		}
	}
}

// warnOfLeftOutWindage speaks up where the mesh is said to show all that the
// wind meets, but parts of it are left out.
func (b *builder) warnOfLeftOutWindage(context.Context) error {
	if b.Windage != nil && len(b.Windage) == 0 && len(b.Hull.LeaveOut) > 0 {
		b.warn("windage_left_out", fmt.Sprintf("the parts in hull.leave_out (%s) are not in her windage: give an outline for any that the wind meets",
			strings.Join(b.Hull.LeaveOut, ", "))).Key = "windage"
	}
	return nil
}
