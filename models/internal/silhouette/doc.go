// Package silhouette measures what a boat covers when seen from the side.
//
// The number of triangles that cover a point changes only across their edges.
// An edge with one triangle on each side changes nothing and is dropped, which
// leaves the few along which the surface folds or ends. Those are swept in
// upright strips, in each of which the covered parts are trapezoids.
//
// The result is exact, whatever the triangles' winding, overlaps or gaps, except
// that corners which are closer together than 1/4096 of the length share a strip.
package silhouette
