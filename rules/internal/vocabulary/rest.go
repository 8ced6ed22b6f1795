package vocabulary

import (
	"math"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/internal/spelling"
	"github.com/plimsoll-hull/plimsoll/models"
)

var restTerms = []Term{
	{"heel", "deg", "the size of her list or loll", atRest(func(e hydro.Equilibrium) float64 { return math.Abs(float64(e.Heel)) })},
	{"trim", "deg", "positive bow down", atRest(func(e hydro.Equilibrium) float64 { return float64(e.Trim) })},
	{"draft", "m", "above the baseline, at mid-length", atRest(func(e hydro.Equilibrium) float64 { return e.Draft })},
	{"keel_draft", "m", "the same, but above her lowest point whatever the baseline", number(func(s *Scope) (float64, error) {
		e, err := s.Rest()
		return e.Waterline - s.boat.Lowest(), err
	})},
	{"lwl", "m", "the length of her waterline", atRest(func(e hydro.Equilibrium) float64 { return e.Waterplane.Length })},
	{"bwl", "m", "its breadth, over all hulls", atRest(func(e hydro.Equilibrium) float64 { return e.Waterplane.Breadth })},
	{"volume", "m³", "that she displaces", atRest(func(e hydro.Equilibrium) float64 { return e.Volume })},
	{"cb", "", "the block coefficient: volume / (lwl × bwl × draft)", atRest(func(e hydro.Equilibrium) float64 {
		return e.Volume / (e.Waterplane.Length * e.Waterplane.Breadth * e.Draft)
	})},
	{"wetted_area", "m²", "of the hull under water", atRest(func(e hydro.Equilibrium) float64 { return e.WettedArea })},
	{"waterplane_area", "m²", "within her waterline", atRest(func(e hydro.Equilibrium) float64 { return e.Waterplane.Area })},
	{"gm", "m", "the metacentric height upright, less free surfaces; negative if she lolls", number(func(s *Scope) (float64, error) {
		e, err := s.upright()
		return e.GM, err
	})},
	{"freeboard", "m", "the least height of her deck line above the water", number(func(s *Scope) (float64, error) { return s.freeboard(s.Rest()) })},
	{"clearance", "m", "the least height of an opening above the water; her length if she has none", number(func(s *Scope) (float64, error) {
		return s.clearance(s.Rest())
	})},
	{`mark("name")`, "m", "the height of a mark above the water; of a pair, the lower", function((*Scope).mark)},
	{"windage_area", "m²", "all that is above the water, seen from the side", ofWindage(func(w models.Windage) float64 { return w.Area })},
	{"windage_height", "m", "of the centre of that area above the water", ofWindage(func(w models.Windage) float64 { return w.Height })},
}

func atRest(read func(hydro.Equilibrium) float64) figure {
	return number(func(s *Scope) (float64, error) {
		e, err := s.Rest()
		return read(e), err
	})
}

func (s *Scope) freeboard(e hydro.Equilibrium, err error) (float64, error) {
	least := math.Inf(1)
	for _, edge := range s.boat.Vessel.DeckEdge {
		least = min(least, e.Plane.Height(edge[0]), e.Plane.Height(edge[1]))
	}
	return least, err
}

func (s *Scope) clearance(e hydro.Equilibrium, err error) (float64, error) {
	if s.trace.AssumeNoOpenings(s.boat); e.Clearance == nil {
		return s.boat.Length, err
	}
	return e.Clearance.Height, err
}

func (s *Scope) mark(args []expression.Value) (float64, error) {
	name := strings.TrimSpace(args[0].Word)
	var names []string
	var heights []float64
	e, err := s.Rest()
	for _, m := range s.boat.Marks {
		// Each of a pair, or of several hulls, has its side after its name.
		if names = append(names, m.Name); strings.EqualFold(m.Name, name) || strings.HasPrefix(strings.ToLower(m.Name), strings.ToLower(name)+" (") {
			heights = append(heights, e.Plane.Height(m.At))
		}
	}
	if heights == nil {
		return 0, Unknown("marks (" + spelling.NoSuch("mark", name, names) + ")")
	}
	return slices.Min(heights), err
}

func ofWindage(read func(models.Windage) float64) figure {
	return number(func(s *Scope) (float64, error) {
		if s.boat.Windage == nil {
			return 0, Unknown("windage")
		}
		if _, err := s.upright(); err != nil {
			return 0, err
		}
		w, err := s.Study.Windage(s.ctx)
		return read(w), err
	})
}
