package rules

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
)

func refusal(b *models.Boat, code diagnostic.Code, text string) diagnostic.Diagnostic {
	return diagnostic.Diagnostic{Severity: diagnostic.Error, Code: code, File: fileOf(b), Text: text}
}

// refusalWithout is a refusal that some keys would mend.
func refusalWithout(b *models.Boat, code diagnostic.Code, text, remedy string, keys ...string) diagnostic.Diagnostic {
	d := refusal(b, code, text)
	d.Remedy = remedy
	for _, key := range keys {
		d.Settings = append(d.Settings, diagnostic.Setting{Key: key})
	}
	return d
}

func massUnknown(b *models.Boat, text string) diagnostic.Diagnostic {
	return refusalWithout(b, "mass_unknown", text, "give masses in a boat file", "masses")
}

// placed puts the boat's file, and then more, before an error that does not say where it is.
func placed(b *models.Boat, more string, err error) error {
	if err == nil || errors.As(err, new(diagnostic.Diagnostic)) {
		return err
	}
	return fmt.Errorf("%s: %w", words.Joined(": ", fileOf(b), more), err)
}

func fileOf(b *models.Boat) string { return cmp.Or(b.Path, b.Hull.File) }

func warning(code diagnostic.Code, at *r3.Vec, format string, args ...any) diagnostic.Diagnostic {
	return diagnostic.Diagnostic{Severity: diagnostic.Warning, Code: code, At: at, Text: fmt.Sprintf(format, args...)}
}

// ambiguity is one that a book raises, which a setting would settle.
func ambiguity(code diagnostic.Code, settledBy diagnostic.Setting, text string, other *models.Boat) []models.Ambiguity {
	d := warning(code, nil, "%s", text)
	d.Settings = []diagnostic.Setting{settledBy}
	return []models.Ambiguity{{Diagnostic: d, Other: func(context.Context) (*models.Boat, error) { return other, nil }}}
}
