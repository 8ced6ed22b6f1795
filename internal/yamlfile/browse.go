package yamlfile

import "strings"

// Browse returns the top of any file, for an editor to look up values in it and
// show them. Its parameters are read, and no value's fault is ever reported.
// The error is a [diagnostic.Diagnostic], for a file whose layout cannot be read.
func Browse(data []byte) (Value, error) {
	f := anyFile.Parse("", data)
	if len(f.trees) == 0 {
		return Scalar(""), *f.stop
	}
	top := f.top(f.trees[0])
	top.Key(ParametersKey).Parameters(func(string, float64) {})
	return top, nil
}

// Stated reports whether the file gives the value. One that is absent has no text, keys or items.
func (n *node) Stated() bool { return !n.isBlank() }

// KeyNames returns those of a mapping, as they were spelt.
func (v Value) KeyNames() (names []string) {
	for _, e := range v.entries() {
		names = append(names, e.key.text)
	}
	return names
}

// At returns the value at a path such as "masses[1].at".
func (v Value) At(path string) Value {
	for _, step := range steps(path) {
		if !strings.HasPrefix(step, "[") {
			v = v.Key(step)
			continue
		}
		nodes, _ := v.asList()
		i, err := findItem(nodes, step)
		if err != nil {
			return Scalar("")
		}
		v = v.Items()[i]
	}
	return v
}

// Typed returns a single value without its quotes, and any other on one line.
func (n *node) Typed() string {
	var parts []string
	for i, item := range n.items {
		part := item.Typed()
		if item.quoted {
			part = Quote(part)
		}
		if n.kind == mappingNode {
			part = n.keys[i].text + ": " + part
		}
		parts = append(parts, part)
	}
	switch {
	case n.kind != scalarNode:
		return n.inBrackets(parts)
	case n.isBlank():
		return ""
	}
	return n.text
}
