package output

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
)

// Format is one of the ways to print a result.
type Format string

// The formats.
const (
	Text Format = "text"
	JSON Format = "json"
	CSV  Format = "csv"
)

// version is the value of the key "format" in all JSON.
const version = 1

// Style says how results are printed.
type Style struct {
	Format Format
	Width  int           // of text, in columns
	Layout record.Layout // of JSON
}

func (s Style) page() *terminal.Page { return &terminal.Page{Width: s.Width} }

// single prints a result that is one object. Its CSV is one row of the values
// at the given paths, followed by [boatColumns].
func (s Style) single(o record.Object, paths []string, text func(*terminal.Page)) []byte {
	switch s.Format {
	case JSON:
		return o.AppendJSON(nil, s.Layout)
	case CSV:
		return csvRows(o.Select(slices.Concat(paths, boatColumns)...))
	default:
		p := s.page()
		text(p)
		return p.Bytes()
	}
}

func csvRows(rows ...record.Object) []byte {
	b := append(rows[0].AppendCSVKeys(nil), '\n')
	for _, row := range rows {
		b = append(row.AppendCSV(b), '\n')
	}
	return b
}

// object starts an object, to which With adds.
func object(key string, v record.Value) record.Object {
	return record.Object{}.With(key, v)
}
