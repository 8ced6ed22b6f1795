package rules

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

func refusal(b *models.Boat, code diagnostic.Code, text string) diagnostic.Diagnostic {
	return diagnostic.Diagnostic{Severity: diagnostic.Error, Code: code, File: fileOf(b), Text: text}
}

func massUnknown(b *models.Boat, text string) diagnostic.Diagnostic {
	d := refusal(b, "mass_unknown", text)
	d.Remedy, d.Settings = "give masses in a boat file", []diagnostic.Setting{{Key: "masses"}}
	return d
}

func warning(code diagnostic.Code, at *r3.Vec, format string, args ...any) diagnostic.Diagnostic {
	return diagnostic.Diagnostic{Severity: diagnostic.Warning, Code: code, At: at, Text: fmt.Sprintf(format, args...)}
}

// unknownOpenings names the key for ways in that the mesh does not show, if it is absent.
func unknownOpenings(b *models.Boat) []Missing {
	if b.Openings != nil {
		return nil
	}
	return []Missing{{Key: "openings", Why: "taken as none; write [] if she has none"}}
}

// unknownCutout does the same for a notch in the transom of a boat with a motor.
func unknownCutout(b *models.Boat, motor bool) []Missing {
	if !motor || b.TransomCutout != nil || slices.ContainsFunc(b.Survey.Hulls, func(h survey.Hull) bool { return h.Cutout != nil }) {
		return nil
	}
	return []Missing{{Key: "transom_cutout", Why: "the mesh shows none, so none was taken; write none if that is so"}}
}
