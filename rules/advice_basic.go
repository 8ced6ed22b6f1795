package rules

import (
	"fmt"
	"math"
)

// shortfall returns how much a chapter 2 formula must gain to round to n.
func (r *rater) shortfall(id ID, n int) float64 {
	return float64(n) - 0.5 - *r.Criterion(id).Value
}

// adviseVolume solves for a higher SWL, and for a lighter boat. Up to the deck
// line the hull is as drawn; above it, upright topsides are let in.
func (r *rater) adviseVolume(n int) []Advice {
	b, lacking := r.Boat, r.shortfall(Volume, n)/personsPerM3
	deck := SWL{Plane: r.SWL.Plane}
	deck.Plane.Offset = math.Inf(1)
	deck.lowerTo("", b.Vessel.DeckEdge)
	topArea := b.Vessel.Hull.Immerse(deck.Plane).Waterplane.Area
	for _, well := range b.Vessel.Wells {
		topArea -= well.Immerse(deck.Plane).Waterplane.Area
	}
	// Round floats narrow to nothing at their crowns, and raising those by over
	// half their depth is no small change.
	most := deck.Plane.Offset - r.SWL.Plane.Offset + r.SWL.Depth/2
	mm, _ := leastStep(whole(1000*most), func(mm int) (bool, error) {
		p := r.SWL.Plane
		p.Offset += float64(mm) / 1000 * p.Normal.Z
		above := max(p.Offset-deck.Plane.Offset, 0)
		p.Offset -= above
		volume := b.Vessel.Hull.Immerse(p).Volume - wellVolume(b, p) + above*topArea
		return volume >= r.Volumes.SWL-r.Volumes.MotorWell+lacking, nil
	})
	var found []Advice
	if mm > 0 {
		found = append(found, r.raiseSWL(float64(mm)/1000))
	} else {
		litres := roundUp(1000*lacking, 1)
		found = append(found, Advice{Change: MoreVolume, Amount: litres, Unit: "l", Text: fmt.Sprintf("Give her %.0f litres more volume under SWL.", litres)})
	}
	if kg := roundUp(lacking*b.WaterDensity, 1); kg < r.fixedKg {
		found = append(found, Advice{Change: LessMass, Amount: kg, Unit: "kg", Text: fmt.Sprintf("Make the equipped boat %.0f kg lighter.", kg)})
	}
	return found
}

func (r *rater) adviseDimensions(n int) []Advice {
	if r.Light == nil {
		return nil
	}
	return []Advice{r.raiseSWL(roundUp(r.shortfall(Dimensions, n)/(2*r.Length*r.Beam), 1000))}
}

func (r *rater) raiseSWL(by float64) Advice {
	return Advice{Change: MoreFreeboard, Amount: by, Unit: "m", At: new(r.SWL.Point), Text: fmt.Sprintf(
		"Raise SWL by %s: the %s at %s, and any other flooding point or part of the deck line that would lie under it.",
		millimetres(by), unplaced(r.SWL.SetBy), describePoint(r.SWL.Point))}
}

func (r *rater) adviseArea(n int) []Advice {
	more := roundUp(areaEach*float64(n)-*r.Boat.FreeArea-decimalNoise, 100)
	return []Advice{{Change: MoreArea, Amount: more, Unit: "m2", Text: fmt.Sprintf("Find %.2f m² more of free area.", more)}}
}

// adviseSeats names the seat that is nearest to holding the places that she lacks.
func (r *rater) adviseSeats(n int) []Advice {
	lacking := n - *r.Criterion(Seats).Limit
	added := roundUp(seatEach*float64(lacking), 1000)
	best := Advice{Change: MoreSeat, Amount: added, Unit: "m", Text: fmt.Sprintf("Add a seat %s wide.", millimetres(added))}
	for _, s := range r.Boat.Seats {
		more := roundUp(seatEach*float64(places(s.Width, seatEach)+lacking)-s.Width-decimalNoise, 1000)
		if more < best.Amount {
			best.Amount, best.At = more, s.At
			best.Text = fmt.Sprintf("Make the seat %q %s wider, or add one %s wide.", s.Name, millimetres(more), millimetres(added))
		}
	}
	return []Advice{best}
}

// adviseSail steps along the length, since the formulas jump where they change over.
func (r *rater) adviseSail(n int) []Advice {
	for cm := 1; atMost(r.Length+float64(cm)/100, longestBoat); cm++ {
		more := float64(cm) / 100
		if value, _ := sailFormula(r.Length+more, r.Beam); nearest(value) >= n {
			return []Advice{{Change: MoreLength, Amount: more, Unit: "m", Text: fmt.Sprintf("Make the hull %.2f m longer, at the same beam.", more)}}
		}
	}
	return []Advice{{Change: NoChangeFound, Text: "At this beam, no length up to 15 m allows " + persons(n) + "."}}
}
