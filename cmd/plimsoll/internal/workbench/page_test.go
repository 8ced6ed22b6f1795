package workbench

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/plimsoll-hull/plimsoll/internal/browsertest"
)

// page is the workbench in a browser, worked by mouse and keys.
type page struct{ *browsertest.Tab }

func (r rig) open(t *testing.T, webGL bool) page {
	return page{browsertest.Open(t, r.Address(), webGL)}
}

func (p page) waitFor(condition string) {
	p.Helper()
	for end := time.Now().Add(time.Minute); !browsertest.Value[bool](p.Tab, "Boolean("+condition+")"); time.Sleep(30 * time.Millisecond) {
		if time.Now().After(end) {
			p.Fatalf("never %s; the page says\n%s", condition, p.text("body"))
		}
	}
}

func element(selector string) string { return fmt.Sprintf("document.querySelector(%q)", selector) }

func (p page) text(selector string) string {
	return browsertest.Value[string](p.Tab, element(selector)+"?.innerText ?? ''")
}

func (p page) shows(selector, text string) {
	p.Helper()
	p.waitFor(fmt.Sprintf("%s?.innerText.includes(%q)", element(selector), text))
}

func (p page) holds(key, value string) {
	p.Helper()
	p.waitFor(fmt.Sprintf("%s?.value === %q", element(keyField(key)), value))
}

// settles waits until the picture and the rating are those of the last edit.
func (p page) settles() {
	p.Helper()
	p.waitFor(`await import("./state.js").then(m => m.isCurrent() && m.state.shown.boat.scene.hull === view.dataset.hull)`)
}

func (p page) clickElement(script string) {
	p.Helper()
	p.waitFor(script + " && !" + script + ".disabled")
	at := browsertest.Value[[2]float64](p.Tab, "(e => (e.scrollIntoView({block: 'nearest'}), e = e.getBoundingClientRect(), [e.x + e.width/2, e.y + e.height/2]))("+script+")")
	p.Do(chromedp.MouseClickXY(at[0], at[1]))
}

func (p page) click(selector string) {
	p.Helper()
	p.clickElement(element(selector))
}

// press clicks the first button with a label within an element.
func (p page) press(within, label string) {
	p.Helper()
	p.clickElement(fmt.Sprintf("[...document.querySelectorAll(%q)].find(b => b.innerText === %q)", within+" button", label))
}

func keyField(key string) string { return fmt.Sprintf("[id=%q]", "key-"+key) }

func (p page) keys(text string) { p.Do(chromedp.KeyEvent(text)) }

func (p page) control(key string) {
	p.Do(chromedp.KeyEvent(key, chromedp.KeyModifiers(chromedp.ModifierCtrl)))
}

// enter replaces what a field holds.
func (p page) enter(selector, text string) {
	p.Helper()
	p.click(selector)
	browsertest.Value[bool](p.Tab, "!document.activeElement.select()")
	p.keys(text + kb.Enter)
}

// pixel returns where a point of the boat is on the screen.
func (p page) pixel(x, y, z float64) (float64, float64) {
	at := browsertest.Value[[2]float64](p.Tab, fmt.Sprintf(
		`import("./stage.js").then(m => m.viewer.camera().project([%g, %g, %g])).then(([x, y]) => (r => [r.x + x, r.y + y])(view.getBoundingClientRect()))`, x, y, z))
	return at[0], at[1]
}

func (p page) clickAt(x, y, z float64) { p.Do(chromedp.MouseClickXY(p.pixel(x, y, z))) }

func (p page) drag(from, to [3]float64) {
	x, y := p.pixel(from[0], from[1], from[2])
	toX, toY := p.pixel(to[0], to[1], to[2])
	held := func(e *input.DispatchMouseEventParams) { e.Buttons = 1 }
	p.Do(chromedp.MouseEvent("mousePressed", x, y, chromedp.ButtonLeft, chromedp.ClickCount(1), held),
		chromedp.MouseEvent("mouseMoved", (x+toX)/2, (y+toY)/2, chromedp.ButtonLeft, held),
		chromedp.MouseEvent("mouseMoved", toX, toY, chromedp.ButtonLeft, held),
		chromedp.MouseEvent("mouseReleased", toX, toY, chromedp.ButtonLeft, chromedp.ClickCount(1)))
}

// paints checks that the hull covers a fair part of the picture.
func (p page) paints(painter string) {
	p.Helper()
	p.waitFor(`(d => d.filter((v, i) => i%4 == 0 && d[i+3] == 255 && v > 150 && v > d[i+2] + 4).length > d.length / 4 / 30)(` +
		`(c => (c.drawImage(view, 0, 0, 200, 150), c.getImageData(0, 0, 200, 150).data))(new OffscreenCanvas(200, 150).getContext("2d")))`)
	if got := browsertest.Value[string](p.Tab, "view.dataset.painter"); got != painter {
		p.Errorf("the picture is painted by %s, not %s", got, painter)
	}
}

func (p page) draft() string {
	return browsertest.Value[string](p.Tab, `import("./state.js").then(m => m.state.text)`)
}

func (p page) says(text string) {
	p.Helper()
	p.waitFor(fmt.Sprintf(`await import("./state.js").then(m => m.state.text.includes(%q))`, text))
}

// madeDocument returns the one whose link the page offers.
func (p page) madeDocument(r rig, kind string) string {
	p.shows("#message", "The "+kind+" is ready")
	link := browsertest.Value[string](p.Tab, element("#message a")+".getAttribute('href')")
	response, text := r.send("GET", "/"+r.secret+"/"+link, "", "", nil)
	if policy := response.Header.Get("Content-Security-Policy"); !strings.HasPrefix(policy, "sandbox") {
		p.Errorf("the %s is not kept from the page: %s", kind, policy)
	}
	return text
}
