package results

import (
	"slices"
	"strconv"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// CheckHeadline says in a line whether all is shown to pass.
func CheckHeadline(c *rules.Compliance) doc.Paragraph {
	count := map[rules.Status]int{}
	for _, v := range c.Verdicts {
		count[v.Status]++
	}
	all, tone := words.Count(len(c.Verdicts), "check")+" of a condition against a book", doc.Good
	text := "PASSES: " + doc.When(len(c.Verdicts) > 1, "all ") + all
	switch failed, open := count[rules.Fail], count[rules.NotAssessed]; {
	case failed > 0:
		text, tone = "FAILS: "+words.Grouped(failed)+" of "+all+doc.When(open > 0, ", and "+words.Grouped(open)+" more not shown to pass"), doc.Bad
	case open > 0:
		text, tone = "NOT SHOWN TO PASS: "+words.Grouped(open)+" of "+all, doc.Caution
	}
	borrowed := slices.ContainsFunc(c.Verdicts, func(v rules.Verdict) bool { return len(v.OutsideScope) > 0 })
	return doc.Paragraph{Text: doc.Phrase("%s", doc.Bool(c.Passes).Key("passes").Shown(text+doc.When(borrowed, ". Some criteria are borrowed")+".")).Toned(tone)}
}

// Checks returns a summary, and then for each book its verdicts and its small
// print. With working, each criterion has its formula and the figures in it.
func Checks(c *rules.Compliance, working bool) []doc.Block {
	blocks := []doc.Block{doc.Section{Figures: doc.Row{doc.ListOf(doc.Each(c.Verdicts, verdictData), doc.Object).Key("results")}}, summary(c), doc.MetricWorking()}
	first := 0 // of the book's verdicts
	for i, v := range c.Verdicts {
		if blocks = append(blocks, Verdict(v, working)...); i+1 < len(c.Verdicts) && c.Verdicts[i+1].Book == v.Book {
			continue
		}
		ofBook := c.Verdicts[first : i+1]
		missing := slices.Concat(doc.Each(ofBook, func(v rules.Verdict) []rules.Missing { return v.Missing })...)
		blocks = append(blocks, doc.List{Title: v.Book.ID + ": nothing is final until a boat file gives these",
			Items: doc.Distinct(doc.Each(missing, func(m rules.Missing) string { return m.Key + ": " + m.Why }))})
		blocks, first = append(blocks, SmallPrint(v.Book.ID, ofBook, strings.TrimSpace)...), i+1
	}
	return blocks
}

// summary gives each verdict a row.
func summary(c *rules.Compliance) doc.Table {
	t := doc.Table{Title: "Summary"}
	for _, v := range c.Verdicts {
		row := doc.Row{
			doc.Text(v.Book.ID).Label("Book"), doc.Text(v.Condition.Name).Label("Condition"), Standing(v).Label("Result"),
			doc.Number(v.Condition.Persons).Label("Persons"), doc.Mass(v.Kg).NonZero().Label("Mass"), doc.Length(v.KG).NonZero().Label("KG"),
		}
		if v.Limit != nil {
			row = append(row, doc.Phrase(doc.When(v.Limit.UpperBound, "≤ ")+"%s", limitFigure(v.Limit)).Label("Limiting KG").Right())
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// Standing says in a word or two how a verdict stands.
func Standing(v rules.Verdict) doc.Figure {
	if v.Status == rules.NotAssessed {
		return doc.Text("not shown").Toned(doc.Caution)
	}
	return doc.Status(v.Status)
}

// limitFigure shows a limit to the millimetre under it, never the one above.
func limitFigure(l *rules.KGLimit) doc.Figure {
	const halfLastPlace = 0.0005 - 1e-9
	return doc.Optional(func(kg float64) doc.Figure { return doc.Length(kg - halfLastPlace) }, l.KG)
}

// Verdict returns, for people, the criteria of one book in one condition.
func Verdict(v rules.Verdict, working bool) []doc.Block {
	title := v.Book.Title + ", " + v.Condition.Name + ": " + Standing(v).String() + doc.When(len(v.OutsideScope) > 0, " (borrowed)")
	table := doc.Table{Title: title}
	var idle, said []string
	saidOf := map[string][]string{}
	for _, c := range v.Criteria {
		if c.Status == rules.NotApplicable && !working {
			idle = append(idle, string(c.ID))
			continue
		}
		table.Rows = append(table.Rows, criterionRow(c))
		if text := remark(c, working); text != "" {
			if saidOf[text] == nil {
				said = append(said, text)
			}
			saidOf[text] = append(saidOf[text], c.Title)
		}
	}
	table.Note = doc.Text(doc.When(idle != nil, "Not applicable: "+strings.Join(idle, ", ")+"."))
	blocks := []doc.Block{table, doc.List{Title: "Remarks", Items: doc.Each(said, func(text string) string { return strings.Join(saidOf[text], "; ") + ": " + text })}}
	if table.Rows == nil {
		blocks[0] = doc.Say("%s. No criterion applies.", title)
	}
	if l := v.Limit; l != nil && l.KG != nil {
		blocks = append(blocks, doc.Say("Limiting KG: "+doc.When(l.UpperBound, "at most ")+"%s, set by %s"+
			doc.When(l.UpperBound, "; what was not assessed may lower it")+"."+
			doc.When(v.Condition.Persons > 0, " It holds only with her persons seated as they are."), limitFigure(l), doc.ListOf(l.GovernedBy, doc.Text)))
	} else if l != nil {
		blocks = append(blocks, doc.Say("There is no limiting KG: %s.", l.Why))
	}
	return blocks
}

func criterionRow(c rules.Criterion) doc.Row {
	check, has := firstCheck(c)
	cells := doc.Each(doc.Comparison(check).Cells(), func(f doc.Figure) doc.Figure { return f.If(has).Or("-") })
	return append(doc.Row{doc.Text(c.Clause).Label("Clause"), doc.Text(c.Title).Label("Criterion"), doc.Status(c.Status).Label("Result")}, cells...)
}

func firstCheck(c rules.Criterion) (rules.Check, bool) {
	if len(c.Checks) == 0 {
		return rules.Check{}, false
	}
	return c.Checks[0], true
}

func remark(c rules.Criterion, working bool) string {
	if !working {
		return c.Working
	}
	const digits = 5
	steps := doc.Each(c.Figures, func(f rules.Figure) string { return f.Key + " = " + strconv.FormatFloat(f.Value, 'g', digits, 64) })
	return c.Requirement + doc.When(len(steps) > 0, ", where "+strings.Join(steps, ", ")) + doc.When(c.Working != "", "; "+c.Working)
}

// SmallPrint returns, for people, all that a book says beside its figures, each thing once and as reword puts it.
func SmallPrint(book string, verdicts []rules.Verdict, reword func(string) string) []doc.Block {
	list := func(title string, texts func(rules.Verdict) []string) doc.Block {
		return doc.List{Title: book + ": " + title, Items: doc.Distinct(doc.Each(slices.Concat(doc.Each(verdicts, texts)...), reword))}
	}
	return []doc.Block{
		list("outside its scope, and other warnings", func(v rules.Verdict) []string { return slices.Concat(v.OutsideScope, v.Warnings) }),
		list("readings of the text", func(v rules.Verdict) []string {
			return doc.Each(v.Readings, func(r rules.Reading) string { return doc.When(r.Clause != "", r.Clause+": ") + r.Text })
		}),
		list("known only at second hand", func(v rules.Verdict) []string { return v.SecondHand }),
		list("not covered", func(v rules.Verdict) []string { return v.NotCovered }),
	}
}
