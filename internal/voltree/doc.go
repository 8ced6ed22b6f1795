// Package voltree integrates exactly over the part of a mesh that lies below a
// plane, in time that grows as the square root of the number of triangles.
//
// Volume and its moments are sums of signed tetrahedra from one origin, over
// the wetted triangles and the waterplane. The waterplane's own integrals are
// sums over the segments in which the plane cuts triangles. A [Tree] groups
// neighbouring triangles in boxes and stores each box's sums: a box under water
// adds them, a dry box adds nothing, and only the triangles near the waterline
// are clipped.
//
// Boxes only ever decide what need not be looked at. Which side a vertex lies
// on is settled by [mesh.Plane.Height] in float64, so the tree agrees to
// rounding with [Plain], its twin, which visits every triangle.
//
// The two inner loops, sift and clip, have AVX2 versions that are chosen at run
// time. The purego build tag leaves them out.
package voltree
