package render

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
)

type fileEntry struct{ Name, Holds, SHA256 string }

func fileEntries(b *models.Boat, p paths) []fileEntry {
	var out []fileEntry
	if b.Path != "" || b.SHA256 != "" {
		out = append(out, fileEntry{p.short(b.Path), "boat file", b.SHA256})
	}
	for _, m := range b.Meshes {
		out = append(out, fileEntry{p.short(m.Path), joinGiven(", ", m.Format, strconv.Itoa(m.Triangles)+" triangles"), m.SHA256})
	}
	return out
}

// paths names a boat's files without saying where they lie on the machine.
type paths struct {
	folder string   // the boat file's
	known  []string // longest first
}

func pathsOf(b *models.Boat) paths {
	p := paths{folder: filepath.Dir(cmp.Or(b.Path, b.Hull.File)), known: []string{b.Path}}
	for _, m := range b.Meshes {
		p.known = append(p.known, m.Path)
	}
	slices.SortStableFunc(p.known, func(a, b string) int { return len(b) - len(a) })
	return p
}

// short returns a path from the boat file's folder, or the file's name alone if
// it lies outside.
func (p paths) short(path string) string {
	if path == "" {
		return ""
	}
	if inside, err := filepath.Rel(p.folder, path); err == nil && filepath.IsLocal(inside) {
		return sheet.Plain(filepath.ToSlash(inside))
	}
	return sheet.Plain(filepath.Base(path))
}

// within returns the texts with the paths in them shortened.
func (p paths) within(texts ...string) []string {
	var pairs, out []string
	for _, path := range p.known {
		if path != "" {
			pairs = append(pairs, path, p.short(path))
		}
	}
	shorten := strings.NewReplacer(pairs...)
	for _, text := range texts {
		out = append(out, shorten.Replace(text))
	}
	return out
}
