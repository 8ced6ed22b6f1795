package spreadsheet

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/thedatashed/xlsxreader"
)

// notes is what a sheet says of its cells, beside their values.
type notes struct {
	formulas map[int][]xlsxreader.Cell // those that have no result, by row
	units    map[string]string         // that their formats show, by address
}

// inspect reads a part for what xlsxreader would pass over in silence or not
// survive: XML that breaks off, and counts and indices out of range. It notes
// what xlsxreader does not tell. styles is from [styleUnits].
func inspect(part *zip.File, styles []string) (*notes, error) {
	r, err := part.Open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	found := &notes{map[int][]xlsxreader.Cell{}, map[string]string{}}
	for d, isRoot := xml.NewDecoder(r), true; ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return found, nil
		} else if err != nil {
			return nil, err
		}
		start, ok := token.(xml.StartElement)
		if !ok {
			continue
		}
		for _, a := range start.Attr {
			if n, _ := strconv.Atoi(a.Value); isRoot && a.Name.Local == "count" && (n < 0 || n > maxUnpacked/len(`<c t="s"/>`)) {
				return nil, errors.New("its count of texts is out of range")
			}
		}
		if isRoot = false; start.Name.Local == "c" {
			if err := found.inspectCell(d, start, styles); err != nil {
				return nil, err
			}
		}
	}
}

func (n *notes) inspectCell(d *xml.Decoder, start xml.StartElement, styles []string) error {
	var c struct {
		Name    string     `xml:"r,attr"`
		Type    string     `xml:"t,attr"`
		Style   int        `xml:"s,attr"`
		Formula *string    `xml:"f"`
		Values  []string   `xml:"v"`
		Inline  *struct{}  `xml:"is"`
		Other   []xml.Name `xml:",any"`
	}
	if err := d.DecodeElement(&c, &start); err != nil {
		return err
	}
	value := strings.Join(c.Values, "")
	switch {
	case c.Type == "s" && (strings.Contains(value, "-") || c.Inline != nil || c.Other != nil):
		return fmt.Errorf("cell %s names a text that is not there", c.Name)
	case c.Name == "" && value == "" && c.Inline == nil:
		return errors.New("its blank cells have no addresses")
	case c.Formula != nil && value == "" && (c.Type != "str" || c.Values == nil):
		column := strings.TrimRight(c.Name, "0123456789")
		row, err := strconv.Atoi(c.Name[len(column):])
		if err != nil || strings.Trim(column, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") != "" {
			return fmt.Errorf("%q is not the address of a cell", c.Name)
		}
		n.formulas[row] = append(n.formulas[row], xlsxreader.Cell{Column: column, Value: "=" + *c.Formula, Type: typeUncalculated})
	case value != "" && c.Style >= 0 && c.Style < len(styles) && styles[c.Style] != "":
		n.units[c.Name] = styles[c.Style]
	}
	return nil
}
