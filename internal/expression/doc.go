// Package expression reads and evaluates the formulas of boat files, rule books
// and sweeps.
//
// The grammar is that of github.com/expr-lang/expr, whose parser reads the text.
// Only a small part of that language is accepted: arithmetic, comparisons,
// and/or/not, "a ? b : c", the functions of [Functions], and the names that the
// caller supplies. There are no loops and no access to anything else, so the work
// of an expression is bounded by its size.
//
// Every number is a float64, so 1/2 is 0.5. A step whose result is not a finite
// number is an error, and never a value that a comparison could pass. Angles are
// in degrees, and the case of a name does not matter.
package expression
