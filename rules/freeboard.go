package rules

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

var freeboardCriterion = Criterion{ID: Freeboard, Clause: "3-1.1", Title: "Freeboard"}

// requiredFreeboard returns f (3-1.2) and f_f (3-1.3).
func requiredFreeboard(zone int, length float64) (f, ff float64) {
	if zone == 2 {
		return min(max(0.067*length, 0.2), 1.0), min(0.1*length, 1.0)
	}
	return min(max(0.025*length+0.125, 0.2), 0.5), min(0.07*length, 0.5)
}

// brokenLine is the height that every flooding point needs: f up to the knee,
// rising from there to bow at the stem.
type brokenLine struct {
	f, bow     float64
	knee, stem float64 // x
	step       bool    // it rises at the knee all at once
}

func (t trial) brokenLine() brokenLine {
	b := t.boat
	f, ff := requiredFreeboard(b.Zone, t.length)
	line := brokenLine{f: f, bow: max(f, ff), stem: b.Survey.Fore, step: b.Readings.BowStep}
	line.knee = line.stem - b.Readings.BowShare*t.length
	if b.Foredeck { // 3-1.4
		line.bow = f
	}
	return line
}

func (l brokenLine) at(x float64) float64 {
	switch {
	case x < l.knee:
		return l.f
	case l.step || x >= l.stem:
		return l.bow
	}
	return l.f + (l.bow-l.f)*(x-l.knee)/(l.stem-l.knee)
}

// over returns the line as it stands over a waterplane, on the centreplane.
func (l brokenLine) over(water mesh.Plane, aft, centreplane float64) mesh.Polyline {
	point := func(x, height float64) r3.Vec {
		return r3.Vec{X: x, Y: centreplane, Z: water.Z(x, centreplane) + height/water.Normal.Z}
	}
	line := mesh.Polyline{point(aft, l.at(aft))}
	if l.knee > aft {
		line = append(line, point(l.knee, l.f))
		if l.step {
			line = append(line, point(l.knee, l.bow))
		}
	}
	return append(line, point(l.stem, l.bow))
}

// shortest returns the point of any inlet with the least height over the line,
// and what the line asks there. Along an edge that is at an end, or where the
// line bends.
func (l brokenLine) shortest(inlets []models.Inlet, water mesh.Plane) (least *hydro.Clearance, required float64) {
	try := func(inlet *models.Inlet, p r3.Vec) {
		needs := l.at(p.X)
		if inlet.Kind == models.InletCableHole { // 2-1.3: it must only stay dry
			needs = 0
		}
		if margin := water.Height(p) - needs; least == nil {
			least, required = &hydro.Clearance{Height: margin, Inlet: inlet.Name, At: p}, needs
		} else if margin < least.Height {
			*least, required = hydro.Clearance{Height: margin, Inlet: inlet.Name, At: p}, needs
		}
	}
	for i := range inlets {
		for _, edge := range inlets[i].Edges {
			a, b := edge[0], edge[1]
			try(&inlets[i], a)
			try(&inlets[i], b)
			for _, x := range [2]float64{l.knee, l.stem} {
				if (a.X < x) != (b.X < x) {
					p := geom.Lerp(a, b, (x-a.X)/(b.X-a.X))
					try(&inlets[i], r3.Vec{X: x, Y: p.Y, Z: p.Z})
				}
			}
		}
	}
	return least, required
}

// freeboard is clause 3-1.1: with n persons on the centreline, she is
// watertight up to the broken line.
func (t trial) freeboard(ctx context.Context, n int) (outcome, error) {
	o := outcome{Criterion: freeboardCriterion}
	f, ff := requiredFreeboard(t.boat.Zone, t.length)
	o.F, o.FF = &f, &ff
	given := fmt.Sprintf("f = %.3f m, f_f = %.3f m", f, ff)
	if t.boat.Foredeck {
		given += " (waived by the foredeck)"
	}
	tried, err := t.solveCentred(ctx, Condition{
		Criterion: Freeboard, Name: "Loaded, " + persons(n), Persons: n, TestLoad: t.testLoad(PersonKg*float64(n), 0, 0),
	})
	if o.tried = worstFirst(tried); err != nil || !hasPlane(o.tried[0].Equilibrium) {
		return o.lost(given), err
	}
	var required float64
	for i, c := range o.tried {
		if least, needs := t.brokenLine().shortest(t.boat.Inlets, c.Equilibrium.Plane); least != nil && (o.short == nil || least.Height < o.short.Height) {
			o.short, required = least, needs
			o.tried[0], o.tried[i] = o.tried[i], o.tried[0]
		}
	}
	o.measureAttitude()
	if o.short == nil {
		o.Status, o.Working = Pass, given+"; water can enter nowhere"
		return o, nil
	}
	o.Margin = &o.short.Height
	o.Checks = []Check{{What: "height of the " + o.short.Inlet, Required: required, Actual: required + o.short.Height, Unit: "m"}}
	o.Working = fmt.Sprintf("%s; %s at x = %.2f stands %s m high and needs %s m",
		given, unplaced(o.short.Inlet), tidy(o.short.At.X), apart(required+o.short.Height, required, 3), apart(required, required+o.short.Height, 3))
	o.judge()
	return o, nil
}
