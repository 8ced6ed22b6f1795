package models

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"
	"golang.org/x/text/width"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

type nodeKind int

const (
	scalarNode nodeKind = iota
	listNode
	mappingNode
)

// node is a value of a boat file as it was typed. An alias shares its anchor's node.
type node struct {
	kind nodeKind
	line int

	text   string
	quoted bool
	doubt  string // why the text cannot be trusted, and how to mend it

	keys, items []*node // a mapping has both, in step
	bracketed   bool

	// With aliases written out, the number of nodes within this one, and of
	// levels below it.
	within, levels int
	placed         bool // the parser found a place for this scalar
}

// isBlank reports whether the value was left out, which is the same as leaving
// out its key.
func (n *node) isBlank() bool {
	return n.kind == scalarNode && (n.text == "" || !n.quoted && (n.text == "null" || n.text == "~"))
}

// lowered returns a key or word without its letter case, and without the wide
// letters of East Asian keyboards.
func (n *node) lowered() string {
	return strings.ToLower(strings.TrimSpace(width.Fold.String(n.text)))
}

// treeBuilder puts the lexer's scalars back into the parsed skeleton.
type treeBuilder struct {
	*lexer
	source  string
	anchors map[string]*node
}

// parseTree returns the top node of a boat file, or the fault that stopped it.
func parseTree(text string, tabWidth int) (*node, *placedFault) {
	b := treeBuilder{lexer: lex(text, tabWidth), source: text, anchors: map[string]*node{}}
	if b.stop != nil {
		return nil, b.stop
	}
	if len(b.scalars) == 0 {
		return nil, faultOnLine(0, "the boat file is empty: it needs at least hull: {file: NAME.stl}")
	}
	file, err := parser.ParseBytes([]byte(b.skeleton.String()), 0)
	if err != nil {
		line := 1
		var syntax yaml.Error
		if errors.As(err, &syntax) && syntax.GetToken() != nil {
			line = b.lineOf(syntax.GetToken().Value, syntax.GetToken().Position.Line)
		}
		b.misplaced(line)
		return nil, b.stop
	}
	root := b.build(file.Docs[0].Body, 1)
	for _, s := range b.scalars {
		if !s.placed {
			b.misplaced(s.line)
		}
	}
	return root, b.stop
}

// named returns the scalar that a word of the skeleton stands for, or nil.
func (b *treeBuilder) named(word string) *node {
	i, err := strconv.Atoi(strings.TrimPrefix(word, "s"))
	if err != nil || i < 0 || i >= len(b.scalars) || word[0] != 's' {
		return nil
	}
	return b.scalars[i]
}

// lineOf returns the line of the last scalar in a piece of the skeleton.
func (b *treeBuilder) lineOf(piece string, otherwise int) int {
	line := otherwise
	for word := range strings.FieldsSeq(piece) {
		if s := b.named(word); s != nil {
			line = s.line
		}
	}
	return line
}

func (b *treeBuilder) misplaced(line int) {
	if b.stop != nil {
		return
	}
	lines := strings.Split(b.source, "\n")
	typed := strings.TrimSpace(lines[min(max(line, 1), len(lines))-1])
	b.failOn(line, quantity.Quote(typed)+` does not fit here: on this line and the next or last, check that each key is written "key: value", `+
		"that keys of one level line up, and that commas part the entries in brackets")
}

// build converts n, which may be nil, and is on the given line if it has none of its own.
func (b *treeBuilder) build(n ast.Node, line int) *node {
	switch n := n.(type) {
	case nil, *ast.NullNode:
		return &node{line: line}
	case *ast.StringNode:
		return b.text(n.Value, line)
	case *ast.SequenceNode:
		list := &node{kind: listNode, line: max(line, n.Start.Position.Line), bracketed: n.IsFlowStyle}
		for _, item := range n.Values {
			list.items = append(list.items, b.adopt(list, item, list.line))
		}
		return list.onFirstLine(list.items)
	case *ast.MappingNode:
		return b.mapping(line, n.Values...)
	case *ast.MappingValueNode:
		return b.mapping(line, n)
	case *ast.AnchorNode:
		anchored := b.build(n.Value, line)
		b.anchors[n.Name.GetToken().Value] = anchored
		return anchored
	case *ast.AliasNode:
		name := n.Value.GetToken().Value
		if anchored := b.anchors[name]; anchored != nil {
			return anchored
		}
		return &node{line: line, text: "*" + name, doubt: fmt.Sprintf("no anchor &%s stands before it: if it is text, put it in quotes", name)}
	}
	b.misplaced(line)
	return &node{line: line}
}

// onFirstLine moves n to the line of its first entry.
func (n *node) onFirstLine(entries []*node) *node {
	if len(entries) > 0 {
		n.line = max(n.line, entries[0].line)
	}
	return n
}

func (b *treeBuilder) mapping(line int, entries ...*ast.MappingValueNode) *node {
	m := &node{kind: mappingNode, line: line}
	for _, e := range entries {
		key := b.adopt(m, e.Key, line)
		m.keys, m.items = append(m.keys, key), append(m.items, b.adopt(m, e.Value, key.line))
	}
	return m.onFirstLine(m.keys)
}

// adopt builds a child of parent, within the limits.
func (b *treeBuilder) adopt(parent *node, child ast.Node, line int) *node {
	if b.stop != nil {
		return &node{}
	}
	n := b.build(child, line)
	// A long text counts as many values, since each alias of it is read again.
	const bytesPerValue = 32
	parent.within += 1 + n.within + len(n.text)/bytesPerValue
	parent.levels = max(parent.levels, n.levels+1)
	if parent.within > maxValues {
		b.failOn(line, tooManyValues)
	} else if parent.levels > maxNesting {
		b.failOn(line, tooDeep)
	}
	return n
}

// text returns the scalar for a string of the skeleton. There are several in
// it where a value without quotes runs on to further lines.
func (b *treeBuilder) text(piece string, line int) *node {
	var parts []*node
	var words []string
	for word := range strings.FieldsSeq(piece) {
		s := b.named(word)
		if s == nil || len(parts) > 0 && (s.quoted || parts[0].quoted || s.doubt != "") {
			b.misplaced(b.lineOf(piece, line))
			return &node{line: line}
		}
		s.placed = true
		parts, words = append(parts, s), append(words, s.text)
	}
	if len(parts) == 0 {
		return &node{line: line}
	}
	parts[0].text = strings.Join(words, " ")
	return parts[0]
}
