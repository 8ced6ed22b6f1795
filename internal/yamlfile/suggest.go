package yamlfile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spelling"
)

// unknown reports a key that is not among the known ones.
func (v Value) unknown(e entry, known []string) {
	if len(v.r.faults) > maxFaults { // it would not be listed, so spare the search
		return
	}
	if v.Path == "" && e.key.line == 0 { // a setting may name a parameter too
		known = append(v.lookup(ParametersKey).value.names(), known...)
	}
	near, likely := v.r.format.nearest(e.name, known)
	advice := fmt.Sprintf("the nearest is %q, and %s", near, keysHere(known))
	var parents []string
	if v.r.format.Parents != nil {
		parents = v.r.format.Parents(e.name)
	}
	switch {
	case e.key.doubt != "":
		advice = e.key.doubt
	case len(parents) > 0 && !slices.Contains(v.r.format.OtherNames[e.name], near):
		advice = fmt.Sprintf("it belongs %s, so check its indentation; the nearest here is %q", strings.Join(parents, " or "), near)
	case likely:
		advice = fmt.Sprintf("did you mean %q?", near)
	case e.value.isBlank():
		advice += "; if it is part of the value before it, put that value in quotes"
	}
	if likely {
		v.Suppress(Join(v.Path, near)) // its absence is the same fault
	}
	path := v.Path
	if e.key.line == 0 { // a setting's fault is under its own key
		path = Join(path, e.name)
	}
	v.r.report(UnknownKey, e.key.line, path, fmt.Sprintf("unknown key %s: %s", quantity.Quote(e.key.text), advice))
}

// names returns the keys of a mapping.
func (n *node) names() (names []string) {
	for _, key := range n.keys {
		names = append(names, key.Word())
	}
	return names
}

func keysHere(known []string) string {
	return "the keys here are " + strings.Join(slices.DeleteFunc(slices.Clone(known), func(key string) bool { return key == "$schema" }), ", ")
}

// nearest returns the known word most like the typed one, and whether it is so
// like that it was probably meant.
func (f Format) nearest(typed string, known []string) (best string, likely bool) {
	for _, other := range f.OtherNames[typed] {
		if slices.Contains(known, other) {
			return other, true
		}
	}
	return spelling.Nearest(typed, known)
}
