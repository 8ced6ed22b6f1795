package rules

import (
	"fmt"

	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models"
)

// closedCracks says that a result stands on cracks having been closed, unless the boat
// file vouches for that. Among cracks, a real hole is not always found or doubted.
func closedCracks(b *models.Boat) []string {
	var widest envelope.Repair
	for _, r := range b.Envelope.Repairs {
		if (r.Kind == envelope.Stitched || r.Kind == envelope.Extended) && r.Size > widest.Size {
			widest = r
		}
	}
	if widest.Count == 0 || b.Description.Hull.Seam > 0 {
		return nil
	}
	return []string{fmt.Sprintf("Gaps in the mesh were closed as cracks, the widest %.3g mm at %s. "+
		"A real hole or drain among cracks can be missed: list any in openings.", 1000*widest.Size, describePoint(widest.At))}
}
