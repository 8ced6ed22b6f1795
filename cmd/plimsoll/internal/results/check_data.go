package results

import (
	"cmp"
	"slices"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// CheckRows returns a row for each criterion of each verdict, as CSV has them.
func CheckRows(c *rules.Compliance) (rows []doc.Row) {
	for _, v := range c.Verdicts {
		criteria := v.Criteria
		if len(criteria) == 0 {
			criteria = []rules.Criterion{{Status: v.Status}}
		}
		for _, criterion := range criteria {
			rows = append(rows, slices.Concat(
				doc.Row{doc.Text(v.Book.ID).Key("book"), doc.Text(v.Condition.Name).Key("condition")}, criterionData(criterion),
				doc.Row{doc.Text(v.Status).Key("verdict")}, loadData(v)))
		}
	}
	return rows
}

func verdictData(v rules.Verdict) doc.Row {
	texts := func(key string, list []string) doc.Figure { return doc.ListOf(list, doc.Text).Key(key) }
	limit := cmp.Or(v.Limit, new(rules.KGLimit))
	return slices.Concat(doc.Row{
		doc.Text(v.Book.ID).Key("book"), doc.Text(v.Book.Title).Key("title"), doc.Text(v.Condition.Name).Key("condition"),
		doc.Text(v.Status).Key("status"), doc.Bool(v.Status == rules.Pass).Key("passes"),
	}, loadData(v), doc.Row{
		doc.ListOf(limit.GovernedBy, doc.Text).Key("limit_governed_by"), doc.Text(limit.Why).Key("limit_note"),
		objects("criteria", v.Criteria, func(c rules.Criterion) doc.Row {
			return append(criterionData(c), doc.Text(c.Requirement).Key("requirement"), objects("figures", c.Figures, func(f rules.Figure) doc.Row {
				return doc.Row{doc.Text(f.Key).Key("name"), doc.Number(f.Value).Key("value")}
			}))
		}),
		texts("missing", doc.Each(v.Missing, func(m rules.Missing) string { return m.Key })),
		objects("doubts", v.Doubts, func(d rules.Doubt) doc.Row {
			return doc.Row{doc.Text(d.Key).Key("key"), doc.Text(d.Text).Key("text"), doc.Optional(doc.Point, d.At).Key("at_m")}
		}),
		texts("outside_scope", v.OutsideScope), texts("warnings", v.Warnings),
		objects("readings", v.Readings, func(r rules.Reading) doc.Row {
			return doc.Row{doc.Text(r.ID).Key("id"), doc.Text(r.Clause).Key("clause"), doc.Text(r.Text).Key("text")}
		}),
		texts("second_hand", v.SecondHand), texts("not_covered", v.NotCovered),
	})
}

func objects[T any](key string, items []T, row func(T) doc.Row) doc.Figure {
	return doc.ListOf(doc.Each(items, row), doc.Object).Key(key)
}

// loadData keeps a limit that is only an upper bound out of limit_kg_m, at which all must pass.
func loadData(v rules.Verdict) doc.Row {
	limit := cmp.Or(v.Limit, new(rules.KGLimit))
	return doc.Row{
		doc.Bool(len(v.OutsideScope) > 0).Key("borrowed"),
		doc.Number(v.Condition.Persons).Key("persons"), doc.Mass(v.PersonKg).Key("person_mass_kg"),
		doc.Mass(v.Kg).NonZero().Key("mass_kg"), doc.Length(v.KG).NonZero().Key("kg_m"),
		doc.Optional(doc.Length, limit.KG).If(!limit.UpperBound).Key("limit_kg_m"),
		doc.Optional(doc.Length, limit.KG).Key("limit_kg_at_most_m"),
	}
}

func criterionData(c rules.Criterion) doc.Row {
	check, has := firstCheck(c)
	return doc.Row{
		doc.Text(c.ID).Key("id"), doc.Text(c.Clause).Key("clause"), doc.Text(c.Title).Key("title"), doc.Text(c.Status).Key("status"),
		doc.Number(check.Required).If(has).Key("required"), doc.Number(check.Actual).If(has).Key("actual"),
		doc.Number(check.Margin()).If(has).Key("margin"), doc.Text(cmp.Or(c.Unit, check.Unit)).Key("unit"),
		doc.Bool(check.AtMost).If(has).Key("at_most"), doc.ListOf(c.Needs, doc.Text).Key("needs"), doc.Text(c.Working).Key("working"),
	}
}
