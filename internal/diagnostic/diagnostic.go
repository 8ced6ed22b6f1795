// Package diagnostic holds errors and warnings as values, so that a caller can
// place or reword one without reading its text.
package diagnostic

import (
	"errors"
	"fmt"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"
)

// Severity says whether a diagnostic stops the work.
type Severity string

// The severities.
const (
	Warning Severity = "warning"
	Error   Severity = "error"
)

// Code names a kind of diagnostic, such as "units_in_doubt". Unlike the text,
// it stays the same from one release to the next.
type Code string

// Diagnostic is something wrong or doubtful, with where it is and what to do.
type Diagnostic struct {
	Severity Severity
	Code     Code
	File     string  // empty if it goes without saying
	Line     int     // from 1; 0 if it has none
	Key      string  // the path of the value at fault, such as "masses[0].at"
	At       *r3.Vec // its place on the hull, in boat axes
	Text     string  // what is wrong
	// Remedy says what to do in terms of the boat file, where Text does not. A
	// program that has other ways to state things, such as flags, may replace it.
	Remedy string
	// Settings are the keys that would settle it, each with a value if one is suggested.
	Settings []Setting
}

// Setting is a boat-file key and a value for it, as it would be typed.
type Setting struct {
	Key, Value string
}

// Error returns the diagnostic as one line: file, line, key, text and remedy.
func (d Diagnostic) Error() string {
	place := d.File
	if d.Line > 0 {
		place = fmt.Sprintf("%s:%d", d.File, d.Line)
	}
	var parts []string
	for _, part := range []string{place, d.Key, d.Text, d.Remedy} {
		if part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, ": ")
}

// List is several diagnostics. As an error it has a line for each.
type List []Diagnostic

// Lines returns each diagnostic as one line.
func (l List) Lines() []string {
	var lines []string
	for _, d := range l {
		lines = append(lines, d.Error())
	}
	return lines
}

func (l List) Error() string { return strings.Join(l.Lines(), "\n") }

// Err returns the list as an error, or nil if it is empty.
func (l List) Err() error {
	if len(l) == 0 {
		return nil
	}
	return l
}

// In returns the diagnostics that an error is or wraps.
func In(err error) List {
	if d, ok := errors.AsType[Diagnostic](err); ok {
		return List{d}
	}
	list, _ := errors.AsType[List](err)
	return list
}
