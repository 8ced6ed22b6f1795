// Package solid finds the common part of two solids, for integration.
//
// Seen along one direction, a solid is the signed sum of the columns under its
// faces: added under a face that looks up, and taken away under one that looks
// down. Two columns meet in a column, whose top is the lower of their two faces
// where those overlap. So the common part of two solids is a signed sum over
// pairs of faces. If no face is seen edge on, the columns' walls and floors
// cancel, and their tops alone are its surface.
//
// Each pair is settled by itself, and where two faces coincide either gives the
// same top. Shared faces, touching solids, T-junctions and overlapping fans
// therefore need no special care, and rounding moves the result only by as much
// as it moves a point.
//
// A face that the other solid's surface does not cross lies wholly inside or
// outside it. Its many pieces add up to the whole face or to nothing, and are
// replaced by that, which keeps the result near the size of its inputs.
package solid
