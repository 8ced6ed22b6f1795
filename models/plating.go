package models

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// The name that stands for the outer skin, and the one for a part that is called that too.
const (
	outerSkin    = "hull"
	partOfItsOwn = "part hull"
)

// plating is some faces of a hull, in boat axes.
type plating struct {
	faces  *mesh.Mesh
	area   float64
	centre r3.Vec
	apart  bool // some of them are left out of the hull
}

// step is a move or a mirroring that the hull's file went through. Named faces go through the same.
type step func(*mesh.Mesh) *mesh.Mesh

// follow records that the hull is moved, and returns it moved.
func (p preparer) follow(soup *mesh.Mesh, move step) *mesh.Mesh {
	p.steps = append(p.steps, move)
	return move(soup)
}

// followHalf records that an envelope took a soup for a half hull, if it did.
// What reaches past the centreplane is then cut off, lest it count twice.
func (p preparer) followHalf(soup *mesh.Mesh, e *envelope.Envelope) {
	const past = 1e-6 // m, so that faces in the plane are kept
	for _, r := range e.Repairs {
		if r.Kind == envelope.Mirrored {
			hand := math.Copysign(1, r.At.Y-soup.Bounds().Center().Y)
			cut := mesh.Plane{Normal: r3.Vec{Y: hand}, Offset: hand*r.At.Y + past}
			p.steps = append(p.steps, func(m *mesh.Mesh) *mesh.Mesh { return m.Trim(cut) }, bothHalves(r.At.Y))
		}
	}
}

// bothHalves adds the mirror image of faces about a plane of constant y. One
// that lies in the plane, such as a keel plate, is its own image.
func bothHalves(y float64) step {
	return func(half *mesh.Mesh) *mesh.Mesh {
		image := half.Mirror(y)
		inPlane := func(v int32) bool { return math.Abs(image.Vertices[v].Y-y) < typedWithin/10 }
		image.Faces = slices.DeleteFunc(slices.Clone(image.Faces), func(f mesh.Face) bool { return inPlane(f[0]) && inPlane(f[1]) && inPlane(f[2]) })
		return mesh.Join(half, image)
	}
}

// plate works out the mass and centre of an item from its faces.
func (b *builder) plate(key string, m Mass) Mass {
	names := *m.Surface
	laid, err := b.prepared.plating(names)
	if key += ".surface"; err != nil {
		b.fault(unknownName, key, err.Error())
		return m
	}
	m.Name, m.plating, m.At = cmp.Or(m.Name, strings.Join(names, ", ")), laid, new(laid.centre)
	m.Kg = cmp.Or(m.Kg, laid.area*m.PerArea, laid.area*m.Thickness*m.Density)
	if text := b.platingDoubt(names, laid); text != "" {
		b.warn("surface_in_doubt", fmt.Sprintf("%s: %s", key, text))
	}
	return m
}

// platingDoubt says why faces may not be what was meant, if there is a sign of that.
func (b *builder) platingDoubt(names []string, laid *plating) string {
	const alike = 0.01 // of the area
	if !isOuterSkin(names) {
		if thickness, ok := laid.asPlate(b.Survey.Length); ok {
			return fmt.Sprintf("these faces enclose a body about %.2g mm thick, and both of its sides are counted: name one side, or halve the thickness", 1000*thickness)
		}
		return ""
	}
	if part, err := b.prepared.plating([]string{partOfItsOwn}); err == nil && math.Abs(part.area-laid.area) > alike*laid.area {
		return fmt.Sprintf("%q is the whole outer skin, of %.4g m²: for the file's part of that name, of %.4g m², write %q", outerSkin, laid.area, part.area, partOfItsOwn)
	}
	if b.Hull.Deck == DeckOpen && len(b.Envelope.Openings) == 0 {
		return "the mesh is closed, so its outer skin includes a deck that an open boat lacks: name the faces instead"
	}
	return ""
}

// asPlate returns the mean thickness of faces that enclose a thin body.
func (l *plating) asPlate(length float64) (float64, bool) {
	const closed, thin = 1e-6, 0.01 // of the area, and of the length
	var open r3.Vec
	for i := range l.faces.Faces {
		open = r3.Add(open, l.faces.Triangle(i).Normal())
	}
	thickness := 2 * math.Abs(l.faces.Volume()) / l.area
	return thickness, r3.Norm(open) < closed*l.area && thickness > typedWithin/10 && thickness < thin*length && l.isClosed()
}

// isClosed reports whether every edge is run once each way.
func (l *plating) isClosed() bool {
	open := map[[2]r3.Vec]int{}
	for i := range l.faces.Faces {
		t := l.faces.Triangle(i)
		for k := range t {
			open[[2]r3.Vec{t[k], t[(k+1)%3]}]++
			open[[2]r3.Vec{t[(k+1)%3], t[k]}]--
		}
	}
	for _, n := range open {
		if n != 0 {
			return false
		}
	}
	return true
}

func isOuterSkin(names []string) bool {
	return len(names) == 1 && strings.EqualFold(strings.TrimSpace(names[0]), outerSkin)
}

func newPlating(faces *mesh.Mesh) *plating {
	laid := &plating{faces: faces}
	var moment r3.Vec
	for i := range faces.Faces {
		t := faces.Triangle(i)
		area := r3.Norm(t.Normal()) / 2
		laid.area, moment = laid.area+area, r3.Add(moment, r3.Scale(area, t.Centroid()))
	}
	laid.centre = r3.Scale(1/laid.area, moment)
	return laid
}

func (p *Prepared) findSkin() *plating {
	return newPlating(&mesh.Mesh{Vertices: p.envelope.Mesh.Vertices, Faces: p.envelope.Mesh.Faces[:p.envelope.SkinFaces]})
}

// plating returns the faces that some names stand for, each face once.
func (p *Prepared) plating(names []string) (*plating, error) {
	if isOuterSkin(names) {
		return p.skin(), nil
	}
	return p.platings.get(fingerprint(names), keptCuts, func() (*plating, error) { return p.findFaces(names) })
}

// findFaces gathers the named parts of the hull's file, and those of hull.parts.
func (p *Prepared) findFaces(names []string) (*plating, error) {
	var drawn []string
	var all []*mesh.Mesh
	for _, name := range names {
		if name = strings.TrimSpace(name); strings.EqualFold(name, partOfItsOwn) {
			name = outerSkin
		}
		further := false
		for _, part := range p.parts {
			if name != "" && strings.EqualFold(part.name, name) {
				if further = true; !slices.Contains(all, part.faces) {
					all = append(all, part.faces)
				}
			}
		}
		if !further {
			drawn = append(drawn, name)
		}
	}
	apart := false
	if drawn != nil {
		file, err := p.named.Only(drawn...)
		if err != nil {
			return nil, fmt.Errorf("%w; %q by itself is her outer skin", err, outerSkin)
		}
		faces := file.Mesh.Map(p.toBoat)
		for _, step := range p.steps {
			faces = step(faces)
		}
		all = append(all, faces)
		apart = slices.ContainsFunc(file.Parts, func(part mesh.Part) bool {
			return slices.ContainsFunc(p.begun.Hull.LeaveOut, func(name string) bool { return strings.EqualFold(strings.TrimSpace(name), part.Name) })
		})
	}
	laid := newPlating(mesh.Join(all...))
	if laid.apart = apart; laid.area == 0 {
		return nil, errors.New("these faces have no area")
	}
	return laid, nil
}

// PartNames returns the names of the parts in the hull's file, for
// hull.leave_out and a mass's surface. Those that are left out are among them.
func (b *Boat) PartNames() (names []string) {
	for _, part := range b.prepared.named.Parts {
		names = append(names, part.Name)
	}
	return names
}
