// Package audit tests a static waterline against every face of a hull, by
// methods that share nothing with the survey's sections or the envelope's
// labels. It looks for two things under the waterline:
//
//   - a deck: a wet sill, notch or lower deck, found with plumb lines;
//   - a leak: a place where the envelope's skin is neither a drawn face nor a
//     closed crack, and from which water can run over the drawn faces to a floor.
//
// [Prepare] does the geometry, once for a hull. [Audit.Findings] then leaves
// out what one boat file accounts for. docs/checks.md explains both methods.
package audit
