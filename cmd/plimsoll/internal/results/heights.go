package results

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Heights are her freeboard, marks, cockpit soles, windage and flooded compartments
// as she lies. Those above the water are zero if she sinks or capsizes.
type Heights struct {
	Freeboard    models.Elevation
	Marks, Soles []models.Elevation
	Windage      models.Windage
	Flooded      []models.FloodedSpace

	floats, hasWindage bool
}

// HeightsOf finds them.
func HeightsOf(ctx context.Context, s *models.Study) (h Heights, _ error) {
	var errs [5]error
	h.Freeboard, errs[0] = s.Freeboard(ctx)
	h.Windage, errs[1] = s.Windage(ctx)
	h.Marks, errs[2] = s.Marks(ctx)
	h.Soles, errs[3] = s.Cockpits(ctx)
	h.Flooded, errs[4] = s.Flooded(ctx)
	h.floats, h.hasWindage = errs[0] == nil, cmp.Or(errs[:2]...) == nil
	return h, cmp.Or(slices.DeleteFunc(errs[:], func(err error) bool { return errors.Is(err, models.ErrNoWaterline) })...)
}

// Blocks shows them. What she does not have is null or empty.
func (h Heights) Blocks() []doc.Block {
	least := doc.Phrase("%s at least, at %s", doc.Length(h.Freeboard.Height).Key("freeboard_m"), doc.Point(h.Freeboard.At).Key("freeboard_at_m"))
	return []doc.Block{
		doc.Section{Title: doc.When(h.floats, "Above the water"), Figures: doc.Row{least.If(h.floats).Label("Freeboard"), windage(h.Windage, h.hasWindage)}},
		elevations("marks", "Marks: their places, and heights above the water", "height_m", h.Marks),
		elevations("cockpits", "Cockpits: the lowest point of each sole, and its height above the water", "sole_m", h.Soles),
		floodedTable(h.Flooded),
	}
}

func elevations(key, title, heightKey string, points []models.Elevation) doc.Table {
	return doc.Table{Key: key, Title: title, Rows: doc.Each(points, func(p models.Elevation) doc.Row {
		return doc.Row{
			doc.Text(p.Name).As("name", "Name"), doc.Point(p.At).As("at_m", "At"), doc.Length(p.Height).As(heightKey, "Above the water"),
			doc.Text(doc.When(p.Height < 0, "UNDER water")),
		}
	})}
}

func windage(w models.Windage, exists bool) doc.Figure {
	area, height := doc.Area(w.Area), doc.Length(w.Height)
	data := doc.Object(doc.Row{area.Key("area_m2"), height.Key("height_m"), doc.Bool(w.Stated).Key("stated")}).If(exists).Key("windage")
	return doc.Phrase("%s upright, with its centre %s above the water%s%s", area, height,
		doc.When(!w.Stated, ": of the mesh alone, since no windage is stated"), doc.Data(doc.Row{data})).If(exists).Label("Windage")
}

func floodedTable(spaces []models.FloodedSpace) doc.Table {
	return doc.Table{Key: "flooded", Title: "Compartments open to the sea", Rows: doc.Each(spaces, func(f models.FloodedSpace) doc.Row {
		return doc.Row{
			doc.Text(f.Name).As("name", "Name"), doc.Number(f.Permeability).As("permeability", "Permeability"),
			doc.Volume(f.Capacity).As("capacity_m3", "Can hold"), doc.Volume(f.Water).As("water_m3", "Water in it"),
		}
	})}
}

// Awash returns a warning for each cockpit whose sole is under water, and for a wet
// deck that the condition puts there. A swamped boat has none.
func Awash(ctx context.Context, s *models.Study) (warnings []string) {
	impossible, _ := s.Impossible(ctx) // whoever shows her equilibrium reports a failure
	warnings = impossible[len(s.Boat.Impossible()):].Lines()
	if len(s.Boat.Cockpits) == 0 || s.Condition.Swamped {
		return warnings
	}
	soles, _ := s.Cockpits(ctx)
	for _, sole := range soles {
		if sole.Height < 0 {
			warnings = append(warnings, doc.Phrase("the sole of %s is %s under the waterline", strconv.Quote(sole.Name), doc.Length(-sole.Height)).String())
		}
	}
	return warnings
}
