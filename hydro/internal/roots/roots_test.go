package roots

import (
	"errors"
	"math"
	"testing"
)

type function func(x float64) (y, slope float64)

type point = Point[struct{}]

func (f function) at(x float64) point {
	y, slope := f(x)
	return point{X: x, Y: y, Slope: slope}
}

func (f function) search() Search[struct{}] {
	return Search[struct{}]{
		Tolerance: 1e-12, Resolution: 1e-6,
		Eval: func(x float64, _, _ point) (point, error) { return f.at(x), nil },
	}
}

// tent rises to a kink of the given height at 0.3.
func tent(height float64) function {
	return func(x float64) (float64, float64) {
		return height - math.Abs(x-0.3), math.Copysign(1, 0.3-x)
	}
}

func threeZeros(x float64) (float64, float64) {
	a, b, c := x-0.1, x-0.11, x-0.9
	return a * b * c, a*b + b*c + c*a
}

func TestRiseFindsTheFirstRisingZero(t *testing.T) {
	for name, c := range map[string]struct {
		f    function
		want float64
	}{
		"a narrow tent":        {tent(1e-5), 0.3 - 1e-5},
		"the first of three":   {threeZeros, 0.1},
		"past a falling start": {func(x float64) (float64, float64) { return x * (x*x - 0.25), 3*x*x - 0.25 }, 0.5},
		"a jump":               {func(x float64) (float64, float64) { return math.Copysign(1, x-0.7), 0 }, 0.7},
	} {
		root, found, err := c.f.search().Rise(c.f.at(0), c.f.at(1))
		if err != nil || !found || math.Abs(root.X-c.want) > 1e-9 {
			t.Errorf("%s: got %g, %t, %v; want %g", name, root.X, found, err, c.want)
		}
	}
}

func TestRiseFindsNothingWhereThereIsNothing(t *testing.T) {
	for _, f := range []function{tent(-1e-5), func(float64) (float64, float64) { return 0, 0 }} {
		if root, found, err := f.search().Rise(f.at(0), f.at(1)); found || err != nil {
			t.Errorf("got %g, %v", root.X, err)
		}
	}
}

func TestPeak(t *testing.T) {
	for want, f := range map[float64]function{
		0.3:         tent(2),
		math.Pi / 8: func(x float64) (float64, float64) { return math.Sin(4 * x), 4 * math.Cos(4*x) },
		1:           func(x float64) (float64, float64) { return x * x, 2 * x },
	} {
		if top, err := f.search().Peak([]point{f.at(0), f.at(0.5), f.at(1)}); err != nil || math.Abs(top.X-want) > 1e-6 {
			t.Errorf("got %g, %v; want %g", top.X, err, want)
		}
	}
}

func TestErrorsStopASearch(t *testing.T) {
	f, stop := tent(0.1), errors.New("stop")
	s := f.search()
	s.Eval = func(float64, point, point) (point, error) { return point{}, stop }
	_, found, rising := s.Rise(f.at(0), f.at(1))
	_, peaking := s.Peak([]point{f.at(0), f.at(1)})
	if found || !errors.Is(rising, stop) || !errors.Is(peaking, stop) {
		t.Errorf("got %t, %v and %v", found, rising, peaking)
	}
}

func TestMonotoneCopesWhereNewtonDoesNot(t *testing.T) {
	for name, f := range map[string]function{
		"flat ends":     func(x float64) (float64, float64) { return min(max(1e4*(x-0.3), -1), 1), 0 },
		"a cube root":   func(x float64) (float64, float64) { return math.Cbrt(x - 0.3), math.Pow(math.Abs(x-0.3), -2.0/3) / 3 },
		"a wrong slope": func(x float64) (float64, float64) { return x - 0.3, 50 },
	} {
		if x := Monotone(f, 0.9, 0, 1, 1e-12); math.Abs(x-0.3) > 1e-11 {
			t.Errorf("%s: got %g", name, x)
		}
	}
}

func TestCubicsAreExact(t *testing.T) {
	f := function(threeZeros)
	a, b := f.at(2), f.at(-1)
	if got, want := Interpolate(a, b, 0.4), f.at(0.4).Y; math.Abs(got-want) > 1e-14 {
		t.Errorf("interpolated %g, want %g", got, want)
	}
	if got, want := Integrate(a, b), -3*(a.Y+4*f.at(0.5).Y+b.Y)/6; math.Abs(got-want) > 1e-14 {
		t.Errorf("integrated %g, want %g", got, want)
	}
}
