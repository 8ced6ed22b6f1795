package models

import "gonum.org/v1/gonum/spatial/r3"

// Placement ties an item of a [Boat] to the entry of the boat file that it came
// from, so that an editor can turn a place on the boat into figures to write.
type Placement struct {
	Key  string // such as "masses[2]"
	Copy int    // among those of a pair or per_hull item, from 0

	side     side
	followed following
	boat     *Boat
}

// Placement returns that of item i of one of her lists, such as "masses". With
// no list, it serves for any position that stands once.
func (b *Boat) Placement(list string, i int) Placement {
	p := Placement{side: asWritten, followed: following{spread: b.twinSpread()}}
	if i < len(b.placements[list]) {
		p = b.placements[list][i]
	}
	p.boat = b
	return p
}

// key returns the key that item i of a resolved list was written under.
func (b *Boat) key(list string, i int) string { return b.placements[list][i].Key }

// record notes where the next item of a resolved list came from.
func (b *builder) record(list, key string, s side, f following) {
	p, before := Placement{Key: key, side: s, followed: f}, b.placements[list]
	if n := len(before); n > 0 && before[n-1].Key == key {
		p.Copy = before[n-1].Copy + 1
	}
	b.placements[list] = append(before, p)
}

// Coordinates returns the single coordinates, such as a well's y, that put this
// copy at a point in boat axes.
func (p Placement) Coordinates(at r3.Vec) r3.Vec {
	at.Y = p.side.offset(at.Y)
	return at
}

// Position is like Coordinates for a position, which may be in the mesh's own units and axes.
func (p Placement) Position(at r3.Vec) r3.Vec {
	if at = p.Coordinates(at); p.boat.Description.Positions != PositionsCAD {
		return at
	}
	hull, at := p.boat.prepared, p.followed.back(at)
	along := func(axis r3.Vec) float64 { // the mesh's axes stay square to one another
		step := hull.toBoat(axis)
		return r3.Dot(r3.Sub(at, hull.moved), step) / r3.Norm2(step)
	}
	return r3.Vec{X: along(r3.Vec{X: 1}), Y: along(r3.Vec{Y: 1}), Z: along(r3.Vec{Z: 1})}
}
