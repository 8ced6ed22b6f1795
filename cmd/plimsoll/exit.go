package main

import (
	"context"
	"errors"
	"strconv"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

// exitCode is how a run ended. As an error, it is an end that the output has
// already explained, which may be a good one.
type exitCode int

const (
	done        exitCode = 0
	boatFails   exitCode = 1
	badInput    exitCode = 2 // also bad usage, and output that cannot be written
	noAnswer    exitCode = 3 // a solver did not converge, or the program is at fault
	interrupted exitCode = 130
)

func (c exitCode) Error() string { return "exit code " + strconv.Itoa(int(c)) }

// outcome returns how a run ended, and what is left to say about that.
func (a *app) outcome(err error) (code exitCode, message string) {
	var fault *parallel.Panic
	switch {
	case err == nil, errors.As(err, &code):
		return code, ""
	case errors.Is(err, context.Canceled):
		return interrupted, "interrupted"
	case errors.As(err, &fault):
		return noAnswer, "no result, because of a fault in Plimsoll itself (" + fault.Error() + "): please report it with the input files"
	case errors.Is(err, hydro.ErrNotConverged):
		return noAnswer, a.message(err)
	default:
		return badInput, a.message(err)
	}
}

// verdict returns the end of a command whose result has been printed.
func verdict(passes bool) error {
	if passes {
		return nil
	}
	return boatFails
}
