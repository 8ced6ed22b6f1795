package audit

import (
	"math"
	"math/bits"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// addedFaces returns the faces of the skin, under the waterline, whose corners
// are those of no face of the input.
func (a *auditor) addedFaces() []int32 {
	skin, source := a.Envelope.Mesh, a.Envelope.Source
	skinHashes, sourceHashes := vertexHashes(skin), vertexHashes(source)
	if checksum(skinHashes, skin.Faces[:a.Envelope.SkinFaces]) == checksum(sourceHashes, source.Faces) {
		return nil // a tidy hull is her own skin
	}
	drawn := make(hashSet, 1<<bits.Len(uint(len(source.Faces)*3/2)))
	for _, f := range source.Faces {
		hash := faceHash(sourceHashes, f)
		*drawn.slot(hash) = hash
	}
	var added []int32
	for i, f := range skin.Faces[:a.Envelope.SkinFaces] {
		if a.isUnder(f) && *drawn.slot(faceHash(skinHashes, f)) == 0 {
			added = append(added, int32(i))
		}
	}
	return added
}

// checksum is the same for the same faces in any order.
func checksum(vertices []uint64, faces []mesh.Face) (sum uint64) {
	for _, f := range faces {
		sum += mixed(faceHash(vertices, f))
	}
	return sum
}

func mixed(x uint64) uint64 {
	const golden = 0x9e3779b97f4a7c15
	hi, lo := bits.Mul64(x^(golden>>1), golden)
	return hi ^ lo
}

func vertexHashes(m *mesh.Mesh) []uint64 {
	hashes := make([]uint64, len(m.Vertices))
	for i, v := range m.Vertices {
		for _, c := range [3]float64{v.X, v.Y, v.Z} {
			hashes[i] = mixed(hashes[i] ^ math.Float64bits(c+0))
		}
	}
	return hashes
}

// faceHash is the same whichever way a face is wound, and is never zero.
func faceHash(vertices []uint64, f mesh.Face) uint64 {
	return (vertices[f[0]] + vertices[f[1]] + vertices[f[2]]) | 1<<63
}

// hashSet is a table with linear probing, whose length is a power of two.
type hashSet []uint64

// slot returns the place that holds a hash, or the empty one that would.
func (s hashSet) slot(hash uint64) *uint64 {
	for i := hash; ; i++ {
		if at := &s[i&uint64(len(s)-1)]; *at == hash || *at == 0 {
			return at
		}
	}
}
