package booklet

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// verdictsOn returns each book's verdict on one condition.
func (m *maker) verdictsOn(condition int) (verdicts []rules.Verdict) {
	for book := range m.Books {
		verdicts = append(verdicts, m.verdictsBy(book)[condition])
	}
	return verdicts
}

// verdictsBy returns one book's verdict on each condition.
func (m *maker) verdictsBy(book int) []rules.Verdict {
	return m.checked.Verdicts[book*len(m.loadings):][:len(m.loadings)]
}

// shortfalls says, for each book, which conditions have a status other than a pass, and why.
func (m *maker) shortfalls(status rules.Status) (items []doc.Figure) {
	for i, book := range m.Books {
		var names, causes []string
		for _, v := range m.verdictsBy(i) {
			if v.Status == status {
				names, causes = append(names, v.Condition.Name), append(causes, m.causes(v)...)
			}
		}
		switch causes = doc.Distinct(causes); {
		case names == nil:
		case status == rules.Fail:
			items = append(items, doc.Phrase("%s is not met in %s: %s.", book.Title, quoted(names), words.Joined("; ", causes...)))
		default:
			items = append(items, doc.Phrase("%s is not shown to be met in %s%s.", book.Title, quoted(names),
				doc.When(causes != nil, ". Unknown or in doubt: "+words.Joined("; ", causes...))))
		}
	}
	return items
}

// causes returns the criteria that a verdict fails, or else what it lacks.
func (m *maker) causes(v rules.Verdict) (causes []string) {
	if v.Status != rules.Fail {
		return doc.Each(v.Missing, func(missing rules.Missing) string { return m.label(missing.Key) })
	}
	for _, c := range v.Criteria {
		if c.Status == rules.Fail {
			causes = append(causes, c.Title)
		}
	}
	return causes
}

func (m *maker) bookTitles() string {
	return words.And(doc.Each(m.Books, func(b *rules.Book) string { return b.Title }))
}

func (m *maker) criteriaStatement() doc.Paragraph {
	if m.checked == nil {
		return doc.Paragraph{Text: doc.Text("No stability criteria were applied, so it does not show that she meets any rule.").Toned(doc.Strong)}
	}
	borrowed := slices.ContainsFunc(m.checked.Verdicts, func(v rules.Verdict) bool { return len(v.OutsideScope) > 0 })
	return doc.Say("Each condition is checked against %s.%s", m.bookTitles(),
		doc.When(borrowed, " Criteria marked “borrowed” were written for another kind of vessel or loading, and are only a guide to her."))
}

func (m *maker) criteriaSummary() (t doc.Table) {
	if m.checked == nil {
		return t
	}
	t.Title = "Criteria"
	for i, l := range m.loadings {
		row := doc.Row{doc.Text(l.name).Label("Condition")}
		for _, v := range m.verdictsOn(i) {
			result := results.Standing(v)
			row = append(row, result.Shown(result.String()+doc.When(len(v.OutsideScope) > 0, " (borrowed)")).Label(v.Book.Title))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// criteriaOf returns the criteria of each book in one condition.
func (m *maker) criteriaOf(condition int) (blocks []doc.Block) {
	for _, v := range m.verdictsOn(condition) {
		var idle []string
		all := v.Criteria
		v.Criteria = nil
		for _, c := range all {
			if c.Status == rules.NotApplicable {
				idle = append(idle, c.Title)
				continue
			}
			c.Working = m.ruleText(c.Working)
			v.Criteria = append(v.Criteria, c)
		}
		blocks = append(blocks, results.Verdict(v, false)...)
		if l := m.loadings[condition]; l.Condition.Persons > 0 && v.Kg > 0 && doc.Mass(v.Kg).String() != doc.Mass(l.Kg()).String() {
			blocks = append(blocks, doc.Say("These criteria take a person as %s, and so her mass as %s and KG as %s.",
				doc.Mass(v.PersonKg), doc.Mass(v.Kg), doc.Length(v.KG)).In(doc.Soft))
		}
		blocks = append(blocks, doc.Say("%s", doc.When(idle != nil, "Not applicable: "+words.Joined("; ", idle...)+".")).In(doc.Soft))
	}
	return blocks
}

// rulesChapter gives the small print of each book, once for all conditions.
func (m *maker) rulesChapter() []doc.Block {
	if m.checked == nil {
		return nil
	}
	blocks := []doc.Block{doc.Chapter{ID: "rules", Title: "How the rules were applied", Link: "Rules"}}
	for i, book := range m.Books {
		blocks = append(blocks, doc.Say("%s. %s", book.Title, m.ruleText(book.Purpose)))
		blocks = append(blocks, results.SmallPrint(book.Title, m.verdictsBy(i), m.ruleText)...)
	}
	return blocks
}
