// Package masstable reads a list of masses from a CSV file or a workbook.
//
// A header row names the columns, in any order. Titles, notes and rows of totals
// are passed over, and reported. A row that may be an item and cannot be read is
// an error, since a mass that is silently dropped makes a boat seem lighter.
package masstable
