package render

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// Subject is a boat and what has been solved for her. Boat alone is enough for
// [Lines], [Perspective] and a bare [Waterlines]; Rating completes that view
// and gives [Heel]. The other fields say which view they serve.
type Subject struct {
	Boat   *models.Boat
	Rating *rules.Rating // nil if she was not rated

	// For a boat that was not rated: why not, and whichever of her static and
	// light waterlines are known. A Rating's own take their place.
	Unrated error
	SWL     *rules.SWL
	Volumes rules.Volumes // under SWL
	Light   *mesh.Plane

	// Flotation is her flotation regions as cut to the hull, for [Waterlines]
	// where Rating.Swamped does not hold them.
	Flotation []models.CutRegion

	Stability []Stability // for [GZ]: one chart each

	// For [Hydrostatics]: her table, upright and in order of rising draft, and
	// her section areas.
	Hydrostatics []hydro.Hydrostatics
	SectionAreas []SectionAreas
}

// Stability is the curve of righting levers for one loading.
type Stability struct {
	// Test is the heel test that the loading belongs to, or nil for the equipped
	// boat without people.
	Test *rules.Condition
	// Curve is for heels that grow from upright to one side, with any test load
	// on the centreplane.
	Curve *hydro.Curve
	// Rest is how she lies under that same load, with no heeling moment.
	Rest hydro.Equilibrium
}

// SectionAreas is the curve of immersed areas along the hull.
type SectionAreas struct {
	Plane mesh.Plane // the water's surface
	X     []float64  // of each station, m
	Area  []float64  // immersed at each, m²
}

// resolved returns the subject with what its rating knows in place.
func (s Subject) resolved() Subject {
	if r := s.Rating; r != nil {
		s.Boat, s.SWL, s.Volumes, s.Light = cmp.Or(r.Boat, s.Boat), &r.SWL, r.Volumes, r.Light
		if r.Swamped != nil {
			s.Flotation = r.Swamped.Regions
		}
	}
	return s
}

// withoutPeople returns the subject for a view that has no need of a rating.
func (s Subject) withoutPeople() Subject {
	s = s.resolved()
	s.Rating, s.Unrated = nil, nil
	return s
}

// boatName returns her name, or else that of her file.
func (s Subject) boatName() string {
	return cmp.Or(sheet.Plain(s.Boat.Name), sheet.Plain(filepath.Base(cmp.Or(s.Boat.Path, s.Boat.Hull.File))))
}

// whyUnrated gives the reason without the file's folder, which has no place on a drawing.
func (s Subject) whyUnrated() string {
	return sheet.Plain(strings.TrimPrefix(s.Unrated.Error(), cmp.Or(s.Boat.Path, s.Boat.Hull.File)+": "))
}

// loaded returns the upright condition with people aboard, or nil if she has
// none in which she floats.
func (s Subject) loaded() *rules.Condition {
	if s.Rating != nil {
		for i, c := range s.Rating.Conditions {
			if c.Criterion == rules.Freeboard && floats(c.Equilibrium) {
				return &s.Rating.Conditions[i]
			}
		}
	}
	return nil
}

// floats reports whether an equilibrium has a waterplane.
func floats(e hydro.Equilibrium) bool { return e.State == hydro.Afloat || e.State == hydro.Flooded }

// waterplane is a plane with the way that every view draws it.
type waterplane struct {
	name, legend string
	pen          sheet.Pen
	plane        mesh.Plane
}

const lightLegend = "Light waterline, no people"

// waterplanes returns those that are known of SWL, loaded and light, in that order.
func (s Subject) waterplanes() []waterplane {
	var known []waterplane
	if s.SWL != nil {
		known = append(known, waterplane{"SWL", "SWL, the static waterline", penSWL, s.SWL.Plane})
	}
	if c := s.loaded(); c != nil {
		known = append(known, waterplane{"loaded", "Loaded waterline, " + persons(c.Persons), penLoaded, c.Equilibrium.Plane})
	}
	if s.Light != nil {
		known = append(known, waterplane{"light", lightLegend, penLight, *s.Light})
	}
	return known
}

// draftOf returns a plane's height above the hull's lowest point, at mid-length.
func (s Subject) draftOf(p mesh.Plane) float64 {
	k := s.Boat.Vessel.Keel
	return p.Z(k.X, k.Y) - k.Z
}

func persons(n int) string {
	if n == 1 {
		return "1 person"
	}
	return fmt.Sprintf("%d persons", n)
}
