package models

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// sharedWithin is the part of a tank that may lie in another unremarked, as
// where two were typed to meet.
const sharedWithin = 1e-3

// TankSpaces returns the tanks as cut to the hull, in the order of Tanks.
func (b *Boat) TankSpaces() []hydro.Tank {
	return slices.Clone(b.tanks)
}

func (b *builder) cutTanks(ctx context.Context) error {
	for i, t := range b.Tanks {
		space, err := b.cutToHull(ctx, b.key("tanks", i), t.Region)
		if err != nil {
			return err
		}
		b.tanks = append(b.tanks, hydro.Tank{Name: t.Name, Space: space, Density: t.Density, Fill: *t.Fill})
		if err := b.doubtOverlap(ctx, i); err != nil {
			return fmt.Errorf("%s: %s: %w", b.source(), b.key("tanks", i), err)
		}
		if top := space.Bounds().Max.Z; t.bounds().Max.Z > top+typedWithin {
			b.warn("tank_above_hull", fmt.Sprintf("the tank %q rises above the hull, and holds only the %.0f litres under z = %.3f: give liquid on deck as a mass",
				t.Name, 1000*space.Volume(), top))
		}
	}
	return nil
}

// doubtOverlap names the first earlier tank that shares space with tank i.
// Liquid that is weighed twice may steady her, so no figure is final.
func (b *builder) doubtOverlap(ctx context.Context, i int) error {
	space := b.tanks[i].Space
	for j, other := range b.tanks[:i] {
		if !spatial.Meet(space.Bounds(), other.Space.Bounds()) {
			continue
		}
		common, err := b.Tanks[j].cut(ctx, space.Mesh())
		if err != nil {
			return err
		}
		if volume := common.Volume(); volume > sharedWithin*min(space.Volume(), other.Space.Volume()) {
			at := hydro.NewBody(common).Centre()
			b.doubt("tanks_overlap", b.key("tanks", i), fmt.Sprintf("the tanks %q and %q overlap by %.3g litres at %s, whose liquid is weighed twice",
				other.Name, b.tanks[i].Name, 1000*volume, describePoint(at)), &at, nil)
			break
		}
	}
	return nil
}
