package workbench

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/browsertest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func TestFromABareHullToASignedReport(t *testing.T) {
	t.Parallel()
	r, elsewhere := serve(t), serve(t)
	elsewhere.put("tern.stl", hullform.Skiff().Map(func(p r3.Vec) r3.Vec { return r3.Scale(1000, p) }).WriteSTL)
	p := r.open(t, true)
	p.waitFor(element("#upload"))
	p.Do(chromedp.SetUploadFiles("#upload", []string{elsewhere.path("tern.stl")}))
	p.shows("#size", "4.60 × 1.80 m")
	p.paints("webgl")
	p.Do(chromedp.Focus("#bare-zone"))
	p.keys("3")
	p.click("#confirm")
	p.shows("#headline", "No rating")
	p.settles()

	// A mass is put on the bottom, seen from above, and dragged up in the profile.
	p.click("#view-2")
	p.press("#questions", "Point at her centre of gravity")
	p.clickAt(1.5, 0.05, 0)
	p.waitFor("dialog.open")
	p.keys("<b>boat</b>" + kb.Tab + "280" + kb.Tab + "0.25" + kb.Enter)
	p.shows("#headline", "Provisional")
	p.shows("#left", "<b>boat</b>")
	p.click("#view-3")
	p.settles()
	placed := r.view(draft{File: "tern.yaml", Text: p.draft()}).Scene.Shapes[0].Points[0]
	boattest.Near(t, "the height that was typed", placed[2], 0.25, 1e-9)
	p.drag(placed, [3]float64{1.7, 0, 0.35})
	p.settles()

	// A pair of seats is placed from the keyboard, at the middle of the picture moved aside.
	p.click("#view-2")
	p.press("#questions", "Point at a seat")
	p.keys(kb.ArrowUp + kb.ArrowUp + kb.ArrowRight + kb.Enter)
	p.waitFor("dialog.open")
	p.keys("thwart" + kb.Tab + "900 mm" + kb.Tab + kb.End + kb.Tab + kb.Enter)
	p.says("pair: true")
	for _, none := range []string{"Flotation", "Cabin volume", "Equipment volume", "Openings"} {
		p.settles()
		p.click(fmt.Sprintf("#questions [data-title=%q] .actions button:last-child", none))
	}
	p.enter("#ask-free_area", "4.9")
	p.shows("#headline", "Fails")
	p.press("#advice", "Apply")
	p.shows("#headline", "Final")
	p.shows("#not-covered", "Not covered")
	p.click("#criterion-swamped_heel")
	p.shows("#caption", "Swamped")

	p.click("#report")
	report := p.madeDocument(r, "report")
	b := must(models.Load(t.Context(), r.path("tern.yaml"), models.Options{}))
	rating := must(rules.Rate(t.Context(), b, rules.Options{}))
	boattest.Near(t, "the mass is off by", r3.Norm(r3.Sub(*b.Masses[0].At, r3.Vec{X: 1.7, Z: 0.35})), 0, 0.015)
	boattest.Near(t, "the seat on the thwart", b.Seats[0].At.Z, 0.4, 0.002)
	wantIn(t, p.text("#headline"), fmt.Sprint(rating.Persons, " person"))
	wantIn(t, report, "Signature", fmt.Sprintf("%x", sha256.Sum256([]byte(r.read("tern.yaml")))))
}

func TestFormsAndDrawingsWithoutWebGL(t *testing.T) {
	t.Parallel()
	r := serve(t)
	p := r.open(t, false)
	p.click("#sample-skiff")
	p.shows("#headline", "5 persons")
	p.paints("software")
	first := p.draft()

	p.click(keyField("masses"))
	p.click(keyField("masses[1]"))
	p.enter(keyField("masses[1].mass"), "heavy")
	p.shows(`[id="error-masses[1].mass"]`, "heavy")
	p.shows("#headline", "Out of date")
	p.control("z")
	p.holds("masses[1].mass", "62")
	p.shows("#headline", "Final")
	p.control("y")
	p.shows("#headline", "Out of date")
	p.click("#undo")
	p.settles()

	// A position that lacks a number is not in the file, so the rating is not of what the form shows.
	p.enter(keyField("masses[1].at"), kb.Backspace)
	p.shows("#headline", "Not entered")
	p.keys(kb.Escape)
	p.shows("#headline", "Final")

	// Arrow keys move what is chosen, and all their steps are undone as one.
	p.click("#view-3")
	p.clickAt(-0.18, 0, 0.57)
	p.keys(kb.ArrowRight + kb.ArrowRight + kb.ArrowUp)
	p.says("at: [-0.16, 0, 0.58]")
	p.settles()
	p.clickAt(0.73, 0, 0.28)
	p.drag([3]float64{0.88, 0, 0.28}, [3]float64{1.2, 0, 0.28})
	p.settles()
	box := must(r.boatOf(t.Context(), draft{File: "skiff.yaml", Text: p.draft()})).Tanks[0].Box
	boattest.Near(t, "the tank's length", box.Size().X, 0.62, 0.015)
	p.control("z")
	p.control("z")
	p.says(first)

	for tab, text := range map[string]string{"gz": "Righting levers", "weights": "outboard", "hydrostatics": "GM", "checks": "as listed"} {
		p.click("#tab-" + tab)
		p.shows("#sheet .fresh", text)
	}
	p.click("#label")
	p.waitFor(element("#sheet .fresh img.label") + "?.naturalWidth")
	p.Do(chromedp.Focus("#book"))
	p.keys(kb.ArrowDown)
	p.shows("#headline", "33 CFR 183")
	p.click("#booklet")
	wantIn(t, p.madeDocument(r, "booklet"), "Skiff 4.6")
}

func TestEditsOnBothSides(t *testing.T) {
	t.Parallel()
	r := serve(t)
	d := r.sampleDraft("skiff")
	p := r.open(t, false)
	p.click(`[id="boat-skiff.yaml"]`)
	p.click(keyField("-general"))
	onDisk := func(name string) { r.putText(d.File, strings.Replace(d.Text, "Skiff 4.6", name, 1)) }

	r.put(d.File, hullform.Skiff().WriteSTL)
	p.shows("#unreadable", "not text")
	p.shows("#headline", "Out of date")
	onDisk("Auk")
	p.holds("name", "Auk")
	p.settles()
	r.put("skiff.stl", hullform.Skiff().Map(func(p r3.Vec) r3.Vec { return r3.Vec{X: p.X, Y: 0.8 * p.Y, Z: p.Z} }).WriteSTL)
	p.waitFor(`await import("./state.js").then(m => m.state.shown.boat.scene.beam < 1.5)`)

	p.enter(keyField("name"), "Mine")
	p.shows("#saved", "Not saved")
	onDisk("Theirs")
	p.control("s")
	p.click("#keep-mine")
	p.shows("#message", "skiff-from-disk.yaml")
	if r.read(d.File) != strings.Replace(d.Text, "Skiff 4.6", "Mine", 1) {
		t.Errorf("more than her name changed:\n%s", r.read(d.File))
	}
	wantIn(t, r.read("skiff-from-disk.yaml"), "name: Theirs")

	p.enter(keyField("name"), "Mine again")
	p.shows("#saved", "Not saved")
	onDisk("Theirs again")
	p.click("#take-disk")
	p.holds("name", "Theirs again")
	wantIn(t, r.read("skiff-my-edits.yaml"), "name: Mine again")

	// Text that is still being typed is an unsaved edit too.
	p.click("#tab-file")
	p.click("#text")
	p.Do(chromedp.KeyEvent(kb.End, chromedp.KeyModifiers(chromedp.ModifierCtrl)))
	p.keys("# noted")
	wantIn(t, p.draft(), "# noted")
	onDisk("Meanwhile")
	p.click("#keep-mine")
	p.shows("#message", "skiff-from-disk-2.yaml")
	wantIn(t, r.read(d.File), "# noted", "Theirs again")

	p.enter(keyField("name"), "Unsaved")
	p.says("Unsaved")
	p.settles()
	r.stop()
	p.shows("#stopped", "Download my edits")
	p.shows("#headline", "Out of date")
	p.holds("name", "Unsaved")
	p.Excuse("net::ERR_")
}

// The page's own fetch is slowed, so that the first of two evaluations would end last.
func TestLongWorkIsCancelledAndLateAnswersAreDropped(t *testing.T) {
	t.Parallel()
	r := serve(t)
	p := r.open(t, false)
	p.click("#sample-skiff")
	p.click(keyField("-general"))
	p.settles()
	const holdNext = `(real => window.fetch = (url, how) => url !== "call/evaluate" ? real(url, how) : (window.fetch = real,
		real(url, {...how, signal: null}).then(answer => new Promise(done => window.release = () => done(answer)))))(fetch) && !(window.release = null)`

	browsertest.Value[bool](p.Tab, holdNext)
	p.enter(keyField("free_area"), "1")
	p.shows("#headline", "Updating")
	p.waitFor("release")
	p.enter(keyField("free_area"), "2")
	p.shows("#headline", "2 persons")
	browsertest.Value[bool](p.Tab, "(release(), new Promise(done => setTimeout(done, 300, true)))")
	wantIn(t, p.text("#headline"), "2 persons", "Final")

	browsertest.Value[bool](p.Tab, holdNext)
	p.enter(keyField("free_area"), "4.9")
	p.waitFor("release") // until then, Cancel may be that of a slow edit, and goes when the edit ends
	p.click("#cancel")
	p.waitFor("!release()")
	p.shows("#headline", "Out of date")
	p.press("#headline", "Solve again")
	p.shows("#headline", "5 persons")
}

func TestTheHeadlineHidesNoBadNews(t *testing.T) {
	t.Parallel()
	r := serve(t)
	d := r.changed(r.sampleDraft("skiff"), change{Do: doSet, Key: "person_mass", Value: "100"},
		change{Do: doSet, Key: "compartments", Value: "[{name: bow, box: [[4, -1, 0], [4.6, 1, 0.3]]}]"},
		change{Do: doSet, Key: "conditions", Value: "[{name: holed, flooded: [bow]}]"},
		change{Do: doSet, Key: "deck_type", Value: "cockpit"})
	r.putText(d.File, d.Text)
	p := r.open(t, false)
	p.click(`[id="boat-skiff.yaml"]`)
	p.shows("#headline #as-loaded", "Only 3 persons as she is loaded")
	wantIn(t, p.text("#headline"), "5 persons", "Provisional", "100 kg each")

	// She has questions, but they are not why she has no rating.
	p.Do(chromedp.Focus("#condition"))
	p.keys(kb.ArrowDown)
	p.shows("#headline", "is flooded")
	p.keys(kb.ArrowUp)
	p.settles()

	p.press("#questions", "She is an open boat")
	p.shows("#headline", "Fewer as loaded")
	if text := p.text("#headline"); strings.Contains(text, "Final") {
		t.Errorf("she looks fit for five: %s", text)
	}
}
