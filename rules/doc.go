// Package rules applies the UNECE guideline on how many persons a pleasure
// craft of up to 15 m may carry (TRANS/SC.3/GE.1/46, annex 2).
//
// [Rate] gives a [Rating]: the number, every criterion with its figures, what
// is still unknown, and the waterplanes that were solved. Each clause has one
// file, named after its criterion. The guideline settles the number of persons
// only, not stability or strength at large.
package rules
