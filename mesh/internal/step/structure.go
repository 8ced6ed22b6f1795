package step

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
)

// representation is a list of items in one context.
type representation struct {
	*entity
	units
	joined []*representation // by relationships without a transformation
	owner  *component
}

// component is a product's shape, or else a representation that is no product's.
type component struct {
	brep.Source
	names     []string
	isProduct bool
	reps      []*representation
	children  []child
	uses      int // as a child

	bodies  []brep.Instance
	loaded  bool
	isSound bool // it is known not to hold itself
}

// structure is how a file's representations make up products, and those assemblies.
type structure struct {
	reps       map[int]*representation
	products   map[int]*component // by the id of the definition
	components []*component
	// records holds, in the file's order, those of the kinds that nothing refers to.
	records map[role][]*entity
}

func (r *reader) representation(e *entity) *representation {
	if r.reps[e.id] == nil {
		r.reps[e.id] = &representation{entity: e, units: r.unitsOf(e.arg(2))}
	}
	return r.reps[e.id]
}

// findProducts gives each product its representations.
func (r *reader) findProducts() {
	placing := map[int]bool{}
	for _, e := range r.records[placesOccurrence] {
		placing[e.arg(0).id()] = true
	}
	for _, e := range r.records[relates] {
		if !e.is(withTransformation) && !placing[e.id] {
			a, b := r.representation(e.arg(2).entity()), r.representation(e.arg(3).entity())
			a.joined, b.joined = append(a.joined, b), append(b.joined, a)
		}
	}
	for _, e := range r.records[givesShape] {
		definition := subjectOf(e.arg(0))
		if definition == nil || !e.arg(1).isSet() {
			continue
		}
		// The shape of an occurrence may be a mapped item, which the assembly then holds.
		if definition.is("NEXT_ASSEMBLY_USAGE_OCCURRENCE") && holdsOnlyCopies(e.arg(1).entity()) {
			r.product(definition.arg(3).entity()).hold(r.representation(e.arg(1).entity()))
		} else if definition.is("PRODUCT_DEFINITION", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS") {
			r.product(definition).hold(r.representation(e.arg(1).entity()))
		}
	}
	own := map[*representation]bool{}
	for _, rep := range r.reps {
		own[rep] = rep.owner != nil
	}
	for _, c := range r.components {
		r.gather(c, own)
	}
}

func holdsOnlyCopies(rep *entity) bool {
	items := slices.DeleteFunc(rep.arg(1).entities(), func(e *entity) bool { return e.is("AXIS2_PLACEMENT_3D") })
	return len(items) > 0 && !slices.ContainsFunc(items, func(e *entity) bool { return !e.is("MAPPED_ITEM") })
}

// subjectOf returns what a shape is the shape of, or nil if it is some other property.
func subjectOf(property value) *entity {
	if !property.isReference() {
		return nil
	}
	if e := property.entity(); e.is("PRODUCT_DEFINITION_SHAPE") && e.arg(2).isReference() {
		return e.arg(2).entity()
	}
	return nil
}

func (r *reader) product(definition *entity) *component {
	if r.products[definition.id] == nil {
		r.products[definition.id] = &component{Source: definition.Source, names: productName(definition), isProduct: true}
		r.components = append(r.components, r.products[definition.id])
	}
	return r.products[definition.id]
}

func (c *component) hold(rep *representation) {
	if c.reps = append(c.reps, rep); rep.owner == nil {
		rep.owner = c
	}
}

// gather adds the representations that are joined to a component's, but for those that are taken.
func (r *reader) gather(c *component, taken map[*representation]bool) {
	held := map[*representation]bool{c.reps[0]: true}
	for i := 0; i < len(c.reps); i++ {
		r.Spend(len(c.reps[i].joined))
		for _, rep := range c.reps[i].joined {
			if !held[rep] && !taken[rep] {
				held[rep] = true
				c.hold(rep)
			}
		}
	}
}

// componentOf returns the owner of a representation, which is made if there is none.
func (r *reader) componentOf(rep *representation) *component {
	if rep.owner == nil {
		c := &component{Source: rep.Source, names: realNames(rep.arg(0))}
		c.hold(rep)
		r.gather(c, nil)
		r.components = append(r.components, c)
	}
	return rep.owner
}
