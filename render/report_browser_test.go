package render_test

import (
	"context"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/plimsoll-hull/plimsoll/models"
)

// tab is a page in a real browser. It fails the test if the page writes to the
// console or asks for anything but itself.
type tab struct {
	*testing.T
	ctx context.Context
}

func openInBrowser(t *testing.T, html string) tab {
	t.Helper()
	var browser string
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "chrome"} {
		if browser == "" {
			browser, _ = exec.LookPath(name)
		}
	}
	if browser == "" {
		t.Skip("needs a browser: neither chromium nor chrome is on PATH")
	}
	file := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(file, []byte(html), 0o600); err != nil {
		t.Fatal(err)
	}
	address := (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(file), "/")}).String()

	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(browser), chromedp.DisableGPU,
		chromedp.WindowSize(1200, 1000), chromedp.Flag("disable-quic", true), chromedp.Flag("disable-3d-apis", true),
		chromedp.Flag("disable-background-networking", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-sync", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium will not start as root with it
	}
	var mu sync.Mutex
	var events []string
	listen := func(event any) {
		mu.Lock()
		defer mu.Unlock()
		switch e := event.(type) {
		case *network.EventRequestWillBeSent:
			if !strings.HasPrefix(e.Request.URL, "data:font/") {
				events = append(events, e.Request.URL)
			}
		case *log.EventEntryAdded:
			events = append(events, e.Entry.Text)
		case *runtime.EventExceptionThrown:
			events = append(events, fmt.Sprint(e.ExceptionDetails.Exception))
		case *runtime.EventConsoleAPICalled:
			events = append(events, fmt.Sprint("console.", e.Type))
		}
	}
	ctx, stop := context.WithTimeout(context.Background(), 3*time.Minute)
	ctx, closeBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx, chromedp.WithListener(listen))
	t.Cleanup(func() {
		closeTab()
		closeBrowser()
		stop()
		mu.Lock()
		defer mu.Unlock()
		if len(events) != 1 || events[0] != address {
			t.Errorf("want one request, for the report, and a silent console; got %q", events)
		}
	})
	b := tab{t, ctx}
	b.do(chromedp.Navigate(address), chromedp.ScrollIntoView("#view"))
	return b
}

func (b tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.Fatal(err)
	}
}

// value returns that of a script's expression, once the page has been redrawn.
func value[T any](b tab, expression string) T {
	b.Helper()
	v, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](
		"new Promise(requestAnimationFrame).then(() => "+expression+")", chromedp.EvalAwaitPromise))
	if err != nil {
		b.Fatal(err)
	}
	return v
}

func (b tab) touch(kind input.DispatchTouchEventType, points ...*input.TouchPoint) {
	b.Helper()
	params := input.DispatchTouchEventParams{Type: kind, TouchPoints: append([]*input.TouchPoint{}, points...)}
	if _, err := chromedp.Call(b.ctx, input.DispatchTouchEvent, params); err != nil {
		b.Fatal(err)
	}
}

func TestReportInBrowser(t *testing.T) {
	t.Parallel()
	rating := rated(t, "skiff", 0, func(d *models.Description) { d.Name = `Лодка 2: "a" \b` })
	b := openInBrowser(t, reportOn(t, rating))
	const footer = `"5 persons in zone 3 · Лодка 2: \"a\" \\b"`
	if style := value[string](b, "[...document.styleSheets[0].cssRules].at(-1).cssText"); !strings.Contains(style, footer) {
		t.Errorf("the foot of each page is %s, want %s", style, footer)
	}
	if fonts := value[string](b, "document.fonts.ready.then(all => [...all].map(f => f.status).join())"); fonts != "loaded,loaded" {
		t.Errorf("the report's own fonts are %q", fonts)
	}
	if narrow := value[int](b, "[...document.querySelectorAll('figure')].filter(f => f.offsetWidth < 700).length"); narrow > 0 {
		t.Errorf("%d pictures do not fill the page's width", narrow)
	}
	const canvas = `document.getElementById("view")`
	picture := func() string { return value[string](b, canvas+".toDataURL()") }
	middle := value[[2]float64](b, "(r => [r.x + r.width/2, r.y + r.height/2])("+canvas+".getBoundingClientRect())")
	x, y := middle[0], middle[1]

	// The hull is the only thing in the picture with more red than blue.
	hull := value[float64](b, "(d => d.filter((v, i) => i%4 == 0 && v > d[i+2]).length / (d.length/4))("+
		canvas+`.getContext("2d").getImageData(0, 0, 1400, 720).data)`)
	if hull < 0.1 || hull > 0.6 {
		t.Errorf("the boat covers %.0f %% of the view", 100*hull)
	}

	first := picture()
	for _, way := range []struct {
		name string
		turn func()
	}{
		{"mouse", func() { b.do(chromedp.DragAndDropXY(x, y, x+90, y+20, 2)) }},
		{"keys", func() { b.do(chromedp.Focus("#view"), chromedp.KeyEvent(kb.ArrowLeft)) }},
		{"touch", func() {
			b.touch("touchStart", &input.TouchPoint{X: x, Y: y})
			b.touch("touchMove", &input.TouchPoint{X: x - 90, Y: y})
			b.touch("touchEnd")
		}},
	} {
		if way.turn(); picture() == first {
			t.Errorf("the %s did not turn the view", way.name)
		}
		if b.do(chromedp.Focus("#view"), chromedp.KeyEvent(kb.Home)); picture() != first {
			t.Errorf("Home did not restore the view after the %s", way.name)
		}
	}

	b.do(chromedp.Focus("#condition"), chromedp.KeyEvent(kb.End))
	last := rating.Conditions[len(rating.Conditions)-1].Name
	if shown := value[string](b, `document.getElementById("shown").textContent`); !strings.HasPrefix(shown, last) {
		t.Errorf("the caption is %q, want it to name %q", shown, last)
	}
	if picture() == first {
		t.Error("another condition gave the same picture")
	}
}
