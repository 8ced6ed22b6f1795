package step_test

import (
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/step"
)

// doubling returns a file of 2^levels bricks.
func doubling(levels int) []byte {
	w := &writer{}
	here, there := w.at(0, 0, 0), w.at(5, 0, 0)
	rep := w.rep("m", w.brick(""))
	for range levels {
		source := w.add("REPRESENTATION_MAP(%s,%s)", here, rep)
		rep = w.rep("m", w.add("MAPPED_ITEM('',%s,%s)", source, here), w.add("MAPPED_ITEM('',%s,%s)", source, there))
	}
	return []byte(w.String())
}

var smallLimits = brep.Limits{Entities: 2000, Depth: 40, Triangles: 20_000}

func TestLimits(t *testing.T) {
	for levels, want := range map[int]string{30: "counting every copy", 50: "deeper than the limit of 40", 300: "more entities than the limit of 2000"} {
		if _, err := step.Read(t.Context(), doubling(levels), smallLimits); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%d levels: got %v, want %q", levels, err, want)
		}
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := step.Read(ended, doubling(1), smallLimits); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

var (
	token = regexp.MustCompile(`[^(),;=]+|[(),;=]`)
	spare = []string{"", "$", "()", "0.", "-1.", "1.E-300", "1.E100", "90.", ".F.", ".T."}
)

// FuzzRead changes whole arguments as well as bytes: each four edits put a token in another's place.
func FuzzRead(f *testing.F) {
	f.Add(assembly(), []byte{})
	for _, c := range slices.Concat(curvedSolids, flatSolids, sheets) {
		f.Add(fileOf(c.item), []byte{})
	}
	f.Fuzz(func(t *testing.T, text string, edits []byte) {
		tokens := token.FindAllString(text, -1)
		choices := slices.Concat(slices.Repeat(spare, len(tokens)/40), tokens)
		for ; len(edits) >= 4 && len(tokens) > 0; edits = edits[4:] {
			tokens[(int(edits[0])<<8+int(edits[1]))%len(tokens)] = choices[(int(edits[2])<<8+int(edits[3]))%len(choices)]
		}
		const coarse = 1e9
		if model, err := step.Read(t.Context(), []byte(strings.Join(tokens, "")), smallLimits); err == nil {
			_, _ = brep.Tessellate(t.Context(), model, coarse, smallLimits) // it may refuse, but not panic
		}
	})
}
