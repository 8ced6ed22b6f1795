package iges

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// reader makes a model of a file. It keeps what several entities may point to.
type reader struct {
	*file
	brep.Descent

	groups      map[*entity][]*entity // that each entity is in
	levelNames  map[int]string
	knownNames  map[*entity][]string
	surfaces    map[*entity]surface
	vertexLists map[*entity][]r3.Vec
	edgeLists   map[placedList][]*brep.Edge
	definitions map[*entity][]brep.Instance
}

// Read finds the faces in the contents of a file.
func Read(ctx context.Context, data []byte, limits brep.Limits) (model *brep.Model, err error) {
	f, err := split(string(data), limits)
	if err != nil {
		return nil, err
	}
	defer brep.Catch(&err)
	r := &reader{
		file: f, Descent: brep.Descent{Context: ctx, Limits: limits},
		groups: map[*entity][]*entity{}, levelNames: map[int]string{}, knownNames: map[*entity][]string{},
		surfaces: map[*entity]surface{}, vertexLists: map[*entity][]r3.Vec{},
		edgeLists: map[placedList][]*brep.Edge{}, definitions: map[*entity][]brep.Instance{},
	}
	r.readLevelNames()
	instances := r.assemble(r.withoutHidden(r.roots()))
	switch {
	case len(instances) > 0:
		return &brep.Model{Instances: instances, Metres: f.metres, Warnings: f.warnings, Doubts: f.doubts}, nil
	case slices.ContainsFunc(f.entities, func(e entity) bool { return e.kind >= circularArc && e.kind <= splineCurve && e.kind != matrix }):
		return nil, brep.ErrOnlyCurves
	}
	return nil, brep.Empty("IGES")
}

// roots returns the entities with an area that no other one holds. The flag
// that should say so is too often wrong.
func (r *reader) roots() (roots []*entity) {
	held := map[*entity]bool{}
	var hold func(e *entity)
	hold = func(e *entity) {
		if !held[e] {
			if held[e] = true; e.passesOn() {
				r.eachMember(e, hold)
			}
		}
	}
	for i := range r.entities {
		if e := &r.entities[i]; e.isGroup() {
			r.eachMember(e, func(member *entity) { r.groups[member] = append(r.groups[member], e) })
		} else if !e.passesOn() {
			r.eachMember(e, hold)
		}
	}
	for i := range r.entities {
		if e := &r.entities[i]; !held[e] && e.hasArea() {
			roots = append(roots, e)
		}
	}
	r.refuseCircles(held)
	return roots
}

// refuseCircles stops at entities that hold each other, which no root would lead to.
func (r *reader) refuseCircles(held map[*entity]bool) {
	sound := map[*entity]bool{}
	var visit func(e *entity)
	visit = func(e *entity) {
		if !sound[e] {
			r.eachMember(e, visit)
			sound[e] = true
		}
	}
	for i := range r.entities {
		if e := &r.entities[i]; held[e] {
			visit(e)
		}
	}
}

// withoutHidden leaves out what the designer could not see, unless that is everything.
func (r *reader) withoutHidden(roots []*entity) []*entity {
	shown := slices.DeleteFunc(slices.Clone(roots), (*entity).hidden)
	if len(shown) == 0 || len(shown) == len(roots) {
		return roots
	}
	first := roots[slices.IndexFunc(roots, (*entity).hidden)]
	r.warnings = append(r.warnings, fmt.Sprintf("%d of the %d surfaces and bodies are hidden and were left out, the first being %s on line %d: if they are hull, show them and export it again",
		len(roots)-len(shown), len(roots), first.source().Entity, first.line))
	return shown
}

// assembly gathers what some entities hold. Their loose faces make one body.
type assembly struct {
	*reader
	loose     brep.Body
	instances []brep.Instance
	added     map[*entity]bool
}

func (r *reader) assemble(members []*entity) []brep.Instance {
	a := assembly{reader: r, added: map[*entity]bool{}}
	for _, e := range members {
		a.add(e)
	}
	if len(a.loose.Faces) == 0 {
		return a.instances
	}
	return slices.Insert(a.instances, 0, brep.Instance{Body: &brep.Body{Faces: a.loose.Faces}, Place: shape.Identity})
}

func (a *assembly) add(e *entity) {
	if a.added[e] {
		return
	}
	switch a.added[e] = true; {
	case e.isUnread(), e.isFace():
		a.loose.Faces = append(a.loose.Faces, a.face(e, shape.Identity))
	case e.kind == shell:
		a.loose.Faces = append(a.loose.Faces, a.shell(e)...)
	case e.isGroup():
		a.names(e) // its members will ask, once it is open
		a.eachMember(e, a.add)
	case e.hasArea():
		a.instances = append(a.instances, a.definition(e)...)
	}
}
