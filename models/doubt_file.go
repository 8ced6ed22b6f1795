package models

import (
	"context"
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// fileDoubt is what a reader had to guess of the file that a key names.
type fileDoubt struct {
	mesh.Doubt
	key, path string
}

// doubtFiles makes an ambiguity of each guess that the description does not settle.
func (b *builder) doubtFiles(context.Context) error {
	for _, d := range b.fileDoubts {
		switch {
		case !d.OfScale || d.key != "hull.file":
			b.doubt("file_unsure", d.key, d.Text, nil, b.rereading(d))
		case b.Description.Hull.Scale == 0:
			b.doubt("file_unsure", "hull.scale", d.Text, nil, nil)
		}
	}
	return nil
}

// rereading returns the boat with the other reading of a file, or nil if there is none.
func (b *Boat) rereading(d fileDoubt) reading {
	if d.Other == nil {
		return nil
	}
	opt := b.options
	opt.Cache, opt.Progress = nil, nil
	opt.ReadMesh = func(ctx context.Context, path string, how mesh.ReadOptions) (*mesh.File, error) {
		file, err := b.options.readMesh(ctx, path, how)
		if err != nil || path != d.path {
			return file, err
		}
		other := *file
		other.Mesh = d.Other
		other.Doubts = slices.DeleteFunc(slices.Clone(file.Doubts), func(d mesh.Doubt) bool { return d.Other != nil })
		return &other, nil
	}
	return func(ctx context.Context) (*Boat, error) {
		const kept = 4 // more than a table has other readings
		hull, err := b.prepared.reread.get(d.Other, kept, func() (*Prepared, error) { return Prepare(ctx, &b.Description, opt) })
		if err != nil {
			return nil, err
		}
		return hull.Fit(ctx, &b.Description, opt)
	}
}
