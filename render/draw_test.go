package render_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

var flatViews = []render.View{render.Waterlines, render.Lines, render.Heel, render.GZ, render.Hydrostatics}

// says returns all of a drawing's text as one line.
func says(d *sheet.Sheet) string {
	var all []string
	for _, t := range d.Texts {
		all = append(all, t.Text)
	}
	return strings.Join(all, " ")
}

func TestSameBoatSameBytes(t *testing.T) {
	draw := func(v render.View, f render.Format) []byte {
		var out bytes.Buffer
		if err := render.Draw(t.Context(), &out, puntAt(r3.Vec{}).solved(t), v, f); err != nil {
			t.Fatal(err)
		}
		return out.Bytes()
	}
	same := func(v render.View, f render.Format, start string) {
		if first := draw(v, f); !bytes.HasPrefix(first, []byte(start)) || !bytes.Equal(first, draw(v, f)) {
			t.Errorf("%s as %s is malformed, or differs between runs", v, f)
		}
	}
	for _, v := range flatViews {
		same(v, render.SVG, "<svg ")
	}
	same(render.GZ, render.PDF, "%PDF")
	same(render.Lines, render.PNG, "\x89PNG")
}

func TestNamesStayText(t *testing.T) {
	const name = `Лодка <script>alert(1)</script> & 海`
	b := puntAt(r3.Vec{})
	b.Name, b.Masses[0].Name, b.Seats[0].Name = name, "<b>hull", "</text>"
	var out strings.Builder
	if err := render.Draw(t.Context(), &out, b.solved(t), render.Waterlines, render.SVG); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"Лодка &lt;script&gt;alert(1)&lt;/script&gt; &amp; 海", "&lt;b&gt;hull", "&lt;/text&gt;", "U+6D77"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("lacks %q", want)
		}
	}
	if strings.Contains(out.String(), "<script") {
		t.Error("a name became markup")
	}
}

func TestProvisionalFiguresAreHeadedSo(t *testing.T) {
	b := puntAt(r3.Vec{})
	final := b.solved(t)
	b.FreeArea = nil
	provisional := b.solved(t)
	for _, v := range flatViews {
		text := says(composed(t, provisional, v))
		headed := strings.Contains(text, "PROVISIONAL") && strings.Contains(text, "free_area")
		if rated := v != render.Lines && v != render.Hydrostatics; headed != rated || strings.Contains(text, "persons") != rated {
			t.Errorf("%s says: %s", v, text)
		}
		text = says(composed(t, final, v))
		if strings.Contains(strings.ToLower(text), "provisional") {
			t.Errorf("%s calls a final rating provisional", v)
		}
		for _, want := range []string{"Punt", "5.000 × 1.600 × 0.600 m", "Drawn in m", "Up +z", "bow +x"} {
			if !strings.Contains(text, want) {
				t.Errorf("the title block of %s lacks %q", v, want)
			}
		}
	}
}

func TestAFigureFromABareMeshIsAnUpperBound(t *testing.T) {
	b := bare(hullform.Punt(5, 1.6, 0.6))
	b.Masses = []models.Mass{{Kg: 400}}
	s, d := b.drawn(t, render.Waterlines)
	if want := fmt.Sprintf("at most %d persons", s.Rating.Persons); !strings.Contains(says(d), want) {
		t.Errorf("lacks %q: %s", want, says(d))
	}
	if _, d := puntAt(r3.Vec{}).drawn(t, render.Waterlines); strings.Contains(says(d), "at most") {
		t.Errorf("a final rating reads as a bound: %s", says(d))
	}
}

func TestAFailureIsHeadedSo(t *testing.T) {
	punt := puntAt(r3.Vec{}).solved(t)
	for want, s := range map[string]render.Subject{
		"":                      punt,
		"FAILS: NO PERSONS":     awkwardBoats()["capsizes"].solved(t),
		"FAILS WITH 30 PERSONS": {Rating: must(rules.Rate(t.Context(), punt.Boat, rules.Options{Persons: 30}))},
	} {
		for _, v := range []render.View{render.Waterlines, render.Perspective, render.Heel, render.GZ} {
			text := says(composed(t, s, v))
			if !strings.Contains(text, want) || strings.Contains(text, "FAIL") != (want != "") {
				t.Errorf("%s, want %q: %s", v, want, text)
			}
			if tests := v == render.Heel || v == render.GZ; strings.Contains(text, "3-3.1 FAIL") != (tests && want != "") {
				t.Errorf("%s of %q says: %s", v, want, text)
			}
		}
	}
}

func viewsOfAnyBook() []render.View {
	return slices.DeleteFunc(render.Views(), func(v render.View) bool { return v.Book() != nil })
}

// 150 kg on her gunwale would fail the heel tests if it were taken for equipment.
func TestAStatedLoadIsNoRating(t *testing.T) {
	b := puntAt(r3.Vec{})
	b.added = []hydro.Mass{{Kg: 150, At: r3.Vec{X: 2.5, Y: -0.8, Z: 0.9}}}
	rated := b.solved(t)
	load := must(rated.Boat.Load())
	heel := fmt.Sprintf("%.1f° to starboard", must(rated.Boat.Vessel.Float(t.Context(), load)).Heel)
	for _, v := range viewsOfAnyBook() {
		text := says(composed(t, render.Subject{Boat: rated.Boat}, v))
		for _, word := range []string{"fail", "provisional", "person", "no people", "light"} {
			if strings.Contains(strings.ToLower(text), word) || v.ShowsRating(rated.Boat) {
				t.Errorf("%s speaks of a rating (%q): %s", v, word, text)
			}
		}
		if !slices.Contains([]render.View{render.Lines, render.KN, render.Arrangement}, v) && !strings.Contains(text, "550 kg, of which 150 kg is added") {
			t.Errorf("%s does not state the load: %s", v, text)
		}
		if (v == render.Heel || v == render.GZ) && !strings.Contains(text, heel) {
			t.Errorf("%s lacks her list of %s: %s", v, heel, text)
		}
	}
	if text := says(composed(t, render.Subject{Boat: rated.Boat}, render.Waterlines)); !strings.Contains(text, "added 1, 150 kg") {
		t.Errorf("a name runs into its figure: %s", text)
	}
	b.added[0].Kg = 3000
	if text := says(composed(t, render.Subject{Boat: b.solved(t).Boat}, render.Waterlines)); !strings.Contains(text, "capsizes or sinks") {
		t.Errorf("her loss goes unsaid: %s", text)
	}
	if text := says(composed(t, rated, render.GZ)); !strings.Contains(text, "Heeling lever of the test") {
		t.Errorf("a rating that is given is not shown: %s", text)
	}
}

func TestWaivedFreeboardIsExplained(t *testing.T) {
	b := puntAt(r3.Vec{})
	b.Openings = []models.Opening{{Name: "vent", At: r3.Vec{X: 2.5, Z: 0.3}}}
	if _, d := b.drawn(t, render.Waterlines); !strings.Contains(says(d), "lacks the freeboard") || !strings.Contains(says(d), "waived") {
		t.Errorf("says: %s", says(d))
	}
}

func TestAViewNamesTheKeyItLacks(t *testing.T) {
	noCrew, noCentre, ship := puntAt(r3.Vec{}), puntAt(r3.Vec{}), bare(hullform.Box(40, 8, 4))
	noCrew.Seats, noCentre.Masses[0].At = nil, nil
	ship.Masses = []models.Mass{{Kg: 500_000, At: &r3.Vec{X: 20, Z: 2}}}
	for name, c := range map[string]struct {
		boat  testBoat
		lacks map[render.View]string
	}{
		"no mass":   {bare(hullform.Punt(5, 1.6, 0.6)), map[render.View]string{render.Heel: "masses", render.GZ: "masses"}},
		"no crew":   {noCrew, map[render.View]string{render.Heel: "crew"}},
		"no centre": {noCentre, map[render.View]string{render.Heel: "masses", render.GZ: "centre of gravity"}},
		"a ship":    {ship, map[render.View]string{render.Heel: "15 m"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := c.boat.solved(t)
			for _, v := range flatViews {
				if c.lacks[v] == "" {
					checkLayout(t, composed(t, s, v))
					continue
				}
				var out bytes.Buffer
				var missing *render.MissingError
				err := render.Draw(t.Context(), &out, s, v, render.SVG)
				if d, _ := errors.AsType[diagnostic.Diagnostic](err); d.Code == "" || strings.Contains(err.Error(), "--") {
					t.Errorf("%s: %v has no code, or names a flag", v, err)
				}
				if d, _ := errors.AsType[diagnostic.Diagnostic](err); len(d.Settings) == 0 && name != "a ship" {
					t.Errorf("%s: %v has no key that settles it", v, err)
				}
				if !errors.As(err, &missing) || !strings.Contains(err.Error(), c.lacks[v]) || out.Len() > 0 {
					t.Errorf("%s: got %v and %d bytes, want word of %s", v, err, out.Len(), c.lacks[v])
				}
			}
		})
	}
}

func TestLinesDifferWithoutColour(t *testing.T) {
	s := puntAt(r3.Vec{}).solved(t)
	for _, v := range []render.View{render.Waterlines, render.Heel, render.GZ, render.Hydrostatics} {
		var pens []sheet.Pen
		for _, shape := range composed(t, s, v).Shapes {
			pen := shape.Pen
			if pen.Layer != "legend" || len(shape.Lines[0]) != 2 {
				continue
			}
			for _, other := range pens {
				if slices.Equal(pen.Dashes, other.Dashes) && max(pen.Width, other.Width) < 1.5*min(pen.Width, other.Width) {
					t.Errorf("%s: %v looks like %v", v, pen, other)
				}
			}
			pens = append(pens, pen)
		}
		if len(pens) < 3 {
			t.Errorf("%s: only %d lines in the legend", v, len(pens))
		}
	}
}

func TestBadRequestsAreErrors(t *testing.T) {
	s := puntAt(r3.Vec{}).solved(t)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for want, err := range map[string]error{
		"not a view":   render.Draw(t.Context(), io.Discard, s, "side", render.SVG),
		"not a format": render.Draw(t.Context(), io.Discard, s, render.Lines, "gif"),
		"no boat":      render.Draw(t.Context(), io.Discard, render.Subject{}, render.Lines, render.SVG),
		"canceled":     render.Draw(cancelled, io.Discard, s, render.Lines, render.SVG),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	v, viewErr := render.ParseView("GZ")
	f, formatErr := render.FormatOf("out/A.Pdf")
	if _, err := render.FormatOf("svg"); v != render.GZ || f != render.PDF || errors.Join(viewErr, formatErr) != nil || err == nil {
		t.Errorf("got %q, %q, %v, %v, %v", v, f, viewErr, formatErr, err)
	}
}

func TestSizeDoesNotGrowWithTheMesh(t *testing.T) {
	s := bare(hullform.Wigley(5, 1.2, 0.3, 0.6, 60_000)).solved(t)
	for _, v := range []render.View{render.Waterlines, render.Lines} {
		var out bytes.Buffer
		if err := render.Draw(t.Context(), &out, s, v, render.SVG); err != nil || out.Len() > 60_000 {
			t.Errorf("%s: %d bytes, %v", v, out.Len(), err)
		}
	}
}

func BenchmarkDraw(b *testing.B) {
	boat := puntAt(r3.Vec{})
	boat.hull = hullform.Dinghy{Length: 5, Beam: 1.8, Depth: 0.65, SheerRise: 0.2, Fullness: 3, Stations: 866}.Mesh()
	s := boat.solved(b)
	for _, v := range flatViews {
		b.Run(fmt.Sprintf("view=%s/triangles=1M", v), func(b *testing.B) {
			var out bytes.Buffer
			for b.Loop() {
				out.Reset()
				if err := render.Draw(b.Context(), &out, s, v, render.SVG); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(out.Len()), "bytes")
		})
	}
}
