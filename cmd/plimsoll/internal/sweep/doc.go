// Package sweep solves every combination of some values of a boat file, and
// picks the best of those designs. It knows no flags, and prints nothing.
package sweep
