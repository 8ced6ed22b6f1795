package rules

import (
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// missingIf names a key, and what was done without it, if it is unknown.
func missingIf(unknown bool, key, why string) []Missing {
	if !unknown {
		return nil
	}
	return []Missing{{Key: key, Why: why}}
}

// missingUnlessWritten is missingIf for a key that may be stated as empty. Write says how.
func missingUnlessWritten(unknown bool, key, why, write string) []Missing {
	if !unknown {
		return nil
	}
	return []Missing{{Key: key, Why: why + "; write " + write, Brief: why}}
}

// addMissing adds each key that is not yet listed.
func addMissing(list []Missing, more ...Missing) []Missing {
	for _, m := range more {
		if !slices.ContainsFunc(list, func(listed Missing) bool { return listed.Key == m.Key }) {
			list = append(list, m)
		}
	}
	return list
}

func keysOf(missing []Missing) (keys []string) {
	for _, m := range missing {
		keys = append(keys, m.Key)
	}
	return keys
}

// guessed lists the units and axes that were not stated, after the keys of a design that cannot exist.
func guessed(b *models.Boat) (missing []Missing) {
	for _, d := range b.Impossible() {
		missing = addMissing(missing, Missing{Key: d.Settings[0].Key, Why: "no such boat can exist: " + d.Text})
	}
	unsure := func(s models.Source) bool { return s == models.Guessed || s == models.InDoubt }
	return slices.Concat(missing,
		missingIf(b.UnitsSource != models.Stated, "hull.units", fmt.Sprintf("%s was guessed from the mesh's size", b.Hull.Units)),
		missingIf(unsure(b.UpSource), "hull.up", fmt.Sprintf("%s was taken as up, but was not stated", b.Hull.Up)),
		missingIf(unsure(b.BowSource), "hull.bow", fmt.Sprintf("%s was taken as the bow, but was not stated", b.Hull.Bow)))
}

// unknownOpenings names the key for ways in that the mesh does not show, if it is absent.
func unknownOpenings(b *models.Boat) []Missing { return noOpenings(b.Openings == nil) }

func noOpenings(unknown bool) []Missing {
	return missingUnlessWritten(unknown, "openings", "taken as none", "[] if she has none")
}

// unknownCutout does the same for a notch in the transom of a boat with a motor.
func unknownCutout(b *models.Boat, motor bool) []Missing {
	found := slices.ContainsFunc(b.Survey.Hulls, func(h survey.Hull) bool { return h.Cutout != nil })
	return missingUnlessWritten(motor && b.TransomCutout == nil && !found, "transom_cutout", "the mesh shows none, so none was taken", "none if that is so")
}

// unassessed names the keys for want of which a clause was not assessed.
func (c clause) unassessed(f finding) (missing []Missing) {
	for _, key := range f.needs {
		missing = append(missing, Missing{Key: key, Why: c.phrase + " was not assessed"})
	}
	return missing
}

// assumed says what was done without each key that a figure was taken at its best for.
func (o outcome) assumed() (missing []Missing) {
	for _, key := range o.Assumed {
		if key == "openings" {
			missing = append(missing, noOpenings(true)...)
		} else {
			missing = append(missing, Missing{Key: key, Why: "the rating that the book uses is provisional without it"})
		}
	}
	return missing
}
