// Package envelope turns a CAD export into the surface that displaces water.
//
// What floats a boat is everything that the sea cannot reach, which is seldom
// the signed volume of her mesh: exports are open, walled, hollow, cracked,
// doubled or made of overlapping parts. [Build] finds the outer skin, winds it
// outward, closes each opening with a lid, and reports where water would enter
// and what was repaired.
//
// Meshes are in metres, with +z up and x along the boat. The method, its
// tolerances and its limits are set out in docs/envelope.md.
package envelope
