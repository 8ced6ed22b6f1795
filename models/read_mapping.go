package models

import (
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// value is a node in its place in the file.
type value struct {
	*node
	r    *reader
	path string // such as "masses[0].at"
}

func (r *reader) fail(line int, path, text string) {
	r.faults = append(r.faults, placedFault{line, fault{path, text}})
	r.failed[path] = true
}

// restsOn keeps key from being judged against another that could not be read.
func (r *reader) restsOn(key, other string) {
	if r.failed[other] {
		r.failed[key] = true
	}
}

func (v value) fail(text string) {
	line := v.line
	if v.kind != scalarNode {
		line = max(1, v.r.d.line(v.path))
	}
	v.r.fail(line, v.path, text)
}

// child returns n as the value at the given path, and notes its line.
func (v value) child(n *node, path string, line int) value {
	v.r.d.lines[path] = line
	return value{n, v.r, path}
}

func (v value) pathTo(key string) string {
	if v.path == "" {
		return key
	}
	return v.path + "." + key
}

// shown describes the value for a message.
func (v value) shown() string {
	switch {
	case v.kind == listNode:
		return "a list"
	case v.kind == mappingNode:
		return "a set of keys"
	case v.isBlank():
		return "an empty entry"
	}
	return quantity.Quote(v.text)
}

// field is a key that a mapping may have.
type field struct {
	key    string
	advice string // what to write, if the key is needed
	read   func(value)
}

func optional(key string, read func(value)) field { return field{key: key, read: read} }

func needed(key, advice string, read func(value)) field { return field{key, advice, read} }

// entry is a key of a mapping, with its value.
type entry struct {
	name       string // in lower case
	key, value *node
}

// mapping reads the fields in their own order, whatever the file's.
func (v value) mapping(fields ...field) {
	known := make([]string, len(fields))
	for i, f := range fields {
		known[i] = f.key
	}
	if v.kind != mappingNode {
		v.fail(fmt.Sprintf(`found %s in place of keys, each written "key: value"; %s`, v.shown(), keysHere(known)))
		return
	}
	found := make([]*entry, len(fields))
	for _, e := range v.entries() {
		if i := slices.Index(known, e.name); i >= 0 {
			found[i] = &e
		} else {
			v.unknown(e, known)
		}
	}
	for i, f := range fields {
		switch e, path := found[i], v.pathTo(f.key); {
		case e != nil && !e.value.isBlank():
			f.read(v.child(e.value, path, e.key.line))
		case e != nil && f.advice != "":
			v.r.fail(e.key.line, path, "it has no value: "+f.advice)
		case f.advice != "" && !v.r.failed[path]:
			v.r.fail(max(1, v.r.d.line(v.path)), path, "it is needed: "+f.advice)
		}
	}
}

// entries returns each key once: the mapping's own, then those that "<<" merges in.
func (v value) entries() []entry {
	var own, merged []entry
	lines := map[string]int{}
	for i, key := range v.keys {
		e := entry{key.lowered(), key, v.items[i]}
		first, repeated := lines[e.name]
		switch {
		case e.name == "<<":
			merged = append(merged, value{e.value, v.r, v.path}.merged()...)
		case repeated:
			v.r.faults = append(v.r.faults, placedFault{key.line, fault{v.path, fmt.Sprintf(
				`the key %s is already on line %d: keep one, or if a new item starts here, put "- " before it`, quantity.Quote(key.text), first)}})
		default:
			own, lines[e.name] = append(own, e), key.line
		}
	}
	for _, e := range merged {
		if _, stated := lines[e.name]; !stated {
			own, lines[e.name] = append(own, e), e.key.line
		}
	}
	return own
}

func (v value) merged() (all []entry) {
	switch v.kind {
	case mappingNode:
		return v.entries()
	case listNode:
		for _, item := range v.items {
			all = append(all, value{item, v.r, v.path}.merged()...)
		}
	default:
		v.fail("<< takes the alias of a set of keys, such as <<: *seat")
	}
	return all
}

// isKnownFormat is asked before anything else, since in a later format the
// other keys may mean anything.
func (v value) isKnownFormat() bool {
	for i, key := range v.keys {
		if key.lowered() != "format" || v.items[i].isBlank() {
			continue
		}
		format, stated := 1, v.child(v.items[i], "format", key.line)
		whole(&format)(stated)
		if format > 1 {
			stated.fail(fmt.Sprintf("%d is newer than format 1, which this release reads: update Plimsoll", format))
			v.r.failed[""] = true
			return false
		}
		if format < 1 {
			stated.fail(fmt.Sprintf("%d is not a format: write format: 1", format))
		}
	}
	return true
}

func object[T any](to *T, read func(value, *T)) func(value) {
	return func(v value) { read(v, to) }
}

// pointer makes a value that is absent until it has been read without fault.
func pointer[T any](to **T, read func(*T) func(value)) func(value) {
	return func(v value) {
		p := new(T)
		if read(p)(v); !v.r.failed[v.path] {
			*to = p
		}
	}
}

// isNone reports whether the value says that the boat has none of something.
func (v value) isNone() bool {
	if v.kind == listNode {
		return len(v.items) == 0
	}
	return v.kind == scalarNode && slices.Contains([]string{"none", "0", "0.0", "no", "false"}, v.lowered())
}

// orNone leaves the zero value where the file says none.
func orNone(read func(value)) func(value) {
	return func(v value) {
		if !v.isNone() {
			read(v)
		}
	}
}

// listOf reads a list, which is empty and not nil where the file says none. One
// item may stand alone, without its dash.
func listOf[T any](to *[]T, read func(value, *T)) func(value) {
	return func(v value) {
		items := v.items
		switch {
		case v.isNone():
		case v.kind == mappingNode && len(v.keys) > 0:
			items = []*node{v.node}
		case v.kind != listNode:
			v.fail(fmt.Sprintf(`found %s in place of a list: start each item with "- ", or write [] if there is none`, v.shown()))
			return
		}
		*to = make([]T, len(items))
		for i, n := range items {
			read(v.child(n, item(v.path, i), n.line), &(*to)[i])
		}
	}
}
