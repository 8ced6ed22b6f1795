package sheet

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

func TestLabelsCoverNothingEvenInACrowd(t *testing.T) {
	for _, count := range []int{20, 250} {
		rng := rand.New(rand.NewPCG(1, 2))
		s := &Sheet{Width: 300, Height: 200}
		within := Rect(10, 10, 280, 180)
		for i := range count {
			at := Pt(130+40*rng.Float64(), 90+20*rng.Float64())
			s.Mark(Marker{Radius: 2, Colour: Black}, at)
			s.Label(Label{Style: Style{Size: 7}, Text: fmt.Sprint("label ", i), Anchors: []r2.Vec{at}, Within: within})
		}
		unplaced := s.Finish()
		if len(s.Texts)+len(unplaced) != count || (len(unplaced) == 0) != (count == 20) {
			t.Fatalf("of %d labels, %d were set and %d reported", count, len(s.Texts), len(unplaced))
		}
		taken := s.reserved
		for _, text := range s.Texts {
			box := text.Box()
			for _, other := range taken {
				if Overlap(box, other) {
					t.Fatalf("%q covers something", text.Text)
				}
			}
			if !within.Contains(box.Min) || !within.Contains(box.Max) {
				t.Fatalf("%q is out of bounds", text.Text)
			}
			taken = append(taken, box)
		}
	}
}

func TestLabelStepsOffALine(t *testing.T) {
	s := &Sheet{Width: 200, Height: 200}
	s.Stroke(Pen{Width: 1, Colour: Black}, Line{Pt(0, 93), Pt(200, 93)})
	s.Label(Label{Style: Style{Size: 8}, Text: "here", Anchors: []r2.Vec{Pt(100, 100)}})
	s.Finish()
	if box := s.Texts[0].Box(); crosses(box, Pt(0, 93), Pt(200, 93)) || geom.FlatDistance(Nearest(box, Pt(100, 100)), Pt(100, 100)) > leaderFrom {
		t.Errorf("set at %v", box)
	}
}

// Set greedily, the first label would lie over the second's only way out.
func TestLabelStepsOffALaterLeader(t *testing.T) {
	s := &Sheet{Width: 300, Height: 200}
	within := Rect(0, 40, 300, 50)
	s.Label(Label{Style: Style{Size: 8}, Text: "a rather long first label", Anchors: []r2.Vec{Pt(150, 92)}, Within: within})
	s.Label(Label{Style: Style{Size: 8}, Text: "second", Anchors: []r2.Vec{Pt(140, 93)}, Within: within})
	s.Finish()
	for _, leader := range s.Layer("leader") {
		for _, text := range s.Texts {
			if crosses(text.Box(), leader[0], leader[1]) {
				t.Errorf("a leader runs through %q", text.Text)
			}
		}
	}
	if len(s.Texts) != 2 {
		t.Errorf("%d labels were set", len(s.Texts))
	}
}

func TestSimplifyStaysWithinTolerance(t *testing.T) {
	const tolerance = 0.1
	ring := Polygon(Pt(0, 0), 100, 20000, 0)
	simple := ring.Simplify(tolerance)
	if len(simple) > 150 || !simple.closed() {
		t.Errorf("%d points, closed: %v", len(simple), simple.closed())
	}
	for i := 1; i < len(simple); i++ {
		if sag := 100 - r2.Norm(geom.FlatLerp(simple[i-1], simple[i], 0.5)); sag > tolerance*1.001 {
			t.Fatalf("strays by %g", sag)
		}
	}
	if there := (Line{Pt(0, 0), Pt(10, 0), Pt(5, 0)}).Simplify(tolerance); len(there) != 3 {
		t.Errorf("a line that doubles back lost its turning point: %v", there)
	}
}

func TestHatchLeavesHoles(t *testing.T) {
	const spacing = 0.25
	var length float64
	for _, l := range hatch([]Line{Border(Rect(0, 0, 40, 40)), Border(Rect(10, 10, 20, 20))}, 45, spacing) {
		length += l.Length()
	}
	if area := length * spacing; math.Abs(area-1200) > 1 {
		t.Errorf("hatched %g of 1200", area)
	}
}

func TestClip(t *testing.T) {
	got := Clip(Rect(0, 0, 10, 10), Line{Pt(-5, 5), Pt(15, 5), Pt(15, 7), Pt(5, 7)})
	if want := "[[{0 5} {10 5}] [{10 7} {5 7}]]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
	lower := Half{Edge: Pt(0, 4), Inward: Pt(0, 1)}.Rings(Border(Rect(0, 0, 10, 10)))
	if Bounds(lower...) != Rect(0, 4, 10, 6) || lower[0].Length() != 32 {
		t.Errorf("got %v", lower)
	}
}

func TestScaleBarIsTrueToScale(t *testing.T) {
	for _, most := range []float64{3.3, 47, 113.4, 900} {
		scale := RoundScale(most)
		s := &Sheet{}
		s.ScaleBar(Pt(200, 10), 100, scale, "m", Style{Size: 7})
		var metres, ratio float64
		if _, err := fmt.Sscanf(s.Texts[1].Text+" "+Ratio(scale), "%g m 1:%g", &metres, &ratio); err != nil {
			t.Fatal(err)
		}
		length := Bounds(s.Layer("scale-bar")...).Size().X
		if scale > most || scale < most/1.25 || length > 100 || math.Abs(length/72*0.0254*ratio-metres) > 1e-9 {
			t.Errorf("at most %g: scale %g, and %g pt for %g m at 1:%g", most, scale, length, metres, ratio)
		}
	}
}

func TestLongTextFits(t *testing.T) {
	style := Style{Size: 8}
	text := "a few words and " + strings.Repeat("Ж", 40)
	lines := append(style.Wrap(text, 60), style.Shorten(text, 60))
	for _, line := range lines {
		if style.Width(line) > 60 {
			t.Errorf("%q is too long", line)
		}
	}
	if strings.Count(strings.Join(lines, ""), "Ж") != 40 {
		t.Errorf("letters were lost: %q", lines)
	}
}

func TestNumbersAndPlainText(t *testing.T) {
	for _, c := range [][2]string{
		{Fixed(-0.0004, 3), "0.000"}, {Fixed(-1.26, 1), "−1.3"}, {Short(0.1 * 3), "0.3"}, {Short(2e6), "2000000"},
		{Plain(" и\u0306\n\x0ea\u202eb "), "й a b"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
