package models

import (
	"context"
	"path/filepath"
	"regexp"
	"strings"
)

// misnamed matches the names that an editor or a copy may give a boat file,
// under which it is taken for a mesh.
var misnamed = regexp.MustCompile(`(?i)\.(txt|(ya?ml|json)\.\w+)$`)

// Describe reads a boat file, known by its extension (.yaml, .yml or .json).
// Any other path is taken for a mesh, and gets a description that names only it.
func Describe(path string) (*Description, error) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".yaml", ".yml", ".json":
		return ReadDescription(path)
	}
	return &Description{Hull: HullFile{File: path}}, nil
}

// Load reads a boat file or a bare mesh and builds the boat.
func Load(ctx context.Context, path string, opt Options) (*Boat, error) {
	d, err := Describe(path)
	if err != nil {
		return nil, err
	}
	return Build(ctx, d, opt)
}
