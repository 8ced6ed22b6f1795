package render

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render/internal/curves"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// Subject is what is drawn or reported on. Either field is enough.
type Subject struct {
	Boat *models.Boat
	// Rating, if given, is shown with its own boat. Otherwise Boat is rated as
	// the view needs, so give it to save that work or to choose the persons aboard.
	// A Boat with added masses and no Rating is a stated load: she is drawn as she
	// lies under them, and is not rated.
	Rating *rules.Rating
}

// subject is a Subject with what has been solved for one view.
type subject struct {
	curves.Study
	flotation    []models.CutRegion
	stability    []curves.Stability
	hydrostatics []hydro.Hydrostatics
	sectionAreas []curves.Areas
}

// solvedFor gathers what a view needs, as far as the boat's data allow. The
// view itself says what it lacks.
func (given Subject) solvedFor(ctx context.Context, v View) (s subject, err error) {
	if s.Boat = given.Boat; given.Rating != nil {
		s.Boat = given.Rating.Boat
	}
	if s.Boat == nil {
		return s, errors.New("there is no boat to draw")
	}
	if v == Lines {
		return s, nil
	}
	if s.Study, err = curves.Of(ctx, s.Boat, given.Rating); err != nil {
		return s, err
	}
	switch v {
	case Waterlines, Heel:
		s.flotation, err = s.Flotation(ctx)
	case GZ:
		s.stability, err = s.Levers(ctx)
	case Hydrostatics:
		s.Rating, s.Unrated = nil, nil // it takes the waterlines, but says nothing of people
		s.sectionAreas = s.SectionAreas()
		s.hydrostatics, err = s.Table(ctx)
	}
	return s, err
}

// boatName returns her name, or else that of her file.
func (s subject) boatName() string {
	return cmp.Or(sheet.Plain(s.Boat.Name), sheet.Plain(filepath.Base(cmp.Or(s.Boat.Path, s.Boat.Hull.File))))
}

// whyUnrated gives the reason without the file's folder, which has no place on a drawing.
func (s subject) whyUnrated() string {
	return sheet.Plain(strings.TrimPrefix(s.Unrated.Error(), cmp.Or(s.Boat.Path, s.Boat.Hull.File)+": "))
}

// loaded returns the upright condition with people aboard, or nil if she has
// none in which she floats.
func (s subject) loaded() *rules.Condition {
	for _, c := range s.Conditions(rules.Freeboard) {
		if floats(c.Equilibrium) {
			return &c
		}
	}
	return nil
}

// ullage returns the liquid that her tanks lack. A rating takes them as full.
func (s subject) ullage() (kg float64) {
	for _, t := range s.Boat.TankSpaces() {
		kg += (1 - t.Fill) * t.Density * t.Space.Volume()
	}
	return kg
}

// floats reports whether an equilibrium has a waterplane.
func floats(e hydro.Equilibrium) bool { return e.State == hydro.Afloat || e.State == hydro.Flooded }

// waterplane is a plane with the way that every view draws it.
type waterplane struct {
	name, legend string
	pen          sheet.Pen
	plane        mesh.Plane
}

// loadWords are what the views call the boat's own load, before any test.
type loadWords struct{ name, title, waterline, gravity string }

func (s subject) loadWords() loadWords {
	if s.Stated {
		return loadWords{"loaded", "Stated load", "Loaded waterline, as stated", "Centre of gravity, as stated"}
	}
	return loadWords{"light", "Equipped boat, no people", "Light waterline, no people", "Centre of gravity, no people"}
}

// waterplanes returns those that are known of SWL, loaded and light, in that order.
func (s subject) waterplanes() []waterplane {
	var known []waterplane
	if s.SWL != nil {
		known = append(known, waterplane{"SWL", "SWL, the static waterline", penSWL, s.SWL.Plane})
	}
	if c := s.loaded(); c != nil {
		known = append(known, waterplane{"loaded", "Loaded waterline, " + persons(c.Persons), penLoaded, c.Equilibrium.Plane})
	}
	if s.Light != nil {
		known = append(known, waterplane{s.loadWords().name, s.loadWords().waterline, penLight, *s.Light})
	}
	return known
}

// draftOf returns a plane's height above the hull's lowest point, at mid-length.
func (s subject) draftOf(p mesh.Plane) float64 {
	k := s.Boat.Vessel.Keel
	return p.Z(k.X, k.Y) - k.Z
}
