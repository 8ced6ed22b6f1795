package mesh

import (
	"bufio"
	"fmt"
	"io"

	"github.com/hschendel/stl"
	"gonum.org/v1/gonum/spatial/r3"
)

// WriteSTL writes the mesh as binary STL, the same bytes every time. The format
// rounds coordinates to float32, which is about seven digits.
func (m *Mesh) WriteSTL(w io.Writer) error {
	solid := stl.Solid{Name: "Binary STL from Plimsoll", Triangles: make([]stl.Triangle, len(m.Faces))}
	for i, f := range m.Faces {
		for j, index := range f {
			if index < 0 || int(index) >= len(m.Vertices) {
				return fmt.Errorf("cannot write STL: face %d names vertex %d, and there are %d", i, index, len(m.Vertices))
			}
			v := m.Vertices[index]
			if !inRange(v.X) || !inRange(v.Y) || !inRange(v.Z) {
				return fmt.Errorf("cannot write STL: vertex %d, (%g, %g, %g), is not a number within %g", index, v.X, v.Y, v.Z, maxCoordinate)
			}
			solid.Triangles[i].Vertices[j] = toFloat32(v)
		}
		if normal := m.Triangle(i).Normal(); r3.Norm2(normal) > 0 {
			solid.Triangles[i].Normal = toFloat32(r3.Unit(normal))
		}
	}
	buffered := bufio.NewWriterSize(w, 64<<10)
	if err := solid.WriteAll(buffered); err != nil {
		return err
	}
	return buffered.Flush()
}

func toFloat32(v r3.Vec) stl.Vec3 { return stl.Vec3{float32(v.X), float32(v.Y), float32(v.Z)} }
