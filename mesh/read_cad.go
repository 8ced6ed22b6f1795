package mesh

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
)

// wayRound is the advice for an entity that cannot be meshed.
const wayRound = "export the hull in another format, such as STL, or mesh this file with " +
	"`gmsh FILE -2 -clmax SIZE -format stl -bin -o hull.stl`, where SIZE is 1/200 of the length, in millimetres"

// A cadParser finds the surfaces in the contents of a file.
type cadParser func(ctx context.Context, data []byte, limits brep.Limits) (*brep.Model, error)

// readCAD returns the reader of a format that holds surfaces.
func readCAD(name string, parse cadParser) func(*source) (*File, error) {
	return func(s *source) (*File, error) {
		file, err := s.meshSurfaces(parse)
		if fault := new(brep.Fault); errors.As(err, &fault) {
			return nil, errorOnLine(fault.Line, "%v: %s", fault, wayRound)
		} else if err != nil {
			return nil, err
		}
		file.Format = name
		return file, nil
	}
}

func (s *source) meshSurfaces(parse cadParser) (*File, error) {
	if t := s.options.Tolerance; !(t >= 0) {
		return nil, fmt.Errorf("the tolerance is %v, and must be positive", t)
	}
	data, err := s.all(s.limits.cadFile, "export the hull alone, or as STL")
	if err != nil {
		return nil, err
	}
	model, err := parse(s.ctx, data, s.limits.cad)
	if err != nil {
		return nil, err
	}
	s.report(0.2)
	unit, scale := unitFor(model.Metres)
	metres := cmp.Or(s.options.Unit, unit, Metre).Metres() * scale
	patches, err := brep.Tessellate(s.ctx, model, s.options.Tolerance/metres, s.limits.cad)
	if err != nil {
		return nil, err
	}
	file, err := joinPatches(patches, scale)
	if err != nil {
		return nil, err
	}
	file.Unit, file.Solids, file.Warnings = unit, len(model.Instances), model.Warnings
	return file, nil
}

// unitFor returns the unit of a given length, if that is not 0. One that has no
// name here, such as the micrometre, becomes the millimetre by a scale.
func unitFor(metres float64) (unit Unit, scale float64) {
	if metres == 0 {
		return "", 1
	}
	for _, u := range []Unit{Metre, Centimetre, Millimetre, Inch, Foot} {
		if math.Abs(metres/u.Metres()-1) < 1e-5 {
			return u, 1
		}
	}
	return Millimetre, metres / Millimetre.Metres()
}

// joinPatches makes one mesh, in which equal points are shared.
func joinPatches(patches []brep.Patch, scale float64) (*File, error) {
	var whole welder
	var parts partList
	part := new(batch)
	for _, p := range patches {
		for i, v := range p.Points {
			if v.X, v.Y, v.Z = scale*v.X, scale*v.Y, scale*v.Z; !inRange(v.X) || !inRange(v.Y) || !inRange(v.Z) {
				return nil, p.Errorf("reaches past the limit of %g for a coordinate", maxCoordinate)
			}
			p.Points[i] = v
		}
		for _, t := range p.Triangles {
			part.add(p.Points[t[0]], p.Points[t[1]], p.Points[t[2]])
		}
		start := len(whole.faces)
		whole.join(part)
		part.reset()
		for _, name := range p.Names {
			parts.add(name, start, len(whole.faces))
		}
	}
	return &File{Mesh: whole.mesh(), Parts: parts.list}, nil
}
