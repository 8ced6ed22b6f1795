package models

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// fault is something wrong with the value of one key.
type fault struct {
	key  string // a path such as "masses[0].at"
	text string // what is wrong and how to mend it
}

// faults gathers them, so that all are reported at once.
type faults []fault

func (f *faults) add(key, text string) {
	*f = append(*f, fault{key, text})
}

// line returns the line of the key, or else of the nearest key that holds it,
// or 0 if the description was not read from a file.
func (d *Description) line(key string) int {
	for key != "" {
		if line, ok := d.lines[key]; ok {
			return line
		}
		key = parent(key)
	}
	return 0
}

// parent returns the path of the list or key that holds key, or "" at the top.
func parent(key string) string {
	return key[:max(0, strings.LastIndexAny(key, ".["))]
}

// source returns the file that the user named.
func (d *Description) source() string {
	if d.Path != "" {
		return d.Path
	}
	return d.Hull.File
}

// refuse returns the faults as one error, a line each, or nil if there are none.
func (d *Description) refuse(found faults) error {
	placed := make([]placedFault, len(found))
	for i, f := range found {
		placed[i] = d.placed(f)
	}
	return joinFaults(d.source(), placed)
}

// placedFault is a fault with its line, which is 0 if it has none.
type placedFault struct {
	line int
	fault
}

func (d *Description) placed(f fault) placedFault { return placedFault{d.line(f.key), f} }

// faultOnLine returns a fault of the text itself, rather than of one key.
func faultOnLine(line int, text string) *placedFault {
	return &placedFault{line, fault{text: text}}
}

// joinFaults makes one error of the faults of a file, in the order of their lines.
func joinFaults(file string, found []placedFault) error {
	slices.SortStableFunc(found, func(a, b placedFault) int { return cmp.Compare(a.line, b.line) })
	found = slices.Compact(found)
	var errs []error
	for i, f := range found {
		if i == maxFaults {
			errs = append(errs, fmt.Errorf("%s: there are more faults: mend these %d first", file, maxFaults))
			break
		}
		place := file
		if f.line > 0 {
			place = fmt.Sprintf("%s:%d", file, f.line)
		}
		if f.key != "" {
			place += ": " + f.key
		}
		errs = append(errs, fmt.Errorf("%s: %s", place, f.text))
	}
	return errors.Join(errs...)
}

// validate returns every value that is impossible whatever the mesh holds.
func (d *Description) validate() (found diagnostic.List) {
	for _, f := range d.impossible() {
		found = append(found, d.place(diagnostic.Diagnostic{Severity: diagnostic.Error, Code: "bad_value", Key: f.key, Text: f.text}))
	}
	return found
}

// place gives a diagnostic the file and line of its key.
func (d *Description) place(f diagnostic.Diagnostic) diagnostic.Diagnostic {
	f.File, f.Line = d.source(), d.line(f.Key)
	return f
}

// refusal returns the faults, each placed, as one error, or nil if there are none.
func (d *Description) refusal(found diagnostic.List) error {
	var placed diagnostic.List
	for _, f := range found {
		placed = append(placed, d.place(f))
	}
	slices.SortStableFunc(placed, func(a, b diagnostic.Diagnostic) int { return cmp.Compare(a.Line, b.Line) })
	return slices.CompactFunc(placed, func(a, b diagnostic.Diagnostic) bool { return a.Error() == b.Error() }).Err()
}
