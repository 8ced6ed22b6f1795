package offsets

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// units gives each number its unit: its own, or else its heading's, the user's,
// a title's, or that of the corner of a grid.
type units struct {
	given, titled, corner string

	stated    bool              // some number has a unit from the table
	plain     *spreadsheet.Cell // the first that has none at all
	overruled string            // a heading's unit that is not the one given
	written   float64           // metres in the unit of all the numbers; 1 if they differ

	slips []slip // that are to be read as the fair curve has them
}

// offset is a length, and the cell that it came from.
type offset struct {
	value float64
	cell  spreadsheet.Cell
}

func metresIn(unit string) float64 {
	metres, _ := quantity.Parse("1 "+unit, quantity.Length) // it was matched as a unit
	return metres
}

// length reads a cell under a heading's unit, which may be empty.
func (u *units) length(c spreadsheet.Cell, heading string) (offset, error) {
	value, isEighths, err := feetInchesEighths(c)
	if !isEighths {
		value, err = c.Number(quantity.Length, "")
	}
	switch unit := cmp.Or(heading, u.given, u.titled, u.corner); {
	case err != nil:
		return offset{}, err
	case math.Abs(value) > maxOffset:
		return offset{}, c.Errorf("%s is past the limit of %g for an offset", quantity.Quote(c.Text), float64(maxOffset))
	case isEighths:
		u.stated = true
		u.note("ft")
	case c.HasUnit(quantity.Length):
		u.stated = true
		u.note(cmp.Or(ownUnit.FindString(c.Text), "ft"))
	case unit != "":
		value *= metresIn(unit)
		u.note(unit)
		u.stated = u.stated || heading != "" || u.given == ""
		if u.given != "" && metresIn(unit) != metresIn(u.given) {
			u.overruled = unit
		}
	case value != 0 && u.plain == nil:
		u.plain = &c
	}
	const steps = 1e9 // to a unit: finer is a spreadsheet's rounding, which would part two equal x
	return u.faired(offset{math.Round(value*steps) / steps, c}), nil
}

// ownUnit finds the unit that ends a cell, unless that is a mark for feet or inches.
var ownUnit = regexp.MustCompile(`\pL+$`)

// note records the unit that a number is written in.
func (u *units) note(unit string) {
	if metres := metresIn(unit); u.written == 0 {
		u.written = metres
	} else if u.written != metres {
		u.written = 1
	}
}

func (u *units) checkUnits() error {
	if u.stated && u.plain != nil {
		return u.plain.Errorf("%s has no unit, though other numbers have: write one in the cell or its heading, or state the units",
			quantity.Quote(u.plain.Text))
	}
	u.stated = u.stated || u.given != ""
	return nil
}

func (u *units) unitWarnings() (warnings []string) {
	if u.overruled != "" {
		warnings = append(warnings, fmt.Sprintf("the units are stated as %s, but numbers under a heading in %s were read in that: check them", u.given, u.overruled))
	}
	if u.given != "" && u.titled != "" && metresIn(u.given) != metresIn(u.titled) {
		warnings = append(warnings, fmt.Sprintf("the units are stated as %s, but the table says %s: check them", u.given, u.titled))
	}
	return warnings
}

var (
	titleUnit = regexp.MustCompile(`(?:\bin (?:decimal )?|\bunits?[:=]? ?|[(\[])(mm|cm|m|ft|(?:milli|centi)?met(?:re|er)s|inches|feet)(?:$|[^\w-])`)
	// Such a title tells how 1-7-4 is written, and nothing of plain numbers.
	titleOfEighths = regexp.MustCompile(`eighths|8ths|(feet|ft)\W+(and |& )?in`)
	titleOfFiner   = regexp.MustCompile(`inches\W+(and |& )?(sixteenths|16ths)`)
)

// readTitles looks for FREE!ship's unit line, and for words such as "offsets in mm".
func (u *units) readTitles(rows []spreadsheet.Row) error {
	if i := slices.IndexFunc(rows, func(r spreadsheet.Row) bool { return countFigures(r) > 0 && len(r) > 2 || isFigure(r[0]) }); i >= 0 && isUnitLine(rows[i]) {
		u.titled = map[string]string{"0": "m", "1": "ft"}[rows[i][0].Text]
		return nil
	}
	for _, row := range rows {
		text := strings.ToLower(row.Text())
		if titleOfFiner.MatchString(text) {
			return errors.New(row.Place() + ": the table is in sixteenths, but 1-7-4 is read as eighths: write 1-7-4+ for 1 ft 7 9/16 in")
		}
		// A row with a number gives the unit of that number, and a heading that of its own.
		if !row.IsComment() && countFigures(row) > 0 && !strings.Contains(text, "offsets") || namesCoordinates(row) || titleOfEighths.MatchString(text) {
			continue
		}
		for _, m := range titleUnit.FindAllStringSubmatch(text, -1) {
			if u.titled != "" && metresIn(u.titled) != metresIn(m[1]) {
				u.titled = "" // each belongs to a part of the table
				return nil
			}
			u.titled = m[1]
		}
	}
	return nil
}

var (
	threeParts = regexp.MustCompile(`^([-−–]?)(\d{1,3}) ?[-–] ?(\d\d?) ?[-–] ?(\d\d?) ?([-+−–]?)$`)
	twoParts   = regexp.MustCompile(`^\d{1,3} ?[-–] ?\d\d?[-+]?$`)
)

// feetInchesEighths reads 1-7-4, where a last + or - is a sixteenth. It reports
// whether the cell has that form.
func feetInchesEighths(c spreadsheet.Cell) (metres float64, ok bool, err error) {
	if twoParts.MatchString(c.Text) {
		return 0, true, c.Errorf("%s could be feet and inches, or inches and eighths: write all three, as in 1-7-4", quantity.Quote(c.Text))
	}
	m := threeParts.FindStringSubmatch(c.Text)
	if m == nil {
		return 0, false, nil
	}
	feet, _ := strconv.Atoi(m[2])
	inches, _ := strconv.Atoi(m[3])
	eighths, _ := strconv.Atoi(m[4])
	if inches > 11 || eighths > 7 || len(m[4]) > 1 {
		return 0, true, c.Errorf("%s is not feet, inches (0 to 11) and eighths (one digit, 0 to 7): mend it, or type it again as text if a spreadsheet made a date of it",
			quantity.Quote(c.Text))
	}
	sixteenths := 16*(12*feet+inches) + 2*eighths
	if m[5] == "+" {
		sixteenths++
	} else if m[5] != "" {
		sixteenths--
	}
	if m[1] != "" {
		sixteenths = -sixteenths
	}
	const metresPerSixteenth = 0.0254 / 16
	return float64(sixteenths) * metresPerSixteenth, true, nil
}
