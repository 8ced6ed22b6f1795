package record

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
)

// Select returns the values at the given paths, as a flat object with those
// paths for keys.
func (o Object) Select(paths ...string) Object {
	flat := make(Object, len(paths))
	for i, path := range paths {
		flat[i] = Field{path, o.Pick(path)}
	}
	return flat
}

// AppendCSVKeys appends the keys as cells, with no line end.
func (o Object) AppendCSVKeys(b []byte) []byte {
	for i, f := range o {
		b = append(comma(b, i), f.Key...)
	}
	return b
}

// AppendCSV appends the values as cells, with no line end. Null is an empty
// cell, and the items of a list share one cell, parted by "; ".
func (o Object) AppendCSV(b []byte) []byte {
	for i, f := range o {
		b = comma(b, i)
		switch f.Value.kind {
		case null:
		case number, boolean:
			b = f.Value.appendJSON(b)
		default:
			b = appendCell(b, f.Value.plain())
		}
	}
	return b
}

func (v Value) plain() string {
	switch v.kind {
	case number:
		return string(appendNumber(nil, v.number))
	case list, object:
		items := make([]string, len(v.fields))
		for i, f := range v.fields {
			items[i] = f.Value.plain()
		}
		return strings.Join(items, "; ")
	default:
		return v.text
	}
}

// formulaSigns make a spreadsheet run a cell; some take the full-width forms too.
const formulaSigns = "=+-@＝＋－＠"

func appendCell(b []byte, s string) []byte {
	s = terminal.Clean(strings.ReplaceAll(s, "\n", "; "))
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(s, unicode.IsSpace))
	if strings.ContainsRune(formulaSigns, first) {
		s = "'" + s
	}
	// A semicolon parts cells where the decimal mark is a comma.
	if !strings.ContainsAny(s, `,";`) {
		return append(b, s...)
	}
	return append(append(append(b, '"'), strings.ReplaceAll(s, `"`, `""`)...), '"')
}
