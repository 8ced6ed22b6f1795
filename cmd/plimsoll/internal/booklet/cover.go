package booklet

import (
	"slices"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
)

// cover is the first page: why the booklet cannot be signed, and every condition at a glance.
func (m *maker) cover(notices []notice, body []doc.Block) []doc.Block {
	b := m.boat
	return slices.Concat(doc.Each(notices, notice.box), []doc.Block{
		doc.Box{Frame: doc.Bar, Tone: doc.Strong, Blocks: []doc.Block{
			doc.Say("Length %s, breadth %s%s, in water of %s. This booklet gives her stability in %s, and holds for no other loading.",
				doc.Length(b.Length), doc.Length(b.Beam), doc.When(len(b.Survey.Hulls) > 1, ", on "+words.Count(len(b.Survey.Hulls), "hull")),
				doc.Density(b.Vessel.Density), words.Count(len(m.loadings), "condition")),
			m.criteriaStatement(),
		}},
		m.floatingSummary(), m.stabilitySummary(), m.criteriaSummary(),
		doc.List{Title: "Warnings", Items: m.warnings()},
		contents(body),
	})
}

func (m *maker) floatingSummary() doc.Table {
	return doc.Table{
		Title: "How she floats in each condition",
		Note:  doc.Text("Drafts are above the baseline. Heel is positive to starboard, and trim bow down."),
		Rows: doc.Each(m.loadings, func(l loading) doc.Row {
			e := l.rest
			return doc.Row{
				doc.Text(l.name).Label("Condition").Leading(true), l.state().Label("State"),
				doc.Number(l.Condition.Persons).Label("Persons"), doc.Mass(l.Kg()).Label("Mass"),
				doc.Length(e.DraftAft).If(l.hasDrafts()).Label("Draft aft"), doc.Length(e.DraftFore).If(l.hasDrafts()).Label("Forward"),
				doc.Angle(e.Heel).Places(1).If(e.Floats()).Label("Heel"), doc.Angle(e.Trim).Places(1).If(e.Floats()).Label("Trim"),
				doc.Length(l.above.Freeboard.Height).If(e.Floats()).Label("Freeboard"),
			}
		}),
	}
}

func (m *maker) stabilitySummary() doc.Table {
	return doc.Table{
		Title: "Her stability in each condition",
		Note: doc.Text("GM allows for the free surfaces of tanks. Angles are to the side on which she floods sooner, or else is weaker. " +
			"Beyond the angle at which she floods, the greatest GZ and the vanishing angle are as if no water came in."),
		Rows: doc.Each(m.loadings, func(l loading) doc.Row {
			c, floats := l.curve, l.rest.Floats()
			return doc.Row{
				doc.Text(l.name).Label("Condition").Leading(true),
				doc.Length(l.height()).Label("KG"), doc.Length(l.rest.GM).If(floats).Label("GM"),
				reached(c.DeckEdgeAngle).If(floats).Label("Deck edge"), reached(c.FloodAngle).If(floats).Or(doc.When(floats, "none known")).Label("Floods"),
				doc.Length(c.MaxGZ).If(floats && c.MaxGZHeel != nil).Label("Greatest GZ"), reached(c.MaxGZHeel).If(floats).Label("At"),
				l.vanishing().If(floats).Label("Vanishes"),
			}
		}),
	}
}

func contents(body []doc.Block) doc.Block {
	titles := []doc.Block{doc.Say("Contents").In(doc.Heading)}
	for _, block := range body {
		if c, ok := block.(doc.Chapter); ok {
			titles = append(titles, doc.Say("%s. %s", len(titles), c.Title).In(doc.Soft))
		}
	}
	half := (len(titles) + 1) / 2
	return doc.Box{Blocks: []doc.Block{doc.Columns{Left: titles[:half], Right: titles[half:]}}}
}

func quoted(names []string) string {
	return words.And(doc.Each(names, func(name string) string { return "“" + strings.TrimSpace(name) + "”" }))
}
