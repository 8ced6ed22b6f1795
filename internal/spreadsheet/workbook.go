package spreadsheet

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/thedatashed/xlsxreader"
)

const zipMark = "PK\x03\x04"

// IsWorkbook reports whether a file that starts with head is an XLSX workbook,
// by the names of its first parts.
func IsWorkbook(head []byte) bool {
	return bytes.HasPrefix(head, []byte(zipMark)) &&
		(bytes.Contains(head, []byte("xl/work")) || bytes.Contains(head, []byte("xl/_rels/")) || bytes.Contains(head, []byte("xl/theme/")))
}

var errUnpacked = fmt.Errorf("the workbook unpacks to more than the limit of %d MiB: save the table alone, or as CSV", maxUnpacked>>20)

func damaged(err error) error {
	return fmt.Errorf("the workbook cannot be read (%s): %s", tidy(err.Error()), saveAdvice)
}

func readWorkbook(data []byte) ([]Sheet, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	book, err := openWorkbook(archive)
	if err != nil {
		return nil, err
	}
	styles, err := styleUnits(archive)
	if err != nil {
		return nil, damaged(err)
	}
	var sheets []Sheet
	var cells int
	var unpacked uint64 // again, since many sheets could name one part
	for _, name := range book.Sheets {
		part := book.GetSheetFileForSheetName(name)
		if unpacked += part.UncompressedSize64; unpacked > maxUnpacked {
			return nil, errUnpacked
		}
		noted, err := inspect(part, styles)
		if err != nil {
			return nil, damaged(err)
		}
		sheet, err := readSheet(book.ReadRows(name), cmp.Or(tidy(name), "?"), noted, &cells)
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, sheet)
	}
	return sheets, nil
}

func openWorkbook(archive *zip.Reader) (*xlsxreader.XlsxFileCloser, error) {
	if !slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == "xl/workbook.xml" }) {
		return nil, errors.New("this archive is not an XLSX workbook: " + saveAdvice)
	}
	var unpacked uint64 // archive/zip holds each part to the size that it states
	for _, part := range archive.File {
		if unpacked += min(part.UncompressedSize64, maxUnpacked+1); unpacked > maxUnpacked {
			return nil, errUnpacked
		}
		if strings.EqualFold(part.Name, "xl/sharedStrings.xml") {
			if _, err := inspect(part, nil); err != nil {
				return nil, damaged(err)
			}
		}
	}
	archive.File = append(archive.File, noStyles()) // found only if the workbook has none
	book, err := xlsxreader.NewReaderZip(archive)
	if err != nil {
		return nil, damaged(err)
	}
	if len(book.Sheets) > maxSheets {
		return nil, fmt.Errorf("the workbook has more sheets than the limit of %d: save the table alone", maxSheets)
	}
	return &xlsxreader.XlsxFileCloser{XlsxFile: *book}, nil
}

// noStyles returns an empty styles part. The format lets a workbook do without
// one, but xlsxreader does not. Nothing here can fail, since all is in memory.
func noStyles() *zip.File {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	part, _ := w.CreateHeader(&zip.FileHeader{Name: "xl/styles.xml"})
	_, _ = io.WriteString(part, "<styleSheet/>")
	_ = w.Close()
	r, _ := zip.NewReader(bytes.NewReader(b.Bytes()), int64(b.Len()))
	return r.File[0]
}

func readSheet(rows <-chan xlsxreader.Row, name string, noted *notes, cells *int) (Sheet, error) {
	defer func() {
		for range rows { // lets the goroutine that sends them end
			continue
		}
	}()
	sheet, number := Sheet{Name: name}, 0
	for r := range rows {
		if r.Error != nil {
			return sheet, damaged(r.Error)
		}
		number = cmp.Or(r.Index, number+1)
		var row Row
		for _, c := range append(r.Cells, noted.formulas[r.Index]...) {
			cell := Cell{Text: tidy(c.Value), Row: number, Column: cmp.Or(c.ColumnIndex()+1, len(row)+1), sheet: name, content: contentOf(c)}
			if cell.content == stored {
				cell.shown = noted.units[c.Column+strconv.Itoa(number)]
			} else if c.Type == xlsxreader.TypeBoolean {
				cell.Text = strings.ToUpper(fmt.Sprint(c.Value == "1"))
			}
			if len(c.Column) > 3 || cell.Column > maxColumns {
				if cell.IsBlank() {
					continue
				}
				return sheet, pastLimit(cell, maxColumns, "columns")
			}
			for len(row) < cell.Column {
				row = append(row, Cell{Row: number, Column: len(row) + 1, sheet: name})
			}
			row[cell.Column-1] = cell
		}
		delete(noted.formulas, r.Index)
		if err := sheet.add(row, cells); err != nil {
			return sheet, err
		}
	}
	if len(noted.formulas) > 0 {
		return sheet, damaged(errors.New("a row holds only formulas, saved without their results"))
	}
	sheet.findMarks(0)
	return sheet, nil
}

const typeUncalculated xlsxreader.CellType = "formula"

func contentOf(c xlsxreader.Cell) content {
	switch c.Type {
	case typeUncalculated:
		return uncalculated
	case xlsxreader.TypeNumerical:
		return stored
	}
	return typed // a date comes spelt out, as 2004-01-07
}
