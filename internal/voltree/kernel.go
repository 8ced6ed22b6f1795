package voltree

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// siftGo lists the wet and the crossed children of the listed nodes, and returns
// how many there are of each.
func (p *probe) siftGo(nodes []node, list []int32, out *sifted) (wet, crossed int) {
	for _, index := range list {
		n := &nodes[index]
		for i := range int(n.count) {
			switch {
			case p.dry(n, i):
			case p.wet(n, i):
				out.wet[wet] = n.first + int32(i)
				wet++
			default:
				out.crossed[crossed] = n.first + int32(i)
				crossed++
			}
		}
	}
	return wet, crossed
}

// clipGo adds the wet part of each triangle of the blocks to q.
//
// A crossed triangle has one corner alone on its side of the plane. The tip at
// that corner has the triangle's weight and area, scaled by the shares of the
// two edges that it takes. A wet tip is added; a dry one is taken from the whole.
func (q *query) clipGo(t *Tree, blocks []int32) {
	var sums moments
	for _, index := range blocks {
		for _, f := range &t.blocks[index] {
			a, b, c := t.vertices[f[0]], t.vertices[f[1]], t.vertices[f[2]]
			ha, hb, hc := q.plane.Height(a), q.plane.Height(b), q.plane.Height(c)
			if ha >= 0 && hb >= 0 && hc >= 0 {
				continue
			}
			a, b, c = r3.Sub(a, q.origin), r3.Sub(b, q.origin), r3.Sub(c, q.origin)
			weight, area := weigh(a, b, c, t.byArea)
			switch wetA, wetB, wetC := ha < 0, hb < 0, hc < 0; {
			case wetA && wetB && wetC:
				sums.add(weight, area, r3.Add(a, r3.Add(b, c)))
				continue
			case wetA == wetC:
				a, b, c, ha, hb, hc = b, c, a, hb, hc, ha
			case wetA == wetB:
				a, b, c, ha, hb, hc = c, a, b, hc, ha, hb
			}
			tb, tc := ha/(ha-hb), ha/(ha-hc)
			onB, onC, share := geom.Lerp(a, b, tb), geom.Lerp(a, c, tc), tb*tc
			if ha < 0 {
				q.outline.add(&q.frame, onC, onB)
			} else {
				q.outline.add(&q.frame, onB, onC)
				sums.add(weight, area, r3.Add(a, r3.Add(b, c)))
				share = -share
			}
			sums.add(share*weight, share*area, r3.Add(a, r3.Add(onB, onC)))
		}
	}
	q.wetted.merge(&sums)
}
