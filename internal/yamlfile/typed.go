package yamlfile

import (
	"regexp"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// Typed is a value as it stands in a file, with its units and expressions, for
// an editor to show. One that is absent has no text, keys or items.
type Typed struct{ v Value }

// Parse returns the whole of a file as it was typed. The error is a
// [diagnostic.Diagnostic], for a file whose layout cannot be read.
func Parse(data []byte) (Typed, error) {
	t := Typed{Scalar("")}
	text, stop := anyFile.decodeText(data)
	if stop != nil {
		return t, *stop
	}
	for _, width := range tabWidths(text) {
		var root *node
		if root, stop = anyFile.parse(text, width); stop == nil {
			if t.v.node = root; t.Key(ParametersKey).Stated() {
				t.Key(ParametersKey).v.Parameters(func(string, float64) {})
			}
			return t, nil
		}
	}
	return t, *stop
}

// Stated reports whether the file gives the value.
func (t Typed) Stated() bool { return !t.v.isBlank() }

// IsNone reports whether it says that there is none of something.
func (t Typed) IsNone() bool { return t.v.IsNone() }

// Key returns one of its keys, in any letter case.
func (t Typed) Key(name string) Typed {
	return Typed{Value{t.v.lookup((&node{text: name}).Word()).value, t.v.r, Join(t.v.Path, name)}}
}

// Keys returns the names of its keys, as they were spelt.
func (t Typed) Keys() (names []string) {
	for _, e := range t.v.entries() {
		names = append(names, e.key.text)
	}
	return names
}

// Items returns those of a list.
func (t Typed) Items() []Typed { return allTyped(t.v.Items()) }

// Tuple returns the numbers of a short list, or nil unless there are n.
func (t Typed) Tuple(n int) []Typed { return allTyped(t.v.Tuple(n, "")) }

func allTyped(values []Value) (all []Typed) {
	for _, v := range values {
		all = append(all, Typed{v})
	}
	return all
}

// At returns the value at a path such as "masses[1].at".
func (t Typed) At(path string) Typed {
	for step := range strings.SplitSeq(strings.ReplaceAll(path, "[", ".["), ".") {
		if !strings.HasPrefix(step, "[") {
			t = t.Key(step)
			continue
		}
		nodes, _ := t.v.asList()
		i, err := findItem(nodes, step)
		if err != nil {
			return Typed{Scalar("")}
		}
		t = t.Items()[i]
	}
	return t
}

// Text returns a single value without its quotes, and any other on one line.
func (t Typed) Text() string {
	var parts []string
	for i, n := range t.v.items {
		part := Typed{Value{node: n, r: t.v.r}}.Text()
		if n.kind == scalarNode && n.quoted {
			part = Quote(part)
		}
		if t.v.kind == mappingNode {
			part = t.v.keys[i].text + ": " + part
		}
		parts = append(parts, part)
	}
	switch {
	case t.v.kind == listNode:
		return "[" + strings.Join(parts, ", ") + "]"
	case t.v.kind == mappingNode:
		return "{" + strings.Join(parts, ", ") + "}"
	case t.v.isBlank():
		return ""
	}
	return t.v.text
}

// Number is [Value.Number], with the file's parameters.
func (t Typed) Number(kind quantity.Kind, unit string) (float64, bool) { return t.v.Number(kind, unit) }

var plainNumber = regexp.MustCompile(`^[-+=]?[\w.(][\w.%²³°/*+^() -]*$`)

// QuoteNumber is like [Quote] for a number, with any unit, or an expression.
func QuoteNumber(text string) string {
	if plainNumber.MatchString(text) {
		return text
	}
	return Quote(text)
}

// Decode returns a file's text as UTF-8 with line feeds.
func Decode(data []byte) (string, error) {
	text, stop := anyFile.decodeText(data)
	if stop != nil {
		return "", *stop
	}
	return string([]rune(strings.TrimSuffix(text, "\n"))), nil
}

// Encode undoes [Decode] for a changed text: it gets the encoding and line ends
// of the file, and a line that was not UTF-8 gets its own bytes back.
func Encode(file []byte, text string) ([]byte, error) {
	was, _ := anyFile.decodeText(file)
	for line := range strings.SplitSeq(was, "\n") {
		if shown := string([]rune(line)); shown != line {
			text = strings.Replace(text, shown, line, 1)
		}
	}
	return encodeLike(file, text)
}
