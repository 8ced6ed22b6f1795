package render

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// sourceFile is one that a boat was built from.
type sourceFile struct{ path, holds, digest string }

func sourcesOf(b *models.Boat) (files []sourceFile) {
	if b.Path != "" || b.SHA256 != "" {
		files = append(files, sourceFile{b.Path, "boat file", b.SHA256})
	}
	for _, m := range b.Meshes {
		files = append(files, sourceFile{m.Path, words.Joined(", ", m.Format, words.Count(m.Triangles, "triangle")), m.SHA256})
	}
	for _, table := range b.Tables {
		files = append(files, sourceFile{table.Path, "table of " + words.Count(table.Masses, "item"), table.SHA256})
	}
	return files
}

// Files lists the files that a boat was built from, and those of the books that are
// written as data, with their digests, for a document that the command writes.
func Files(b *models.Boat, books ...*rules.Book) doc.Table {
	files, p := sourcesOf(b), pathsOf(b)
	for _, book := range books {
		if book.Text != "" {
			files = append(files, sourceFile{book.ID, "rule book", fmt.Sprintf("%x", sha256.Sum256([]byte(book.Text)))})
		}
	}
	return doc.Table{Rows: doc.Each(files, func(f sourceFile) doc.Row {
		return doc.Row{doc.Text(p.short(f.path)).Label("File"), doc.Text(f.holds).Label("Holds"), doc.Text(f.digest).Or("not recorded").Label("SHA-256")}
	})}
}

// paths names a boat's files without saying where they lie on the machine.
type paths struct {
	folder string   // the boat file's
	known  []string // longest first
}

func pathsOf(b *models.Boat) paths {
	known := doc.Each(sourcesOf(b), func(f sourceFile) string { return f.path })
	slices.SortStableFunc(known, func(a, b string) int { return len(b) - len(a) })
	return paths{filepath.Dir(cmp.Or(b.Path, b.Hull.File)), known}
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
