package spreadsheet

import (
	"archive/zip"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

const (
	sampleTexts = `<sst count="2"><si><t>x (m)</t></si><si><r><t>1-7</t></r><r><t>-4</t></r></si></sst>`
	sampleRows  = `<row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2" t="s" s="1"><v>1</v></c><c r="D2" t="inlineStr"><is><t>0,5</t></is></c></row>` +
		`<row r="4"><c r="A4"><f>5/4</f><v>1.250</v></c><c r="B4" s="1"><v>37993</v></c><c r="C4"><f>A4</f></c>` +
		`<c r="D4" t="e"><v>#DIV/0!</v></c><c r="E4" t="b"><v>1</v></c></row>`
)

// workbook packs sheets, given by their rows, with shared texts. Style 1 is a date's.
func workbook(texts string, sheets ...string) string {
	var b strings.Builder
	w := zip.NewWriter(&b)
	add := func(name, text string) {
		part, _ := w.CreateHeader(&zip.FileHeader{Name: name, Method: uint16(min(len(text)>>20, 1)) * zip.Deflate})
		_, _ = io.WriteString(part, text)
	}
	var names, links string
	for i, rows := range sheets {
		add(fmt.Sprintf("xl/worksheets/%d.xml", i), "<worksheet><sheetData>"+rows+"</sheetData></worksheet>")
		names += fmt.Sprintf(`<sheet name="S%d" r:id="r%[1]d"/>`, i)
		links += fmt.Sprintf(`<Relationship Id="r%d" Target="worksheets/%[1]d.xml"/>`, i)
	}
	add("xl/workbook.xml", `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets>`+names+"</sheets></workbook>")
	add("xl/_rels/workbook.xml.rels", "<Relationships>"+links+"</Relationships>")
	if texts != "" {
		add("xl/sharedStrings.xml", texts)
		add("xl/styles.xml", `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`)
	}
	_ = w.Close()
	return b.String()
}

func TestWorkbook(t *testing.T) {
	data := workbook(sampleTexts, "", sampleRows, `<row><c><v>1</v></c><c><v>2</v></c></row>`)
	sheets := mustRead(t, data)
	if len(sheets) != 2 || flat(sheets[0]) != "x (m)||1-7-4|0,5/1.250|2004-01-07|=A4|#DIV/0!|TRUE" || flat(sheets[1]) != "1|2" || !IsWorkbook([]byte(data)) {
		t.Fatalf("got %+v", sheets)
	}
	row := sheets[0].Rows[1]
	if v, err := row[0].Number(quantity.Length, ""); v != 1.25 {
		t.Error(v, err)
	}
	for i, want := range []string{`sheet "S1", cell B4: "2004-01-07" is a date`, "C4: the formula was saved without", "D4", "not a number"} {
		if _, err := row[i+1].Number(quantity.Length, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if got := flat(mustRead(t, workbook("", `<row r="1"><c r="B1"><v>7</v></c></row>`))[0]); got != "|7" {
		t.Errorf("without styles: %q", got)
	}
}

func TestDamagedWorkbooks(t *testing.T) {
	for i, c := range [][2]string{
		{workbook(sampleTexts, sampleRows)[:300], "cannot be read"},
		{workbook(sampleTexts, sampleRows+"<"), "cannot be read"},
		{workbook(sampleTexts, `<row r="1"><c r="A1" t="s"><v>-1</v></c></row>`), "not there"},
		{workbook(sampleTexts, `<row r="1"><c r="A1" t="s"><v>9</v></c></row>`), "cannot be read"},
		{workbook(`<sst count="99999999999"/>`, sampleRows), "out of range"},
		{workbook("", `<row><c/><c><v>1</v></c></row>`), "no addresses"},
		{workbook("", `<row r="1"><c r="A1"><f>1</f></c></row>`), "without their results"},
		{workbook("", `<row r="1"><c r="XFD1"><v>1</v></c></row>`), "1000 columns"},
		{workbook("", strings.Repeat(" ", maxUnpacked)), "32 MiB"},
		{workbook("", make([]string, maxSheets+1)...), "more sheets"},
	} {
		if _, err := Read([]byte(c[0])); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%d: got %v, want %q", i, err, c[1])
		}
	}
}
