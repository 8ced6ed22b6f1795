package mesh

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// File is a mesh as read, with what else is known of its file.
type File struct {
	// Mesh holds every triangle of the file, in the file's order, units and
	// axes. Vertices with equal coordinates are shared and none is unused.
	Mesh *Mesh
	// Format is "binary STL", "ASCII STL", "OBJ", "IGES", "STEP" or "table of
	// offsets", with ", gzip" added if the file was packed.
	Format string
	// Solids counts the solids of an STL file, the groups of an OBJ file or the
	// bodies of a CAD file that hold triangles.
	Solids int
	// Unit is the unit of Mesh, if the file states one. Otherwise it is empty.
	Unit Unit
	// Parts are the file's named shares of Mesh, in the order of their first
	// faces: OBJ objects and groups, the solids of ASCII STL, STEP products and
	// bodies, and IGES names, subfigures and levels.
	Parts []Part
	// Warnings tell of faults that were passed over. Each names the file.
	Warnings []string
	// Doubts are what had to be guessed, where a wrong guess may flatter the hull.
	Doubts []Doubt
	// SHA256 is the digest of the file's bytes, before any unpacking, in
	// hexadecimal. It is empty unless [ReadOptions.Digest] was set.
	SHA256 string
}

// Doubt is something that a file leaves open.
type Doubt struct {
	// Text names the file, and says what was taken and how to settle it.
	Text string
	// OfScale says that only the size of the whole is in doubt.
	OfScale bool
	// Other is the mesh in the other reading, if there is a definite one. The
	// file then has no parts.
	Other *Mesh
}

// ReadOptions are the choices for [Read] and [ReadFile].
type ReadOptions struct {
	// Digest asks for [File.SHA256].
	Digest bool
	// Tolerance is how far the triangles made from curved surfaces may stray from
	// them, in metres at the size drawn. Zero means 2e-5 of the model's length.
	// It does nothing to a file of triangles.
	Tolerance float64
	// Unit is the unit that the user says the file is in, if any. It is that of a
	// table's plain numbers, and the one by which Tolerance is converted. A
	// table's mesh is made in it. For other files it does not change [File.Unit].
	Unit Unit
	// LeaveOut names parts to go without, as for [File.Without]. Their surfaces
	// are not meshed, so one that cannot be does no harm.
	LeaveOut []string
	// Progress, if not nil, is told the share of the file that has been read,
	// from 0 to 1. Calls do not overlap, but may come from any goroutine.
	Progress func(stage string, done float64)
}

// ReadFile reads an STL, OBJ, IGES or STEP file or a table of offsets, which may
// be packed with gzip. Curved surfaces are made into triangles. The format is told
// from the contents, not from the name. An error names the file, the line or
// triangle, and the cause.
func ReadFile(ctx context.Context, path string, opt ReadOptions) (*File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, withoutPath(err))
	}
	defer f.Close()
	if info, err := f.Stat(); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: this is a folder: name the hull's file", path)
	}
	return Read(ctx, f, path, opt)
}

// Read is like [ReadFile] for a stream, which it reads to the end. The name is
// used only in messages.
func Read(ctx context.Context, r io.Reader, name string, opt ReadOptions) (*File, error) {
	return readWithin(ctx, r, name, opt, usualLimits)
}

func readWithin(ctx context.Context, r io.Reader, name string, opt ReadOptions, lim limits) (*File, error) {
	file, err := decode(newSource(ctx, r, opt, lim), name)
	var fault *lineError
	switch {
	case errors.As(err, &fault):
		return nil, fmt.Errorf("%s: line %d: %s", name, fault.line, fault.cause)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", name, withoutPath(err))
	}
	for i, w := range file.Warnings {
		file.Warnings[i] = name + ": " + w
	}
	for i, d := range file.Doubts {
		file.Doubts[i].Text = name + ": " + d.Text
	}
	return file, nil
}

// decode finds the format of s and reads it.
func decode(s *source, name string) (*File, error) {
	if err := s.open(name); err != nil {
		return nil, err
	}
	file, err := readAnyFormat(s)
	if err != nil {
		return nil, err
	}
	if len(file.Mesh.Faces) == 0 {
		return nil, errors.New("the mesh is empty, with no triangles: select the hull and export it again")
	}
	if file, err = file.Without(s.options.LeaveOut...); err != nil {
		return nil, err
	}
	if s.packed {
		file.Format += ", gzip"
	}
	file.SHA256 = s.digest()
	s.report(1)
	return file, nil
}

// withoutPath drops the operation and path from an error of the system, since
// every message starts with the file's name already.
func withoutPath(err error) error {
	var pathErr *fs.PathError
	if errors.As(err, &pathErr) {
		return pathErr.Err
	}
	return err
}

// lineError is a fault on one line of a text file.
type lineError struct {
	line  int
	cause string
}

func (e *lineError) Error() string { return fmt.Sprintf("line %d: %s", e.line, e.cause) }

func errorOnLine(line int, format string, args ...any) error {
	return &lineError{line, fmt.Sprintf(format, args...)}
}
