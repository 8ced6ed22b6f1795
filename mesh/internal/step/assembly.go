package step

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

const withTransformation = "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION"

// child is a component as it is placed in another.
type child struct {
	*component
	place shape.Transform
	label string // the name of this one copy
}

// link is a child in its parent. A file may state it twice, as a relationship and as a mapped item.
type link struct {
	parent, child *component
	place         shape.Transform
}

func (r *reader) adopt(parent *component, c child) {
	if key := (link{parent, c.component, c.place}); !r.links[key] {
		r.links[key] = true
		parent.children = append(parent.children, c)
		c.uses++
	}
}

// findChildren follows the relationships and the mapped items that place one component in another.
func (r *reader) findChildren() {
	placed := map[int]bool{}
	for _, e := range r.records[placesOccurrence] {
		relationship := e.arg(0).entity()
		placed[relationship.id] = true
		r.relate(relationship, subjectOf(e.arg(1)))
	}
	for _, e := range r.records[relates] {
		if e.is(withTransformation) && !placed[e.id] {
			r.relate(e, nil)
		}
	}
	for _, e := range r.records[holdsItems] {
		r.componentOf(r.representation(e))
	}
	for i := 0; i < len(r.components); i++ { // a mapped item may make another
		c := r.components[i]
		for _, rep := range c.reps {
			for _, item := range rep.arg(1).entities() {
				if item.is("MAPPED_ITEM") {
					r.adopt(c, r.mapped(item, rep))
				}
			}
		}
	}
}

// relate reads a relationship, with the occurrence that it places, if that is known.
func (r *reader) relate(e, occurrence *entity) {
	inner, outer := r.representation(e.arg(2).entity()), r.representation(e.arg(3).entity())
	c, parent := child{component: r.componentOf(inner), place: r.transformation(e, inner, outer)}, r.componentOf(outer)
	if occurrence != nil && occurrence.is("NEXT_ASSEMBLY_USAGE_OCCURRENCE") {
		whole, part := r.products[occurrence.arg(3).id()], r.products[occurrence.arg(4).id()]
		// The child should come first, but some writers put the parent there.
		if whole.holds(inner) && !whole.holds(outer) || part.holds(outer) && !part.holds(inner) {
			c.component, parent, c.place, inner, outer = parent, c.component, c.place.Inverse(), outer, inner
		}
		if whole.holds(outer) && part.holds(inner) { // products may share a representation
			parent, c.component = whole, part
		}
		if names := realNames(occurrence.arg(1)); names != nil {
			c.label = names[0]
		}
	}
	r.adopt(parent, c)
}

func (c *component) holds(rep *representation) bool { return c != nil && slices.Contains(c.reps, rep) }

func (rep *representation) lists(item value) bool {
	rep.r.Spend(len(rep.arg(1).list) >> 10)
	return slices.ContainsFunc(rep.arg(1).list, func(t term) bool { return t.token == item.token })
}

// transformation returns the map from a relationship's first representation to its second.
func (r *reader) transformation(relationship *entity, first, second *representation) shape.Transform {
	if !relationship.is(withTransformation) {
		return shape.Identity
	}
	operator := relationship.own(withTransformation).at(-1)
	e := operator.entity()
	if !e.is("ITEM_DEFINED_TRANSFORMATION") {
		return operator.frameIn(second)
	}
	from, to := e.arg(2), e.arg(3)
	if first.lists(to) && second.lists(from) && (!first.lists(from) || !second.lists(to)) {
		from, to = to, from
	}
	return to.frameIn(second).After(from.frameIn(first).Inverse())
}

func (r *reader) mapped(item *entity, in *representation) child {
	source := item.arg(1).entity().expect("REPRESENTATION_MAP")
	rep := r.representation(source.arg(1).entity())
	c := child{component: r.componentOf(rep), place: item.arg(2).frameIn(in).After(source.arg(0).frameIn(rep).Inverse())}
	if names := realNames(item.arg(0)); names != nil {
		c.label = names[0]
	}
	return c
}

// instantiate adds a copy of a component's bodies to the model, and of its children's.
func (r *reader) instantiate(c *component, place shape.Transform, names []string) {
	defer r.Enter(c.Source)()
	names = slices.Concat(names, c.names)
	for _, in := range r.bodiesOf(c) {
		r.Spend(len(in.Body.Faces) + len(names))
		r.model.Instances = append(r.model.Instances, brep.Instance{Body: in.Body, Place: place.After(in.Place), Names: names})
	}
	for _, child := range c.children {
		own := names
		if child.uses > 1 && child.label != "" {
			own = append(slices.Clip(names), child.label)
		}
		r.instantiate(child.component, place.After(child.place), own)
	}
}

// bodiesOf reads a component's own faces. Each solid is a body. The other faces
// of a representation are one, so that those which meet are sewn together.
func (r *reader) bodiesOf(c *component) []brep.Instance {
	if c.loaded {
		return c.bodies
	}
	c.loaded = true
	items, exact := make([][]*entity, len(c.reps)), false
	for i, rep := range c.reps {
		items[i] = rep.arg(1).entities()
		exact = exact || slices.ContainsFunc(items[i], func(e *entity) bool { return e.is(solids...) || e.is(surfaceModels...) })
	}
	read := map[int]bool{}
	for i, rep := range c.reps {
		readers := []*bodyReader{r.newBody(rep, exact, read)}
		for _, item := range items[i] {
			b := readers[0]
			if item.is(solids...) {
				b = r.newBody(rep, exact, read)
				readers = append(readers, b)
			}
			b.add(item, r.layers[rep.id], false)
		}
		for _, b := range readers {
			if len(b.faces) > 0 {
				c.bodies = append(c.bodies, brep.Instance{Body: &brep.Body{Faces: b.faces}, Place: shape.Scaling(r.scale(rep))})
			}
		}
	}
	return c.bodies
}
