package models

import (
	"cmp"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
)

// validate returns every value that is impossible whatever the mesh holds. It
// serves descriptions made or changed in Go.
func (d *Description) validate() (found diagnostic.List) {
	boatfile.Validate(d.table(), "", func(key, text string) {
		found = append(found, diagnostic.Diagnostic{Severity: diagnostic.Error, Code: yamlfile.BadValue, Key: key, Text: text})
	})
	return found
}

// source returns the file that the user named.
func (d *Description) source() string { return cmp.Or(d.Path, d.Hull.File) }

// place gives a diagnostic the file and line of its key.
func (d *Description) place(f diagnostic.Diagnostic) diagnostic.Diagnostic {
	f.File, f.Line, f.Key = d.source(), d.places.Line(f.Key), d.places.Spelling(f.Key)
	return f
}

// refusal returns the faults, each placed, as one error, or nil if there are none.
func (d *Description) refusal(found diagnostic.List) error {
	var placed diagnostic.List
	for _, f := range found {
		placed = append(placed, d.place(f))
	}
	return yamlfile.Refusal(d.source(), placed)
}

// item returns the path of one entry of a list.
func item(key string, i int) string { return yamlfile.Item(key, i) }
