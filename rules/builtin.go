package rules

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/spelling"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

// written are the books that are written in Go.
var written = []*Book{&unece, &us183}

// embedded are the books that are written as data, each in the file books/ID.yaml.
var embedded = []string{"imo-2008", "us-46cfr170", "us-46cfr178", "uk-mgn280"}

//go:embed books/*.yaml
var bookFiles embed.FS

// BookIDs lists the built-in books, the guideline first.
func BookIDs() (ids []string) {
	for _, b := range written {
		ids = append(ids, b.ID)
	}
	return append(ids, embedded...)
}

// LoadBook returns a built-in book by its id, or reads a book from a file. That
// book may use the named parameters of a boat file without declaring them. The
// error lists all its faults, each with its line and how to mend it.
func LoadBook(name string, parameters ...string) (*Book, error) {
	id := strings.ToLower(strings.TrimSpace(name))
	for _, b := range written {
		if b.ID == id {
			return new(*b), nil
		}
	}
	if slices.Contains(embedded, id) {
		text, _ := bookFiles.ReadFile("books/" + id + ".yaml") // a test reads each
		return parseBook(text, id)
	}
	text, err := yamlfile.Contents(name)
	if errors.Is(err, fs.ErrNotExist) {
		near, likely := spelling.Nearest(id, BookIDs())
		if likely {
			return nil, fmt.Errorf("there is no book or file %q: did you mean %q?", name, near) //nolint:staticcheck // it is a question
		}
		return nil, fmt.Errorf("there is no book or file %q: the built-in books are %s", name, words.And(BookIDs()))
	} else if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return parseBook(text, name, parameters...)
}

// parseBook reads a file's contents. The path is used in
// messages, and is the book's ID.
func parseBook(text []byte, path string, parameters ...string) (*Book, error) {
	data, err := databook.Read(path, text, parameters)
	if err != nil {
		return nil, err
	}
	title := cmp.Or(data.Name, filepath.Base(path))
	return &Book{
		ID: path, Title: title, Noun: title, Purpose: data.Purpose, PersonKg: cmp.Or(data.PersonKg, PersonKg), Text: string(text), data: data, apply: applyData,
	}, nil
}
