package document

import "slices"

// column is one column of a table or a section, as people see it.
type column struct {
	label, unit  string
	cells        []string
	tones        []Tone
	right, leads bool
}

func (c column) head() string {
	return c.label + When(c.unit != "", ", "+c.unit)
}

// columns returns those that people see. If they are headed, a column's unit is
// taken out of its cells.
func (n notation) columns(rows []Row, headed bool) (out []column) {
	if len(rows) == 0 {
		return nil
	}
	rows = Each(rows, Row.flat)
	var marks []column // they follow all the numbers
	for i, first := range rows[0] {
		figures := Each(rows, func(r Row) Figure { return r[i] })
		if first.key != "" && first.label == "" && !slices.ContainsFunc(figures, func(f Figure) bool { return f.shown != "" || f.said != nil }) {
			continue
		}
		c := column{label: first.label, right: first.right, leads: first.leads, tones: Each(figures, func(f Figure) Tone { return f.tone })}
		say := n.say
		if headed && first.shape == number {
			places := n.decimals(figures)
			c.unit, say = n.unit(first), func(f Figure) string {
				if f.exists && f.shown == "" && f.said == nil {
					return f.text + n.digits(f, places)
				}
				return n.say(f)
			}
		}
		c.cells = Each(figures, say)
		if first.shape == boolean && first.label == "" && rows[0][len(rows[0])-1].shape != text {
			marks = append(marks, c)
		} else {
			out = append(out, c)
		}
	}
	return append(out, marks...)
}

// lines returns a section as two columns, or none if it has nothing to show.
func (n notation) lines(s Section) []column {
	shown := slices.DeleteFunc(slices.Clone(s.Figures), func(f Figure) bool { return f.label == "" || !f.exists && f.shown == "" })
	return n.columns(Each(shown, func(f Figure) Row { return Row{Text(f.label), Phrase("%s", f).Toned(f.tone)} }), false)
}

// fold parts columns into tables that each fit the room, and start with the leading columns.
func fold(columns []column, room float64, width func(column) float64) (tables [][]column) {
	var leading, rest []column
	var all, start, used float64
	for _, c := range columns {
		if all += width(c); c.leads {
			leading, start = append(leading, c), start+width(c)
		} else {
			rest = append(rest, c)
		}
	}
	if all <= room || leading == nil {
		return [][]column{columns}
	}
	for _, c := range rest {
		if used += width(c); tables == nil || start+used > room && c.label != "" {
			tables, used = append(tables, slices.Clone(leading)), width(c)
		}
		tables[len(tables)-1] = append(tables[len(tables)-1], c)
	}
	return tables
}
