package workbench

import (
	"regexp"
	"strings"
	"sync"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/models"
)

// blank is the table of keys, from which the page makes its forms.
var blank = sync.OnceValue(models.BlankEntries)

// value is what a file says under one key, as it was typed.
type value struct {
	Text  string   `json:"text"`
	Parts []string `json:"parts,omitempty"` // the numbers of a position, box or extent
	Items int      `json:"items,omitempty"` // of a list
	Names []string `json:"names,omitempty"` // the keys that the user named
	None  bool     `json:"none,omitempty"`
}

// valuesOf returns those of all the keys that are stated, by their paths.
func valuesOf(root yamlfile.Value) map[string]value {
	values := map[string]value{}
	walk(blank(), root, "", func(key string, e models.Entry, t yamlfile.Value) {
		v := value{None: t.IsNone(), Parts: doc.Each(partsOf(e, t), yamlfile.Value.Typed)}
		switch {
		case isListOfGroups(e):
			v.Items = len(t.Items())
		case e.Type == "named":
			v.Names = t.KeyNames()
		case e.Type != "group":
			v.Text = t.Typed()
		}
		values[key] = v
	})
	return values
}

func isListOfGroups(e models.Entry) bool { return e.Type == "list" && e.Entries[0].Type == "group" }

// walk visits each of the entries that a file states, and all within them.
func walk(entries []models.Entry, group yamlfile.Value, path string, visit func(key string, e models.Entry, t yamlfile.Value)) {
	for _, e := range entries {
		name := nameOf(e.Path)
		key, t := yamlfile.Join(path, name), group.Key(name)
		if !t.Stated() {
			continue
		}
		switch visit(key, e, t); {
		case isListOfGroups(e):
			for i, item := range t.Items() {
				walk(e.Entries[0].Entries, item, yamlfile.Item(key, i), visit)
			}
		case e.Type == "named":
			for _, name := range t.KeyNames() {
				visit(yamlfile.Join(key, name), e.Entries[0], t.Key(name))
			}
		case e.Type == "group":
			walk(e.Entries, t, key, visit)
		}
	}
}

func nameOf(path string) string { return path[strings.LastIndexByte(path, '.')+1:] }

// partsOf returns the numbers of a value that has a fixed count of them, or nil.
func partsOf(e models.Entry, t yamlfile.Value) (parts []yamlfile.Value) {
	switch e.Type {
	case "position", "factors":
		return t.Tuple(3, "")
	case "extent":
		return t.Tuple(2, "")
	case "box":
		for _, corner := range t.Items() {
			parts = append(parts, corner.Tuple(3, "")...)
		}
	}
	if len(parts) != 6 {
		return nil
	}
	return parts
}

var anyIndex = regexp.MustCompile(`\[\d+\]`)

// entryAt returns the entry of the table for a path, or the zero one.
func entryAt(key string) models.Entry {
	return findEntry(blank(), anyIndex.ReplaceAllString(key, "[0]"))
}

func findEntry(entries []models.Entry, key string) models.Entry {
	for _, e := range entries {
		switch rest, within := strings.CutPrefix(key, e.Path); {
		case !within:
		case rest == "":
			return e
		case rest[0] == '.' && e.Type == "named":
			return e.Entries[0]
		case rest[0] == '.', rest[0] == '[':
			return findEntry(e.Entries, key)
		}
	}
	return models.Entry{}
}
