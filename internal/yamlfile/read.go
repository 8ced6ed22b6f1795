// Package yamlfile reads and edits the YAML and JSON files that people type.
// A value is named by a path such as "masses[1].at", or "masses.outboard.at"
// for the item with that name. Faults are diagnostics with a key and a line.
//
// It reads a lenient dialect, which saved files rely on. The dialect is frozen:
// the files named dialect_*.go neither grow nor shrink what they accept.
package yamlfile

import (
	"cmp"
	"reflect"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// Limits on a file. A boat with deck lines of a thousand points takes a tenth
// of the values and less of the size; none needs more than seven levels.
const (
	MaxSize    = 1 << 20 // bytes
	maxValues  = 50_000  // keys, values and lists, with each alias written out
	maxNesting = 32
	maxKeys    = 500 // side by side; the YAML parser's work grows as their square
	maxFaults  = 100 // that are listed
)

// Format holds what messages say about one kind of file.
type Format struct {
	Subject    string // such as "boat", for a boat file
	Least      string // the shortest file that is sound
	IfTooLarge string // ends the message about a file's size
	// OtherNames are what people call some keys, too unlike them to be typing slips.
	OtherNames map[string][]string
	// Parents, if set, says in words where a key belongs.
	Parents func(key string) []string
	// Trees, if set, keeps what is parsed for the next reading of the same contents.
	Trees *Trees
}

// reader holds the state of one reading of a text.
type reader struct {
	Format
	places Places
	faults diagnostic.List
	failed map[string]bool // the paths of the values that could not be read

	parameters []*parameter

	decimalCommas   bool    // some number has one
	ambiguousMasses []Value // such as 1.250
}

func newReader(f Format) *reader {
	return &reader{Format: f, places: Places{map[string]int{}, map[string]string{}}, failed: map[string]bool{}}
}

// Read decodes a file's contents, with the settings in place of the values that
// they name. Where tabs leave the layout in doubt, decode is called for each way
// to read it. The error is a [diagnostic.List] of all the faults.
func Read[T any](f Format, name string, data []byte, settings []diagnostic.Setting, decode func(Value) T) (best T, _ Places, _ error) {
	text, stop := f.decodeText(data)
	if stop != nil {
		return best, Places{}, Refusal(name, diagnostic.List{*stop})
	}
	var chosen *reader
	for _, width := range tabWidths(text) {
		root, unparsed := f.tree(text, width)
		if unparsed != nil {
			stop = cmp.Or(stop, unparsed)
			continue
		}
		r, result := read(f, root, settings, decode)
		if chosen == nil || len(r.faults) < len(chosen.faults) {
			chosen, best = r, result
		} else if len(r.faults) == 0 && (!reflect.DeepEqual(best, result) || !reflect.DeepEqual(chosen.places, r.places)) {
			line := 1 + strings.Count(text[:strings.IndexByte(text, '\t')], "\n")
			return best, Places{}, Refusal(name, diagnostic.List{*unreadable(line, dependsOnTabs)})
		}
	}
	if chosen == nil {
		return best, Places{}, Refusal(name, diagnostic.List{*stop})
	}
	return best, chosen.places, Refusal(name, chosen.faults)
}

// ReadSettings is [Read] where there is no file, only settings.
func ReadSettings[T any](f Format, name string, settings []diagnostic.Setting, decode func(Value) T) (T, Places, error) {
	r, result := read(f, &node{}, settings, decode)
	return result, r.places, Refusal(name, r.faults)
}

func read[T any](f Format, root *node, settings []diagnostic.Setting, decode func(Value) T) (*reader, T) {
	r := newReader(f)
	var refused diagnostic.List
	for _, s := range settings {
		path, unknown := settingPath(root, s.Key)
		c := change{path: path, apply: replaceWith(s.Value)}
		changed, err := c.of(root)
		if err = cmp.Or(unknown, err); err != nil {
			refused = append(refused, fault(BadValue, 0, s.Key, err.Error()))
		} else if root = changed; s.Value != "" {
			r.places.settings[c.found] = s.Key
		}
	}
	result := decode(Value{node: root, r: r})
	r.refuseThousandsPoints()
	if len(r.faults) == 0 { // a setting may fail only because the file is misshapen
		r.faults = refused
	}
	return r, result
}
