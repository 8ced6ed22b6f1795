package spreadsheet

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// A number format may show a unit that the cell does not hold: 0.1 as 10%, or 52 as 52 lb.

// percentFormats are the built-in formats 0% and 0.00%.
var percentFormats = map[int]string{9: "0%", 10: "0.00%"}

// styleUnits returns what each cell style of a workbook shows beside a number.
func styleUnits(archive *zip.Reader) ([]string, error) {
	i := slices.IndexFunc(archive.File, func(f *zip.File) bool { return strings.EqualFold(f.Name, "xl/styles.xml") })
	r, err := archive.File[i].Open() // openWorkbook has seen to it that there is one
	if err != nil {
		return nil, err
	}
	defer r.Close()
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Formats []format `xml:"numFmts>numFmt"`
		Cells   []format `xml:"cellXfs>xf"`
	}
	if err := xml.NewDecoder(r).Decode(&styles); err != nil {
		return nil, err
	}
	own := map[int]string{}
	for _, f := range styles.Formats {
		own[f.ID] = unitOfFormat(f.Code)
	}
	units := make([]string, len(styles.Cells))
	for i, style := range styles.Cells {
		units[i] = cmp.Or(own[style.ID], unitOfFormat(percentFormats[style.ID]))
	}
	return units, nil
}

// formatPart matches a quoted text, an escaped character, padding, a colour or
// locale, a percent sign, or the end of the format for positive numbers.
var formatPart = regexp.MustCompile(`"([^"]*)"|\\(.)|[_*].|\[[^]]*\]|[%;]`)

// timesHundred stands for the percent sign of a format, which also multiplies the number.
const timesHundred = "×100%"

// unitOfFormat returns the text that a number format adds, or timesHundred.
func unitOfFormat(code string) string {
	var text strings.Builder
	for _, m := range formatPart.FindAllStringSubmatch(code, -1) {
		if m[0] == ";" {
			break
		} else if m[0] == "%" {
			return timesHundred
		}
		text.WriteString(m[1] + m[2])
	}
	return tidy(text.String())
}

// asShown returns the cell's number with a decimal point, and with the unit that
// its format shows if that is one of the kind.
func (c Cell) asShown(kind quantity.Kind) (string, error) {
	if c.shown == timesHundred && kind == quantity.Share {
		share, err := strconv.ParseFloat(c.Text, 64)
		return strconv.FormatFloat(100*share, 'g', 15, 64) + "%", err
	}
	if c.shown != "" && kind.Size(c.shown) > 0 {
		return c.Text + " " + c.shown, nil
	}
	return c.withDecimalPoint()
}
