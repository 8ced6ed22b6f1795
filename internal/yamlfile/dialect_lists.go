package yamlfile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// IsNone reports whether the value says that there is none of something.
func (n *node) IsNone() bool {
	if n.kind == listNode {
		return len(n.items) == 0
	}
	return n.kind == scalarNode && slices.Contains([]string{"none", "0", "0.0", "no", "false"}, n.Word())
}

// asList returns a list's items. One set of keys may stand alone, without its dash.
func (n *node) asList() (items []*node, ok bool) {
	if n.kind == mappingNode && len(n.keys) > 0 {
		return []*node{n}, true
	}
	return n.items, n.kind == listNode || n.IsNone()
}

// Items returns a list's items: none where the file says none, and nil after a fault.
func (v Value) Items() []Value {
	items, ok := v.asList()
	if !ok {
		v.Fail(fmt.Sprintf(`found %s in place of a list: start each item with "- ", or write [] if there is none`, v.Shown()))
		return nil
	}
	values := make([]Value, len(items))
	for i, n := range items {
		values[i] = v.child(n, Item(v.Path, i), n.line)
	}
	return values
}

// joinsItems reports whether item, in the list n, may be several: the lexer
// leaves together what has no space after its commas.
func (n *node) joinsItems(item *node) bool {
	return n.kind == listNode && n.bracketed && !item.quoted && strings.Contains(item.text, ",")
}

// Names returns a list of texts, or one text alone.
func (v Value) Names() []string {
	items, names := []Value{v}, []string{}
	if v.kind != scalarNode || v.IsNone() && !v.quoted {
		items = v.Items()
	}
	for _, item := range items {
		if name, ok := item.Text("a name"); ok && v.joinsItems(item.node) {
			names = append(names, strings.Split(name, ",")...)
		} else if ok {
			names = append(names, name)
		}
	}
	return names
}

// Tuple returns the n entries of a short list of numbers, or nil after a fault.
func (v Value) Tuple(n int, example string) (values []Value) {
	items := v.items
	if v.kind == scalarNode {
		items = []*node{v.node}
	}
	if v.kind == mappingNode || slices.ContainsFunc(items, func(n *node) bool { return n.kind != scalarNode }) {
		v.Fail(fmt.Sprintf("it must be a list of %d numbers, such as %s", n, example))
		return nil
	}
	if len(items) == n {
		for _, item := range items {
			values = append(values, Value{item, v.r, v.Path})
		}
		return values
	}
	texts, err := quantity.SplitTuple(v.asTyped(items), n)
	if err != nil {
		v.Fail(fmt.Sprintf("%v; for example %s", err, example))
	}
	for _, t := range texts {
		values = append(values, Value{&node{text: t, line: v.line}, v.r, v.Path})
	}
	return values
}

// asTyped joins the items, with semicolons where no comma could have parted them.
func (v Value) asTyped(items []*node) string {
	separator := "; "
	if v.bracketed && !slices.ContainsFunc(items, func(n *node) bool { return n.quoted }) {
		separator = ", "
	}
	texts := make([]string, len(items))
	for i, n := range items {
		texts[i] = n.text
	}
	return strings.Join(texts, separator)
}

// Points returns the items of a list of points, or nil if the value is anything else.
func (v Value) Points() []Value {
	if v.kind != listNode || v.isPoint() {
		return nil
	}
	return v.Items()
}

// Lines is [Value.Items] for lists of points, one of which may stand alone.
func (v Value) Lines() []Value {
	if v.kind == listNode && len(v.items) > 0 && v.items[0].isPoint() {
		v.node = &node{kind: listNode, line: v.line, items: []*node{v.node}}
	}
	return v.Items()
}

// isPoint reports whether the value is a list of nothing but numbers.
func (n *node) isPoint() bool {
	return n.kind == listNode && len(n.items) > 0 && !slices.ContainsFunc(n.items, func(item *node) bool {
		_, err := quantity.SplitTuple(item.text, 3)
		return item.kind != scalarNode || err == nil && !n.bracketed
	})
}
