package render_test

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"html"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// rated writes a sample to a new folder, alters its description and rates it.
func rated(t *testing.T, sample string, persons int, alter func(*models.Description)) *rules.Rating {
	t.Helper()
	text, hull, err := models.Sample(sample)
	var stl bytes.Buffer
	base := filepath.Join(t.TempDir(), sample)
	for _, err := range []error{
		err, hull.WriteSTL(&stl), os.WriteFile(base+".stl", stl.Bytes(), 0o600), os.WriteFile(base+".yaml", text, 0o600),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	d := must(models.Describe(base + ".yaml"))
	if alter != nil {
		alter(d)
	}
	b := must(models.Build(t.Context(), d, models.Options{Digest: true}))
	return must(rules.Rate(t.Context(), b, rules.Options{Persons: persons}))
}

func reportOn(t *testing.T, r *rules.Rating) string {
	t.Helper()
	var out strings.Builder
	if err := render.Report(t.Context(), &out, render.Subject{Rating: r}, render.ReportOptions{Version: "1.2.3"}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

var markup = regexp.MustCompile(`(?s)<script.*?</script>|<style.*?</style>|<svg.*?</svg>|</?sub>|<[^>]*>`)

// prose returns what a reader sees of a report outside its drawings, with a bar
// after each cell and an underscore before each subscript.
func prose(report string) string {
	report = strings.NewReplacer("</td>", "|", "<sub>", "_").Replace(report)
	return html.UnescapeString(markup.ReplaceAllString(report, ""))
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("the report lacks %q", part)
		}
	}
}

func wantNone(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(text, part) {
			t.Errorf("the report has %q", part)
		}
	}
}

func TestFinalReportHoldsTheWholeCase(t *testing.T) {
	t.Parallel()
	r := rated(t, "skiff", 0, func(d *models.Description) {
		d.Report = models.ReportDetails{Author: "The author", Organisation: "The yard", Number: "R-17", Date: "1 May"}
	})
	report := reportOn(t, r)
	text := prose(report)
	wantAll(t, report, `id="plate"`, `id="signature"`)
	wantNone(t, strings.ToLower(text), "provisional", "not for signing", "not drawn", "%!", "nan")
	wantAll(t, text, fmt.Sprintf("%d persons", r.Persons), fmt.Sprintf("%d kg of people", 75*r.Persons), "Zone 3",
		"Governed by clause "+r.Criterion(r.GovernedBy[0]).Clause, "Plimsoll 1.2.3", "The author", "The yard", "R-17", "1 May",
		"outboard|62|[−0.18, 0, 0.57]|2500|", "cable gland, [0.49, −0.2, 0.43], 20 cm²", "Units|m (stated)|")
	wantAll(t, text, r.NotCovered...)
	for _, c := range r.Criteria {
		wantAll(t, text, c.Clause, c.Working)
		for _, check := range c.Checks {
			wantAll(t, text, check.What+"|")
		}
	}
	for _, a := range r.Advice {
		wantAll(t, text, a.Text)
	}
	for _, reading := range r.Readings {
		wantAll(t, text, reading.Text)
	}
	for _, repair := range r.Boat.Envelope.Repairs {
		wantAll(t, text, repair.Text)
	}
	for _, region := range r.Swamped.Regions {
		wantAll(t, text, region.Name+"|", fmt.Sprintf("|%.4f|", region.Volume))
	}
	for _, v := range reportedViews {
		wantAll(t, report, `<figure id="drawing-`+string(v)+`"><svg`)
	}
	for _, path := range []string{r.Boat.Path, r.Boat.Hull.File} {
		wantAll(t, text, fmt.Sprintf("%x", sha256.Sum256(must(os.ReadFile(path)))))
	}
}

func TestOnlyAFinalPassCanBeSigned(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name    string
		persons int
		alter   func(*models.Description)
		want    []string
		plate   bool
	}{
		{"provisional", 0, func(d *models.Description) { d.Openings = nil }, []string{"Provisional: do not display", "openings|"}, true},
		{"no centre of gravity", 0, func(d *models.Description) { d.Masses[0].At = nil }, []string{"not assessed", "Heel tests is not drawn: "}, true},
		{"rated 0", 0, func(d *models.Description) { d.Flotation = []models.Flotation{} }, []string{"Fails: no persons"}, false},
		{"claim fails", 9, nil, []string{"Fails with 9 persons"}, false},
		{"provisional claim fails", 40, func(d *models.Description) { d.Openings = nil }, []string{"Fails with 40 persons", "Provisional"}, false},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			report := reportOn(t, rated(t, "skiff", c.persons, c.alter))
			wantAll(t, prose(report), append(c.want, "not for signing")...)
			wantNone(t, report, `id="signature"`, "Maximum capacity", "ZgotmplZ")
			if got := strings.Contains(report, `id="plate"`); got != c.plate {
				t.Errorf("has a plate: %v, want %v", got, c.plate)
			}
		})
	}
}

// Criteria that were shown for fewer persons are no evidence for the rating.
func TestSmallerClaimIsSignedForAsClaimed(t *testing.T) {
	t.Parallel()
	wantAll(t, prose(reportOn(t, rated(t, "skiff", 2, nil))), "she may carry 2 persons in zone 3", "150 kg of people")
}

func TestAReportSignsOnlyForWhatHerLoadLeaves(t *testing.T) {
	t.Parallel()
	heavy := func(kg float64) string {
		return reportOn(t, rated(t, "skiff", 0, func(d *models.Description) { d.PersonMass, d.DeclaredLimits.Strength = kg, new(3) }))
	}
	wantAll(t, prose(heavy(110)), "as she is loaded, only 2", "she may carry 2 persons in zone 3")
	report := heavy(300)
	wantAll(t, prose(report), "Fails as loaded", "not for signing")
	wantNone(t, report, `id="signature"`, `id="plate"`)
}

func TestCoverGivesTheFiguresThatWereRated(t *testing.T) {
	t.Parallel()
	r := rated(t, "skiff", 0, func(d *models.Description) { d.Tanks[0].Fill = new(0.1) })
	c := r.Conditions[0]
	wantAll(t, prose(reportOn(t, r)), fmt.Sprintf("tanks full|%.1f kg|", c.Equilibrium.Kg-float64(rules.PersonKg*c.Persons)),
		"Volume|7|", "Freeboard|≥ 7|", "Heel, loaded|5|")
}

func TestReportIsTheSameFromAnyFolder(t *testing.T) {
	t.Parallel()
	warn := func(r *rules.Rating) *rules.Rating {
		r.Warnings = append(r.Warnings, r.Boat.Hull.File+": a warning")
		return r
	}
	a, b := warn(rated(t, "catamaran", 0, nil)), warn(rated(t, "catamaran", 0, nil))
	report := reportOn(t, a)
	if report != reportOn(t, b) {
		t.Error("two reports on the same boat differ")
	}
	wantNone(t, report, filepath.Dir(a.Boat.Path))
	wantAll(t, report, "<li>catamaran.stl: a warning")
}

func TestUsersTextStaysText(t *testing.T) {
	t.Parallel()
	const name = `Лодка: "</style></script><img src=x> & {{.}}`
	report := reportOn(t, rated(t, "skiff", 0, func(d *models.Description) {
		d.Name, d.Masses[0].Name, d.Seats[0].Name, d.Flotation[0].Name, d.MotorWells[0].Name = name, name, name, name, name
		d.Openings = []models.Opening{{Name: name + "\x1b\u202e", At: r3.Vec{X: 2, Y: 0.88, Z: 0.62}}}
		d.Report = models.ReportDetails{Author: name, Organisation: name, Number: name, Date: name}
	}))
	wantNone(t, report, "<img", "\x1b", "\u202e", "ZgotmplZ")
	wantAll(t, prose(report), name)
	if styles, scripts := strings.Count(report, "</style>"), strings.Count(report, "</script>"); styles != 1 || scripts != 2 {
		t.Errorf("%d styles and %d scripts end, want 1 and 2", styles, scripts)
	}
}

func TestReportOnALargeRoughMeshIsSmall(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("takes a few seconds")
	}
	// What is shown of the mesh is capped, so this size stands for any larger one.
	rng := rand.New(rand.NewPCG(5, 6))
	r := rated(t, "skiff", 0, nil)

	r.Boat.Envelope.Source = hullform.Wigley(4.6, 1.8, 0.4, 0.7, 60_000).Map(func(v r3.Vec) r3.Vec {
		return r3.Add(v, r3.Vec{Y: 0.004 * rng.NormFloat64()})
	})
	report := reportOn(t, r)
	if len(report) >= 3_000_000 {
		t.Errorf("%d bytes", len(report))
	}
	wantAll(t, report, "The mesh is thinned", `<figure id="drawing-perspective">`)
}

func TestDoubtsAreOnTheCoverOnce(t *testing.T) {
	t.Parallel()
	r := rated(t, "skiff", 0, nil)
	const text = "a slot at [1, 0, 0.3] was taken as open; closed, she would carry 9 persons"
	r.Provisional, r.Doubts = true, []rules.Doubt{{Key: "closed_openings", Text: text}}
	r.Missing, r.Warnings = []rules.Missing{{Key: "closed_openings", Why: text}}, []string{text}
	if got := prose(reportOn(t, r)); strings.Count(got, text) != 1 || !strings.Contains(got, "closed_openings|"+text) {
		t.Errorf("the doubt is given %d times", strings.Count(got, text))
	}
}

func TestReportAsPDF(t *testing.T) {
	t.Parallel()
	write := func() string {
		var out strings.Builder
		r := rated(t, "skiff", 0, func(d *models.Description) { d.Name = "A⛵😀" })
		if err := render.Report(t.Context(), &out, render.Subject{Rating: r}, render.ReportOptions{PDF: true}); err != nil {
			t.Fatal(err)
		}
		return out.String()
	}
	file := write()
	wantAll(t, file, "%PDF-", "/FontFile2", "595.28 841.89")
	wantNone(t, file, "/Subtype /Image")
	if pages := strings.Count(file, "/Type /Page\n"); pages < 5+len(reportedViews) {
		t.Errorf("%d pages", pages)
	}
	if file != write() {
		t.Error("two reports on the same boat differ")
	}
}

func TestReportNeedsARating(t *testing.T) {
	for want, s := range map[string]render.Subject{"no boat": {}, "her mass": bare(hullform.Punt(5, 1.6, 0.6)).solved(t)} {
		var out strings.Builder
		if err := render.Report(t.Context(), &out, s, render.ReportOptions{}); err == nil || !strings.Contains(err.Error(), want) || out.Len() > 0 {
			t.Errorf("got %v and %d bytes, want word of %s", err, out.Len(), want)
		}
	}
}

var reportedViews = []render.View{render.Waterlines, render.Lines, render.Perspective, render.Heel, render.GZ, render.Hydrostatics}

func TestReportNamesABookOfDataAndKeepsItsUnits(t *testing.T) {
	t.Parallel()
	book := *must(rules.LoadBook("uk-mgn280"))
	book.ID = filepath.Join(t.TempDir(), "yard.yaml")
	r := rated(t, "skiff", 0, nil)
	r.Book = book
	r.Criteria[0].Checks = []rules.Check{{What: "reserve", Required: 20, Actual: 25, Unit: "%"}}
	text := prose(reportOn(t, r))
	wantAll(t, text, fmt.Sprintf("yard.yaml|rule book|%x|", sha256.Sum256([]byte(book.Text))), "reserve|≥ 20.000 %|25.000 %|+5.000 %|")
	wantNone(t, text, filepath.Dir(book.ID))
}
