package models

import (
	"errors"
	"fmt"
	"strings"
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
		key = key[:max(0, strings.LastIndexAny(key, ".["))]
	}
	return 0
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
	errs := make([]error, len(found))
	for i, f := range found {
		place := d.source()
		if line := d.line(f.key); line > 0 {
			place = fmt.Sprintf("%s:%d", place, line)
		}
		errs[i] = fmt.Errorf("%s: %s: %s", place, f.key, f.text)
	}
	return errors.Join(errs...)
}
