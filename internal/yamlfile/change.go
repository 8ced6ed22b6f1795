package yamlfile

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spelling"
)

// change replaces one value of a tree. It copies the nodes on the way there and
// shares the rest. A blank value stands for an absent one, before and after.
type change struct {
	path  string
	apply func(key string, old *node) (*node, error)
	found string // the path that was taken, with an index for each name
}

// replaceWith applies a value that is typed as it would be after its key.
func replaceWith(typed string) func(string, *node) (*node, error) {
	return func(key string, _ *node) (*node, error) {
		if strings.ContainsAny(typed, "\r\n") || len(typed) > MaxSize {
			return nil, errors.New("give the value on one line")
		}
		root, stop := Format{}.tree(strconv.Quote(key)+": "+typed+"\n", 2)
		if stop != nil || len(root.items) != 1 {
			return nil, fmt.Errorf("%s is not one value: check its quotes, commas and brackets", quantity.Quote(typed))
		}
		if doubt := root.items[0].doubt; doubt != "" {
			return nil, fmt.Errorf("%s cannot be read, since %s", quantity.Quote(typed), doubt)
		}
		return root.items[0].detached(), nil
	}
}

// detached marks n and all within it as not from the file.
func (n *node) detached() *node {
	n.line = 0
	for _, inner := range slices.Concat(n.keys, n.items) {
		inner.detached()
	}
	return n
}

func (c *change) of(root *node) (*node, error) {
	steps := steps(c.path)
	if len(steps) > maxNesting || slices.Contains(steps, "") {
		return nil, errors.New("it is not the path of a key, such as hull.units or masses[0].at")
	}
	return c.within(root, "", steps)
}

func (c *change) within(n *node, key string, steps []string) (*node, error) {
	if len(steps) == 0 {
		return c.apply(key, n)
	}
	name := Normal(steps[0])
	// A set of keys may also be the one item of a list.
	isItem := key != "" && len(steps) > 1 && n.own(name) < 0 && n.lookup("name").value.Word() == name
	if name != "" && name[0] == '[' || n.kind == listNode && len(n.items) > 0 || isItem {
		return c.withinList(n, name, steps[1:])
	}
	if n.kind != mappingNode && !n.isBlank() && !n.IsNone() {
		return nil, fmt.Errorf("%s has no keys", c.found)
	}
	old := n.lookup(name)
	c.found = Join(c.found, name)
	value, err := c.within(old.value, name, steps[1:])
	if err != nil || value == old.value || value.isBlank() && old.value.isBlank() {
		return n, err
	}
	if len(steps) == 1 {
		old.key = &node{text: name}
	}
	m := n.copyAs(mappingNode)
	switch i := n.own(name); {
	case i < 0:
		m.keys, m.items = append(m.keys, old.key), append(m.items, value)
	case value.isBlank() && n.own("<<") < 0: // otherwise it must stay, to hide what is merged in
		m.keys, m.items = slices.Delete(m.keys, i, i+1), slices.Delete(m.items, i, i+1)
	default:
		m.keys[i], m.items[i] = old.key, value
	}
	return m, nil
}

func (c *change) withinList(n *node, step string, rest []string) (*node, error) {
	items, ok := n.asList()
	if !ok && !n.isBlank() || slices.ContainsFunc(items, n.joinsItems) {
		return nil, fmt.Errorf("%s has no items that can be set apart: set the whole of it", c.found)
	}
	i, err := findItem(items, step)
	if err != nil {
		return nil, fmt.Errorf("%s %w", c.found, err)
	}
	c.found = Item(c.found, i)
	value, err := c.within(items[i], "", rest)
	if err != nil || value == items[i] {
		return n, err
	}
	if n.kind == mappingNode && value.kind == mappingNode && len(value.keys) > 0 {
		return value, nil
	}
	list := n.copyAs(listNode)
	if list.items = slices.Clone(items); value.isBlank() {
		list.items = slices.Delete(list.items, i, i+1)
	} else {
		list.items[i] = value
	}
	return list, nil
}

// findItem finds an item by an index such as "[0]", or by its name.
func findItem(items []*node, step string) (int, error) {
	if i, err := strconv.Atoi(strings.Trim(step, "[]")); step == Item("", i) && err == nil {
		if i < 0 || i >= len(items) {
			return 0, fmt.Errorf("has no item %d: it has %d, counted from 0", i, len(items))
		}
		return i, nil
	}
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = item.lookup("name").value.Word()
	}
	i := slices.Index(names, step)
	switch near, _ := spelling.Nearest(step, slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })); {
	case i < 0 && near == "":
		return 0, errors.New("has no named items: give an index, such as [0]")
	case i < 0:
		return 0, fmt.Errorf("has no item named %s: the nearest is %s", quantity.Quote(step), quantity.Quote(near))
	case slices.Contains(names[i+1:], step):
		return 0, fmt.Errorf("has several items named %s: give an index, such as [%d]", quantity.Quote(step), i)
	}
	return i, nil
}

// lookup returns a mapping's own or merged entry, or else a new and blank one.
func (n *node) lookup(name string) entry {
	for _, e := range new(File).top(n).entries() {
		if e.name == name {
			return e
		}
	}
	return entry{name, &node{text: name}, &node{}}
}

// copyAs returns a copy of n that can be changed, or an empty node if n is of another kind.
func (n *node) copyAs(kind nodeKind) *node {
	if n.kind != kind {
		return &node{kind: kind}
	}
	c := *n
	c.keys, c.items = slices.Clone(n.keys), slices.Clone(n.items)
	return &c
}
