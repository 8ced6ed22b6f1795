// Package hullform generates hull meshes: simple forms with known volumes for
// tests and benchmarks, and the hulls of the sample boats. All are in metres,
// x forward, y to port and z up, and are wound outward.
package hullform
