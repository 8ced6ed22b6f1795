package record

import (
	"fmt"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
)

// Layout says how JSON is spread over lines.
type Layout bool

// The layouts.
const (
	OneLine Layout = false // for programs
	Spread  Layout = true  // for people: a line for each key, and for each object in a list
)

// AppendJSON appends the object and a line end.
func (o Object) AppendJSON(b []byte, l Layout) []byte {
	return append(l.newLine(o.appendOpen(b, l), 0), "}\n"...)
}

// AppendJSONHead appends the object, left open inside a last list with the
// given key. [AppendJSONRow] fills that list and [AppendJSONTail] ends it.
func (o Object) AppendJSONHead(b []byte, key string, l Layout) []byte {
	b = l.newLine(append(o.appendOpen(b, l), ','), 1)
	return append(appendKey(b, key), '[')
}

// AppendJSONRow appends item i of the list that [Object.AppendJSONHead] left open.
func AppendJSONRow(b []byte, i int, row Object, l Layout) []byte {
	return row.Value().appendJSON(l.newLine(comma(b, i), 2))
}

// AppendJSONTail closes what [Object.AppendJSONHead] left open.
func AppendJSONTail(b []byte, l Layout) []byte {
	return append(l.newLine(append(l.newLine(b, 1), ']'), 0), "}\n"...)
}

func (o Object) appendOpen(b []byte, l Layout) []byte {
	b = append(b, '{')
	for i, f := range o {
		b = appendKey(l.newLine(comma(b, i), 1), f.Key)
		items := f.Value.fields
		if f.Value.kind != list || len(items) == 0 || items[0].Value.kind != object {
			b = f.Value.appendJSON(b)
			continue
		}
		b = append(b, '[')
		for j, item := range items {
			b = AppendJSONRow(b, j, item.Value.fields, l)
		}
		b = append(l.newLine(b, 1), ']')
	}
	return b
}

func (l Layout) newLine(b []byte, depth int) []byte {
	if l == OneLine {
		return b
	}
	return append(append(b, '\n'), strings.Repeat("  ", depth)...)
}

func (v Value) appendJSON(b []byte) []byte {
	switch v.kind {
	case boolean:
		return append(b, v.text...)
	case number:
		return appendNumber(b, v.number)
	case text:
		return appendString(b, v.text)
	case list:
		b = append(b, '[')
		for i, f := range v.fields {
			b = f.Value.appendJSON(comma(b, i))
		}
		return append(b, ']')
	case object:
		b = append(b, '{')
		for i, f := range v.fields {
			b = f.Value.appendJSON(appendKey(comma(b, i), f.Key))
		}
		return append(b, '}')
	default:
		return append(b, "null"...)
	}
}

func comma(b []byte, i int) []byte {
	if i > 0 {
		return append(b, ',')
	}
	return b
}

// appendKey escapes nothing: keys are the program's own, never a user's.
func appendKey(b []byte, key string) []byte {
	return append(append(append(b, '"'), key...), `":`...)
}

// appendString escapes more than JSON asks, since JSON is shown on terminals too.
func appendString(b []byte, s string) []byte {
	b = append(b, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case r == '\n':
			b = append(b, `\n`...)
		case terminal.IsControl(r):
			b = fmt.Appendf(b, `\u%04x`, r)
		default:
			b = append(b, string(r)...)
		}
	}
	return append(b, '"')
}
