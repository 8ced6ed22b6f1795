package yamlfile

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// reader holds the state of one reading of a file.
type reader struct {
	*File
	places Places
	texts  []string // all that have been read, in order
	faults diagnostic.List
	failed map[string]bool // the paths of the values that could not be read

	parameters []*parameter

	decimalCommas   bool    // some number has one
	ambiguousMasses []Value // such as 1.250
}

// top starts a reading of a tree.
func (f *File) top(root *node) Value {
	return Value{node: root, r: &reader{File: f, places: Places{map[string]int{}, map[string]string{}}, failed: map[string]bool{}}}
}

// Scalar returns a value that is from no file.
func Scalar(text string) Value { return new(File).top(&node{text: text}) }

// Read decodes a file, with the settings in place of the values that they name.
// Where tabs leave the layout in doubt, decode is called for each way to read
// it. The error is a [diagnostic.List] of all the faults.
func Read[T any](f *File, settings []diagnostic.Setting, decode func(Value) T) (best T, _ Places, _ error) {
	if len(f.trees) == 0 {
		return best, Places{}, Refusal(f.Name, diagnostic.List{*f.stop})
	}
	var chosen *reader
	for _, root := range f.trees {
		v := f.top(root)
		r, refused := v.r, v.apply(settings)
		result := decode(v)
		r.refuseThousandsPoints()
		if len(r.faults) == 0 { // a setting may fail only because the file is misshapen
			r.faults = refused
		}
		switch {
		case chosen == nil || len(r.faults) < len(chosen.faults):
			chosen, best = r, result
		case len(r.faults) == 0 && !r.agreesWith(chosen):
			line := 1 + strings.Count(f.text[:strings.IndexByte(f.text, '\t')], "\n")
			return best, Places{}, Refusal(f.Name, diagnostic.List{*unreadable(line, dependsOnTabs)})
		}
	}
	return best, chosen.places, Refusal(f.Name, chosen.faults)
}

// agreesWith reports whether two readings found the same texts under the same keys.
func (r *reader) agreesWith(other *reader) bool {
	return slices.Equal(r.texts, other.texts) && maps.Equal(r.places.lines, other.places.lines)
}

// apply makes the top value that of a changed tree, and returns the faults of the settings that it could not take.
func (v *Value) apply(settings []diagnostic.Setting) (refused diagnostic.List) {
	for _, s := range settings {
		path, unknown := settingPath(v.node, s.Key)
		c := change{path: path, apply: replaceWith(s.Value)}
		changed, err := c.of(v.node)
		if err = cmp.Or(unknown, err); err != nil {
			refused = append(refused, fault(BadValue, 0, s.Key, err.Error()))
		} else if v.node = changed; s.Value != "" {
			v.r.places.settings[c.found] = s.Key
		}
	}
	return refused
}
