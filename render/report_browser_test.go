package render_test

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/plimsoll-hull/plimsoll/internal/browsertest"
	"github.com/plimsoll-hull/plimsoll/models"
)

func openInBrowser(t *testing.T, html string) *browsertest.Tab {
	t.Helper()
	file := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(file, []byte(html), 0o600); err != nil {
		t.Fatal(err)
	}
	b := browsertest.Open(t, (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(file), "/")}).String(), false)
	b.Do(chromedp.ScrollIntoView("#view"))
	return b
}

func touch(b *browsertest.Tab, kind input.DispatchTouchEventType, points ...*input.TouchPoint) {
	b.Helper()
	params := input.DispatchTouchEventParams{Type: kind, TouchPoints: append([]*input.TouchPoint{}, points...)}
	if _, err := chromedp.Call(b.Ctx, input.DispatchTouchEvent, params); err != nil {
		b.Fatal(err)
	}
}

func TestReportInBrowser(t *testing.T) {
	t.Parallel()
	rating := rated(t, "skiff", 0, func(d *models.Description) { d.Name = `Лодка 2: "a" \b` })
	b := openInBrowser(t, reportOn(t, rating))
	const footer = `"5 persons in zone 3 · Лодка 2: \"a\" \\b"`
	if style := browsertest.Value[string](b, "[...document.styleSheets[0].cssRules].at(-1).cssText"); !strings.Contains(style, footer) {
		t.Errorf("the foot of each page is %s, want %s", style, footer)
	}
	if fonts := browsertest.Value[string](b, "document.fonts.ready.then(all => [...all].map(f => f.status).join())"); fonts != "loaded,loaded" {
		t.Errorf("the report's own fonts are %q", fonts)
	}
	if narrow := browsertest.Value[int](b, "[...document.querySelectorAll('figure')].filter(f => f.offsetWidth < 700).length"); narrow > 0 {
		t.Errorf("%d pictures do not fill the page's width", narrow)
	}
	const canvas = `document.getElementById("view")`
	picture := func() string { return browsertest.Value[string](b, canvas+".toDataURL()") }
	middle := browsertest.Value[[2]float64](b, "(r => [r.x + r.width/2, r.y + r.height/2])("+canvas+".getBoundingClientRect())")
	x, y := middle[0], middle[1]

	// The hull is the only thing in the picture with more red than blue.
	hull := browsertest.Value[float64](b, "(d => d.filter((v, i) => i%4 == 0 && v > d[i+2]).length / (d.length/4))("+
		canvas+`.getContext("2d").getImageData(0, 0, 1400, 720).data)`)
	if hull < 0.1 || hull > 0.6 {
		t.Errorf("the boat covers %.0f %% of the view", 100*hull)
	}

	first := picture()
	for _, way := range []struct {
		name string
		turn func()
	}{
		{"mouse", func() { b.Do(chromedp.DragAndDropXY(x, y, x+90, y+20, 2)) }},
		{"keys", func() { b.Do(chromedp.Focus("#view"), chromedp.KeyEvent(kb.ArrowLeft)) }},
		{"touch", func() {
			touch(b, "touchStart", &input.TouchPoint{X: x, Y: y})
			touch(b, "touchMove", &input.TouchPoint{X: x - 90, Y: y})
			touch(b, "touchEnd")
		}},
	} {
		if way.turn(); picture() == first {
			t.Errorf("the %s did not turn the view", way.name)
		}
		if b.Do(chromedp.Focus("#view"), chromedp.KeyEvent(kb.Home)); picture() != first {
			t.Errorf("Home did not restore the view after the %s", way.name)
		}
	}

	b.Do(chromedp.Focus("#condition"), chromedp.KeyEvent(kb.End))
	last := rating.Conditions[len(rating.Conditions)-1].Name
	if shown := browsertest.Value[string](b, `document.getElementById("shown").textContent`); !strings.HasPrefix(shown, last) {
		t.Errorf("the caption is %q, want it to name %q", shown, last)
	}
	if picture() == first {
		t.Error("another condition gave the same picture")
	}
}
