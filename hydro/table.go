package hydro

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Level places the water's surface on a vessel.
type Level struct {
	Waterline float64 // the z at which it crosses the centreplane at mid-length, m
	Attitude  Attitude
}

// Hydrostatics is one row of a hydrostatic table. Wells are deducted from all
// but the wetted area, LWL and BWL. A ratio that does not exist is 0.
//
// In the form coefficients T is the depth of the hull's deepest point, which
// for a level vessel is her draft. Cb, Cp and Cm do not exist where she
// displaces more than the block LWL × BWL × T, as when only her bow is left
// above water: the waterplane then says nothing of her form.
type Hydrostatics struct {
	Level
	Immersion
	Plane mesh.Plane // the water's surface

	Draft          float64 // Waterline above the keel, m
	Displacement   float64 // kg
	KB             float64 // B above K, measured vertically, m
	BMT, BML       float64 // the transverse and longitudinal metacentres above B, m
	KMT, KML       float64 // the same above K, measured vertically, m
	MidshipArea    float64 // immersed, at mid-length, m²
	MaxSectionArea float64 // the greatest immersed section square to x, m²

	Cb  float64 // block: Volume ÷ (LWL × BWL × T)
	Cp  float64 // prismatic: Volume ÷ (LWL × MaxSectionArea)
	Cm  float64 // midship: MidshipArea ÷ (BWL × T)
	Cwp float64 // waterplane: its area ÷ (LWL × BWL)

	MassPerCm      float64 // to sink her 1 cm, kg
	MomentToTrimCm float64 // to trim her 1 cm over L, kg·m, taking BML for GML
	Flooded        bool    // whether an inlet is under water; the figures are as if it were closed
}

const (
	// rowsPerTask is how many rows a core takes at once.
	rowsPerTask = 32
	// fullestBlock is the Cb of a box, with room for a file's float32 rounding.
	fullestBlock = 1 + 1e-4
)

// Table returns a row for each level, in order. It uses all cores.
func (v *Vessel) Table(ctx context.Context, levels []Level) ([]Hydrostatics, error) {
	if err := v.validate(); err != nil {
		return nil, err
	}
	for _, l := range levels {
		if err := l.validate(); err != nil {
			return nil, err
		}
	}
	t := table{Vessel: v, wells: v.openWells(), midship: v.station(v.Keel.X), stations: &stations{vessel: v}}
	rows := make([]Hydrostatics, len(levels))
	err := parallel.Each(ctx, (len(levels)+rowsPerTask-1)/rowsPerTask, func(task int) error {
		var low lowPoints
		first := task * rowsPerTask
		for i := first; i < min(first+rowsPerTask, len(levels)); i++ {
			if i == first || levels[i].Attitude != levels[i-1].Attitude {
				low = v.lowPoints(levels[i].Attitude)
			}
			rows[i] = t.row(levels[i], low)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return rows, nil
}

func (l Level) validate() error {
	if !isNumber(l.Waterline) {
		return fmt.Errorf("a waterline is at %g m: it must be a number", l.Waterline)
	}
	if err := validateAngle("heel", l.Attitude.Heel, 180); err != nil {
		return err
	}
	return validateAngle("trim", l.Attitude.Trim, onEnd)
}

// lowPoints are what all the levels of one attitude share.
type lowPoints struct {
	hull, inlet r3.Vec
	hasInlet    bool
}

func (v *Vessel) lowPoints(a Attitude) lowPoints {
	lowest, ok := v.Clearance(a.Through(v.Keel))
	return lowPoints{hull: v.Hull.Extreme(r3.Scale(-1, a.Up())), inlet: lowest.At, hasInlet: ok}
}

// table is what all the rows share.
type table struct {
	*Vessel
	wells    []Flooding
	midship  *station
	stations *stations
}

func (t table) row(l Level, low lowPoints) Hydrostatics {
	p := l.Attitude.Through(r3.Vec{X: t.Keel.X, Y: t.Keel.Y, Z: l.Waterline})
	h := Hydrostatics{
		Level: l, Plane: p, Draft: l.Waterline - t.Keel.Z,
		Immersion:   t.Hull.Immerse(p).less(t.wells, p, frameOf(l.Attitude)),
		MidshipArea: t.midship.areaBelow(p),
		Flooded:     low.hasInlet && p.Height(low.inlet) < 0,
	}
	w, depth := h.Waterplane, -p.Height(low.hull)
	h.MaxSectionArea = max(h.MidshipArea, t.stations.greatest(p))
	h.Displacement = t.Density * h.Volume
	h.MassPerCm = t.Density * w.Area / 100
	h.MomentToTrimCm = t.Density * w.Longitudinal / (100 * t.Length)
	if h.Volume > 0 {
		h.KB = r3.Dot(p.Normal, r3.Sub(h.Centre, t.Keel))
		h.BMT, h.BML = w.Transverse/h.Volume, w.Longitudinal/h.Volume
		h.KMT, h.KML = h.KB+h.BMT, h.KB+h.BML
	}
	h.Cwp = coefficient(w.Area, w.Length*w.Breadth)
	if cb := coefficient(h.Volume, w.Length*w.Breadth*depth); cb > 0 && cb <= fullestBlock {
		h.Cb = cb
		h.Cp = coefficient(h.Volume, w.Length*h.MaxSectionArea)
		h.Cm = coefficient(h.MidshipArea, w.Breadth*depth)
	}
	return h
}

func coefficient(part, whole float64) float64 {
	if whole > 0 {
		return part / whole
	}
	return 0
}
