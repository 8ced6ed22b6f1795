// Package timing measures the solver on one hull, for the bench command.
package timing
