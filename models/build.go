package models

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"path/filepath"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// builder holds a boat while it is being built.
type builder struct {
	*Boat
	opt    Options
	faults faults

	// toBoat takes a point of the hull's file to boat axes.
	toBoat func(r3.Vec) r3.Vec
	// fromCAD is set if the positions were typed in the mesh's own units and axes.
	fromCAD bool
	// keys holds, for each list, the key that each of its items was written
	// under, which differs from its index once per_hull items are doubled.
	keys map[string][]string
	// tankShapes are the regions of Tanks, not yet cut to the hull.
	tankShapes []*mesh.Mesh
	parts      []placedPart
}

// Build reads the meshes that a description names and makes the boat. It does
// not change d. An error names the file and, for a boat file, the line.
func Build(ctx context.Context, d *Description, opt Options) (*Boat, error) {
	if err := d.refuse(append(d.impossible(), opt.validate(d)...)); err != nil {
		return nil, err
	}
	b := &builder{Boat: &Boat{Description: *d}, opt: opt, keys: map[string][]string{}}
	if b.opt.ReadMesh == nil {
		b.opt.ReadMesh = mesh.ReadFile
	}
	b.fillDefaults()
	for _, step := range []func(context.Context) error{
		b.prepareHull, b.placeItems, b.checkReach, b.cutWells, b.cutTanks, b.findInlets, b.warnOfList,
	} {
		if err := cmp.Or(step(ctx), ctx.Err(), b.refuse(b.faults)); err != nil {
			return nil, err
		}
	}
	return b.Boat, nil
}

func (opt Options) validate(d *Description) faults {
	var f faults
	f.notNegative("--mass", opt.Mass)
	switch {
	case (opt.Mass != 0 || opt.Centre != nil) && len(d.Masses)+len(d.Tanks) > 0:
		f.add("masses", "the boat file gives masses or tanks, so --mass and --cg cannot be used beside it: use --add KG@X,Y,Z")
	case opt.Mass == 0 && opt.Centre != nil:
		f.add("--cg", "a centre of gravity needs its mass: add --mass")
	case opt.Mass == 0 && len(d.Masses) == 0 && len(opt.Added) > 0:
		f.add("--add", "the boat's own mass is unknown: give --mass and --cg, or masses in a boat file")
	}
	for _, m := range opt.Added {
		f.positive("--add", m.Kg)
	}
	return f
}

func (b *builder) fillDefaults() {
	name := filepath.Base(b.source())
	if strings.EqualFold(filepath.Ext(name), ".gz") {
		name = name[:len(name)-len(".gz")]
	}
	b.Name = cmp.Or(b.Name, strings.TrimSuffix(name, filepath.Ext(name)))
	b.Hull.Scale = cmp.Or(b.Hull.Scale, 1)
	b.Hull.Form = cmp.Or(b.Hull.Form, FormAuto)
	b.Propulsion = cmp.Or(b.Propulsion, Motor)
	b.Zone = cmp.Or(b.Zone, 2)
	b.WaterDensity = cmp.Or(b.WaterDensity, 1000)
	b.Readings.BowShare = cmp.Or(b.Readings.BowShare, 1.0/3)
	b.Readings.EvenKeelDeg = cmp.Or(b.Readings.EvenKeelDeg, 10)
	b.Readings.SwampedHeelDeg = cmp.Or(b.Readings.SwampedHeelDeg, 30)
}

// read reads the mesh named under key, and records it.
func (b *builder) read(ctx context.Context, key, path string) (*mesh.Mesh, error) {
	file, err := b.opt.ReadMesh(ctx, path, mesh.ReadOptions{Digest: b.opt.Digest, Progress: b.opt.Progress})
	if err != nil {
		if line := b.line(key); line > 0 && ctx.Err() == nil {
			err = fmt.Errorf("%s:%d: %s: %w", b.Path, line, key, err)
		} else if misnamed.MatchString(path) {
			err = fmt.Errorf("%w; if it is a boat file, make its name end in .yaml", err)
		}
		return nil, err
	}
	for _, known := range b.Meshes {
		if known.Path == path {
			return file.Mesh, nil
		}
	}
	b.Meshes = append(b.Meshes, MeshFile{
		Path: path, Format: file.Format, Triangles: len(file.Mesh.Faces), Solids: file.Solids, SHA256: file.SHA256,
	})
	b.Warnings = append(b.Warnings, file.Warnings...)
	return file.Mesh, nil
}

func (b *builder) warn(text string) {
	b.Warnings = append(b.Warnings, text)
}

// describePoint writes a position for a message, to the millimetre.
func describePoint(p r3.Vec) string {
	mm := func(v float64) float64 { return math.Round(1000*v)/1000 + 0 }
	return fmt.Sprintf("[%.10g, %.10g, %.10g]", mm(p.X), mm(p.Y), mm(p.Z))
}
