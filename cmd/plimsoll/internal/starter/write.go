package starter

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Write saves a new boat file at path. given is what the user stated about a
// bare mesh, and boat what was built from it.
func Write(ctx context.Context, path string, given *models.Description, boat *models.Boat) error {
	text, err := compose(path, given, boat)
	if err != nil {
		return err
	}
	return safefile.Create(ctx, path, safefile.Bytes(text))
}

// WriteSample saves a sample's boat file and mesh as new files of one folder: both, or neither.
func WriteSample(ctx context.Context, name, path, meshPath string) error {
	text, hull, err := models.Sample(name)
	if err != nil {
		return err
	}
	if err := safefile.Create(ctx, meshPath, hull.WriteSTL); err != nil {
		return err
	}
	text = bytes.ReplaceAll(text, []byte(name+".stl"), []byte(filepath.Base(meshPath))) // her parts may name it too
	if err := safefile.Create(ctx, path, safefile.Bytes(text)); err != nil {
		return errors.Join(err, os.Remove(meshPath))
	}
	return nil
}
