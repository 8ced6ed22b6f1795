// Package browsertest drives a page in a real browser, for tests.
package browsertest

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// Tab is a page of 1280 × 720 pixels. It fails the test if the page writes to the
// console, or asks for anything but what lies under its own address.
type Tab struct {
	*testing.T
	Ctx context.Context

	address    string
	mu         sync.Mutex
	complaints []string
}

// Open starts a browser at an address, or skips the test if there is none.
func Open(t *testing.T, address string, webGL bool) *Tab {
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
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(browser), chromedp.WSURLReadTimeout(time.Minute), chromedp.DisableGPU,
		chromedp.Flag("disable-3d-apis", !webGL), chromedp.Flag("enable-unsafe-swiftshader", webGL), // WebGL without a graphics card
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-background-networking", true),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-sync", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium will not start as root with it
	}
	b := &Tab{T: t, address: address}
	ctx, stop := context.WithTimeout(context.Background(), 5*time.Minute)
	ctx, closeBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx, chromedp.WithListener(b.listen))
	t.Cleanup(func() {
		closeTab()
		closeBrowser()
		stop()
		if b.Excuse("GPU stall due to ReadPixels"); len(b.complaints) > 0 { // the driver's remark on its own speed
			t.Errorf("want a silent console and no outside request; got %q", b.complaints)
		}
	})
	b.Ctx = ctx
	b.Do(chromedp.EmulateViewport(1280, 720), chromedp.Navigate(address))
	return b
}

func (b *Tab) listen(event any) {
	b.mu.Lock()
	defer b.mu.Unlock()
	switch e := event.(type) {
	case *network.EventRequestWillBeSent:
		if url := e.Request.URL; !strings.HasPrefix(url, "data:font/") && !strings.HasPrefix(url, b.address) {
			b.complaints = append(b.complaints, url)
		}
	case *log.EventEntryAdded:
		b.complaints = append(b.complaints, e.Entry.Text)
	case *runtime.EventExceptionThrown:
		b.complaints = append(b.complaints, fmt.Sprint(e.ExceptionDetails.Exception))
	case *runtime.EventConsoleAPICalled:
		b.complaints = append(b.complaints, fmt.Sprint("console.", e.Type))
	}
}

// Excuse forgets what the console has said so far that holds some text.
func (b *Tab) Excuse(text string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.complaints = slices.DeleteFunc(b.complaints, func(c string) bool { return strings.Contains(c, text) })
}

// Do takes some steps.
func (b *Tab) Do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.Ctx, steps...); err != nil {
		b.Fatal(err)
	}
}

// Value returns that of a script's expression, once the page has been redrawn or, behind another tab, has had time to be.
func Value[T any](b *Tab, expression string) T {
	b.Helper()
	v, err := chromedp.Run(b.Ctx, chromedp.Evaluate[T](
		"new Promise(go => (requestAnimationFrame(go), setTimeout(go, 500))).then(async () => "+expression+")", chromedp.EvalAwaitPromise))
	if err != nil {
		b.Fatal(err)
	}
	return v
}
