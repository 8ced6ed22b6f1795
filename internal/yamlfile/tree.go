package yamlfile

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// treeBuilder puts the lexer's scalars back into the parsed skeleton.
type treeBuilder struct {
	*lexer
	anchors map[string]*node
}

// tree returns the top node of a text, or the fault that stopped it.
func (f Format) tree(text string, tabWidth int) (*node, *diagnostic.Diagnostic) {
	b := treeBuilder{lex(f.Subject, text, tabWidth), map[string]*node{}}
	if b.stop != nil {
		return nil, b.stop
	}
	if len(b.scalars) == 0 {
		return nil, unreadable(0, "the "+f.Subject+" file is empty: it needs at least "+f.Least)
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
	if b.stop != nil {
		return nil, b.stop
	}
	return root, nil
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
		return b.list(line, n)
	case *ast.MappingNode:
		return b.mapping(line, n)
	case *ast.AnchorNode:
		anchor := b.nextMark()
		anchored := b.build(n.Value, line).withPrefix(anchor)
		b.anchors[n.Name.GetToken().Value] = anchored
		return anchored
	case *ast.AliasNode:
		name, mark := n.Value.GetToken().Value, b.nextMark()
		if anchored := b.anchors[name]; anchored != nil {
			alias := *anchored
			alias.span, alias.prefix, alias.alias = mark, span{}, true
			return &alias
		}
		return &node{line: line, span: mark, text: "*" + name, doubt: fmt.Sprintf("no anchor &%s stands before it: if it is text, put it in quotes", name)}
	}
	b.misplaced(line)
	return &node{line: line}
}

// nextMark keeps step with the lexer, since nodes are built in the order of the text.
func (b *treeBuilder) nextMark() (s span) {
	if len(b.marks) > 0 {
		s, b.marks = *b.marks[0], b.marks[1:]
	}
	return s
}

func (b *treeBuilder) list(line int, from *ast.SequenceNode) *node {
	list := &node{kind: listNode, line: max(line, from.Start.Position.Line), bracketed: from.IsFlowStyle}
	if list.bracketed {
		list.span = b.nextMark()
	}
	for _, item := range from.Values {
		var dash span
		if !list.bracketed {
			dash = b.nextMark()
		}
		list.items = append(list.items, b.buildChild(list, item, list.line).withPrefix(dash))
	}
	return list.spanEntries(list.items)
}

func (b *treeBuilder) mapping(line int, from *ast.MappingNode) *node {
	m := &node{kind: mappingNode, line: line, bracketed: from.Start.Type == token.MappingStartType}
	if m.bracketed {
		m.span = b.nextMark()
	}
	for _, e := range from.Values {
		key := b.buildChild(m, e.Key, line)
		m.keys, m.items = append(m.keys, key), append(m.items, b.buildChild(m, e.Value, key.line).withPrefix(key.span))
	}
	return m.spanEntries(m.keys)
}

// buildChild builds a child of parent, within the limits.
func (b *treeBuilder) buildChild(parent *node, child ast.Node, line int) *node {
	if b.stop != nil {
		return &node{}
	}
	n := b.build(child, line)
	// A long text counts as many values, since each alias of it is read again.
	const bytesPerValue = 32
	parent.descendants += 1 + n.descendants + len(n.text)/bytesPerValue
	parent.levels = max(parent.levels, n.levels+1)
	if parent.descendants > maxValues {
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
	parts[0].text, parts[0].end = strings.Join(words, " "), parts[len(parts)-1].end
	return parts[0]
}
