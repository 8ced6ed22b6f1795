package rules

import (
	"fmt"
	"strings"
)

// written are the books that are written in Go.
var written = []*Book{&unece, &us183}

// BookIDs lists the built-in books, the guideline first.
func BookIDs() (ids []string) {
	for _, b := range written {
		ids = append(ids, b.ID)
	}
	return ids
}

// LoadBook returns a built-in book by its id.
func LoadBook(name string) (*Book, error) {
	for _, b := range written {
		if strings.EqualFold(b.ID, name) {
			return new(*b), nil
		}
	}
	return nil, fmt.Errorf("there is no book %q: choose from %s", name, and(BookIDs()))
}
