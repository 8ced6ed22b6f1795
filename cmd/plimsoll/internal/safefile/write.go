package safefile

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Content writes what a file is to hold.
type Content func(w io.Writer) error

// Bytes returns content that is already in memory.
func Bytes(data []byte) Content {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

// Replace writes a file, in place of any that is there. A link is followed. If
// it fails, or ctx ends first, what was there is left as it was.
func Replace(ctx context.Context, path string, content Content) error {
	old, err := os.Stat(path)
	if err != nil {
		return stage(ctx, path, content, func(temp string) error { return os.Rename(temp, path) })
	}
	// Opening it honours a read-only file, which a rename would not.
	f, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return cannotWrite(path, err)
	}
	if !old.Mode().IsRegular() {
		return fill(ctx, f, path, content) // a device or a pipe must not be renamed over
	}
	_ = f.Close() // nothing was written to it
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return cannotWrite(path, err)
	}
	return stage(ctx, target, content, func(temp string) error {
		_ = os.Chmod(temp, old.Mode().Perm()) // not every file system has permissions
		return os.Rename(temp, target)
	})
}

// Create is like [Replace], but refuses a path at which anything exists.
func Create(ctx context.Context, path string, content Content) error {
	return stage(ctx, path, content, func(temp string) error {
		// Unlike a rename, a link fails if the name has been taken meanwhile.
		if os.Link(temp, path) == nil {
			return nil
		}
		if _, err := os.Lstat(path); err == nil {
			return fs.ErrExist
		}
		return os.Rename(temp, path) // on a file system without links
	})
}

// stage writes a temporary file beside path, and has publish give it its name.
func stage(ctx context.Context, path string, content Content, publish func(temp string) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	folder, _ := filepath.Split(path)
	temp := folder + ".plimsoll-" + rand.Text()[:10] + ".tmp"
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return cannotWrite(path, err)
	}
	discard := func() {
		_ = f.Close()
		_ = os.Remove(temp)
	}
	defer discard()
	// After an interrupt the program may exit before content returns.
	defer context.AfterFunc(ctx, discard)()
	if err := fill(ctx, f, path, content); err != nil {
		return err
	}
	return cannotWrite(path, publish(temp))
}

// fill writes f, sees it onto the disk and closes it.
func fill(ctx context.Context, f *os.File, path string, content Content) error {
	defer f.Close()
	w := bufio.NewWriterSize(f, 1<<16)
	contentErr := content(w)
	// The writer keeps its first error, so this finds one that content wrapped or dropped.
	writeErr := w.Flush()
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case writeErr != nil:
		return cannotWrite(path, writeErr)
	case contentErr != nil:
		return contentErr
	}
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
		if err := f.Sync(); err != nil && !errors.Is(err, errors.ErrUnsupported) {
			return cannotWrite(path, err)
		}
	}
	return cannotWrite(path, f.Close())
}

// cannotWrite names the user's file in place of the temporary one.
func cannotWrite(path string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
