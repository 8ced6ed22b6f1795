package main

import (
	"bytes"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func TestBarIsShownOnlyForLongWorkOnATerminal(t *testing.T) {
	for _, c := range []struct {
		width int
		work  time.Duration
		shown bool
	}{{0, time.Minute, false}, {80, patience / 2, false}, {80, 2 * patience, true}} {
		synctest.Test(t, func(t *testing.T) {
			var screen bytes.Buffer
			s := &status{w: &screen, width: c.width}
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
