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

// inspect reads a part for what xlsxreader would pass over in silence or not
// survive: XML that breaks off, and counts and indices out of range. It returns
// the formulas that have no result, by row.
func inspect(part *zip.File) (map[int][]xlsxreader.Cell, error) {
	r, err := part.Open()
	if err != nil {
		return nil, err
	}
	defer r.Close()
	formulas := map[int][]xlsxreader.Cell{}
	for d, isRoot := xml.NewDecoder(r), true; ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return formulas, nil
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
			if err := inspectCell(d, start, formulas); err != nil {
				return nil, err
			}
		}
	}
}

func inspectCell(d *xml.Decoder, start xml.StartElement, formulas map[int][]xlsxreader.Cell) error {
	var c struct {
		Name    string     `xml:"r,attr"`
		Type    string     `xml:"t,attr"`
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
		formulas[row] = append(formulas[row], xlsxreader.Cell{Column: column, Value: "=" + *c.Formula, Type: typeUncalculated})
	}
	return nil
}
