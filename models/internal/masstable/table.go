package masstable

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spelling"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// MaxItems is the most masses that a table may list.
const MaxItems = 5000

// mostTitles is how many rows above the header are searched for a unit.
const mostTitles = 20

// Item is one row, in metres and kilograms.
type Item struct {
	Name, Group string
	Place       string // in the file, for messages
	Kg          float64
	At          *r3.Vec // nil only if it has no mass
	Centred     bool    // no y is given
	Margin      float64
	Density     float64
}

// Table is what a file lists.
type Table struct {
	Items []Item
	// BoatAxes says that the positions are headed LCG, TCG and VCG, and not x, y and z.
	BoatAxes bool
	// Remarks say which rows were passed over, and what looks wrong.
	Remarks []string
}

// Options say how to read a table.
type Options struct {
	Sheet string // needed only if several sheets list masses
	Unit  string // of x, y and z where neither heading nor cell has one; default metres
}

// Read reads a file's table of masses. No error names the file.
func Read(data []byte, opt Options) (*Table, error) {
	sheets, err := spreadsheet.Read(data)
	if err != nil {
		return nil, err
	}
	sheet, err := choose(sheets, opt.Sheet)
	if err != nil {
		return nil, err
	}
	r := reader{unit: opt.Unit, numbers: map[int]*numbering{}}
	for _, row := range sheet.Rows {
		if err := r.read(row); err != nil {
			return nil, err
		}
	}
	if len(r.Items) == 0 {
		return nil, errors.New("the table lists no mass under its header")
	}
	r.remarkOnTotalsFirst()
	if len(r.passed) > 0 {
		r.Remarks = slices.Insert(r.Remarks, 0, spreadsheet.PassedOver(r.passed))
	}
	return &r.Table, nil
}

// choose returns the named sheet, or else the only one that has a header.
func choose(sheets []spreadsheet.Sheet, wanted string) (spreadsheet.Sheet, error) {
	var names, headed []string
	var found spreadsheet.Sheet
	for _, s := range sheets {
		if names = append(names, s.Name); wanted != "" && !strings.EqualFold(s.Name, wanted) {
			continue
		}
		if slices.ContainsFunc(s.Rows, func(row spreadsheet.Row) bool { _, is, _ := readHeader(row); return is }) {
			found, headed = s, append(headed, quantity.Quote(s.Name))
		}
	}
	switch {
	case len(headed) == 1:
		return found, nil
	case len(headed) > 1:
		return found, fmt.Errorf("the sheets %s all list masses: name one with sheet", strings.Join(headed, ", "))
	case wanted != "" && names[0] == "":
		return found, errors.New("it is no workbook, and has no sheets: remove sheet")
	case wanted != "" && !slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, wanted) }):
		return found, errors.New(spelling.NoSuch("sheet", wanted, names))
	}
	return found, errNoHeader
}

// numbered matches "#12", which starts no comment.
var numbered = regexp.MustCompile(`^# ?\d`)

// reader holds a table while its rows are read.
type reader struct {
	Table
	unit     string
	header   *header
	headings spreadsheet.Row    // the header as it was typed
	numbers  map[int]*numbering // by column
	titles   []spreadsheet.Row  // above the header
	passed   []spreadsheet.Row
	// A total may add all the items, or those since the last total or heading.
	all, sinceTotal, sinceHeading sum
}

func (r *reader) read(row spreadsheet.Row) error {
	if h, is, err := readHeader(row); is && !row.IsComment() {
		if err == nil && r.header != nil && h.inBoatAxes() != r.BoatAxes {
			err = fmt.Errorf("%s: the positions are headed otherwise than above: head them all alike", row.Place())
		}
		if unused := h.unused(row); len(unused) > 0 && r.header == nil {
			const mostNamed = 8
			r.Remarks = append(r.Remarks, "these columns are not used: "+strings.Join(unused[:min(len(unused), mostNamed)], ", "))
		}
		r.header, r.headings, r.BoatAxes, r.sinceHeading = &h, row, h.inBoatAxes(), sum{}
		clear(r.numbers)
		return err
	}
	l := line{r.header, row}
	switch weighs := r.header != nil && l.has(mass, massOfEach, massOfAll); {
	case r.header == nil:
		r.titles = append(r.titles, row)[:min(len(r.titles)+1, mostTitles)]
	case r.header.takeUnits(row):
		return nil
	case weighs && numbered.MatchString(row[0].Text) && !(spreadsheet.Row{l.cell(name)}).IsTotal():
		return r.add(l)
	case row.IsComment():
	case row.IsTotal() || (spreadsheet.Row{l.cell(name)}).IsTotal():
		r.checkTotal(l)
	case weighs:
		return r.add(l)
	case l.has(name) && l.has(x, y, z):
		return fmt.Errorf("%s: %s has a position but no mass: give one, or 0", row.Place(), quantity.Quote(l.text(name)))
	default:
		r.sinceHeading = sum{}
	}
	r.passed = append(r.passed, row)
	clear(r.numbers)
	return nil
}

// add takes a row that has a mass, unless it is a total that does not say so.
func (r *reader) add(l line) error {
	unit := r.unit
	if r.BoatAxes {
		unit = ""
	}
	if err := cmp.Or(l.checkTitles(r.titles, unit), r.checkUnread(l, unit)); err != nil {
		return err
	}
	it, err := l.item(unit)
	above, addsUp := r.sumOf(it.Kg)
	centred := addsUp && above.isCentredAt(it.At)
	mayBeTotal := it.Name == "" && above.count > 1 || strings.HasPrefix(strings.ToLower(it.Name), "total ") // but not a total station
	switch {
	case mayBeTotal && (centred || addsUp && !l.has(x, z)), it.Name == "" && err == nil && it.Kg == 0:
		r.passed, r.sinceTotal = append(r.passed, l.row), sum{}
		return nil
	case err != nil:
		return err
	case centred && above.count > 1:
		r.Remarks = append(r.Remarks, fmt.Sprintf("%s: %s is counted, but has the mass and centre of the %d rows above it together: if it is their total, call it Total",
			it.Place, quantity.Quote(it.Name), above.count))
	case len(r.Items) == MaxItems:
		return fmt.Errorf("%s: the table is past the limit of %d masses: add up the small ones", it.Place, MaxItems)
	}
	r.Items = append(r.Items, it)
	for _, s := range []*sum{&r.all, &r.sinceTotal, &r.sinceHeading} {
		s.add(it)
	}
	return nil
}
