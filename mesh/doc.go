// Package mesh reads, writes, transforms, clips and sections triangle meshes.
//
// It knows nothing of boats. A [Mesh] is any set of triangles: it need not be
// closed, connected or consistently wound, though volumes mean something only
// when it is closed and wound anticlockwise as seen from outside.
package mesh
