package rules

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/spelling"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

// parametersFor returns the values that a book's parameters have unless her file
// gives others. One that her file seems to misspell has none, since its default may
// well be the easier case. Misspelt maps those to the names that she has.
func parametersFor(book *databook.Book, b *models.Boat) (values map[string]*float64, misspelt map[string]string) {
	values, misspelt = maps.Clone(book.Parameters), map[string]string{}
	var strangers []string // her parameters that the book has no default for
	for _, p := range b.Parameters {
		if name := strings.ToLower(p.Name); values[name] == nil {
			strangers = append(strangers, p.Name)
		} else {
			values[name] = nil
		}
	}
	for name, value := range values {
		if near, likely := spelling.Nearest(name, strangers); value != nil && likely {
			values[name], misspelt[name] = nil, near
		}
	}
	return values, misspelt
}

// addParameters says which defaults were taken, and which were not for fear of a misspelling.
func (n *Notes) addParameters(book *databook.Book, b *models.Boat) {
	values, misspelt := parametersFor(book, b)
	var taken []string
	for _, name := range slices.Sorted(maps.Keys(values)) {
		if near := misspelt[name]; near != "" {
			n.Warnings = append(n.Warnings, fmt.Sprintf("Her parameter %s looks like the book's %s, which is therefore unknown: correct the one, or give both.", near, name))
		} else if values[name] != nil {
			taken = append(taken, fmt.Sprintf("%s = %g", name, *values[name]))
		}
	}
	if taken != nil {
		n.Readings = append(n.Readings, Reading{ID: "default_parameters", Key: "parameters", Text: "Her parameters do not say otherwise, so " + words.And(taken) + "."})
	}
}
