package rules

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// mostHoleCm2 is the area of a round hole 3 in across.
const mostHoleCm2 = math.Pi * 3.81 * 3.81

// floatPlane is the water's surface with a boat pressed down until it would come aboard.
type floatPlane struct {
	SWL
	volume, wells float64 // m³ under it, and of that in her wells
	bySheer       bool    // she is level by her sheer, and not by her foremost point
	holeIgnored   bool
}

func (p floatPlane) displaced() float64 { return p.volume - p.wells }

// findFloatPlane finds her maximum displacement (183.33(b), 183.35(b), 183.37(b)).
// She is level if the ends of her sheer are, or if her foremost point is no lower
// than where water enters. The second admits a range of trims, which is searched.
func (u *usBoat) findFloatPlane() floatPlane {
	const mostTrim, steps, narrowings = 20, 40, 6
	b := u.boat
	entries := hydro.Vessel{Inlets: slices.Clone(b.Vessel.Inlets)}
	hole := u.ignoredHole()
	if hole >= 0 {
		entries.Inlets = slices.Delete(entries.Inlets, hole, hole+1)
	}
	best, foremost := pressDown(b, &entries, b.StaticWaterline().Slope), foremostPoint(b)
	best.bySheer = true

	var trimmed floatPlane
	reach := hydro.Degrees(mostTrim)
	for range narrowings {
		middle := trimmed.Slope
		for i := -steps; i <= steps; i++ {
			p := pressDown(b, &entries, middle+reach*hydro.Degrees(i)/steps)
			if p.Plane.Height(foremost) >= 0 && p.displaced() > trimmed.displaced() {
				trimmed = p
			}
		}
		reach /= steps
	}
	if !atMost(trimmed.displaced(), best.displaced()) {
		best = trimmed
	}
	best.holeIgnored = hole >= 0
	return best
}

// pressDown lowers her at a trim until water reaches a way in, or covers her.
func pressDown(b *models.Boat, entries *hydro.Vessel, bowDown hydro.Degrees) floatPlane {
	up := hydro.Attitude{Trim: bowDown}.Up()
	lowest, ok := entries.Clearance(mesh.Plane{Normal: up})
	if !ok {
		lowest = hydro.Clearance{Inlet: "top of the hull", At: b.Vessel.Hull.Extreme(up)}
	}
	plane := mesh.PlaneThrough(lowest.At, up)
	return floatPlane{
		SWL:    SWL{Kind: FloatPlane, Plane: plane, Slope: bowDown, Point: lowest.At, SetBy: lowest.Inlet, Depth: midHeight(b, plane) - b.Lowest()},
		volume: b.Vessel.Hull.Immerse(plane).Volume, wells: wellVolume(b, plane),
	}
}

// ignoredHole returns the index of the inlet that an outboard over 2 hp may
// ignore: her lowest hole in a motor well that is small enough. It is -1 if none.
func (u *usBoat) ignoredHole() int {
	ignored, inlets := -1, u.boat.Inlets
	for _, w := range u.boat.MotorWells {
		for _, h := range w.Holes {
			i := slices.IndexFunc(inlets, func(in models.Inlet) bool { return in.Name == h.Name && in.Lowest() == h.At })
			if u.class == outboardBoat && i >= 0 && h.AreaCm2 <= mostHoleCm2 && (ignored < 0 || h.At.Z < inlets[ignored].Lowest().Z) {
				ignored = i
			}
		}
	}
	return ignored
}

// foremostPoint returns the top of her stem where it reaches farthest forward,
// which on a reverse bow is far under the deck line.
func foremostPoint(b *models.Boat) r3.Vec {
	const within = 1e-3 // of L: a stem that leans less than this is plumb
	s := b.Survey
	port := s.Hulls[0].Port
	top := b.Lowest()
	for _, edge := range b.Vessel.Hull.Section(mesh.Plane{Normal: r3.Vec{X: 1}, Offset: s.Fore - within*s.Length}) {
		top = max(top, edge[0].Z, edge[1].Z)
	}
	return r3.Vec{X: s.Fore, Y: s.Centreplane, Z: min(top, port[len(port)-1].Z)}
}

// readFloatPlane lists the readings behind her maximum displacement.
func (u *usBoat) readFloatPlane(c *clause) {
	c.reads(true, "fresh_water", "183.3", "", "Water weighs 62.4 lb/ft³, whatever the boat file says.")
	c.reads(true, "level", c.number, "", "Of the rule's two ways for her to be level, the one that displaces more is taken. Motor wells and cockpits displace nothing.")
	c.reads(u.plane.holeIgnored, "control_hole", "183.35(b)", "motor_wells", "Her lowest cable hole of up to 45.6 cm² is taken to be no more than 3 in across, and is ignored.")
	c.reads(len(u.boat.Inlets) > len(u.stated.Inlets), "open_deck", c.number, "hull.deck",
		"The deck is not stated to be watertight, so water is taken to enter at the deck line.")
}
