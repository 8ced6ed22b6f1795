package render

import (
	"context"
	_ "embed" // for the viewer
	"encoding/binary"
	"fmt"
	"html/template"
	"math"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/render/internal/thin"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// The most faces that the 3-D view holds. Three times either is below 65,536, so
// that a vertex's index fits 16 bits even if no two faces share one.
const (
	sceneFaces    = 21_000
	sceneLidFaces = 6_000
)

// scene is what assets/viewer.js draws. Its lengths are from the middle of the
// boat, in units of her half diagonal.
type scene struct {
	units      units
	Hull       packedMesh       `json:"hull"`
	Lids       packedMesh       `json:"lids"` // unseen: they keep the sea out of the cockpit
	Conditions []sceneCondition `json:"conditions"`
	First      int              `json:"-"` // the condition that it opens with
	Thinned    bool             `json:"-"`

	middle r3.Vec
	radius float64
}

// packedMesh holds little-endian 16-bit words. Coordinates run from −1 to 1.
type packedMesh struct {
	Points []byte `json:"points"`
	Faces  []byte `json:"faces"`
}

type sceneCondition struct {
	Name    string      `json:"name"`
	Summary string      `json:"summary"`
	Up      [3]float32  `json:"up"`
	Sea     *float32    `json:"sea"`   // the water's height along Up
	Bilge   *float32    `json:"bilge"` // that of the water aboard
	Marks   []sceneMark `json:"marks"`
}

type sceneMark struct {
	Letter string     `json:"letter"`
	At     [3]float32 `json:"at"`
}

var (
	//go:embed assets/viewer.html
	viewerHTML string
	//go:embed assets/viewer.js
	viewerJS string
)

// viewer returns the 3-D view of a rating's conditions.
func viewer(ctx context.Context, of subject) (doc.Interactive, error) {
	s, err := newScene(ctx, of)
	if err != nil {
		return doc.Interactive{}, err
	}
	var markup strings.Builder
	err = template.Must(template.New("viewer").Parse(viewerHTML)).Execute(&markup, struct {
		Scene  scene
		Script template.JS
	}{s, template.JS(viewerJS)})
	return doc.Interactive{HTML: template.HTML(markup.String())}, err
}

func newScene(ctx context.Context, of subject) (scene, error) {
	r := of.Rating
	env := r.Boat.Envelope
	bounds := env.Source.Bounds()
	s := scene{units: of.units, middle: bounds.Center(), radius: r3.Norm(bounds.Size()) / 2, Thinned: len(env.Source.Faces) > sceneFaces}
	var err error
	if s.Hull, err = s.pack(ctx, env.Source, sceneFaces); err != nil {
		return s, err
	}
	lids := []*mesh.Mesh{{}}
	for _, o := range env.Openings {
		lids = append(lids, o.Lid)
	}
	if s.Lids, err = s.pack(ctx, mesh.Join(lids...), sceneLidFaces); err != nil {
		return s, err
	}

	s.Conditions = []sceneCondition{s.atPlane("Static waterline", "sunk to "+string(of.swl.Kind)+", which "+of.swl.SetBy+" sets.", of.swl.Plane)}
	s.Conditions[0].Marks = append(s.Conditions[0].Marks, s.mark("F", of.swl.Point))
	if of.afloat != nil {
		s.Conditions = append(s.Conditions, s.atPlane("Light", "equipped, without people.", *of.afloat))
	}
	for _, c := range r.Conditions {
		if c.Role == rules.RoleLoadedHeel {
			s.First = len(s.Conditions)
		}
		s.Conditions = append(s.Conditions, s.solved(c))
	}
	return s, nil
}

func (s *scene) pack(ctx context.Context, m *mesh.Mesh, faces int) (packedMesh, error) {
	m, err := thin.To(ctx, m, faces)
	if err != nil {
		return packedMesh{}, err
	}
	out := packedMesh{Points: []byte{}, Faces: []byte{}}
	index := map[int32]uint16{}
	for _, f := range m.Faces {
		for _, v := range f {
			if _, ok := index[v]; !ok {
				index[v] = uint16(len(index))
				for _, c := range s.point(m.Vertices[v]) {
					word := math.Round((min(max(float64(c), -1), 1) + 1) / 2 * math.MaxUint16)
					out.Points = binary.LittleEndian.AppendUint16(out.Points, uint16(word))
				}
			}
			out.Faces = binary.LittleEndian.AppendUint16(out.Faces, index[v])
		}
	}
	return out, nil
}

func triple(v r3.Vec) [3]float32 { return [3]float32{float32(v.X), float32(v.Y), float32(v.Z)} }

func (s *scene) point(v r3.Vec) [3]float32 { return triple(r3.Scale(1/s.radius, r3.Sub(v, s.middle))) }

func (s *scene) level(p mesh.Plane) *float32 { return new(float32(-p.Height(s.middle) / s.radius)) }

func (s *scene) mark(letter string, at r3.Vec) sceneMark { return sceneMark{letter, s.point(at)} }

func (s *scene) atPlane(name, summary string, p mesh.Plane) sceneCondition {
	return sceneCondition{Name: name, Summary: summary, Up: triple(p.Normal), Sea: s.level(p), Marks: []sceneMark{}}
}

func (s *scene) solved(c rules.Condition) sceneCondition {
	e := c.Equilibrium
	if !e.Floats() {
		up := r3.Vec{Z: 1}
		if e.State == hydro.Capsized {
			up.Z = -1
		}
		return sceneCondition{Name: c.Name, Summary: s.units.inWords(e), Up: triple(up), Marks: []sceneMark{}}
	}
	out := s.atPlane(c.Name, s.units.inWords(e), e.Plane)
	if c.Swamped || e.State == hydro.Flooded {
		out.Bilge = out.Sea
	}
	if len(e.Inside) == 1 {
		out.Bilge = s.level(e.Inside[0])
	}
	out.Marks = append(out.Marks, s.mark("B", e.Centre), s.mark("G", e.Gravity))
	for _, m := range c.TestLoad {
		if m.Kg > 0 {
			out.Marks = append(out.Marks, s.mark("P", m.At))
		}
	}
	if e.Clearance != nil {
		out.Marks = append(out.Marks, s.mark("F", e.Clearance.At))
	}
	return out
}

// inWords says how she lies.
func (u units) inWords(e hydro.Equilibrium) string {
	if !e.Floats() {
		return fmt.Sprintf("%s. There is no waterline to show.", e.State)
	}
	text := fmt.Sprintf("%s, heel %s, trim %s", e.State, signed(e.Heel, "to starboard", "to port"), signed(e.Trim, "bow down", "bow up"))
	if c := e.Clearance; c != nil {
		text += "; " + c.Inlet + ": " + u.clearanceText(c.Height)
	}
	return sheet.Plain(text) + "."
}
