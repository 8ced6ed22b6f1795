package render

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Files lists the files that a boat was built from, with their digests, for a document that the command writes.
func Files(b *models.Boat) (t doc.Table) {
	p := pathsOf(b)
	add := func(path, holds, digest string) {
		t.Rows = append(t.Rows, doc.Row{doc.Text(p.short(path)).Label("File"), doc.Text(holds).Label("Holds"), doc.Text(digest).Or("not recorded").Label("SHA-256")})
	}
	if b.Path != "" || b.SHA256 != "" {
		add(b.Path, "boat file", b.SHA256)
	}
	for _, m := range b.Meshes {
		add(m.Path, joinGiven(", ", m.Format, doc.Count(m.Triangles, "triangle")), m.SHA256)
	}
	for _, table := range b.Tables {
		add(table.Path, "table of "+doc.Count(table.Masses, "item"), table.SHA256)
	}
	return t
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
	for _, table := range b.Tables {
		p.known = append(p.known, table.Path)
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

// within returns the text with the paths in it shortened.
func (p paths) within(text string) string {
	var pairs []string
	for _, path := range p.known {
		if path != "" {
			pairs = append(pairs, path, p.short(path))
		}
	}
	return strings.NewReplacer(pairs...).Replace(text)
}
