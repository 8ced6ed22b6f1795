package boatfile

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// longestPath is the most that macOS takes, and four times what Windows likes.
const longestPath = 1024

var windowsRoot = regexp.MustCompile(`^(?:[A-Za-z]:[/\\]|\\\\)`)

// File is the path of a mesh, which reading makes one that can be opened from here.
func File(to *string) Field {
	f := Text(to)
	f.kind, f.read = "file", func(v value) { *to = v.path() }
	return f
}

func (v value) path() string {
	text, ok := v.Text("the path of a file")
	// Windows puts a direction mark before a path copied from a file's properties.
	typed := strings.TrimFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
	path := filepath.FromSlash(strings.ReplaceAll(typed, `\`, "/"))
	switch {
	case !ok:
	case typed == "" || len(typed) > longestPath || strings.ContainsFunc(typed, unicode.IsControl):
		v.Fail(v.Shown() + " is not the path of a file: check it for stray characters")
	case runtime.GOOS != "windows" && windowsRoot.MatchString(typed):
		v.Fail(fmt.Sprintf("%s is a path on a Windows computer: put the mesh beside the boat file and write file: %s", typed, filepath.Base(path)))
	default:
		path = v.folders.find(resolvePath(path, filepath.Dir(v.source.File.Name)))
		if _, err := os.Stat(path); v.source.NeedFiles && os.IsNotExist(err) {
			v.Fail(fmt.Sprintf("there is no such file as %s: check %s, which starts from the boat file's folder", path, quantity.Quote(typed)))
		}
	}
	return path
}

// resolvePath returns path as seen from the working folder, where it was given from folder.
func resolvePath(path, folder string) string {
	if rest, ok := strings.CutPrefix(path, "~"+string(filepath.Separator)); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(folder, path)
}

// folders remembers the names in each folder that has been searched, by their
// folded spellings.
type folders map[string]map[string][]string

// find returns path if it exists. Otherwise it returns the one file that
// Windows or macOS would open for it, which ignore letter case and how accents
// are stored; if there is not exactly one, it returns path.
func (f folders) find(path string) string {
	folder := filepath.Dir(path)
	const deepest = 64 // folders; each costs a call to the system
	if _, err := os.Lstat(path); !os.IsNotExist(err) || folder == path || strings.Count(path, string(filepath.Separator)) > deepest {
		return path
	}
	folder = f.find(folder)
	if f[folder] == nil {
		entries, err := os.ReadDir(folder)
		if err != nil {
			return path
		}
		f[folder] = map[string][]string{}
		for _, e := range entries {
			f[folder][folded(e.Name())] = append(f[folder][folded(e.Name())], e.Name())
		}
	}
	if names := f[folder][folded(filepath.Base(path))]; len(names) == 1 {
		return filepath.Join(folder, names[0])
	}
	return path
}

func folded(name string) string { return strings.ToLower(norm.NFC.String(name)) }
