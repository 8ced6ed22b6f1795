package render

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// inputsChapter lists every key of the boat file as it was resolved, and then
// what her masses, tanks and flotation come to.
func inputsChapter(r *rules.Rating, p paths) []doc.Block {
	b := r.Boat
	entries := slices.DeleteFunc(b.Entries(), func(e models.Entry) bool { return e.Path == "report" }) // the signature block has that
	load := doc.Mass(b.Kg()).Places(1)
	if l, err := b.Load(); err == nil {
		load = doc.Phrase("%s, centred at %s", load, doc.Point(l.Centre()))
	}
	cut := doc.Table{Title: "Tanks, as cut to the hull", Note: doc.Text("The rating takes every tank as full.")}
	for i, tank := range b.TankSpaces() {
		volume := tank.Space.Volume()
		cut.Rows = append(cut.Rows, doc.Row{
			doc.Text(b.Tanks[i].Name).Label("Name"), doc.Volume(volume).Places(4).Label("Volume"), doc.Mass(volume * tank.Density).Places(1).Label("Full"),
		})
	}
	return slices.Concat([]doc.Block{
		doc.Chapter{ID: "inputs", Title: "Inputs, as resolved", Link: "Inputs"},
		doc.Say("Inputs are metric, as a boat file holds them. Positions are in metres in boat axes: x forward, y to port and z up, from " +
			cmp.Or(doc.When(b.Hull.Origin == models.OriginHull, "the aft end of L, the centreplane and the baseline. "), "the mesh’s own origin. ") +
			"What is not given is followed by what that means, and “none” says that the boat was stated to have none."),
	}, groupBlocks("Boat", entries, p), []doc.Block{
		doc.Section{Title: "Her load", Figures: doc.Row{load.If(b.Kg() > 0).Label("Masses, and tanks as filled")}}, cut, countedFlotation(r.Swamped),
	})
}

func countedFlotation(s *models.Swamped) doc.Table {
	if s == nil {
		return doc.Table{}
	}
	return doc.Table{
		Title: "Flotation, as cut to the hull",
		Rows: doc.Each(s.Regions, func(r models.CutRegion) doc.Row {
			return doc.Row{doc.Text(r.Name + doc.When(r.Tank, " (a closed tank)")).Label("Name"), doc.Volume(r.Volume).Places(4).Label("Counted")}
		}),
		Note: doc.Phrase("Overlaps count once. Materials displace a further %s when wholly under water.", doc.Volume(s.MaterialVolume).Places(4)),
	}
}

// groupBlocks returns a section of a group's plain values, and then its groups and lists.
func groupBlocks(title string, entries []models.Entry, p paths) []doc.Block {
	var rest []doc.Block
	section := doc.Section{Title: title}
	var absent []string
	for _, e := range entries {
		switch {
		case e.Type == "group" && slices.ContainsFunc(e.Entries, stated):
			rest = append(rest, groupBlocks(e.Label, e.Entries, p)...)
		case e.Type == "list" && len(e.Entries) > 0 && e.Entries[0].Type == "group":
			rest = append(rest, listTable(e, p))
		case stated(e):
			section.Figures = append(section.Figures, doc.Text(entryText(e, p, true)).Label(e.Label))
		case e.Type == "boolean":
			section.Figures = append(section.Figures, doc.Text("no").Label(e.Label))
		default:
			absent = append(absent, e.Label+doc.When(e.Absent != "", " ("+e.Absent+")"))
		}
	}
	return append([]doc.Block{section, doc.Say("%s", when(absent != nil, "Not given: "+strings.Join(absent, "; ")+".")).In(doc.Soft)}, rest...)
}

func stated(e models.Entry) bool { return e.Value != "" || slices.ContainsFunc(e.Entries, stated) }

// listTable has a row for each item, and a column for each key that any of them states.
func listTable(list models.Entry, p paths) doc.Table {
	return doc.Table{Title: list.Label, Rows: doc.Each(list.Entries, func(item models.Entry) (row doc.Row) {
		for i, e := range item.Entries {
			if !slices.ContainsFunc(list.Entries, func(other models.Entry) bool { return stated(other.Entries[i]) }) {
				continue
			}
			cell := doc.Text(entryText(e, p, false)).Or("–").Label(words.Joined(", ", e.Label, e.Unit))
			if e.Type == "number" {
				cell = cell.Right()
			}
			row = append(row, cell)
		}
		return row
	})}
}

var numeral = regexp.MustCompile(`-?[\d.]+(e[-+]?\d+)?`)

// entryText writes a value short of the rounding that a change of unit leaves.
func entryText(e models.Entry, p paths, withUnit bool) string {
	switch {
	case strings.HasSuffix(e.Path, ".fills"):
		return words.Joined("; ", doc.Each(e.Entries, func(fill models.Entry) string { return fill.Label + " " + entryText(fill, p, true) })...)
	case e.Entries != nil:
		return words.Joined(cmp.Or(doc.When(e.Type == "group", ", "), "; "), doc.Each(e.Entries, func(in models.Entry) string { return entryText(in, p, true) })...)
	case e.Type == "file":
		return p.short(e.Value)
	case e.Type == "boolean" && e.Value != "":
		return cmp.Or(doc.When(e.Value == "true", "yes"), "no")
	case e.Value == "" || e.Type == "text" || e.Type == "choice":
		return e.Value
	}
	return words.Joined(doc.When(e.Unit != "°", " "), numeral.ReplaceAllStringFunc(e.Value, func(digits string) string {
		v, _ := strconv.ParseFloat(digits, 64)
		return strings.Replace(doc.Number(math.Round(v*1e6)/1e6).String(), "-", "−", 1)
	}), doc.When(withUnit, e.Unit))
}
