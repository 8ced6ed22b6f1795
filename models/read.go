package models

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"reflect"
	"strings"
)

// Limits on a boat file. One with deck lines of a thousand points takes a
// tenth of the values and less of the size; none needs more than seven levels.
const (
	maxFileSize = 1 << 20
	maxValues   = 50_000 // keys, values and lists, with each alias written out
	maxNesting  = 32
	maxKeys     = 500 // side by side; the YAML parser's work grows as their square
	maxFaults   = 100 // that are listed
)

// ReadDescription reads a boat file, in YAML or JSON, and checks that the mesh
// files that it names are there. The error lists all the faults of the file, a
// line each, with where each is and how to mend it.
func ReadDescription(path string) (*Description, error) {
	data, err := readStart(path, maxFileSize+1)
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return describe(data, path, true)
}

// ParseDescription is like [ReadDescription] for a file's contents. The path is
// used in messages, and its folder for the mesh files, which need not exist yet.
func ParseDescription(data []byte, path string) (*Description, error) {
	return describe(data, path, false)
}

func readStart(path string, size int64) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(io.LimitReader(f, size))
}

func describe(data []byte, path string, needFiles bool) (*Description, error) {
	text, stop := decodeText(data)
	if stop != nil {
		return nil, joinFaults(path, []placedFault{*stop})
	}
	var best *reader
	for _, width := range tabWidths(text) {
		r := &reader{d: &Description{Path: path, lines: map[string]int{}}, needFiles: needFiles}
		r.read(text, width)
		if best != nil && best.badness() == 0 && r.badness() == 0 && !reflect.DeepEqual(best.d, r.d) {
			line := 1 + strings.Count(text[:strings.IndexByte(text, '\t')], "\n")
			return nil, joinFaults(path, []placedFault{*faultOnLine(line, "what the file means depends on the width of a tab: indent with spaces")})
		}
		if best == nil || r.badness() < best.badness() {
			best = r
		}
	}
	if len(best.faults) > 0 {
		return nil, joinFaults(path, best.faults)
	}
	sum := sha256.Sum256(data)
	best.d.SHA256 = hex.EncodeToString(sum[:])
	return best.d, nil
}

// tabWidths returns the widths that tabs may have had in the writer's editor.
// YAML forbids them, but they are only in doubt where widths give different boats.
func tabWidths(text string) []int {
	for line := range strings.Lines(text) {
		if indent := len(line) - len(strings.TrimLeft(line, " \t-")); strings.Contains(line[:indent], "\t") {
			return []int{2, 4, 8}
		}
	}
	return []int{2}
}

// reader fills a description from the text of a boat file.
type reader struct {
	d         *Description
	needFiles bool
	faults    []placedFault
	stopped   bool            // the text could not be parsed at all
	failed    map[string]bool // the paths of the values that could not be read
	folders   folders

	decimalCommas bool    // some number has one
	pointedMasses []value // such as 1.250
}

func (r *reader) read(text string, tabWidth int) {
	root, stop := parseTree(text, tabWidth)
	if stop != nil {
		r.faults, r.stopped = []placedFault{*stop}, true
		return
	}
	r.failed, r.folders = map[string]bool{}, folders{}
	value{node: root, r: r}.description(r.d)
	r.doubtPoints()
	for _, f := range r.d.impossible() {
		if !r.echoes(f.key) {
			r.faults = append(r.faults, r.d.placed(f))
		}
	}
}

// echoes reports whether a fault of the given key would only follow from a
// value that could not be read: the key's own, or one that holds it.
func (r *reader) echoes(key string) bool {
	for ; key != ""; key = parent(key) {
		if r.failed[key] {
			return true
		}
	}
	return r.failed[""]
}

// badness ranks the readings of one text.
func (r *reader) badness() int {
	if r.stopped {
		return 2 * maxValues
	}
	return len(r.faults)
}
