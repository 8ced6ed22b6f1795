package audit

import (
	"math"
	"math/bits"
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// addedFaces returns the faces of the skin, under the waterline, whose corners
// are those of no face of the input. Most of the skin is as drawn, so faces are
// looked up only in those parts of the hull where the two checksums differ.
func (a *auditor) addedFaces() []int32 {
	skinFaces, sourceFaces := a.Envelope.Mesh.Faces[:a.Envelope.SkinFaces], a.Envelope.Simplified.Faces
	if slices.Equal(skinFaces, sourceFaces) && slices.Equal(a.Envelope.Mesh.Vertices, a.Envelope.Simplified.Vertices) {
		return nil // a tidy hull is her own skin
	}
	skin, source := a.hashesOf(a.Envelope.Mesh), a.hashesOf(a.Envelope.Simplified)
	differs := make([]uint64, 1<<partBits)
	for _, f := range skinFaces {
		differs[skin.partOf(f)] += mixed(skin.of(f))
	}
	for _, f := range sourceFaces {
		differs[source.partOf(f)] -= mixed(source.of(f))
	}
	drawn := map[uint64]bool{}
	for _, f := range sourceFaces {
		if differs[source.partOf(f)] != 0 {
			drawn[source.of(f)] = true
		}
	}
	var added []int32
	for i, f := range skinFaces {
		if differs[skin.partOf(f)] != 0 && a.isUnder(f) && !drawn[skin.of(f)] {
			added = append(added, int32(i))
		}
	}
	return added
}

// partBits is how many bits of a vertex's hash tell the part of the hull that it is in.
const partBits = 16

// vertexHashes has one for each vertex. Those in one small cube begin alike.
type vertexHashes []uint64

func (a *auditor) hashesOf(m *mesh.Mesh) vertexHashes {
	hashes, cubes := make(vertexHashes, len(m.Vertices)), 1/(2*a.strake)
	for i, v := range m.Vertices {
		var hash, cube uint64
		for _, c := range [3]float64{v.X, v.Y, v.Z} {
			const across = 101 // more cubes than a hull is long
			hash, cube = mixed(hash^math.Float64bits(c+0)), cube*across+uint64(int64(c*cubes))
		}
		hashes[i] = cube<<(64-partBits) | hash>>partBits
	}
	return hashes
}

// of returns the hash of a face. It is the same either way round.
func (h vertexHashes) of(f mesh.Face) uint64 { return h[f[0]] + h[f[1]] + h[f[2]] }

func (h vertexHashes) partOf(f mesh.Face) uint64 {
	return min(h[f[0]], h[f[1]], h[f[2]]) >> (64 - partBits)
}

func mixed(x uint64) uint64 {
	const golden = 0x9e3779b97f4a7c15
	hi, lo := bits.Mul64(x^(golden>>1), golden)
	return hi ^ lo
}
