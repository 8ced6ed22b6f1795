package workbench

import (
	"context"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// outlines keeps those of the spaces of the last boat, since most edits change none.
type outlines struct {
	mu   sync.Mutex
	last map[*hydro.Body][]line
}

// cutToHull gives tanks and flotation the outline of what the hull leaves of them.
func (o *outlines) cutToHull(ctx context.Context, b *models.Boat, shapes []shape) {
	spaces := map[string][]*hydro.Body{}
	for _, t := range b.TankSpaces() {
		spaces["tanks"] = append(spaces["tanks"], t.Space)
	}
	if swamped, err := b.Swamp(ctx); err == nil { // otherwise her flotation is unknown
		for _, r := range swamped.Regions {
			spaces["flotation"] = append(spaces["flotation"], r.Space)
		}
	}
	o.mu.Lock()
	defer o.mu.Unlock()
	now := map[*hydro.Body][]line{}
	for i, s := range shapes {
		if len(spaces[s.List]) > 0 {
			body := spaces[s.List][0]
			if now[body] = o.last[body]; now[body] == nil && body != nil {
				now[body] = outlineOf(body, s.Key == "")
			}
			shapes[i].Outline, spaces[s.List] = now[body], spaces[s.List][1:]
		} else if len(s.Points) == 2 {
			shapes[i].Outline = facesOf(r3.Box{Min: s.Points[0].Vec(), Max: s.Points[1].Vec()})
		}
	}
	o.last = now
}

// outlineOf returns sections just inside a body's bounds, which are the edges of
// a box cut to the hull. One of any other shape gets more between them.
func outlineOf(body *hydro.Body, rounded bool) (loops []line) {
	bounds, shares := body.Bounds(), []float64{0.002, 0.998}
	if rounded {
		shares = append(shares, 0.25, 0.5, 0.75)
	}
	for _, share := range shares {
		through := r3.Add(bounds.Min, r3.Scale(share, bounds.Size()))
		for _, axis := range []r3.Vec{{X: 1}, {Y: 1}, {Z: 1}} {
			loops = append(loops, linesOf(body.Section(mesh.PlaneThrough(through, axis)), r3.Norm(bounds.Size())/500)...)
		}
	}
	return loops
}

// facesOf returns the six faces of a box, each as a closed loop: aft, fore, starboard, port, bottom and top.
func facesOf(box r3.Box) (loops []line) {
	ends := [2]viewer.Point{viewer.PointOf(box.Min), viewer.PointOf(box.Max)}
	for axis := range 3 {
		u, v := (axis+1)%3, (axis+2)%3
		for _, end := range ends {
			var loop line
			for _, corner := range [][2]int{{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}} {
				end[u], end[v] = ends[corner[0]][u], ends[corner[1]][v]
				loop = append(loop, end)
			}
			loops = append(loops, loop)
		}
	}
	return loops
}

func pointsOf(points []r3.Vec) line { return doc.Each(points, viewer.PointOf) }

// linesOf joins segments for drawing. One of no length stays, as a line of one point.
func linesOf(segments []mesh.Segment, within float64) (lines []line) {
	if len(segments) == 1 && segments[0][0] == segments[0][1] {
		return []line{pointsOf(segments[0][:1])}
	}
	for _, chain := range mesh.Chain(segments) {
		lines = append(lines, simplified(chain, within))
	}
	return lines
}

// simplified leaves out the points that lie within a distance of the rest.
func simplified(points []r3.Vec, within float64) line {
	return doc.Each(geom.Simplify(points, within, offSegment), func(i int) viewer.Point { return viewer.PointOf(points[i]) })
}

// offSegment is the squared distance from p to the segment from a to b.
func offSegment(p, a, b r3.Vec) float64 {
	p, chord := r3.Sub(p, a), r3.Sub(b, a)
	along := min(max(r3.Dot(p, chord)/max(r3.Norm2(chord), 1e-30), 0), 1)
	return r3.Norm2(r3.Sub(p, r3.Scale(along, chord)))
}
