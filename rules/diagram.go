package rules

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// Diagram is a curve of righting levers with what some criteria measure on it. Its
// points are a heel in degrees and a lever in m, both positive towards Side.
type Diagram struct {
	Loading string // how the book has changed the condition, if it has
	Side    models.Side
	// GZ is empty if she has no curve. People who crowd to one side are shown as one of Levers.
	GZ         []r2.Vec
	FloodAngle *hydro.Degrees // its size
	Levers     []Shape        // heeling levers
	Areas      []Shape        // each is an outline
	Criteria   []Criterion
}

// Shape is a named line of a [Diagram].
type Shape struct {
	Name   string
	Points []r2.Vec
}

// Diagrams returns one for each loading and side that is worst for some criterion,
// with heeling levers apart from plain areas. A book that is written in Go has none.
func (v Verdict) Diagrams(ctx context.Context) ([]Diagram, error) {
	if v.Book == nil || v.Book.data == nil {
		return nil, nil
	}
	t := v.subject.trial(ctx, v.Book.data, v.Condition)
	found, err := t.judge()
	if err != nil {
		return nil, err
	}
	var all []Diagram
	for _, p := range plots(found.outcomes, v.Criteria) {
		d, err := p.diagram(t)
		if err != nil {
			return nil, err
		}
		all = append(all, d)
	}
	return all, nil
}

// plot gathers the criteria that share a diagram.
type plot struct {
	plotKey
	outcomes []outcome
	criteria []Criterion
}

type plotKey struct {
	loading databook.Loading
	side    models.Side
	heeled  bool
}

// plots puts a criterion that has nothing to draw with those of the plain curve.
func plots(outcomes []outcome, criteria []Criterion) []*plot {
	list := []*plot{{plotKey: plotKey{side: models.Starboard}}}
	var undrawn []Criterion
	for i, o := range outcomes {
		if o.status == NotApplicable {
			continue
		}
		if o.status == NotAssessed || len(o.Moments)+len(o.Areas) == 0 && !o.loading.Sideways() {
			undrawn = append(undrawn, criteria[i])
			continue
		}
		key := plotKey{o.loading, o.side, len(o.Moments) > 0}
		at := slices.IndexFunc(list, func(p *plot) bool { return p.plotKey == key })
		if at < 0 {
			at, list = len(list), append(list, &plot{plotKey: key})
		}
		list[at].outcomes, list[at].criteria = append(list[at].outcomes, o), append(list[at].criteria, criteria[i])
	}
	if len(list) > 1 && list[0].outcomes == nil {
		list = list[1:]
	}
	list[0].criteria = append(list[0].criteria, undrawn...)
	return list
}

func (p *plot) diagram(t *trial) (Diagram, error) {
	scope := t.scope(p.loading, p.side)
	d := Diagram{Loading: p.loading.String(), Side: p.side, Criteria: p.criteria}
	r, err := scope.Righting(p.side)
	if err != nil {
		return d, new(finding).explain(err)
	}
	if r.FloodAngle != nil {
		d.FloodAngle = new(hydro.Degrees(p.side) * *r.FloodAngle)
	}
	study, shift := scope.Study, 0.0
	for _, m := range study.Condition.Added[len(t.condition.Added):] { // those that the book has placed
		shift -= float64(p.side) * m.Kg * (m.At.Y - study.Boat.Vessel.Keel.Y) / study.Kg()
	}
	crowd := func(heel float64) float64 { return shift * math.Cos(hydro.Degrees(heel).Radians()) }
	heels := p.heels(r)
	gz := sampled(heels, func(heel float64) (float64, error) {
		lever, failed := scope.GZ(heel)
		if err == nil {
			err = new(finding).explain(failed)
		}
		return lever + crowd(heel), failed
	})
	levers := map[string][]r2.Vec{"": sampled(heels, func(heel float64) (float64, error) { return crowd(heel), nil })}
	if d.GZ = gz; p.loading.Sideways() {
		d.Levers = append(d.Levers, Shape{"crowding", levers[""]})
	}
	for _, o := range p.outcomes {
		for _, m := range o.Moments {
			if levers[m.Text] == nil {
				levers[m.Text] = sampled(heels, func(heel float64) (float64, error) {
					moment, err := m.At(heel)
					return moment/study.Kg() + crowd(heel), err
				})
				d.Levers = append(d.Levers, Shape{strings.ReplaceAll(m.Text, "_", " "), levers[m.Text]})
			}
		}
		for _, a := range o.Areas {
			base := between(levers[a.Moment], a)
			slices.Reverse(base)
			d.Areas = append(d.Areas, Shape{fmt.Sprintf("%s: %.1f° to %.1f°", o.Title, a.From, a.To), append(between(gz, a), base...)})
		}
	}
	return d, err
}

// heels returns every degree of the part of the curve that matters, and the ends of each area.
func (p *plot) heels(r *hydro.Righting) (heels []float64) {
	const least, most, round = 60, 90, 10
	heels = []float64{0, least}
	if v := r.VanishingAngle; v == nil || math.Abs(float64(*v)) > least {
		heels = append(heels, most)
	}
	for _, o := range p.outcomes {
		for _, a := range o.Areas {
			heels = append(heels, a.From, a.To)
		}
	}
	last := round * math.Ceil(slices.Max(heels)/round)
	for heel := round * math.Floor(slices.Min(heels)/round); heel <= last; heel++ {
		heels = append(heels, heel)
	}
	slices.Sort(heels)
	return slices.Compact(heels)
}

// sampled leaves out the heels at which there is no lever.
func sampled(heels []float64, lever func(heel float64) (float64, error)) (points []r2.Vec) {
	for _, heel := range heels {
		if y, err := lever(heel); err == nil {
			points = append(points, r2.Vec{X: heel, Y: y})
		}
	}
	return points
}

func between(points []r2.Vec, a vocabulary.Area) []r2.Vec {
	return slices.DeleteFunc(slices.Clone(points), func(p r2.Vec) bool { return p.X < a.From || p.X > a.To })
}
