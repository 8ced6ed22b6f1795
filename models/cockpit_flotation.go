package models

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// placeAmongRecesses returns a void's space less the wells and cockpits. Flotation
// that lies wholly in a cockpit can only be meant to stand there, and is kept. A
// box that reaches into one may as well mean the foam in its walls.
func (b *Boat) placeAmongRecesses(v *void, space *mesh.Mesh) *mesh.Mesh {
	recesses, wells := b.openToSea(), len(b.MotorWells)
	space = outsideAll(space, recesses[:wells])
	if v.Tank || len(b.Cockpits) == 0 {
		return outsideAll(space, recesses[wells:])
	}
	for i, cockpit := range recesses[wells:] {
		if beyond := outsideAll(space, []r3.Box{geom.Padded(cockpit, typedWithin)}); b.negligible(beyond.Volume()) {
			v.cockpit = &i
			return space.ClipBox(cockpit)
		}
	}
	rest := outsideAll(space, recesses[wells:])
	v.unused = space.Volume() - rest.Volume()
	return rest
}

// warnOfFlotationInCockpits names each region that loses much of itself to a cockpit.
func (b *builder) warnOfFlotationInCockpits(ctx context.Context) error {
	const much = 0.1 // of what is counted
	if len(b.Cockpits) == 0 || len(b.Flotation) == 0 {
		return nil
	}
	cut, err := b.cutVoids(ctx, b.voids(nil))
	if err != nil {
		return err
	}
	for i, v := range cut.voids[:len(b.Flotation)] {
		if !b.negligible(v.unused) && v.unused > much*v.Space.Volume() {
			b.warn("flotation_in_cockpit", fmt.Sprintf("%.0f litres of %q lie in a cockpit, and are not counted: "+
				"if flotation stands there, give that part as an item of its own, wholly inside the cockpit's box", 1000*v.unused, v.Name)).Key = b.key("flotation", i)
		}
	}
	return nil
}
