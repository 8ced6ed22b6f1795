// Package outline finds the boundary of what a solid covers on paper.
//
// Hulls reach it with T-junctions and slivers, and clipped bodies with caps of
// overlapping fans, so their edges say little about their shape. Signed sums do:
// the thickness along a ray, and the winding number in a section. Both are taken
// on a grid finer than a pen, and the boundary is traced and simplified. The
// size of the result depends on the shape, not on the number of triangles.
package outline
