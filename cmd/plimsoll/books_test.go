package main

import (
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func TestTheDocsHaveTheWholeVocabulary(t *testing.T) {
	page := readFile(t, "../../docs/books/your-own.md")
	for _, term := range rules.Vocabulary() {
		if !strings.Contains(page, "| `"+term.Usage+"` |") || !strings.Contains(page, term.Help) {
			t.Errorf("the page lacks the row | `%s` | %s | %s |", term.Usage, term.Unit, term.Help)
		}
	}
	for _, f := range expression.Functions {
		if !strings.Contains(page, "`"+f.Name) {
			t.Errorf("the page lacks the function %s", f.Name)
		}
	}
}
