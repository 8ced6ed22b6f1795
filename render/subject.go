package render

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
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
	// Condition, if given without a Rating, is a stated load too.
	Condition *models.Condition
	// Imperial gives figures in feet and pounds. A rule's working stays in the rule's own units.
	Imperial bool
	// SectionX is where [Section] cuts her, in m. The default is mid-length.
	SectionX *float64
	// Compliance, if given, is what [LimitKG] draws, and [GZ] then shows its first
	// verdict with the book's heeling levers and areas. Other views take only its boat.
	Compliance *rules.Compliance
}

// subject is a Subject with as much solved as one view needs.
type subject struct {
	units
	bare bool // it is a picture in a document, with no frame or title block

	Boat      *models.Boat     // as rated, if she was
	Rating    *rules.Rating    // nil if the rules refuse her, or the view states none
	Unrated   error            // why they do
	stated    bool             // she is drawn under a stated load, which is no rating
	condition models.Condition // that load, beside her added masses

	length, beam float64 // as her rating used them, where the view shows it
	swl          rules.SWL
	volumes      rules.Volumes
	own          *models.Study    // the boat under her own load, before any test
	afloat       *mesh.Plane      // her waterplane then; nil if her mass is unknown or sinks her
	loaded       *rules.Condition // upright with her people; nil unless she floats so

	sectionX *float64
	checked  *rules.Compliance

	// What several views need, and find for themselves.
	creases      map[projection][]sheet.Line // in metres from creaseOrigin
	creaseOrigin r3.Vec
	flotation    []models.CutRegion
	loadLines    []waterplane // of her lightest and heaviest conditions, in place of SWL and her own
}

// hasStatedLoad reports whether masses were put aboard beside those of her description.
func hasStatedLoad(b *models.Boat) bool { return len(b.Added) > 0 }

// solvedFor gathers what a view needs, as far as the boat's data allow. That she
// cannot be rated is no error, since she can still be drawn.
func (given Subject) solvedFor(ctx context.Context, v view) (s subject, err error) {
	r := given.Rating
	s = subject{Boat: given.Boat, units: units{given.Imperial}, sectionX: given.SectionX, checked: given.Compliance}
	if r != nil {
		s.Boat = r.Boat
	} else if s.checked != nil {
		s.Boat = s.checked.Boat
	}
	if s.Boat == nil {
		return s, errors.New("there is no boat to draw")
	}
	s.length, s.beam = s.Boat.Length, s.Boat.Beam
	condition := *cmp.Or(given.Condition, &models.Condition{})
	switch {
	case v.needs == needsHull:
		s.condition = condition
		return s, nil
	case r != nil:
	case given.Condition != nil || hasStatedLoad(s.Boat):
		s.Boat, s.stated, s.condition = s.Boat.AssumeOpen(), true, condition
	default:
		r, s.Unrated = rules.Rate(ctx, s.Boat, rules.Options{Book: v.name.Book()})
		if errors.Is(s.Unrated, hydro.ErrNotConverged) || ctx.Err() != nil {
			return s, cmp.Or(s.Unrated, ctx.Err())
		}
	}
	if r == nil || !r.Book.IsGuideline() {
		err = s.floatUnrated(ctx)
	}
	if r != nil && r.Capacity != nil {
		s.swl, s.volumes = r.SWL, r.Volumes
	} else if r != nil && r.Book.IsGuideline() {
		s.Boat, s.swl, s.volumes, s.afloat = r.Boat, r.SWL, r.Volumes, r.Light
		s.own = s.Boat.Study(models.Condition{FullTanks: true})
	}
	if v.needs != needsRating {
		s.Unrated = nil
		return s, err
	}
	if r != nil {
		s.Rating, s.length, s.beam = r, r.Length, r.Beam
	}
	if c := s.conditions(rules.RoleLoaded); c != nil && c[0].Equilibrium.Floats() {
		s.loaded = &c[0]
	}
	return s, err
}

// floatUnrated finds the waterlines of a boat that has no rating. It holds her
// upright, as a rating does, unless a stated load may heel her on purpose.
func (s *subject) floatUnrated(ctx context.Context) (err error) {
	s.swl, s.volumes = rules.StaticWaterline(s.Boat)
	s.own = s.Boat.Study(s.condition)
	var e hydro.Equilibrium
	if _, unknown := s.own.Load(); s.stated && unknown == nil {
		e, err = s.own.Equilibrium(ctx)
	} else if s.own.Kg() > 0 {
		e, err = s.own.Upright(ctx, s.swl.Slope)
	}
	if e.Floats() {
		s.afloat = &e.Plane
	}
	return err
}

// conditions returns those of the rating that have each role in turn.
func (s subject) conditions(roles ...rules.Role) (found []rules.Condition) {
	if s.Rating == nil {
		return nil
	}
	for _, role := range roles {
		for _, c := range s.Rating.Conditions {
			if c.Role == role {
				found = append(found, c)
			}
		}
	}
	return found
}

// criteria returns those of the rating, assessed or not, that have any of the roles.
func (s subject) criteria(roles ...rules.Role) []rules.Criterion {
	if s.Rating == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(s.Rating.Criteria), func(c rules.Criterion) bool { return !slices.Contains(roles, c.Role) })
}

// boatName returns her name, or else that of her file.
func (s subject) boatName() string {
	return cmp.Or(sheet.Plain(s.Boat.Title()), sheet.Plain(filepath.Base(cmp.Or(s.Boat.Path, s.Boat.Hull.File))))
}

// ullage returns the liquid that her tanks lack, in kg. A rating takes them as full.
func (s subject) ullage() float64 {
	return s.Boat.Study(models.Condition{FullTanks: true}).Kg() - s.Boat.Kg()
}

// waterplane is a plane with the way that every view draws it.
type waterplane struct {
	name, legend string
	pen          sheet.Pen
	plane        mesh.Plane
}

// loadWords are what the views call the boat's own load, before any test.
type loadWords struct{ name, title, waterline, gravity string }

func (s subject) loadWords() loadWords {
	if s.stated {
		return loadWords{"loaded", cmp.Or(sheet.Plain(s.condition.Name), "Stated load"), "Loaded waterline, as stated", "Centre of gravity, as stated"}
	}
	return loadWords{"light", "Equipped boat, no people", "Light waterline, no people", "Centre of gravity, no people"}
}

// swlName is what her book calls the deepest waterline.
func (s subject) swlName() string {
	return cmp.Or(when(s.swl.Kind == rules.FloatPlane, "float plane"), "SWL")
}

// waterplanes returns those that are known of SWL, loaded and light, in that order.
func (s subject) waterplanes() []waterplane {
	if s.loadLines != nil {
		return s.loadLines
	}
	known := []waterplane{{s.swlName(), cmp.Or(when(s.swl.Kind == rules.FloatPlane, "Static float plane"), "SWL, the static waterline"), penSWL, s.swl.Plane}}
	if c := s.loaded; c != nil {
		known = append(known, waterplane{"loaded", "Loaded waterline, " + persons(c.Persons), penLoaded, c.Equilibrium.Plane})
	}
	if s.afloat != nil {
		known = append(known, waterplane{s.loadWords().name, s.loadWords().waterline, penLight, *s.afloat})
	}
	return known
}

// draftOf returns a plane's height above K, at mid-length.
func (s subject) draftOf(p mesh.Plane) float64 {
	k := s.Boat.Vessel.Keel
	return p.Z(k.X, k.Y) - k.Z
}

// depthOf returns its height above the hull's lowest point, which is where the guideline measures from.
func (s subject) depthOf(p mesh.Plane) float64 {
	return s.draftOf(p) + s.Boat.Vessel.Keel.Z - s.Boat.Lowest()
}
