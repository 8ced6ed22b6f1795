package render

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// Findings returns what the command prints of a rating, its headline first. The
// report is made of the same parts. It serves the plimsoll command: its type is
// internal to this module, and other programs should read the [rules.Rating].
func Findings(r *rules.Rating) []doc.Block {
	return slices.Concat([]doc.Block{
		headline(r), doubtTable(r, paths{}),
		doc.Table{
			Key: "criteria", Title: "Criteria" + aboard(r) + ", and the most that each allows (* governs)",
			Rows: doc.Each(r.Criteria, func(c rules.Criterion) doc.Row { return criterionRow(r, c) }),
		},
		doc.MetricWorking(),
	}, bookTerms(r), []doc.Block{
		adviceTable(r), missingTable(r, paths{}), readingTable(r),
		doc.List{Key: "not_covered", Title: "Not covered", Items: r.NotCovered},
	})
}

func headline(r *rules.Rating) doc.Paragraph {
	named := func(id rules.ID) doc.Figure {
		return doc.Text(id).Shown(r.Criterion(id).Phrase + " (" + r.Criterion(id).Clause + ")")
	}
	return doc.Say(doc.When(len(r.Fails) > 0, "FAILS %[4]s. ")+doc.When(r.Provisional, "PROVISIONAL: ")+doc.When(r.UpperBound && r.Persons > 0, "at most ")+
		"%[1]s (%[2]s)"+doc.When(len(r.GovernedBy) > 0, ", governed by %[3]s")+fewerAsLoaded(r),
		doc.Number(r.Persons).Key("persons").Shown(persons(r.Persons)), peopleLoad(r, r.Persons).Key("load_kg"),
		doc.ListOf(r.GovernedBy, named).Key("governed_by"), doc.ListOf(r.Fails, named).Key("fails"), doc.Text(r.Book.ID).Key("book"),
		doc.Bool(r.Provisional).Key("provisional"), doc.Number(r.Assessed).Key("assessed_persons"),
		doc.ListOf(r.Missing, func(m rules.Missing) doc.Figure { return doc.Text(m.Key) }).Key("missing"),
		doc.ListOf(r.Missing, func(m rules.Missing) doc.Figure {
			return doc.Object(doc.Row{doc.Text(m.Key).Key("key"), doc.Text(m.Why).Key("text")})
		}).Key("missing_details"))
}

// aboard says for how many the criteria are given, unless none of them floats people.
func aboard(r *rules.Rating) string {
	return when(r.Capacity == nil, " with "+persons(r.Assessed)+" aboard")
}

// measures are the figures that every criterion has in JSON, if only as null.
var measures = strings.Fields("value f_m ff_m margin_m moment_kgm heel_deg trim_deg clearance_m reserve_kgm")

func criterionRow(r *rules.Rating, c rules.Criterion) doc.Row {
	figures := doc.Each(measures, doc.Figure{}.Key)
	for _, f := range c.Figures {
		if i := slices.Index(measures, f.Key); i >= 0 {
			figures[i] = doc.In(f.Unit, f.Value).Key(f.Key)
		} else {
			figures = append(figures, doc.In(f.Unit, f.Value).Key(f.Key))
		}
	}
	// A second clause goes with the working, so as not to widen every row.
	clause, second, _ := strings.Cut(c.Clause, ", ")
	working := c.Working + doc.When(second != "" && c.Status != rules.NotApplicable, " (also "+second+")")
	sign := map[rules.Status]string{rules.Fail: "FAIL", rules.NotAssessed: "?", rules.NotApplicable: "-"}[c.Status]
	if c.Status == rules.NotAssessed || c.Status == rules.NotApplicable {
		working = doc.Status(c.Status).String() + ": " + working
	}
	limit := " "
	if c.Limit != nil {
		limit = doc.When(c.OrMore, "≥") + strconv.Itoa(*c.Limit) + cmp.Or(doc.When(slices.Contains(r.GovernedBy, c.ID), "*"), " ")
	}
	return doc.Row{
		doc.Text(c.ID).Key("id"),
		doc.Text(c.Clause).As("clause", "Clause").Shown(clause),
		doc.Text(c.Title).As("title", "Criterion"),
		doc.Text(c.Status).As("status", "Result").Shown(sign),
		doc.Optional(doc.Number, c.Limit).As("limit", "Allows").Shown(limit),
		doc.Data(figures),
		doc.Text(c.Working).As("working", "Working").Shown(working),
		doc.ListOf(doc.Each(c.Checks, checkRow), doc.Object).Key("checks"),
		doc.Bool(c.OrMore).Key("or_more"),
	}
}

func checkRow(c rules.Check) doc.Row {
	return slices.Concat(doc.Row{doc.Text(c.What).As("what", "Check")}, doc.Comparison(c).Cells(),
		doc.Row{doc.Text(c.Unit).Key("unit"), doc.Bool(c.AtMost).Key("at_most")})
}

func swlSection(r *rules.Rating) doc.Section {
	return doc.Section{Key: "swl", Title: "The static waterline", OnPaper: true, Figures: doc.Row{
		doc.Text(r.SWL.Kind).As("kind", "Kind"),
		doc.Angle(r.SWL.Slope).As("slope_deg", "Slope, rising to the bow"),
		doc.Point(r.SWL.Point).As("point_m", "Through x, y, z"),
		doc.Text(r.SWL.SetBy).As("set_by", "Set by"),
		doc.Length(r.SWL.Depth).As("depth_m", "D_SWL, its height above the keel at mid-length"),
	}}
}

func volumeSection(r *rules.Rating) doc.Section {
	return doc.Section{Key: "volumes", Title: "Volumes", OnPaper: true, Figures: doc.Row{
		doc.Volume(r.Volumes.SWL).As("swl_m3", "Δ_SWL, displaced down to the static waterline"),
		doc.Volume(r.Volumes.Light).NonZero().Or("not known").As("light_m3", "Δ_G, displaced with fixed equipment and full tanks"),
		doc.Volume(r.Volumes.MotorWell).As("motor_well_m3", "Motor wells and cockpits within Δ_SWL"),
		doc.Volume(r.Volumes.Equipment).As("equipment_m3", "Fixed equipment"),
	}}
}

// adviceTable gives each criterion the ways in which it can be met.
func adviceTable(r *rules.Rating) doc.Table {
	t := doc.Table{Key: "advice", Title: "To " + doc.When(len(r.Fails) > 0, "pass, and to ") + "carry " + persons(r.AdviceFor)}
	for i, a := range r.Advice {
		title := cmp.Or(doc.When(i > 0 && r.Advice[i-1].Criterion == a.Criterion, "  or"), r.Criterion(a.Criterion).Title)
		t.Rows = append(t.Rows, doc.Row{
			doc.Text(a.Criterion).As("criterion", "Criterion").Shown(title),
			doc.Text(a.Change).Key("change"),
			doc.In(a.Unit, a.Amount).If(a.Change != rules.NoChangeFound).Key("amount"),
			doc.Text(a.Unit).Key("unit"),
			doc.Optional(doc.Point, a.At).Key("at_m"),
			doc.ListOf(a.Boxes, func(b r3.Box) doc.Figure { return doc.ListOf([]r3.Vec{b.Min, b.Max}, doc.Point) }).Key("boxes_m"),
			doc.Text(a.Text).As("text", "Change").ShownAs(adviceText(a)),
		})
	}
	return t
}

// adviceText follows a change with its size in imperial units, if it is to be shown in those.
func adviceText(a rules.Advice) doc.Figure {
	unit, text := cmp.Or(map[string]string{"m2": "m²", "l": "L"}[a.Unit], a.Unit), doc.Text(a.Text)
	if _, factor := doc.Unit(unit, true); factor == 1 || a.Amount == 0 || a.Change == rules.NoChangeFound {
		return text
	}
	return doc.Either(text, doc.Phrase("%s (%s)", text, doc.In(unit, a.Amount)))
}

func doubtTable(r *rules.Rating, p paths) doc.Table {
	return doc.Table{Key: "doubts", Title: "In doubt: each of these can be read in two ways, until a boat file settles it", Rows: doc.Each(r.Doubts, func(d rules.Doubt) doc.Row {
		return doc.Row{
			doc.Text(d.Key).As("key", "Boat-file key"), doc.Text(p.within(d.Text)).As("text", "Doubt"),
			doc.Optional(doc.Point, d.At).Key("at_m"), doc.Optional(doc.Number, d.Persons).Key("persons"),
		}
	})}
}

// missingTable leaves out the doubts, which have a table of their own.
func missingTable(r *rules.Rating, p paths) doc.Table {
	t := doc.Table{Title: "Missing: the rating may fall once a boat file gives these"}
	for _, m := range r.Missing {
		if !slices.ContainsFunc(r.Doubts, func(d rules.Doubt) bool { return d.Text == m.Why }) {
			t.Rows = append(t.Rows, doc.Row{doc.Text(m.Key).Label("Boat-file key"), doc.Text(p.within(m.Why)).Label("What was done without it")})
		}
	}
	return t
}

func readingTable(r *rules.Rating) doc.Table {
	return doc.Table{Key: "readings", Title: "Readings, where " + r.Book.Noun + " is silent or can be read in two ways", Rows: doc.Each(r.Readings, func(x rules.Reading) doc.Row {
		return doc.Row{
			doc.Text(x.ID).Key("id"), doc.Text(x.Clause).As("clause", "Clause"),
			doc.Phrase("%[1]s"+doc.When(x.Key != "", " (Boat-file key: %[2]s.)"), doc.Text(x.Text).Key("text"), doc.Text(x.Key).Key("key")).Label("Reading"),
		}
	})}
}
