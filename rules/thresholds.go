package rules

import (
	"fmt"

	"github.com/plimsoll-hull/plimsoll/models"
)

// threshold is a size at which a book changes its mind, with a boat's own.
type threshold struct {
	what, unit              string
	stated, measured, limit float64
}

// acrossThreshold doubts a stated L or B that puts her on the other side of a
// threshold from the measured one, until it is confirmed.
func acrossThreshold(b *models.Boat, whose string, thresholds ...threshold) []models.Ambiguity {
	for _, t := range thresholds {
		if !b.DimensionsConfirmed && atMost(t.stated, t.limit) != atMost(t.measured, t.limit) {
			text := fmt.Sprintf("%s is %s %[6]s as stated and %[3]s %[6]s as measured, either side of %[4]s %.4[5]g %[6]s",
				t.what, apart(t.stated, t.limit, 2), apart(t.measured, t.limit, 2), whose, t.limit, t.unit)
			return ambiguity("across_threshold", models.Setting{Key: "dimensions_confirmed", Value: "true"}, text, b.AsMeasured())
		}
	}
	return nil
}
