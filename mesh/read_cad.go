package mesh

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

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
		model, err := s.readModel(parse)
		if err != nil {
			return nil, withWayRound(err, &brep.Model{})
		}
		file, err := s.meshSurfaces(model)
		if err != nil {
			return nil, withWayRound(err, model)
		}
		file.Format = name
		return file, nil
	}
}

// withWayRound adds to the fault of an entity its line, its parts, and what to do.
func withWayRound(err error, model *brep.Model) error {
	fault, ok := errors.AsType[*brep.Fault](err)
	if !ok {
		return err
	}
	if parts := partsOf(model, func(f *brep.Face) bool { return f.Source == fault.Source || f.Unread == fault }).Parts; len(parts) > 0 {
		return errorOnLine(fault.Line, "%v: it is in %s, so leave out that part if it is not hull; or %s", fault, quoteNames(namesOf(parts)), wayRound)
	}
	return errorOnLine(fault.Line, "%v: %s", fault, wayRound)
}

// partsOf returns a stand-in for the model's file, which has a blank triangle
// for each face that is wanted, so that parts can be looked up before meshing.
func partsOf(model *brep.Model, wanted func(*brep.Face) bool) *File {
	var parts partList
	count := 0
	for _, in := range model.Instances {
		for _, f := range in.Body.Faces {
			if wanted(f) {
				for _, name := range slices.Concat(in.Names, f.Names) {
					parts.add(name, count, count+1)
				}
				count++
			}
		}
	}
	return &File{Mesh: &Mesh{Faces: make([]Face, count)}, Parts: parts.list}
}

// readModel returns the surfaces of the file, less the parts that are left out.
func (s *source) readModel(parse cadParser) (*brep.Model, error) {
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
	if s.report(0.2); len(s.options.LeaveOut) == 0 {
		return model, nil
	}
	leftOut, err := partsOf(model, func(*brep.Face) bool { return true }).facesOf(s.options.LeaveOut)
	if err != nil {
		return nil, err
	} else if !slices.Contains(leftOut, false) {
		return nil, nothingLeft(s.options.LeaveOut)
	}
	model.Drop(leftOut)
	s.options.LeaveOut = nil // it is done
	return model, nil
}

func (s *source) meshSurfaces(model *brep.Model) (*File, error) {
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
	for _, d := range model.Doubts {
		file.Doubts = append(file.Doubts, Doubt{Text: d.Text, OfScale: d.OfScale})
	}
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
