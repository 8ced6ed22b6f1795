package iges

import (
	"cmp"
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// eachMember calls do with the surfaces, faces and bodies that an entity holds.
func (r *reader) eachMember(e *entity, do func(*entity)) {
	if !e.hasArea() && !e.passesOn() && e.kind != subfigure || e.isSurface() && e.kind != offsetSurface {
		return
	}
	p := r.open(e)
	defer p.leave()
	for _, member := range p.members() {
		do(member)
	}
}

func (p *record) members() (members []*entity) {
	switch p.kind {
	case offsetSurface:
		p.skip(4)
		return p.pointers(1)
	case curveOnSurface:
		p.skip(1)
		return p.some(1)
	case boundary:
		p.skip(2)
		return p.some(1)
	case boundedSurface:
		p.skip(1)
		return append(p.pointers(1), p.listed()...)
	case trimmedSurface:
		members = p.pointers(1)
		p.skip(1)
		return append(members, p.some(p.count()+1)...)
	case solidFace, subfigureCopy, solidCopy:
		return p.pointers(1)
	case solid:
		members = []*entity{p.pointer(shell)}
		p.skip(1)
		return append(members, p.flagged(shell)...)
	case shell:
		return p.flagged(solidFace)
	case subfigure:
		p.skip(2)
		return p.listed()
	case solidAssembly:
		return p.pointers(p.count())
	case association:
		if p.isPlaneWithHoles() {
			p.skip(1)
			return p.pointers(p.count() + 1)
		}
		if p.place() != shape.Identity {
			p.Stopf("has a transformation, which a group may not have")
		}
		return p.listed()
	}
	return nil
}

// listed reads a count and as many pointers.
func (p *record) listed() []*entity { return p.some(p.count()) }

// some reads pointers, any of which may be 0.
func (p *record) some(n int) (members []*entity) {
	for range n {
		if e := p.optional(); e != nil {
			members = append(members, e)
		}
	}
	return members
}

// flagged reads a list in which each pointer has a flag for its winding. That is found from the shape.
func (p *record) flagged(kind int) (members []*entity) {
	for range p.count() {
		members = append(members, p.pointer(kind))
		p.skip(1)
	}
	return members
}

func (r *reader) shell(e *entity) (faces []*brep.Face) {
	names := r.names(e)
	p := r.open(e)
	defer p.leave()
	place := p.place()
	for _, member := range p.members() {
		f := r.face(member, place)
		f.Names = slices.Concat(names, f.Names)
		faces = append(faces, f)
	}
	return faces
}

// definition returns the bodies of a solid, a subfigure, an assembly or a copy of one, named and in place.
func (r *reader) definition(e *entity) []brep.Instance {
	instances, known := r.definitions[e]
	if !known {
		names := r.names(e)
		p := r.open(e)
		defer p.leave()
		instances = r.placed(p.contents(), p.place(), names)
		r.definitions[e] = instances
	}
	return instances
}

func (r *reader) placed(instances []brep.Instance, place shape.Transform, names []string) []brep.Instance {
	instances = slices.Clone(instances)
	for i, in := range instances {
		const perInstance = 16 // steps, for the memory that it takes
		r.Spend(perInstance + len(in.Body.Faces) + len(in.Names))
		instances[i] = brep.Instance{Body: in.Body, Place: place.After(in.Place), Names: slices.Concat(names, in.Names)}
	}
	return instances
}

func (p *record) contents() (instances []brep.Instance) {
	r := p.reader
	switch p.kind {
	case solid:
		body := new(brep.Body)
		for i, e := range p.members() {
			for _, f := range r.shell(e) {
				f.Void, body.Faces = i > 0, append(body.Faces, f)
			}
		}
		return []brep.Instance{{Body: body, Place: shape.Identity}}
	case subfigure:
		p.skip(1)
		name := p.text()
		return r.placed(r.assemble(p.listed()), shape.Identity, []string{name})
	case subfigureCopy:
		definition, origin := p.pointer(subfigure), p.vector()
		place := shape.Scaling(cmp.Or(p.real(), 1))
		place.Origin = origin
		return r.placed(r.definition(definition), place, nil)
	}
	for _, member := range p.members() {
		place := shape.Identity
		if p.kind == solidAssembly {
			if e := p.optional(matrix); e != nil {
				place = r.matrix(e)
			}
		}
		instances = append(instances, r.placed(r.assemble([]*entity{member}), place, nil)...)
	}
	return instances
}
