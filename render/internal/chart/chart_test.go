package chart

import (
	"math"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

func TestFiguresStandAtTheirValues(t *testing.T) {
	s := &sheet.Sheet{Width: 400, Height: 400}
	c := Draw(s, sheet.Rect(50, 100, 300, 200), Axis{Title: "Heel, °", Max: 90, Step: 30}, Span("GZ, m", 1, -0.13, 0.37, 6))
	at := map[string]sheet.Text{}
	for _, text := range s.Texts {
		at[text.Text] = text
	}
	if got, want := at["60"].Box().Center().X, c.Point(60, 0).X; math.Abs(got-want) > 0.1 {
		t.Errorf("60 is written at x = %g, but plotted at %g", got, want)
	}
	if got, want := at["−0.1"].Box().Center().Y, c.Point(0, -0.1).Y; math.Abs(got-want) > 2 {
		t.Errorf("−0.1 is written at y = %g, but plotted at %g", got, want)
	}
	if !at["GZ, m"].Upwards || at["Heel, °"].Upwards {
		t.Error("the titles do not run along their axes")
	}
}

func TestTextNeverOverlaps(t *testing.T) {
	box := sheet.Rect(10, 10, 130, 110)
	for _, r := range [][2]float64{{0, 0}, {2.5, 2.5}, {0, 2e7}, {100000.01, 100004.6}, {-3e-4, 1e-4}} {
		s := &sheet.Sheet{Width: 150, Height: 130}
		axis := Span("Title", 1, r[0], r[1], 8)
		Draw(s, box, axis, axis)
		if axis.Min > r[0] || axis.Max < r[1] || len(s.Texts) < 4 {
			t.Errorf("%v: axis %v with %d texts", r, axis, len(s.Texts))
		}
		for i, a := range s.Texts {
			for _, b := range s.Texts[:i] {
				if sheet.Overlap(a.Box(), b.Box()) {
					t.Errorf("%v: %q covers %q", r, a.Text, b.Text)
				}
			}
		}
	}
}
