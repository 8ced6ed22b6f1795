package models

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// mostList is the list, without people, beyond which a mass is probably misplaced.
const mostList = 1.0

// Kg returns the mass of the equipped boat with her tanks as filled, or 0 if
// it is unknown.
func (b *Boat) Kg() float64 {
	var kg float64
	for _, m := range b.Masses {
		kg += m.Kg
	}
	if kg == 0 {
		return 0
	}
	return kg + hydro.Load{Tanks: b.tanks}.Kg()
}

// Load returns the equipped boat's masses, and her tanks as filled. It is an
// error if her mass, or the place of any item, is unknown.
func (b *Boat) Load() (hydro.Load, error) {
	if b.Kg() == 0 {
		return hydro.Load{}, fmt.Errorf("%s: the boat's mass is unknown: give --mass KG and --cg X,Y,Z, or masses in a boat file", b.source())
	}
	load := hydro.Load{Tanks: b.TankSpaces()}
	for _, m := range b.Masses {
		switch {
		case m.Kg == 0:
		case m.At == nil:
			return hydro.Load{}, fmt.Errorf("%s: the centre of gravity of %q is unknown: give --cg X,Y,Z beside --mass, or at for each of masses", b.source(), m.Name)
		default:
			load.Masses = append(load.Masses, hydro.Mass{Kg: m.Kg, At: *m.At})
		}
	}
	return load, nil
}

// TankSpaces returns the tanks as cut to the hull, in the order of Tanks.
func (b *Boat) TankSpaces() []hydro.Tank {
	return slices.Clone(b.tanks)
}

func (b *builder) cutTanks(ctx context.Context) error {
	hull := b.Envelope.Mesh
	for i, t := range b.Tanks {
		space, err := region{box: t.Box, shape: b.tankShapes[i]}.cut(ctx, hull)
		if err != nil {
			return fmt.Errorf("%s: %s: %w", b.source(), b.key("tanks", i), err)
		}
		body := hydro.NewBody(space)
		if b.negligible(body.Volume()) {
			b.faults.add(b.key("tanks", i), "no part of it lies inside the hull: check its position")
		} else if top := body.Bounds().Max.Z; b.tankShapes[i].Bounds().Max.Z > top+typedWithin {
			b.warn(fmt.Sprintf("the tank %q rises above the hull, and holds only the %.0f litres under z = %.3f: give liquid on deck as a mass",
				t.Name, 1000*body.Volume(), top))
		}
		b.tanks = append(b.tanks, hydro.Tank{Name: t.Name, Space: body, Density: t.Density, Fill: *t.Fill})
	}
	return nil
}

// negligible reports whether a volume is no more than rounding on this hull.
func (b *Boat) negligible(volume float64) bool {
	return volume <= 1e-9*b.Vessel.Hull.Volume()
}

// warnOfList floats the boat without the added masses, which may be off centre
// on purpose. A load that is unknown or cannot be solved is left for whoever
// needs it to report.
func (b *builder) warnOfList(ctx context.Context) error {
	own := *b.Boat
	own.Masses = own.Masses[:len(own.Masses)-len(b.opt.Added)]
	if load, err := own.Load(); err == nil {
		e, err := b.Vessel.Float(ctx, load)
		var does string
		switch heel := float64(e.Heel); {
		case err != nil || e.State == hydro.Sunk:
		case e.State == hydro.Capsized:
			does = "capsizes"
		case heel > mostList:
			does = fmt.Sprintf("lists %.1f° to starboard", heel)
		case heel < -mostList:
			does = fmt.Sprintf("lists %.1f° to port", -heel)
		}
		if does != "" {
			b.warn(fmt.Sprintf("without people she %s: her centre of gravity is at %s and the centreplane at y = %.4g",
				does, describePoint(load.Centre()), b.Survey.Centreplane))
		}
	}
	return nil
}
