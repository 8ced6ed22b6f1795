package contour

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// Y falls, as it does on paper, and neither axis is evenly spaced.
var grid = Grid{X: []float64{0, 10, 40, 100}, Y: []float64{100, 80, 0}, Frame: r2.NewBox(0, 0, 100, 100)}

func length(lines []sheet.Line) (sum float64) {
	for _, l := range lines {
		sum += l.Length()
	}
	return sum
}

func TestTheLevelsOfAPlaneAreStraight(t *testing.T) {
	lines := grid.Level(func(i, j int) float64 { return grid.X[i] + grid.Y[j] }, 73)
	if len(lines) != 1 || math.Abs(length(lines)-73*math.Sqrt2) > 1e-6 {
		t.Errorf("got %v", lines)
	}
}

func TestNoLevelEntersASquareThatLacksACorner(t *testing.T) {
	lines := grid.Level(func(i, j int) float64 { return []float64{grid.X[i], grid.X[i], math.NaN()}[j] }, 30)
	if math.Abs(length(lines)-20) > 1e-6 {
		t.Errorf("got %v", lines)
	}
}

func TestCellsReachHalfWay(t *testing.T) {
	within := func(i, j int) bool { return i >= 2 && j == 2 }
	if got, want := sheet.Bounds(grid.Region(within)...), r2.NewBox(25, 0, 100, 40); got != want {
		t.Errorf("the region is %v, want %v", got, want)
	}
	step := func(i, j int) float64 { return map[bool]float64{true: 1}[within(i, j)] }
	if got := length(grid.Steps(step)); got != 75+40 {
		t.Errorf("the steps are %g long", got)
	}
	if all := grid.Plateaus(step); len(all) != 2 || len(all[0].Centres) != 10 || all[1].Value != 1 {
		t.Errorf("the plateaus are %v", all)
	}
}
