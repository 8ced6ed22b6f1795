package spreadsheet

import (
	"regexp"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// marks is what a sheet shows of how it writes numbers. It settles whether
// 1,250 and 1.250 are a little over one, or over a thousand.
type marks struct {
	point, comma bool // some number surely has this decimal mark
	separator    byte
}

var (
	// figures parts a cell into a sign, digits with their marks, and a unit.
	figures = regexp.MustCompile(`^([-+−–]? ?)([\d.,]*\d)((?:[eE][-+]?\d+)?[^\d]*[23]?)$`)

	eitherWay   = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	surelyPoint = regexp.MustCompile(`^(\d*|[1-9]\d{0,2}(,\d{3})+)\.\d+$|^[1-9]\d{0,2}(,\d{3}){2,}$`)
	surelyComma = regexp.MustCompile(`^(\d*|[1-9]\d{0,2}(\.\d{3})+),\d+$|^[1-9]\d{0,2}(\.\d{3}){2,}$`)

	fromPointStyle = strings.NewReplacer(",", "")
	fromCommaStyle = strings.NewReplacer(".", "", ",", ".")
)

// findMarks tells each cell what the whole sheet shows.
func (s *Sheet) findMarks(separator byte) {
	found := marks{separator: separator}
	for _, row := range s.Rows {
		for _, c := range row {
			if m := figures.FindStringSubmatch(c.Text); m != nil && c.content == typed && !eitherWay.MatchString(m[2]) &&
				len(m[3]) <= len(" inches") { // longer, it is a name such as "2.5 hp outboard"
				found.point = found.point || surelyPoint.MatchString(m[2])
				found.comma = found.comma || surelyComma.MatchString(m[2])
			}
		}
	}
	for _, row := range s.Rows {
		for i := range row {
			row[i].marks = found
		}
	}
}

// withDecimalPoint returns the cell's text with a decimal point and no marks
// between thousands. What is not such a number comes back as it is.
func (c Cell) withDecimalPoint() (string, error) {
	m := figures.FindStringSubmatch(c.Text)
	if m == nil || c.content == stored {
		return c.Text, nil
	}
	digits := m[2]
	asPoint, asComma := m[1]+fromPointStyle.Replace(digits)+m[3], m[1]+fromCommaStyle.Replace(digits)+m[3]
	if eitherWay.MatchString(digits) {
		switch hasComma := strings.Contains(digits, ","); {
		case hasComma && c.marks.comma && !c.marks.point:
			return asComma, nil
		case hasComma && c.marks.point && !c.marks.comma && c.marks.separator == ',': // a spreadsheet quoted it
			return asPoint, nil
		case !hasComma && !c.marks.comma && (c.marks.point || c.marks.separator != ';'):
			return asPoint, nil
		}
		whole, rest := digits[:len(digits)-4], digits[len(digits)-3:]
		return "", c.Errorf("%s could have a decimal mark or a mark between thousands: write %s0 or %s",
			quantity.Quote(c.Text), digits, whole+rest)
	}
	switch {
	case surelyPoint.MatchString(digits):
		return asPoint, nil
	case surelyComma.MatchString(digits):
		return asComma, nil
	}
	return c.Text, nil
}
