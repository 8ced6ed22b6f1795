package safefile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Inputs are the files that a run reads.
type Inputs struct {
	paths []string
	files []fs.FileInfo
}

// Add notes more inputs. One that does not exist cannot be harmed, and is passed over.
func (in *Inputs) Add(paths ...string) {
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			in.paths, in.files = append(in.paths, path), append(in.files, info)
		}
	}
}

// CheckOutput says, before any work is done, why one of paths cannot be written: it
// is an input, under whatever name or link, or it is a folder, or its folder is absent.
func (in *Inputs) CheckOutput(paths ...string) error {
	for _, path := range paths {
		out, err := os.Stat(path)
		if err != nil {
			err = checkFolder(path)
		} else if out.IsDir() {
			err = fmt.Errorf("cannot write %s: it is a folder; give the name of a file", path)
		} else if i := slices.IndexFunc(in.files, func(file fs.FileInfo) bool { return os.SameFile(out, file) }); i >= 0 {
			err = fmt.Errorf("cannot write %s: that would overwrite the input %s; choose another name", path, in.paths[i])
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// CheckNew says, before any work is done, why [Create] would refuse path.
func CheckNew(path string) error {
	if _, err := os.Lstat(path); err == nil {
		return fmt.Errorf("%s exists already, and is never overwritten: move it, or choose another name with -o", path)
	}
	return checkFolder(path)
}

func checkFolder(path string) error {
	folder := filepath.Dir(path)
	info, err := os.Stat(folder)
	if errors.Is(err, fs.ErrNotExist) || err == nil && !info.IsDir() {
		return fmt.Errorf("cannot write %s: there is no folder %s; make it first", path, folder)
	}
	return cannotWrite(path, err)
}
