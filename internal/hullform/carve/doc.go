// Package carve makes test solids as a CAD program does: by adding convex blocks
// and cutting others away, and then meshing the result in one of many ways.
package carve
