// Package leastsquares fits a few unknowns to readings by damped Gauss-Newton
// steps, and says how well the readings fix each.
package leastsquares

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// Problem is what is to be fitted.
type Problem struct {
	// Residuals returns how far each reading is missed, in its standard errors.
	Residuals func(unknowns []float64) ([]float64, error)
	// Scales say how far each unknown could be out with no readings at all. They
	// damp the steps, so that one which nothing fixes stays where it starts.
	Scales []float64
}

// Fit is the best values, with the standard error of each. Those grow where the
// readings scatter by more than their own errors.
type Fit struct {
	Values, Errors []float64
}

const (
	mostSteps    = 60
	mostHalvings = 12
	difference   = 1e-5 // of a scale: the step of the Jacobian, far above a solver's noise
	settled      = 1e-8 // of a scale
)

// Solve starts from a guess, at which Residuals must succeed.
func (p Problem) Solve(start []float64) (Fit, error) {
	at := slices.Clone(start)
	missed, err := p.Residuals(at)
	if err != nil {
		return Fit{}, err
	}
	var covariance mat.SymDense
	for range mostSteps {
		step, err := p.step(at, missed, &covariance)
		if err != nil {
			return Fit{}, err
		}
		var improved bool
		if at, missed, improved = p.descend(at, missed, step); !improved {
			break
		}
	}
	scatter := max(1, floats.Dot(missed, missed)/float64(max(1, len(missed)-len(at))))
	fit := Fit{Values: at}
	for i, scale := range p.Scales {
		fit.Errors = append(fit.Errors, scale*math.Sqrt(scatter*covariance.At(i, i)))
	}
	return fit, nil
}

// step returns the Gauss-Newton step and sets the covariance, both in scales.
func (p Problem) step(at, missed []float64, covariance *mat.SymDense) ([]float64, error) {
	n := len(at)
	slopes := mat.NewDense(n, len(missed), nil) // the Jacobian, transposed
	for i, scale := range p.Scales {
		beside := slices.Clone(at)
		beside[i] += difference * scale
		row, err := p.Residuals(beside)
		if err != nil {
			return nil, err
		}
		floats.Sub(row, missed)
		floats.Scale(1/difference, row)
		slopes.SetRow(i, row)
	}
	var normal mat.SymDense
	normal.SymOuterK(1, slopes)
	for i := range n {
		normal.SetSym(i, i, normal.At(i, i)+1)
	}
	var factors mat.Cholesky
	if !factors.Factorize(&normal) || factors.InverseTo(covariance) != nil {
		return nil, errors.New("the readings cannot be fitted")
	}
	var gradient, step mat.VecDense
	gradient.MulVec(slopes, mat.NewVecDense(len(missed), missed))
	step.MulVec(covariance, &gradient)
	step.ScaleVec(-1, &step)
	return step.RawVector().Data, nil
}

// descend takes as much of a step as lessens the residuals, if any does.
func (p Problem) descend(at, missed, step []float64) (next, nextMissed []float64, improved bool) {
	for range mostHalvings {
		if floats.Norm(step, math.Inf(1)) < settled {
			break
		}
		next = slices.Clone(at)
		for i, scale := range p.Scales {
			next[i] += step[i] * scale
		}
		if nextMissed, err := p.Residuals(next); err == nil && floats.Norm(nextMissed, 2) < floats.Norm(missed, 2) {
			return next, nextMissed, true
		}
		floats.Scale(0.5, step)
	}
	return at, missed, false
}
