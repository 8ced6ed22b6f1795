// Package rules says how many persons a boat may carry, and why.
//
// [Rate] applies the UNECE guideline for pleasure craft of up to 15 m
// (TRANS/SC.3/GE.1/46, annex 2) and gives a [Rating]: the number, every criterion
// with its figures, what is still unknown, and the waterplanes that were solved.
// The guideline settles the number of persons only, not stability or strength at
// large.
//
// Inside, a book is a list of clauses, and a clause gives a finding for each
// number of persons. The search for the rating knows no book. The files of the
// books that are written in Go begin with unece and us183, and each clause has
// one. Those that begin with data serve all the books that are written as data.
package rules
