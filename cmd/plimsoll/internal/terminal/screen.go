package terminal

import (
	"io"
	"os"

	"golang.org/x/term"
)

// Longer lines than this are hard to read, however wide the window. It is also
// the width of text that goes to a file or a pipe.
const widest = 100

// Columns returns the width to which text for w should be wrapped, and whether
// w is a terminal.
func Columns(w io.Writer) (columns int, isTerminal bool) {
	f, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(f.Fd())) {
		return widest, false
	}
	columns, _, err := term.GetSize(int(f.Fd()))
	if err != nil || columns <= 0 {
		return widest, true
	}
	return min(columns, widest), true
}
