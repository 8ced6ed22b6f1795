package quantity

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
)

// MaxRows is the most values that a list may hold.
const MaxRows = 1_000_000

// ParseList reads "0.2", "10,20,40" or "from:to:step".
//
// A range includes both ends, even where the last step falls short. Commas part
// the values of a list unless semicolons do, which leaves commas free to be
// decimal: "0,25;0,5". Semicolons may also part ranges. A list that looks like
// decimal commas, such as the length "0,25", is refused.
func ParseList(text string, kind Kind) ([]float64, error) {
	if strings.Count(text, ",")+strings.Count(text, ";") >= MaxRows {
		return nil, tooManyRows(text)
	}
	items, err := listItems(text, kind)
	if err != nil {
		return nil, err
	}
	var runs []run
	var typed []exact
	rows := 0
	for _, item := range items {
		r, err := parseRun(item, kind)
		if err != nil {
			return nil, err
		}
		if rows += r.rows; rows > MaxRows {
			return nil, tooManyRows(text)
		}
		runs, typed = append(runs, r), append(typed, r.typed...)
	}
	if mixesUnits(typed) {
		return nil, fmt.Errorf("%s has a unit on only some of its numbers: give each one its unit", Quote(text))
	}
	values := make([]float64, 0, rows)
	for _, r := range runs {
		values = r.appendTo(values)
	}
	return values, nil
}

func tooManyRows(text string) error {
	return fmt.Errorf("%s makes more rows than the limit of %d: use a larger step", Quote(text), MaxRows)
}

var spacedDigits = regexp.MustCompile(`\d +\d+(?:[^/\d]|$)`)

func listItems(text string, kind Kind) ([]string, error) {
	plain := unwrap(tidy(text))
	switch {
	case strings.Trim(plain, " ,;") == "":
		return nil, fmt.Errorf("%s is an empty list: write 0.2, 10,20,40 or from:to:step", Quote(text))
	case strings.Contains(plain, ";"):
		return split(plain, ";"), nil
	case strings.Contains(plain, ":"):
		return []string{plain}, nil
	case spacedDigits.MatchString(plain):
		return nil, fmt.Errorf("%s has a space between digits: part values with commas, and leave out spaces between thousands", Quote(text))
	}
	items := split(plain, ",")
	if mixesCommas(plain) || hasPaddedItem(items) || looksDecimal(items, kind) && !strings.Contains(plain, ", ") {
		return nil, fmt.Errorf("%s could be a list or have a comma within a number: write decimals with a point and thousands with no mark, "+
			"or part the values with semicolons, as in %s", Quote(text), Quote(strings.Join(items, ";")))
	}
	return items, nil
}

var wholeAndUnit = regexp.MustCompile(`^[-+]?(\d{1,9}),(\d{1,9})(?:[^\d.e].*)?$`)

// looksDecimal reports whether all the items pair off into what is likelier to
// be one number than two. Whole angles are too usual to doubt.
func looksDecimal(items []string, kind Kind) bool {
	if len(items)%2 != 0 || kind == Angle {
		return false
	}
	for i := 0; i < len(items); i += 2 {
		pair := wholeAndUnit.FindStringSubmatch(items[i] + "," + items[i+1])
		if pair == nil || !oddPair(pair[1], pair[2], kind) {
			return false
		}
	}
	return true
}

// oddPair reports whether two whole numbers make an unlikely list.
func oddPair(a, b string, kind Kind) bool {
	if kind == Mass || kind == Moment {
		return len(b) < len(a) && len(b) < 3 || len(a) == 1 && len(b) == 3 // 300,5 or 1,250
	}
	falls := len(b) < len(a) || len(b) == len(a) && b <= a
	leaps := len(a) == 1 && (len(b) > 2 || len(b) == 2 && b >= "15")
	return a == "0" || falls || leaps // 0,25 or 3,2 or 2,75
}

// mixesUnits finds lists such as "10,20,40 cm", where the unit may be meant for all.
func mixesUnits(values []exact) bool {
	var bare, foreign bool
	for _, q := range values {
		bare = bare || q.unit == nil && q.value.Sign() != 0
		foreign = foreign || q.unit != nil && q.unit.Cmp(big.NewRat(1, 1)) != 0
	}
	return bare && foreign
}

// run is one value of a list, or a range.
type run struct {
	typed          []exact
	from, to, step *big.Rat // the step leads towards to
	rows           int
}

func parseRun(text string, kind Kind) (run, error) {
	parts := strings.SplitN(text, ":", 4)
	if len(parts) != 1 && len(parts) != 3 {
		return run{}, fmt.Errorf("%s is not a range: write from:to:step, such as 0:90:10", Quote(text))
	}
	var r run
	for _, part := range parts {
		q, err := parseExact(part, kind)
		if err != nil {
			return run{}, err
		}
		r.typed = append(r.typed, q)
	}
	if len(parts) == 1 {
		r.to, r.rows = r.typed[0].value, 1
		return r, nil
	}
	r.from, r.to, r.step = r.typed[0].value, r.typed[1].value, r.typed[2].value
	err := r.count(text)
	return r, err
}

// count works out the rows of a range.
func (r *run) count(text string) error {
	span := new(big.Rat).Sub(r.to, r.from)
	if r.step.Sign() == 0 || r.step.Sign() < 0 && span.Sign() > 0 {
		return fmt.Errorf("%s never reaches its end: give a step above 0", Quote(text))
	}
	if span.Sign() < 0 && r.step.Sign() > 0 {
		r.step = new(big.Rat).Neg(r.step)
	}
	steps := span.Quo(span, r.step)
	if round(steps) >= MaxRows {
		return tooManyRows(text)
	}
	r.rows = int(new(big.Int).Quo(steps.Num(), steps.Denom()).Int64()) + 1
	// A step such as 0.30000000000000004 comes from a script, and must not add a
	// row within rounding of the last.
	const rounding = 1e-9
	if round(steps)-float64(r.rows-1) <= rounding && (r.rows > 1 || steps.Sign() == 0) {
		return nil
	}
	if strings.Contains(text, ",") {
		return fmt.Errorf("%s could have a decimal comma or join a list to a range: write decimals with a point, or part lists and ranges with semicolons", Quote(text))
	}
	r.rows++
	return nil
}

// appendTo adds the run's values, each as near as a float64 can be to its decimal.
func (r run) appendTo(values []float64) []float64 {
	if r.rows > 1 {
		// Over a common denominator, each row costs an addition and a division.
		const bits = 256 // far more than the quotient keeps
		whole := func(a, b *big.Int) *big.Float {
			return new(big.Float).SetPrec(bits).SetInt(new(big.Int).Mul(a, b))
		}
		at, step := whole(r.from.Num(), r.step.Denom()), whole(r.step.Num(), r.from.Denom())
		below := whole(r.from.Denom(), r.step.Denom())
		quotient := new(big.Float).SetPrec(53)
		for range r.rows - 1 {
			v, _ := quotient.Quo(at, below).Float64()
			values = append(values, v+0)
			at.Add(at, step)
		}
	}
	return append(values, round(r.to))
}
