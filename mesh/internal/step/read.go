package step

import (
	"context"
	"fmt"
	"regexp"
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// reader makes the model of one file.
type reader struct {
	brep.Descent
	structure
	file   *file
	layers map[int][]string // by the id of an item
	hidden map[int]bool     // bodies
	links  map[link]bool

	model     brep.Model
	reached   map[int]bool // items
	hasCurves bool
}

// Read returns the surfaces of a STEP file, with every part in its place.
func Read(ctx context.Context, data []byte, limits brep.Limits) (_ *brep.Model, err error) {
	defer brep.Catch(&err)
	r := &reader{
		Descent:   brep.Descent{Context: ctx, Limits: limits},
		structure: structure{reps: map[int]*representation{}, products: map[int]*component{}, records: map[role][]*entity{}},
		file:      indexRecords(ctx, data, limits),
		layers:    map[int][]string{}, links: map[link]bool{}, reached: map[int]bool{},
	}
	r.sortRecords()
	r.refuseOtherFiles()
	for _, e := range r.records[isLayer] {
		r.noteLayer(e)
	}
	r.findHidden()
	r.findProducts()
	r.findChildren()
	r.instantiateRoots()
	switch {
	case len(r.model.Instances) > 0:
		r.warnOfStrays()
		return &r.model, nil
	case r.hasCurves:
		return nil, brep.ErrOnlyCurves
	}
	return nil, brep.Empty("STEP")
}

// instantiateRoots adds the components that are part of no other. Those that are
// no product's are as a rule notes on one, and count only if the products have no faces.
func (r *reader) instantiateRoots() {
	for _, c := range r.components {
		r.refuseCircles(c)
	}
	for _, isProduct := range []bool{true, false} {
		for _, c := range r.components {
			if c.uses == 0 && c.isProduct == isProduct {
				r.instantiate(c, shape.Identity, nil)
			}
		}
		if len(r.model.Instances) > 0 {
			return
		}
	}
	if bodies := r.records[isBody]; len(bodies) > 0 && !r.reached[bodies[0].id] {
		bodies[0].Stopf("is in no shape representation, so its units and its place are not known")
	}
}

// findHidden notes the bodies that the designer could not see, unless that is all of them.
func (r *reader) findHidden() {
	unseen := map[int]bool{}
	var hide func(e *entity)
	hide = func(e *entity) {
		defer r.Enter(e.Source)()
		switch unseen[e.id] = true; {
		case e.is("STYLED_ITEM", "OVER_RIDING_STYLED_ITEM") && e.arg(2).isReference():
			unseen[e.arg(2).id()] = true
		case e.is("PRESENTATION_LAYER_ASSIGNMENT"):
			for _, item := range e.arg(2).entities() {
				hide(item)
			}
		}
	}
	for _, e := range r.records[hides] {
		for _, item := range e.arg(0).entities() {
			hide(item)
		}
	}
	bodies := r.records[isBody]
	hidden := slices.DeleteFunc(slices.Clone(bodies), func(e *entity) bool { return !unseen[e.id] })
	if len(hidden) == 0 || len(hidden) == len(bodies) {
		return
	}
	r.hidden = map[int]bool{}
	for _, e := range hidden {
		r.hidden[e.id] = true
	}
	r.warnf("%d of the %d bodies are hidden and were left out, the first being %s on line %d: if they are hull, show them and export it again",
		len(hidden), len(bodies), hidden[0].Entity, hidden[0].Line)
}

// refuseCircles stops at a component that holds itself, which no root need lead to.
func (r *reader) refuseCircles(c *component) {
	if !c.isSound {
		defer r.Enter(c.Source)()
		for _, child := range c.children {
			r.refuseCircles(child.component)
		}
		c.isSound = true
	}
}

var stepFileName = regexp.MustCompile(`(?i)\.(stp|step|p21|stpz)$`)

// refuseOtherFiles stops at an assembly whose parts are in files of their own.
func (r *reader) refuseOtherFiles() {
	for _, e := range r.records[isDocument] {
		for _, name := range realNames(e.arg(0), e.arg(1)) {
			if stepFileName.MatchString(name) {
				brep.Stop(fmt.Errorf("line %d: a part is in another file, %.80q: export the assembly as one file", e.Line, name))
			}
		}
	}
}

// warnOfStrays tells of bodies and products that the assembly gives no place.
func (r *reader) warnOfStrays() {
	if i := slices.IndexFunc(r.records[isBody], func(e *entity) bool { return !r.reached[e.id] && !r.hidden[e.id] }); i >= 0 {
		e := r.records[isBody][i]
		r.warnf("line %d: %s belongs to no product, and was left out with any others like it: check the drawing", e.Line, e.Entity)
	}
	for _, e := range r.records[isOccurrence] {
		if part := r.products[e.arg(4).id()]; part != nil && part.uses == 0 && len(part.bodies)+len(part.children) > 0 {
			r.doubt(brep.Doubt{Text: fmt.Sprintf("line %d: %s gives its part no place in the assembly, so that lies where it was drawn: export it again", e.Line, e.Entity)})
			return
		}
	}
}

func (r *reader) warnf(format string, args ...any) {
	r.model.Warnings = append(r.model.Warnings, fmt.Sprintf(format, args...))
}

// doubt records the first doubt of each kind.
func (r *reader) doubt(d brep.Doubt) {
	if !slices.ContainsFunc(r.model.Doubts, func(known brep.Doubt) bool { return known.OfScale == d.OfScale }) {
		r.model.Doubts = append(r.model.Doubts, d)
	}
}
