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

// job is what preparing a hull and fitting a boat have in common: a copy of the
// description that is being resolved, and what has been found on the way.
type job struct {
	*resolved
	opt            Options
	faults, warned diagnostic.List
	read           []MeshFile
	// keys holds, for each list, the key that each of its items was written
	// under, which differs from its index once per_hull items are doubled.
	keys map[string][]string
}

func newJob(d *Description, opt Options) *job {
	j := &job{resolved: new(*d), opt: opt, keys: map[string][]string{}}
	boatfile.FillDefaults(j.table())
	return j
}

// toBoatAxes brings the positions to boat axes, in lists of the job's own.
func (j *job) toBoatAxes(fromCAD func(r3.Vec) r3.Vec) {
	if j.Positions != PositionsCAD {
		fromCAD = func(p r3.Vec) r3.Vec { return p }
	}
	*j.resolved = moved(*j.resolved, fromCAD)
}

// fault records a value that cannot be used, so that all are reported at once.
func (j *job) fault(code diagnostic.Code, key, text string) {
	j.faults = append(j.faults, diagnostic.Diagnostic{Severity: diagnostic.Error, Code: code, Key: key, Text: text})
}

func (j *job) faulted(key string) bool {
	return slices.ContainsFunc(j.faults, func(f diagnostic.Diagnostic) bool { return f.Key == key })
}

// stopped returns the faults so far as an error, or nil if there are none.
func (j *job) stopped() error { return j.refusal(j.faults) }

// warn records a warning, and returns it for the caller to add to.
func (j *job) warn(code diagnostic.Code, text string) *diagnostic.Diagnostic {
	j.warned = append(j.warned, diagnostic.Diagnostic{Severity: diagnostic.Warning, Code: code, Text: text})
	return &j.warned[len(j.warned)-1]
}

func settledBy(keys ...string) []diagnostic.Setting {
	settings := make([]diagnostic.Setting, len(keys))
	for i, key := range keys {
		settings[i].Key = key
	}
	return settings
}

// readFile reads the mesh named under key, and records it.
func (j *job) readFile(ctx context.Context, key, path string, unit mesh.Unit) (*mesh.File, error) {
	file, err := j.opt.readMesh(ctx, path, mesh.ReadOptions{Tolerance: j.Hull.Tolerance / j.Hull.Scale, Unit: unit})
	if err != nil {
		if line := j.line(key); line > 0 && ctx.Err() == nil {
			err = fmt.Errorf("%s:%d: %s: %w", j.Path, line, key, err)
		} else if misnamed.MatchString(path) {
			err = fmt.Errorf("%w; if it is a boat file, make its name end in .yaml", err)
		}
		return nil, err
	}
	if !slices.ContainsFunc(j.read, func(known MeshFile) bool { return known.Path == path }) {
		j.read = append(j.read, MeshFile{
			Path: path, Format: file.Format, Triangles: len(file.Mesh.Faces), Solids: file.Solids, SHA256: file.SHA256,
		})
		for _, text := range file.Warnings {
			j.warn(fileRemark, text)
		}
	}
	return file, nil
}

// shape returns a region's box or mesh in boat axes. A mesh in the hull's
// units, or one whose file states its own, is scaled with the hull.
func (j *job) shape(ctx context.Context, key string, r Region) (*mesh.Mesh, error) {
	if r.Box != nil {
		return mesh.Box(*r.Box), nil
	}
	file, err := j.readFile(ctx, key+".file", r.File, cmp.Or(r.Units, j.Hull.Units))
	if err != nil {
		return nil, err
	}
	scale := j.Hull.Scale
	if r.Units != "" && r.Units != j.Hull.Units {
		scale = 1
	}
	toBoat, err := scaled(mesh.Frame{
		Unit: cmp.Or(r.Units, file.Unit, j.Hull.Units), Up: cmp.Or(r.Up, j.Hull.Up), Forward: cmp.Or(r.Bow, j.Hull.Bow),
	}, scale)
	if err != nil {
		j.fault("axes_clash", key, "up and the bow must lie along different axes: state both up and bow")
		return nil, j.stopped()
	}
	return file.Mesh.Map(toBoat), nil
}

// describePoint writes a position for a message, to the millimetre.
func describePoint(p r3.Vec) string {
	return fmt.Sprintf("[%.10g, %.10g, %.10g]", toMillimetres(p.X), toMillimetres(p.Y), toMillimetres(p.Z))
}

// toMillimetres rounds a length in metres, and never to a negative zero.
func toMillimetres(v float64) float64 { return math.Round(1000*v)/1000 + 0 }
