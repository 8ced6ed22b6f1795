package expression

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/expr-lang/expr/ast"
)

// Function is one that every expression may use.
type Function struct {
	Name string

	count int // of its arguments
	work  func([]float64) float64
}

const (
	twoOrMore = -1
	degree    = math.Pi / 180
)

// Functions are the functions of arithmetic. Callers must not change the list.
var Functions = []Function{
	{"min", twoOrMore, slices.Min[[]float64]},
	{"max", twoOrMore, slices.Max[[]float64]},
	ofOne("abs", math.Abs),
	ofOne("sqrt", math.Sqrt),
	ofOne("exp", math.Exp),
	ofOne("ln", math.Log),
	ofOne("log10", math.Log10),
	ofOne("floor", math.Floor),
	ofOne("ceil", math.Ceil),
	ofOne("round", math.Round),
	ofOne("sin", sin),
	ofOne("cos", cos),
	ofOne("tan", func(x float64) float64 { return sin(x) / cos(x) }),
	ofOne("asin", func(x float64) float64 { return math.Asin(x) / degree }),
	ofOne("acos", func(x float64) float64 { return math.Acos(x) / degree }),
	ofOne("atan", func(x float64) float64 { return math.Atan(x) / degree }),
	ofOne("degrees", func(x float64) float64 { return x / degree }),
	ofOne("radians", func(x float64) float64 { return x * degree }),
	{"pi", 0, func([]float64) float64 { return math.Pi }},
	{Name: "interpolate"},
}

// keepUnits are the functions whose result is in the unit of their arguments.
var keepUnits = []string{"min", "max", "abs", "floor", "ceil", "round"}

func ofOne(name string, work func(float64) float64) Function {
	return Function{name, 1, func(x []float64) float64 { return work(x[0]) }}
}

// sin is exactly 0 at whole half turns, so that tan(90) is no number, rather than a huge one.
func sin(x float64) float64 {
	if math.Mod(x, 180) == 0 {
		return 0
	}
	return math.Sin(x * degree)
}

func cos(x float64) float64 { return sin(90 - x) }

func (c *compiler) function(f Function, nodes []ast.Node) (term, error) {
	switch {
	case f.Name == "interpolate":
		return c.interpolate(nodes)
	case f.count == twoOrMore && len(nodes) < 2:
		return term{}, fmt.Errorf("%s takes 2 or more values in brackets", f.Name)
	case f.count != twoOrMore && len(nodes) != f.count:
		return term{}, wrongCount(f.Name, f.count, len(nodes))
	}
	args, err := c.all(Number, nodes...)
	t := numeric(f.Name, args, f.work)
	if slices.Contains(keepUnits, f.Name) {
		t = t.inUnitsOf(args...)
	}
	return t, err
}

var errTable = errors.New("write interpolate(x, [x1, x2, …], [y1, y2, …]), with two lists of the same length")

// interpolate compiles linear interpolation in a table, whose end values hold outside it.
func (c *compiler) interpolate(nodes []ast.Node) (term, error) {
	if len(nodes) != 3 {
		return term{}, errTable
	}
	xs, _ := nodes[1].(*ast.ArrayNode)
	ys, _ := nodes[2].(*ast.ArrayNode)
	if xs == nil || ys == nil || len(xs.Nodes) != len(ys.Nodes) || len(xs.Nodes) < 2 {
		return term{}, errTable
	}
	args, err := c.all(Number, slices.Concat(nodes[:1], xs.Nodes, ys.Nodes)...)
	if err != nil {
		return term{}, err
	}
	n := len(xs.Nodes)
	t := combine(Number, args, func(_ frame, v []Value) (Value, error) { return lookUp(v[0].Number, v[1:1+n], v[1+n:]) })
	return t.inUnitsOf(args[1+n:]...), c.checkRising(args[1 : 1+n])
}

// checkRising refuses a table that is out of order now, rather than when it is
// first used, as far as its entries are known without a scope.
func (c *compiler) checkRising(xs []term) error {
	unscoped := frame{scope: func(Call) (Value, error) { return Value{}, errTable }, answers: make([]answer, c.calls)}
	var known []Value
	for _, x := range xs {
		if v, err := x.eval(unscoped); err == nil && !x.varies {
			known = append(known, v)
		}
	}
	if len(known) == 0 {
		return nil
	}
	_, err := lookUp(0, known, known)
	return err
}

func lookUp(x float64, xs, ys []Value) (Value, error) {
	y := ys[0].Number
	for i := 1; i < len(xs); i++ {
		from, to := xs[i-1].Number, xs[i].Number
		if to <= from {
			return Value{}, fmt.Errorf("the first list of interpolate must rise, but %g follows %g", to, from)
		}
		if x > from {
			share := min(1, (x-from)/(to-from))
			y = (1-share)*ys[i-1].Number + share*ys[i].Number
		}
	}
	if !finite(y) {
		return Value{}, fmt.Errorf("interpolate(%g, …) %w", x, ErrNotANumber)
	}
	return Value{Number: y}, nil
}
