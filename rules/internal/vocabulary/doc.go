// Package vocabulary holds the names that rule books and sweeps use for the
// figures of a boat in one condition, and solves each when it is first needed.
//
// A [Scope] takes her to one side: heels and levers are positive towards that
// side, so that one expression serves for both.
package vocabulary
