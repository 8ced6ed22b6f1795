package models

import (
	"context"
	"crypto/sha256"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
)

// Setting is a key's path, such as "hull.units", "masses[1].at" or
// "masses.outboard.mass", and a value as it would be typed in the boat file.
// An empty value takes the key out.
type Setting = diagnostic.Setting

// misnamed matches the names that an editor or a copy may give a boat file,
// under which it is taken for a mesh.
var misnamed = regexp.MustCompile(`(?i)\.(txt|(ya?ml|json)\.\w+)$`)

// Load reads a boat file or a bare mesh and builds the boat.
func Load(ctx context.Context, path string, opt Options) (*Boat, error) {
	d, err := Describe(path)
	if err != nil {
		return nil, err
	}
	return Build(ctx, d, opt)
}

// Describe reads a boat file, known by its extension (.yaml, .yml or .json).
// Any other path is taken for a mesh, and gets a description that names only it.
func Describe(path string) (*Description, error) { return DescribeWith(path, nil) }

// DescribeWith is like [Describe], but reads the settings as if the file said
// them. A setting's fault has its key as it was spelt, and no line. An inclining
// test stays in the water of the file as written, by [Inclining.WaterDensity].
func DescribeWith(path string, settings []Setting) (*Description, error) {
	if isBoatFile(path) {
		return readFile(path, settings)
	}
	// The mesh's path is used as given, not as a boat file's would be.
	const standIn = "(the mesh)"
	settings = append([]Setting{{Key: "hull.file", Value: standIn}}, settings...)
	d, err := describe(boatfile.Source{File: boatFormat.Empty(path), Settings: settings})
	if err == nil && filepath.Base(d.Hull.File) == standIn {
		d.Hull.File = path
	}
	return d, err
}

// ReadDescription reads a boat file, in YAML or JSON, and checks that the mesh
// files that it names are there. The error lists all the faults of the file, a
// line each, with where each is and how to mend it.
func ReadDescription(path string) (*Description, error) { return readFile(path, nil) }

// ParseDescription is like [ReadDescription] for a file's contents. The path is
// used in messages, and its folder for the mesh files, which need not exist yet.
func ParseDescription(data []byte, path string) (*Description, error) {
	return describe(parseSource(data, path))
}

func isBoatFile(path string) bool {
	return slices.Contains([]string{".yaml", ".yml", ".json"}, strings.ToLower(filepath.Ext(path)))
}

func readFile(path string, settings []Setting) (*Description, error) {
	source, err := readSource(path)
	if err != nil {
		return nil, err
	}
	source.Settings = settings
	return describe(source)
}

func readSource(path string) (boatfile.Source, error) {
	data, err := yamlfile.Contents(path)
	if err != nil {
		return boatfile.Source{}, fmt.Errorf("%s: %w", path, err)
	}
	source := parseSource(data, path)
	source.NeedFiles = true
	return source, nil
}

var boatFormat = boatfile.Format(new(Description).table)

func parseSource(data []byte, path string) boatfile.Source {
	return boatfile.Source{File: boatFormat.Parse(path, data), SHA256: fmt.Sprintf("%x", sha256.Sum256(data))}
}

func describe(s boatfile.Source) (*Description, error) {
	d, places, err := boatfile.Read(s, (*Description).table)
	if err != nil {
		return nil, err
	}
	d.keepTestWater(s)
	if d.places = places; s.SHA256 != "" {
		d.Path, d.SHA256 = s.File.Name, s.SHA256
	}
	return d, nil
}

// Schema returns a JSON Schema (draft 2020-12) of the boat file, for editors
// that complete and check keys.
func Schema() []byte { return boatfile.Schema(new(Description).table()) }

// Entry is a key of a boat file, or an item of a list, with its help and its value.
type Entry = boatfile.Entry

// Entries lists every key that a boat file can have, with its value here.
func (d *Description) Entries() []Entry { return boatfile.Entries(d.table(), "") }

// BlankEntries lists the keys with no values, as for a form: every group has its
// keys, and every list has one item.
func BlankEntries() []Entry { return boatfile.Blank(new(Description).table(), "") }
