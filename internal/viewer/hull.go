package viewer

import (
	"context"
	"encoding/binary"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/thin"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// Point is x, y and z.
type Point [3]float64

// PointOf returns a vector as a point, to a micrometre.
func PointOf(v r3.Vec) Point {
	round := func(x float64) float64 { return math.Round(x*1e6)/1e6 + 0 }
	return Point{round(v.X), round(v.Y), round(v.Z)}
}

// Vec returns the point as a vector.
func (p Point) Vec() r3.Vec { return r3.Vec{X: p[0], Y: p[1], Z: p[2]} }

// Hull is a boat's faces, thinned for display.
type Hull struct {
	Min     Point      `json:"min"`
	Max     Point      `json:"max"`
	Skin    packedMesh `json:"skin"`
	Lids    packedMesh `json:"lids"` // unseen: they keep the sea out of the cockpit
	Thinned bool       `json:"thinned"`
}

// packedMesh holds little-endian words. A coordinate has 16 bits, and runs from
// the hull's Min to its Max. An index has 16 too, unless it is Wide.
type packedMesh struct {
	Points []byte `json:"points"`
	Faces  []byte `json:"faces"`
	Wide   bool   `json:"wide"`
}

// NewHull returns the mesh that an envelope was made from, with no more than the given number of faces.
func NewHull(ctx context.Context, env *envelope.Envelope, faces int) (*Hull, error) {
	const lidFaces = 6_000
	bounds := env.Source.Bounds()
	skin, err := thin.To(ctx, env.Source, faces)
	if err != nil {
		return nil, err
	}
	all := []*mesh.Mesh{{}}
	for _, o := range env.Openings {
		all = append(all, o.Lid)
	}
	lids, err := thin.To(ctx, mesh.Join(all...), lidFaces)
	if err != nil {
		return nil, err
	}
	return &Hull{PointOf(bounds.Min), PointOf(bounds.Max), pack(skin, bounds), pack(lids, bounds), len(env.Source.Faces) > faces}, nil
}

func pack(m *mesh.Mesh, bounds r3.Box) packedMesh {
	out := packedMesh{Points: []byte{}, Faces: []byte{}, Wide: 3*len(m.Faces) > math.MaxUint16}
	index, size := map[int32]int{}, PointOf(bounds.Size())
	for _, f := range m.Faces {
		for _, v := range f {
			if _, ok := index[v]; !ok {
				index[v] = len(index)
				for k, c := range PointOf(r3.Sub(m.Vertices[v], bounds.Min)) {
					share := min(max(c/max(size[k], 1e-9), 0), 1)
					out.Points = binary.LittleEndian.AppendUint16(out.Points, uint16(math.Round(share*math.MaxUint16)))
				}
			}
			if out.Wide {
				out.Faces = binary.LittleEndian.AppendUint32(out.Faces, uint32(index[v]))
			} else {
				out.Faces = binary.LittleEndian.AppendUint16(out.Faces, uint16(index[v]))
			}
		}
	}
	return out
}
