package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// notch finds the cut-out in a transom's top edge. A top that dips in a V or a
// hollow curve from corner to corner has none.
func (h *hull) notch(top mesh.Polyline) *Cutout {
	if len(top) < 3 {
		return nil
	}
	outline := each(top, endOn)
	corner := min(top[0].Z, top[len(top)-1].Z)
	sill := greatest(top, func(p r3.Vec) float64 { return -p.Z })
	depth := corner - sill.Z
	if depth < leastNotch*h.depth {
		return nil
	}
	at := slices.Index(top, sill)
	first, last := lip(outline, at, -1, corner), lip(outline, at, 1, corner)
	edges := top[first : last+1]
	width := top[last].Y - top[first].Y
	across := top[len(top)-1].Y - top[0].Y
	if width > allAlong*across && !hasWalls(outline[first:last+1], depth) {
		return nil
	}
	if width < slimShare*across && depth < leastStep*h.depth {
		return nil // a rim that wanders where the transom meets a tube
	}
	return &Cutout{Sill: sill.Z, Width: width, Edges: slices.Clone(edges)}
}

// lip climbs one way from the bottom of a notch to where it levels off, or comes
// up to the height of the corners.
func lip(outline []r2.Vec, bottom, way int, corner float64) int {
	depth := corner - outline[bottom].Y
	steepest := 0.0
	i := bottom
	for ; i+way >= 0 && i+way < len(outline) && outline[i].Y < corner-flatness*depth; i += way {
		d := r2.Sub(outline[i+way], outline[i])
		slope := math.Atan2(d.Y, math.Abs(d.X))
		if outline[i].Y > corner-depth/2 && slope < steepest/3 {
			break
		}
		steepest = max(steepest, slope)
	}
	return i
}

// hasWalls reports whether a dip has steep sides with a bottom between them.
func hasWalls(dip []r2.Vec, depth float64) bool {
	var climbed, flat float64
	for i := 1; i < len(dip); i++ {
		if d := r2.Sub(dip[i], dip[i-1]); math.Abs(d.Y) > notchWall*math.Abs(d.X) {
			climbed += math.Abs(d.Y)
		} else {
			flat += math.Abs(d.X)
		}
	}
	return climbed > depth && flat > thinShare*(dip[len(dip)-1].X-dip[0].X)
}
