package render

import (
	"io"
	"math"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

func TestASweepsMapPutsEachDesignInItsPlace(t *testing.T) {
	// The lists are out of order, and the best design is at the greatest x and the least y.
	s := Sweep{Axes: []SweepAxis{{Numbers: []float64{3, 1, 2}}, {Numbers: []float64{20, 10}}}, Figures: []string{"sum"}}
	for _, x := range s.Axes[0].Numbers {
		for _, y := range s.Axes[1].Numbers {
			s.Designs = append(s.Designs, SweptDesign{Values: []float64{x + y/7}, Meets: x == 3, Best: x == 3 && y == 10})
		}
	}
	drawn := s.compose()
	all, meets, best := sheet.Bounds(drawn.Layer("design")[:5]...), sheet.Bounds(drawn.Layer("meets")[:2]...), sheet.Bounds(drawn.Layer("best")[0]).Center()
	if math.Abs(best.X-all.Max.X) > 1 || math.Abs(best.Y-all.Max.Y) > 1 || math.Abs(meets.Size().X-all.Size().X/4) > 1 || math.Abs(meets.Max.X-best.X) > 1 {
		t.Errorf("the designs are in %v, those that meet in %v, and the best at %v", all, meets, best)
	}
}

func TestAnySweepCanBeDrawn(t *testing.T) {
	numbers, words := SweepAxis{Numbers: []float64{1, 2, 2}}, SweepAxis{Words: []string{"a", "<b>", "c"}}
	for _, axes := range [][]SweepAxis{{numbers}, {words}, {numbers, numbers}, {words, numbers}, {numbers, words}, {words, words}} {
		s := Sweep{Axes: axes, Figures: []string{"none", "flat", "count", "huge"}}
		for i := range s.count() {
			s.Designs = append(s.Designs, SweptDesign{Values: []float64{math.NaN(), 0.5, float64(i), 1e12 * float64(i)}, Lost: i == 1})
		}
		if err := s.Draw(io.Discard, SVG); err != nil {
			t.Errorf("%v: %v", axes, err)
		}
	}
}
