package yamlfile

import (
	"errors"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// Value is a node in its place in the file. A method that cannot read it records
// the fault, so that all of a file's faults are found at once.
type Value struct {
	*node
	r    *reader
	Path string // such as "masses[0].at"
}

// Fail records that the value cannot be read.
func (v Value) Fail(text string) {
	line := v.line
	if v.kind != scalarNode {
		line = v.keyLine()
	}
	v.r.fail(BadValue, line, v.Path, text)
}

// ErrReported stands for a fault that has been reported where it arose.
var ErrReported = errors.New("reported already")

// FailWith is [Value.Fail] for an error, which may be [ErrReported].
func (v Value) FailWith(err error) {
	if errors.Is(err, ErrReported) {
		v.Suppress(v.Path)
	} else {
		v.Fail(err.Error())
	}
}

func (v Value) keyLine() int {
	if v.Path == "" {
		return min(1, v.line)
	}
	return v.r.places.Line(v.Path)
}

// Failed reports whether the value at a path of the file could not be read.
func (v Value) Failed(path string) bool { return v.r.failed[path] }

// Suppress keeps the value at a path from being rejected for a fault elsewhere.
func (v Value) Suppress(path string) { v.r.failed[path] = true }

// Reject records a fault found after reading, unless it only follows from a
// value that could not be read: the path's own, or one that holds it.
func (v Value) Reject(path, text string) {
	for within := path; !v.Failed(within); within = Parent(within) {
		if within == "" {
			v.r.report(BadValue, v.r.places.Line(path), path, text)
			return
		}
	}
}

// AsOne calls read, and takes a fault in any part of the value for a fault of the whole.
func (v Value) AsOne(read func()) {
	before := len(v.r.faults)
	if read(); len(v.r.faults) > before {
		v.Suppress(v.Path)
	}
}

// Shown describes the value for a message.
func (v Value) Shown() string {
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

// child returns n as the value at the given path, and notes its line.
func (v Value) child(n *node, path string, line int) Value {
	v.r.places.lines[path] = line
	return Value{n, v.r, path}
}

// Key is a key that a mapping may have.
type Key struct {
	Name   string
	Needed string   // what to write, if it cannot be left out
	Unless []string // the keys beside any of which it can
	Read   func(Value)
}

// Keys reads a mapping's keys in the order given, whatever the file's.
func (v Value) Keys(keys ...Key) {
	known := make([]string, len(keys))
	for i, k := range keys {
		known[i] = k.Name
	}
	if v.kind != mappingNode {
		v.Fail(fmt.Sprintf(`found %s in place of keys, each written "key: value"; %s`, v.Shown(), keysHere(known)))
		return
	}
	found := make([]*entry, len(keys))
	for _, e := range v.entries() {
		if i := slices.Index(known, e.name); i >= 0 {
			found[i] = &e
		} else {
			v.unknown(e, known)
		}
	}
	stated := func(name string) bool { e := found[slices.Index(known, name)]; return e != nil && !e.value.isBlank() }
	for i, k := range keys {
		if found[i] == nil && k.Needed == "" {
			continue
		}
		switch e, path := found[i], Join(v.Path, k.Name); {
		case e != nil && !e.value.isBlank():
			k.Read(v.child(e.value, path, e.key.line))
		case slices.ContainsFunc(k.Unless, stated):
		case e != nil && k.Needed != "":
			v.r.fail(MissingKey, e.key.line, path, "it has no value: "+k.Needed)
		case k.Needed != "" && !v.Failed(path):
			v.r.fail(MissingKey, v.keyLine(), path, "it is needed: "+k.Needed)
		}
	}
}

// Named reads a mapping whose keys are names that the user chose, in the file's
// order. The example is for the message, if the value is no mapping.
func (v Value) Named(example string, read func(name string, value Value)) {
	if v.kind != mappingNode {
		v.Fail(fmt.Sprintf("found %s in place of names with values, such as %s", v.Shown(), example))
		return
	}
	for _, e := range v.entries() {
		read(e.key.text, v.child(e.value, Join(v.Path, e.key.text), e.key.line))
	}
}

// Key returns the value of one of a mapping's keys, in any letter case.
func (v Value) Key(name string) Value {
	e, path := v.lookup(Normal(name)), Join(v.Path, name)
	if e.value.isBlank() {
		return Value{e.value, v.r, path}
	}
	return v.child(e.value, path, e.key.line)
}

func (n *node) own(name string) int {
	return slices.IndexFunc(n.keys, func(key *node) bool { return key.Word() == name })
}

// entry is a key of a mapping, with its value.
type entry struct {
	name       string // in lower case
	key, value *node
}

// entries returns each key once: the mapping's own, then those that "<<" merges in.
func (v Value) entries() []entry {
	var merged []entry
	own := make([]entry, 0, len(v.keys))
	lines := map[string]int{}
	for i, key := range v.keys {
		e := entry{key.Word(), key, v.items[i]}
		first, repeated := lines[e.name]
		switch {
		case e.name == "<<":
			merged = append(merged, Value{e.value, v.r, v.Path}.merged()...)
		case repeated:
			v.r.report(RepeatedKey, key.line, v.Path, fmt.Sprintf(
				`the key %s is already on line %d: keep one, or if a new item starts here, put "- " before it`, quantity.Quote(key.text), first))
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

func (v Value) merged() (all []entry) {
	switch v.kind {
	case mappingNode:
		return v.entries()
	case listNode:
		for _, item := range v.items {
			all = append(all, Value{item, v.r, v.Path}.merged()...)
		}
	default:
		v.Fail("<< takes the alias of a set of keys, such as <<: *seat")
	}
	return all
}
