package mesh

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/hschendel/stl"
	"gonum.org/v1/gonum/spatial/r3"
)

// The layout of binary STL, in bytes: free text, a count, then a record for
// each triangle.
const (
	stlCountAt    = 80
	stlHeaderSize = 84
	stlRecordSize = 50
)

func statedCount(header []byte) int64 {
	return int64(binary.LittleEndian.Uint32(header[stlCountAt:]))
}

// fitsBinarySTL reports whether the count in head accounts exactly for size.
func fitsBinarySTL(head []byte, size int64) bool {
	return len(head) >= stlHeaderSize && size == stlHeaderSize+stlRecordSize*statedCount(head)
}

// binarySTL is the state of reading one binary STL file.
type binarySTL struct {
	*source
	stated   int64 // the header's count; 0 if the writer never went back to fill it in
	fetched  int64 // triangles
	trailing int64 // bytes after the last triangle
	whole    welder
}

func readBinarySTL(s *source) (*File, error) {
	var header [stlHeaderSize]byte
	n, _, err := s.fill(header[:])
	if err != nil {
		return nil, err
	}
	if n < len(header) {
		return nil, fmt.Errorf("the file is cut short, or is not a mesh: it has only %d bytes", n)
	}
	b := &binarySTL{source: s, stated: statedCount(header[:])}
	if err := b.checkCount(); err != nil {
		return nil, err
	}
	if err := inChunks(s, func() chunkWorker { return &binaryChunk{file: b} }); err != nil {
		return nil, err
	}
	return &File{Mesh: b.whole.mesh(), Format: "binary STL", Solids: 1, Warnings: b.warnings()}, nil
}

// expected returns the number of triangles, as far as it is known beforehand.
func (b *binarySTL) expected() int64 {
	if b.stated == 0 && b.size != unknownSize {
		return (b.size - stlHeaderSize) / stlRecordSize
	}
	return b.stated
}

func (b *binarySTL) checkCount() error {
	if held := (b.size - stlHeaderSize) / stlRecordSize; b.size != unknownSize && b.stated > held {
		return b.cutShort(held)
	}
	if b.expected() > int64(b.limits.triangles) {
		return b.limits.tooManyTriangles()
	}
	return nil
}

func (b *binarySTL) cutShort(held int64) error {
	what := "the file is cut short"
	if b.stated > int64(b.limits.triangles) {
		what += ", or is not STL at all"
	}
	return fmt.Errorf("%s: its header promises %d triangles and it holds %d; export or copy it again", what, b.stated, held)
}

func (b *binarySTL) warnings() (list []string) {
	if b.stated == 0 {
		list = append(list, fmt.Sprintf("the header counts 0 triangles, so the count of %d was taken from the file's size", b.fetched))
	}
	if b.trailing > 0 {
		text := fmt.Sprintf("%d trailing bytes after the last triangle were ignored", b.trailing)
		if b.trailing%stlRecordSize == 0 {
			text += fmt.Sprintf("; they would make %d more triangles, so check that no part of the hull is missing", b.trailing/stlRecordSize)
		}
		list = append(list, text)
	}
	if n := b.blankTail(); n > 1 {
		list = append(list, fmt.Sprintf("the last %d triangles are all zeros, as when copying breaks off: check that no part of the hull is missing", n))
	}
	return list
}

// blankTail counts the triangles at the end whose corners are all at the origin.
func (b *binarySTL) blankTail() (n int) {
	for _, f := range slices.Backward(b.whole.faces) {
		if f[0] != f[1] || f[0] != f[2] || b.whole.points[f[0]] != (r3.Vec{}) {
			break
		}
		n++
	}
	return n
}

// binaryChunk holds a run of triangles behind a header of its own, since the
// stl package takes only a whole file whose count fits its size exactly.
type binaryChunk struct {
	file  *binarySTL
	data  []byte
	first int64 // the number of triangles before this chunk
	part  batch
	err   error
}

func (c *binaryChunk) fetch() (last bool, err error) {
	b := c.file
	want := int64(b.limits.chunk/stlRecordSize + 1)
	if b.stated > 0 {
		want = min(want, b.stated-b.fetched)
	}
	if size := stlHeaderSize + int(want)*stlRecordSize; cap(c.data) < size {
		c.data = make([]byte, size)
	}
	n, end, err := b.fill(c.data[stlHeaderSize : stlHeaderSize+want*stlRecordSize])
	if err != nil {
		return true, err
	}
	count := n / stlRecordSize
	c.data = c.data[:stlHeaderSize+count*stlRecordSize]
	binary.LittleEndian.PutUint32(c.data[stlCountAt:], uint32(count))
	c.first = b.fetched
	b.fetched += int64(count)
	switch {
	case b.fetched > int64(b.limits.triangles):
		return true, b.limits.tooManyTriangles()
	case end && b.fetched < b.stated:
		return true, b.cutShort(b.fetched)
	case end:
		b.trailing = int64(n % stlRecordSize)
		return true, nil
	case b.fetched == b.stated:
		b.trailing, err = io.Copy(io.Discard, b.Reader)
		return true, err
	}
	return false, nil
}

func (c *binaryChunk) parse() {
	c.part.reset()
	err := stl.CopyAll(bytes.NewReader(c.data), c)
	c.err = errors.Join(c.err, err)
}

func (c *binaryChunk) merge() error {
	if c.err != nil {
		return c.err
	}
	// A count is trusted with memory only where the file's size bears it out.
	if b := c.file; c.first == 0 && b.size != unknownSize {
		b.whole.expect(int(b.expected()), &c.part)
	}
	c.file.whole.join(&c.part)
	return nil
}

// AppendTriangle, with the four methods after it, makes the chunk an [stl.Writer].
func (c *binaryChunk) AppendTriangle(t stl.Triangle) {
	var f Face
	for i := range f {
		v := &t.Vertices[i]
		p := r3.Vec{X: float64(v[0]), Y: float64(v[1]), Z: float64(v[2])}
		if !inRange(p.X) || !inRange(p.Y) || !inRange(p.Z) {
			c.refuse(p)
			return
		}
		f[i] = c.part.number(p)
	}
	c.part.faces = append(c.part.faces, f)
}

func (*binaryChunk) SetTriangleCount(uint32) {}
func (*binaryChunk) SetName(string)          {}
func (*binaryChunk) SetBinaryHeader([]byte)  {}
func (*binaryChunk) SetASCII(bool)           {}

func (c *binaryChunk) refuse(p r3.Vec) {
	if c.err != nil {
		return
	}
	cause := fmt.Sprintf("lies beyond the limit of %g", maxCoordinate)
	if sum := p.X + p.Y + p.Z; math.IsNaN(sum) || math.IsInf(sum, 0) {
		cause = "is not a number"
	}
	c.err = fmt.Errorf("triangle %d: the vertex (%.6g, %.6g, %.6g) %s: the file is damaged or is not STL; export it again",
		c.first+int64(len(c.part.faces))+1, p.X, p.Y, p.Z, cause)
}
