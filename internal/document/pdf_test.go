package document

import (
	"fmt"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

func texts(page *sheet.Sheet) string {
	return strings.Join(Each(page.Texts, func(t sheet.Text) string { return t.Text + "|" }), "")
}

func checkLayout(t *testing.T, all []*sheet.Sheet) {
	t.Helper()
	for i, page := range all {
		if want := fmt.Sprintf("Page %d of %d", i+1, len(all)); !strings.Contains(texts(page), want) {
			t.Errorf("no %q", want)
		}
		for j, text := range page.Texts {
			if box := text.Box(); box.Min.X < marginLeft-1 || box.Max.X > marginLeft+textWidth+1 || box.Max.Y > sheet.A4Height {
				t.Errorf("page %d: %q is outside the margins", i+1, text.Text)
			}
			for _, other := range page.Texts[:j] {
				if sheet.Overlap(text.Box(), other.Box()) {
					t.Errorf("page %d: %q overprints %q", i+1, text.Text, other.Text)
				}
			}
		}
	}
}

func TestALongTableRepeatsItsHeadAndLosesNoRow(t *testing.T) {
	table := Table{Title: "Items"}
	for i := range 150 {
		table.Rows = append(table.Rows, Row{Text(fmt.Sprint("item ", i)).Label("Name"), Mass(1).Label("Mass"), Text(strings.Repeat("word ", i%40)).Label("Note")})
	}
	all, whole := pages(&Document{Blocks: []Block{table}}), ""
	checkLayout(t, all)
	for i, page := range all {
		if whole += texts(page); strings.Count(texts(page), "Name|Mass, kg|Note|") != 1 {
			t.Errorf("page %d has not one head", i+1)
		}
	}
	if rows := strings.Count(whole, "|item "); len(all) < 3 || rows != 150 {
		t.Errorf("%d rows on %d pages", rows, len(all))
	}
}

func TestAWideTableGoesOnBelowWithItsLeadingColumn(t *testing.T) {
	row := Row{Length(0.25).Label("Draft").Leading(true)}
	for i := range 30 {
		row = append(row, Length(float64(i)).Label(fmt.Sprint("Column ", i)))
	}
	all := pages(&Document{Blocks: []Block{Table{Rows: []Row{row}}}})
	checkLayout(t, all)
	if got := texts(all[0]); strings.Count(got, "|0.250|") < 3 || !strings.Contains(got, "|29.000|") {
		t.Errorf("got %s", got)
	}
}

func TestChaptersAreCountedOnceInABox(t *testing.T) {
	all := pages(&Document{Blocks: []Block{Chapter{Title: "One"}, Box{Blocks: []Block{Box{Blocks: []Block{Chapter{Title: "Two"}}}}}}})
	if got := texts(all[len(all)-1]); !strings.Contains(got, "1. One|2. Two|") {
		t.Errorf("got %s", got)
	}
}

func TestWhatNoPageHoldsIsBroken(t *testing.T) {
	long := strings.Repeat("word ", 3000) + strings.Repeat("x", 500)
	all := pages(&Document{Title: long, Issue: Issue{Number: long}, Blocks: []Block{
		Box{Frame: Notice, Blocks: []Block{Say("%s", long)}},
		Columns{Left: []Block{Section{Figures: Row{Text(long).Label("A")}}}},
	}})
	checkLayout(t, all)
	if words := strings.Count(strings.Join(Each(all, texts), ""), "word"); words < 6000 {
		t.Errorf("%d words are left", words)
	}
}
