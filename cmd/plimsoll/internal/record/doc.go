// Package record holds a result as ordered, typed values, and writes it as JSON
// or CSV. It uses no reflection, so a table of a million rows costs little
// beside the solving, and it cannot write NaN: a number that is not finite is null.
package record
