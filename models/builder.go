package models

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
)

// Codes that more than one step gives, or that another looks for.
const (
	fileRemark diagnostic.Code = "file_remark"
	outOfReach diagnostic.Code = "out_of_reach"
)

// builder holds a boat while her description is being resolved, with what has
// been found on the way. Preparing a hull uses one too.
type builder struct {
	*Boat
	faults diagnostic.List
	// fileDoubts are those of every file that has been read.
	fileDoubts []fileDoubt
}

// newBuilder checks a description and the options, and fills in the
// defaults, in lists of the boat's own.
func newBuilder(p *Prepared, d *Description, opt Options) (*builder, error) {
	if err := d.refusal(append(d.validate(), opt.validate(d)...)); err != nil {
		return nil, err
	}
	b := &builder{Boat: &Boat{Description: *d, resolved: *d, prepared: p, options: opt, placements: map[string][]Placement{}}}
	boatfile.FillDefaults(b.table())
	return b, nil
}

// toBoatAxes brings the positions to boat axes.
func (b *builder) toBoatAxes() {
	if b.Positions == PositionsCAD {
		b.resolved = moved(b.resolved, b.prepared.toBoat)
	}
}

// fault records a value that cannot be used, so that all are reported at once.
func (b *builder) fault(code diagnostic.Code, key, text string) {
	b.faults = append(b.faults, diagnostic.Diagnostic{Severity: diagnostic.Error, Code: code, Key: key, Text: text})
}

func (b *builder) faulted(key string) bool {
	return slices.ContainsFunc(b.faults, func(f diagnostic.Diagnostic) bool { return f.Key == key })
}

// stopped returns the faults so far as an error, or nil if there are none.
func (b *builder) stopped() error { return b.refusal(b.faults) }

// warning is a diagnostic that is not an error, so that a caller may drop it.
type warning diagnostic.Diagnostic

// warn records a warning, and returns it for the caller to add to.
func (b *builder) warn(code diagnostic.Code, text string) *warning {
	b.Diagnostics = append(b.Diagnostics, diagnostic.Diagnostic{Severity: diagnostic.Warning, Code: code, Text: text})
	return (*warning)(&b.Diagnostics[len(b.Diagnostics)-1])
}

func settledBy(keys ...string) []diagnostic.Setting {
	settings := make([]diagnostic.Setting, len(keys))
	for i, key := range keys {
		settings[i].Key = key
	}
	return settings
}

// readFile reads the mesh named under key, and records it.
func (b *builder) readFile(ctx context.Context, key, path string, how mesh.ReadOptions) (*mesh.File, error) {
	how.Tolerance = b.Hull.Tolerance / b.Hull.Scale
	file, err := b.options.readMesh(ctx, path, how)
	if err != nil {
		if line := b.places.Line(key); line > 0 && ctx.Err() == nil {
			err = fmt.Errorf("%s:%d: %s: %w", b.Path, line, key, err)
		} else if misnamed.MatchString(path) {
			err = fmt.Errorf("%w; if it is a boat file, make its name end in .yaml", err)
		}
		return nil, err
	}
	if !slices.ContainsFunc(b.Meshes, func(known MeshFile) bool { return known.Path == path }) {
		b.Meshes = append(b.Meshes, MeshFile{
			Path: path, Format: file.Format, Triangles: len(file.Mesh.Faces), Solids: file.Solids, SHA256: file.SHA256,
		})
		for _, text := range file.Warnings {
			b.warn(fileRemark, text)
		}
		for _, d := range file.Doubts {
			b.fileDoubts = append(b.fileDoubts, fileDoubt{d, key, path})
		}
	}
	return file, nil
}

// shape returns a region's box or mesh in boat axes. A mesh in the hull's
// units, or one whose file states its own, is scaled with the hull, and stretched.
func (b *builder) shape(ctx context.Context, key string, r Region, stretch r3.Vec) (*mesh.Mesh, error) {
	if r.Box != nil {
		return mesh.Box(*r.Box), nil
	}
	file, err := b.readFile(ctx, key+".file", r.File, mesh.ReadOptions{Unit: cmp.Or(r.Units, b.Hull.Units)})
	if err != nil {
		return nil, err
	}
	scale := b.Hull.Scale
	if r.Units != "" && r.Units != b.Hull.Units {
		scale, stretch = 1, r3.Vec{}
	}
	toBoat, err := scaled(mesh.Frame{
		Unit: cmp.Or(r.Units, file.Unit, b.Hull.Units), Up: cmp.Or(r.Up, b.Hull.Up), Forward: cmp.Or(r.Bow, b.Hull.Bow),
	}, scale, stretch)
	if err != nil {
		b.fault("axes_clash", key, "up and the bow must lie along different axes: state both up and bow")
		return nil, b.stopped()
	}
	return file.Mesh.Map(func(p r3.Vec) r3.Vec { return r3.Add(toBoat(p), b.prepared.moved) }), nil
}

// describePoint writes a position for a message, to the millimetre.
func describePoint(p r3.Vec) string {
	return fmt.Sprintf("[%.10g, %.10g, %.10g]", toMillimetres(p.X), toMillimetres(p.Y), toMillimetres(p.Z))
}

// toMillimetres rounds a length in metres, and never to a negative zero.
func toMillimetres(v float64) float64 { return math.Round(1000*v)/1000 + 0 }
