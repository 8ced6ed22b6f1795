package rules

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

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

func (g *guideline) brokenLine() brokenLine {
	b := g.boat
	f, ff := requiredFreeboard(b.Zone, g.length)
	line := brokenLine{f: f, bow: max(f, ff), stem: b.Survey.Fore, step: b.Readings.BowStep}
	line.knee = line.stem - b.Readings.BowShare*g.length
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
