package envelope

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// notchTips returns the bottom of each sharp V that is cut into her side. Near it the V
// is no wider than a crack, so its walls may cross or be sewn together far above where
// they were meant to meet.
//
//	\     /
//	 \ o /    the way in is tried here
//	  \ /
//	   X      the opening ends here
//	  / \     the tip, where the walls are linked in a fold
func (o *outcome) notchTips(ctx context.Context) ([]mesh.Segment, error) {
	tips := make([]*r3.Vec, len(o.Faces))
	err := searchEach(ctx, o.tree, len(tips), o.centreOf, func(search *facetree.Search, face int) {
		for link := int32(6 * face); link < int32(6*face+6) && tips[face] == nil; link++ {
			if s, to := link/3, o.across[link]; to != noSide && o.isDry(s^1) && turnsBack(o.seen(s), o.seen(to)) {
				tips[face] = o.tipAt(search, link)
			}
		}
	})
	var found []mesh.Segment
	for _, tip := range tips {
		if tip != nil {
			found = append(found, mesh.Segment{*tip, *tip})
		}
	}
	return found, err
}

// tipAt returns the sill of a fold, if water can come in between its walls, or nil.
func (o *outcome) tipAt(search *facetree.Search, fold int32) *r3.Vec {
	const widening = 1.5 // from one height that is tried to the next
	w, wall := o.radialSortAt(cornerOf(fold)), fold/3
	across := unit(r3.Sub(unit(areaVector(o.seen(wall))), unit(areaVector(o.seen(o.across[fold])))))
	up := unit(r3.Sub(w.in, r3.Scale(r3.Dot(w.in, across), across)))
	a, b := o.ends(cornerOf(fold))
	if up.Z < skyward || !o.isDry(wall) && !o.isNearCrack(search, a) && !o.isNearCrack(search, b) {
		return nil
	}
	spread := 2 * math.Abs(r3.Dot(w.in, across)) // the V's width, for each metre of height
	beyond := r3.Scale(geom.Distance(a, b)+o.seam, w.axis)
	for width := o.weld; width < min(o.seam, spread*o.bounds.Size().Z); width *= widening {
		rise := r3.Scale(width/spread, up)
		p, ok := o.nearestInSlot(search, r3.Add(w.pivot, rise), r3.Scale(width/spread, w.axis), across)
		// A long crease is tried from its ends only.
		if !ok || o.isInSlot(search, r3.Add(p, beyond), across) && o.isInSlot(search, r3.Sub(p, beyond), across) {
			continue
		}
		// A solid may stand for an open boat, so there a blind notch counts too.
		mayBeBlind := len(o.opened) == 0 && o.isDry(wall) && search.Escapes(p, up)
		if ends, atSea, inRoom := o.slotEnds(search, p, w.axis, across); atSea == 1 && (inRoom == 1 || mayBeBlind) {
			sill := slices.MaxFunc([]r3.Vec{a, b, r3.Sub(ends[0], rise), r3.Sub(ends[1], rise)}, comparePoints)
			return &sill
		}
	}
	return nil
}

// slotEnds returns those of the slot that p lies in, and counts what they open on.
func (o *outcome) slotEnds(search *facetree.Search, p, along, across r3.Vec) (ends mesh.Segment, atSea, inRoom int) {
	for k, dir := range [2]r3.Vec{along, r3.Scale(-1, along)} {
		end, isOpen := o.slotEnd(search, p, dir, across)
		on := r3.Scale(channelDepth*o.seam, dir)
		switch ends[k] = end; {
		case !isOpen || search.First(end, on, 1).Face >= 0:
		case o.isInRoom(search, r3.Add(end, on)):
			inRoom++
		default:
			atSea++
		}
	}
	return ends, atSea, inRoom
}

// nearestInSlot returns the first point that is in a slot, going from p by up to half of a
// vector either way. A flared side does not stand square over the tip of its notch.
func (o *outcome) nearestInSlot(search *facetree.Search, p, along, across r3.Vec) (r3.Vec, bool) {
	const steps = 16
	for step := range steps {
		for _, way := range [2]float64{0.5, -0.5} {
			if q := r3.Add(p, r3.Scale(way*float64(step)/steps, along)); o.isInSlot(search, q, across) {
				return q, true
			}
		}
	}
	return p, false
}

// isInSlot reports whether there is a wall close on either hand, and neither is the back of the skin.
func (o *outcome) isInSlot(search *facetree.Search, p, across r3.Vec) bool {
	room := widestChannel * o.seam
	for _, dir := range [2]r3.Vec{across, r3.Scale(-1, across)} {
		wall := search.First(p, dir, room)
		if room -= wall.Distance; wall.Face < 0 || !o.isDry(o.sideMet(wall.Face, dir)^1) {
			return false
		}
	}
	return true
}
