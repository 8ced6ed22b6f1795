// Package yamlfile reads and edits the YAML and JSON files that people type.
// A value is named by a path such as "masses[1].at", or "masses.outboard.at"
// for the item with that name. Faults are diagnostics with a key and a line.
//
// A text is parsed once into a [File], which is a tree of nodes. Each reading
// of it walks that tree as a [Value]: a node, its path, and the faults so far.
// An edit changes a copy of the tree, and then patches the text to match.
//
// It reads a lenient dialect, which saved files rely on. The dialect is frozen:
// the files named dialect_*.go neither grow nor shrink what they accept.
package yamlfile

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"sync"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// Limits on a file. A boat with deck lines of a thousand points takes a tenth
// of the values and less of the size; none needs more than seven levels.
const (
	MaxSize    = 1 << 20 // bytes
	maxValues  = 50_000  // keys, values and lists, with each alias written out
	maxNesting = 32
	maxKeys    = 500 // side by side; the YAML parser's work grows as their square
	maxFaults  = 100 // that are listed
)

// Contents reads a file, or enough of it to show that it is too large. The error does not name it.
func Contents(path string) (data []byte, _ error) {
	f, err := os.Open(path)
	if err == nil {
		defer f.Close()
		data, err = io.ReadAll(io.LimitReader(f, MaxSize+1))
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return data, err
}

// Format holds what messages say about one kind of file.
type Format struct {
	Subject    string // such as "boat", for a boat file
	Least      string // the shortest file that is sound
	IfTooLarge string // ends the message about a file's size
	// OtherNames are what people call some keys, too unlike them to be typing slips.
	OtherNames map[string][]string
	// Parents, if set, says in words where a key belongs.
	Parents func(key string) []string
}

var anyFile = Format{Subject: "YAML", Least: "one key"}

// File is a parsed text. No reading changes it, so it serves any number at once.
type File struct {
	Name   string
	format Format
	text   string
	trees  []*node                // one for each width of a tab that makes sense of the text
	stop   *diagnostic.Diagnostic // why there is no tree, if there is none

	formulas sync.Map // of *expression.Expr, by their text and the names that they may use
}

// Parse returns a file of this format. Any fault is kept for [Read] to report.
func (f Format) Parse(name string, data []byte) *File {
	file := &File{Name: name, format: f}
	if file.text, file.stop = f.decodeText(data); file.stop != nil {
		return file
	}
	for _, width := range tabWidths(file.text) {
		if root, stop := f.tree(file.text, width); stop != nil {
			file.stop = cmp.Or(file.stop, stop)
		} else {
			file.trees = append(file.trees, root)
		}
	}
	return file
}

// Empty stands in for a file, where there are only settings.
func (f Format) Empty(name string) *File { return &File{Name: name, format: f, trees: []*node{{}}} }
