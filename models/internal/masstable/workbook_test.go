package masstable

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"io"
	"strconv"
	"strings"
	"testing"
)

// workbook packs rows, whose cells are parted by commas, as a sheet after a cover
// sheet. The columns have the given number formats.
func workbook(rows string, formats ...string) []byte {
	var codes, styles, cells string
	for i, code := range formats {
		id, builtIn := map[string]int{"": 0, "0%": 9}[code]
		if !builtIn {
			id = 164 + i
			codes += fmt.Sprintf(`<numFmt numFmtId="%d" formatCode="%s"/>`, id, html.EscapeString(code))
		}
		styles += fmt.Sprintf(`<xf numFmtId="%d"/>`, id)
	}
	for r, row := range strings.Split(rows, "\n") {
		cells += fmt.Sprintf(`<row r="%d">`, r+1)
		for c, text := range strings.Split(row, ",") {
			cells += fmt.Sprintf(`<c r="%c%d" s="%d"`, 'A'+c, r+1, c)
			if _, err := strconv.ParseFloat(text, 64); err == nil {
				cells += "><v>" + text + "</v></c>"
			} else {
				cells += ` t="inlineStr"><is><t>` + text + "</t></is></c>"
			}
		}
		cells += "</row>"
	}
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, part := range [][2]string{
		{"workbook.xml", `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">` +
			`<sheets><sheet name="Cover" r:id="a"/><sheet name="Masses" r:id="b"/></sheets></workbook>`},
		{"_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Target="worksheets/a.xml"/><Relationship Id="b" Target="worksheets/b.xml"/></Relationships>`},
		{"styles.xml", "<styleSheet><numFmts>" + codes + "</numFmts><cellXfs>" + styles + "</cellXfs></styleSheet>"},
		{"worksheets/a.xml", `<worksheet><sheetData><row r="1"><c r="A1"><v>2024</v></c></row></sheetData></worksheet>`},
		{"worksheets/b.xml", "<worksheet><sheetData>" + cells + "</sheetData></worksheet>"},
	} {
		f, _ := w.Create("xl/" + part[0])
		_, _ = io.WriteString(f, part[1])
	}
	_ = w.Close()
	return b.Bytes()
}

func TestWorkbookIsReadAsItIsShown(t *testing.T) {
	const head = "Name,Mass,LCG,VCG,Margin (%)\n"
	for form, data := range map[string][]byte{
		"no formats":           workbook(head + "engine,1250,-0.2,0.60000000000000009,7\nTotal,1250"),
		"a percent format":     workbook(head+"engine,1250,-0.2,0.6,7.0000000000000007E-2", "", "", "", "", "0%"),
		"one's own percent":    workbook("Name,Mass,LCG,VCG,Margin\nengine,1250,-0.2,0.6,0.07", "", "", "", "", `0.0\ %`),
		"a quoted percent":     workbook(head+"engine,1250,-0.2,0.6,7", "", "", "", "", `0"%"`),
		"units in the formats": workbook(head+"engine,1.25,-200,60,7\nTotal,1.25", "", `0.00" t"`, `0\ \m\m;[Red]\-0\ \m\m`, `#,##0\ "cm"`),
		"formats of no unit":   workbook(head+"engine,1250,-0.2,0.6,7", "", `_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-`, `0.0 "fwd"`, "0.00E+00"),
	} {
		table, err := Read(data, Options{})
		if err != nil {
			t.Errorf("%s: %v", form, err)
		} else if got := listed(table); got != "engine 1250.000 {-0.200 0.000 0.600}" || table.Items[0].Margin != 0.07 || len(table.Remarks) > 1 {
			t.Errorf("%s: got %s, a margin of %g, and %q", form, got, table.Items[0].Margin, table.Remarks)
		}
	}
}
