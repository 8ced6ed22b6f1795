package terminal

import (
	"bytes"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestClean(t *testing.T) {
	for in, want := range map[string]string{
		"Лодка 4,6 m³":        "Лодка 4,6 m³",
		"\x1b[2Jboat\a":       `\x1b[2Jboat\a`,
		"a\r\nb\x7f":          `a\r\nb\x7f`,
		"\u009b31m":           `\u009b31m`,
		"\u202eleft\u2066":    `\u202eleft\u2066`,
		"cp1251 \xcb\x9b\xee": "cp1251 \u02db" + `\xee`,
	} {
		if got := Clean(in); got != want {
			t.Errorf("Clean(%q) = %q, want %q", in, got, want)
		}
	}
}

func TestGridLinesUpWideLettersAndWrapsBesideThem(t *testing.T) {
	p := Page{Width: 44}
	p.Grid("lrw", [][]string{{"小船", "7", "she floats with a freeboard 0.25 m, upright"}, {"e\u0301\n", "12"}})
	const want = "  小船   7  she floats with a freeboard\n            0.25 m, upright\n  e\u0301\\n   12\n"
	if got := string(p.Bytes()); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestBarIsShownOnlyForLongWorkOnATerminal(t *testing.T) {
	for _, c := range []struct {
		width int
		work  time.Duration
		shown bool
	}{{0, time.Minute, false}, {80, patience / 2, false}, {80, 2 * patience, true}} {
		synctest.Test(t, func(t *testing.T) {
			var screen bytes.Buffer
			s := &Status{w: &screen, width: c.width}
			s.Progress("reading", 0.5)
			time.Sleep(c.work)
			s.Finish()
			time.Sleep(time.Minute)
			s.Say("warning: ", "one\ntwo\x1b")
			got := screen.String()
			if strings.Contains(got, "50%") != c.shown {
				t.Errorf("%+v: the screen holds %q", c, got)
			}
			if last := got[strings.LastIndex(got, "\r")+1:]; last != "warning: one\nwarning: two\\x1b\n" {
				t.Errorf("%+v: the screen ends in %q", c, last)
			}
		})
	}
}

func TestLinesBreakBetweenClausesWhereTheyCan(t *testing.T) {
	p := Page{Width: 30}
	p.Paragraph("M = 45 kg·m; heel 2° (at most 30°); the lowest point is at x = 7 m, on the rim")
	const want = "M = 45 kg·m;\nheel 2° (at most 30°); the\nlowest point is at x = 7 m, on\nthe rim\n"
	if got := string(p.Bytes()); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
