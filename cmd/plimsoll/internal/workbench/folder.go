package workbench

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/models"
)

// folder is the absolute path, without links, of the only folder that the page can reach.
type folder string

var (
	boatName = regexp.MustCompile(`(?i)\.(ya?ml|json)$`)
	hullName = regexp.MustCompile(`(?i)\.(stl|obj|igs|iges|stp|step|csv|tsv|txt|xlsx|xlsm)(\.gz)?$`)
)

// folderOf returns the folder of a path, and the name of the file if it is one.
func folderOf(path string) (_ folder, name string, err error) {
	info, err := os.Stat(path)
	if err != nil {
		return "", "", fmt.Errorf("%s: %w", path, errors.Unwrap(err))
	}
	if path, err = filepath.Abs(path); err == nil {
		path, err = filepath.EvalSymlinks(path)
	}
	if !info.IsDir() {
		path, name = filepath.Dir(path), filepath.Base(path)
	}
	return folder(path), name, err
}

// holds reports whether a path lies in the folder or below it, once links are followed.
func (f folder) holds(path string) bool {
	resolved, err := filepath.EvalSymlinks(path)
	if _, absent := os.Lstat(path); err != nil {
		return errors.Is(absent, fs.ErrNotExist) && filepath.Dir(path) != path && f.holds(filepath.Dir(path))
	}
	relative, err := filepath.Rel(string(f), resolved)
	return err == nil && filepath.IsLocal(relative)
}

// file returns the path for a name that the page gave, which must be of a kind and in the folder itself.
func (f folder) file(name string, kind *regexp.Regexp) (string, error) {
	path := filepath.Join(string(f), name)
	isPlain := filepath.IsLocal(name) && !strings.ContainsAny(name, `/\`) && !strings.ContainsFunc(name, unicode.IsControl)
	if !isPlain || !f.holds(path) {
		return "", fmt.Errorf("%q is not a file in the boat's folder", name)
	}
	if info, err := os.Stat(path); !kind.MatchString(name) || err == nil && !info.Mode().IsRegular() {
		return "", fmt.Errorf("%q is not a kind of file that can be used here: a hull is STL, OBJ, IGES, STEP or a table of offsets, and a boat file is YAML or JSON", name)
	}
	return path, nil
}

// read returns the bytes of a boat file or a book, or one more than may be in one.
func (f folder) read(name string) (path string, data []byte, err error) {
	if path, err = f.file(name, boatName); err != nil {
		return "", nil, err
	}
	file, err := os.Open(path)
	if err != nil {
		return path, nil, fmt.Errorf("%s: %w", name, errors.Unwrap(err))
	}
	defer file.Close()
	data, err = io.ReadAll(io.LimitReader(file, yamlfile.MaxSize+1))
	return path, data, err
}

// unused returns the path of a file that does not exist, with a number after the stem if need be.
func (f folder) unused(stem, extension string) string {
	path := filepath.Join(string(f), stem+extension)
	for n := 2; ; n++ {
		if _, err := os.Lstat(path); err != nil {
			return path
		}
		path = filepath.Join(string(f), fmt.Sprintf("%s-%d%s", stem, n, extension))
	}
}

// split parts a name from its extension.
func split(name string, kind *regexp.Regexp) (stem, extension string) {
	extension = kind.FindString(name)
	return strings.TrimSuffix(name, extension), extension
}

// short leaves the folder out of a message.
func (f folder) short(text string) string {
	return strings.ReplaceAll(text, string(f)+string(filepath.Separator), "")
}

// namedIn is like [request.Files] for a text, even one that has faults.
func namedIn(data []byte, path string) (files []models.Entry) {
	root, _ := yamlfile.Browse(data) // what cannot be parsed names nothing, and is never built
	walk(blank(), root, "", func(key string, e models.Entry, t yamlfile.Value) {
		if e.Type != "file" {
			return
		}
		// A boat file of that one key finds the file just as the whole would.
		if d, err := models.ParseDescription([]byte("hull: {file: "+yamlfile.Quote(t.Typed())+"}"), path); err == nil {
			files = append(files, models.Entry{Path: key, Value: d.Hull.File})
		}
	})
	return files
}

// confine refuses the files that are neither in the folder nor named by the boat
// file as it is on disk. Saving asks this too, so the page cannot widen its reach.
func (f folder) confine(boatFile string, files []models.Entry) error {
	files = slices.DeleteFunc(slices.Clone(files), func(n models.Entry) bool { return f.holds(n.Value) })
	if len(files) == 0 {
		return nil
	}
	path, saved, _ := f.read(boatFile) // one that is gone names nothing
	allowed := namedIn(saved, path)
	var faults models.Diagnostics
	for _, n := range files {
		if !slices.ContainsFunc(allowed, func(a models.Entry) bool { return a.Value == n.Value }) {
			faults = append(faults, models.Diagnostic{Key: n.Path,
				Text: "this file is outside the boat's folder: copy it there, or name it in the boat file with a text editor"})
		}
	}
	return faults.Err()
}

// stamp returns a text that changes when a file does.
func stamp(path string) string {
	info, err := os.Stat(path)
	if err != nil {
		return "absent"
	}
	return fmt.Sprint(info.Size(), info.ModTime().UnixNano())
}
