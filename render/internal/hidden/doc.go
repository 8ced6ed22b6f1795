// Package hidden draws a triangle mesh as lines, leaving out
// those that the mesh hides. It works in vectors, and asks nothing of the mesh:
// faces may have any winding, be doubled, cross each other or leave cracks.
//
// A [Camera] maps space so that rays become parallel and planes stay planes. A
// [Scene] holds the mapped faces in a tree of boxes. Each face in front of a
// line covers one interval of it, and what no face covers is drawn.
package hidden
