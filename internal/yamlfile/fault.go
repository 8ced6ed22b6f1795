package yamlfile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// The codes of a file's faults.
const (
	Unreadable  diagnostic.Code = "unreadable" // its text or its size, rather than one key
	UnknownKey  diagnostic.Code = "unknown_key"
	RepeatedKey diagnostic.Code = "repeated_key"
	MissingKey  diagnostic.Code = "missing_key"
	BadValue    diagnostic.Code = "bad_value"
)

func fault(code diagnostic.Code, line int, path, text string) diagnostic.Diagnostic {
	return diagnostic.Diagnostic{Severity: diagnostic.Error, Code: code, Line: line, Key: path, Text: text}
}

func unreadable(line int, text string) *diagnostic.Diagnostic {
	return new(fault(Unreadable, line, "", text))
}

func (r *reader) report(code diagnostic.Code, line int, path, text string) {
	r.faults = append(r.faults, fault(code, line, r.places.Spelling(path), text))
}

func (r *reader) fail(code diagnostic.Code, line int, path, text string) {
	r.report(code, line, path, text)
	r.failed[path] = true
}

// Refusal returns a file's faults as a [diagnostic.List] in the order of their
// lines, each once, or nil if there are none.
func Refusal(file string, found diagnostic.List) error {
	found = slices.Clone(found)
	slices.SortStableFunc(found, func(a, b diagnostic.Diagnostic) int { return cmp.Compare(a.Line, b.Line) })
	found = slices.CompactFunc(found, func(a, b diagnostic.Diagnostic) bool { return a.Error() == b.Error() })
	if len(found) > maxFaults {
		found = append(found[:maxFaults], *unreadable(0, fmt.Sprintf("there are more faults: mend these %d first", maxFaults)))
	}
	for i := range found {
		found[i].File = file
	}
	return found.Err()
}

// Places remembers where each value came from, so that later faults can be placed.
type Places struct {
	lines    map[string]int
	settings map[string]string // each one's key as it was spelt, by the path that it led to
}

// Line returns the line of the key, or else of the nearest key that holds it.
// It is 0 for what was not read from a file, such as a setting.
func (p Places) Line(path string) int {
	for ; path != ""; path = Parent(path) {
		if line, ok := p.lines[path]; ok {
			return line
		}
	}
	return 0
}

// Spelling returns the path as the setting that gave its value spelt it, if any did.
func (p Places) Spelling(path string) string {
	for within := path; within != ""; within = Parent(within) {
		if key, ok := p.settings[within]; ok {
			return key + path[len(within):]
		}
	}
	return path
}

// Join returns the path of a key, or of an index such as "[0]", within path.
func Join(path, step string) string {
	if path == "" || step == "" || step[0] == '[' {
		return path + step
	}
	return path + "." + step
}

// Item returns the path of one entry of a list.
func Item(path string, i int) string { return fmt.Sprintf("%s[%d]", path, i) }

// Parent returns the path of the list or key that holds path, or "" at the top.
func Parent(path string) string {
	return path[:max(0, strings.LastIndexAny(path, ".["))]
}

// steps returns a path's keys and indices.
func steps(path string) []string { return strings.Split(strings.ReplaceAll(path, "[", ".["), ".") }
