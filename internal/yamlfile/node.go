package yamlfile

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/width"
)

type nodeKind int

const (
	scalarNode nodeKind = iota
	listNode
	mappingNode
)

// span is a stretch of the text, in bytes.
type span struct{ start, end int }

// node is a value as it was typed. An alias shares its anchor's entries.
type node struct {
	kind   nodeKind
	line   int  // 0 if it is not from the file
	span        // a key's takes in its colon
	prefix span // the key, dash or anchor before it

	text   string
	quoted bool
	doubt  string // why the text cannot be trusted, and how to mend it

	keys, items      []*node // a mapping has both, in step
	bracketed, alias bool

	// With aliases written out, the number of nodes within this one, and of
	// levels below it.
	descendants, levels int
	placed              bool // the parser found a place for this scalar
}

// isBlank reports whether the value was left out, which is the same as leaving
// out its key.
func (n *node) isBlank() bool {
	return n.kind == scalarNode && (n.text == "" || !n.quoted && (n.text == "null" || n.text == "~"))
}

// IsScalar reports whether the value is one text or number, and no list or set of keys.
func (n *node) IsScalar() bool { return n.kind == scalarNode }

// Word returns the value's text as [Normal] leaves it.
func (n *node) Word() string { return Normal(n.text) }

// Normal returns a key or word without its letter case, and without the wide
// letters of East Asian keyboards.
func Normal(text string) string {
	if utf8.RuneCountInString(text) != len(text) { // folding is slow, and leaves ASCII alone
		text = width.Fold.String(text)
	}
	return strings.ToLower(strings.TrimSpace(text))
}

// withPrefix adds to n's prefix the mark that stands before it, which may be empty.
func (n *node) withPrefix(mark span) *node {
	if mark.end > 0 {
		n.prefix = span{mark.start, max(mark.end, n.prefix.end)}
	} else if n.prefix.end == 0 {
		n.prefix = span{n.start, n.start}
	}
	if n.end == 0 {
		n.span = span{n.prefix.end, n.prefix.end}
	}
	return n
}

// spanEntries gives n the line of its first entry and, without brackets, the span of them all.
func (n *node) spanEntries(entries []*node) *node {
	if len(entries) > 0 {
		n.line = max(n.line, entries[0].line)
		if !n.bracketed {
			n.span = span{n.items[0].prefix.start, n.items[len(n.items)-1].end}
		}
	}
	return n
}
