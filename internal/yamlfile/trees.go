package yamlfile

import (
	"cmp"
	"strings"
	"sync"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
)

// Trees holds one file's contents as parsed. The zero value is ready, and it is
// safe for concurrent use, since no reading changes a tree.
type Trees struct {
	mu       sync.Mutex
	byWidth  map[int]*node // of a tab
	formulas sync.Map      // of *expression.Expr, by their text and the names that they may use
}

// compile returns an expression of some parameters. A nil t keeps nothing.
func (t *Trees) compile(text string, names ...string) (*expression.Expr, error) {
	t = cmp.Or(t, new(Trees))
	key := [2]string{text, strings.Join(names, " ")}
	if e, kept := t.formulas.Load(key); kept {
		return e.(*expression.Expr), nil
	}
	e, err := expression.Compile(text, expression.Numbers(names...))
	if err == nil {
		t.formulas.Store(key, e)
	}
	return e, err
}

func (f Format) tree(text string, tabWidth int) (root *node, stop *diagnostic.Diagnostic) {
	t := cmp.Or(f.Trees, new(Trees))
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.byWidth == nil {
		t.byWidth = map[int]*node{}
	}
	if t.byWidth[tabWidth] == nil {
		t.byWidth[tabWidth], stop = f.parse(text, tabWidth)
	}
	return t.byWidth[tabWidth], stop
}
