package document

// Unit returns the unit that people see for a metric one, and the factor that
// turns a number into it. One that is not converted comes back as it is.
func Unit(metric string, imperial bool) (symbol string, factor float64) {
	if q := quantityIn(metric); imperial && units[q].imperial != "" {
		return units[q].imperial, units[q].factor
	}
	return metric, 1
}

// IsUnit reports whether [In] knows a unit by this symbol, and so writes it.
func IsUnit(symbol string) bool { return units[quantityIn(symbol)].metric == symbol }

// Either returns words for people that depend on the system of units.
func Either(metric, imperial Figure) Figure {
	return Figure{shape: bySystem, parts: Row{metric, imperial}, exists: true}
}

// LengthUnit returns the word for what lengths are in: metres or feet.
func LengthUnit() Figure { return Either(Text("metres"), Text("feet")) }

// MetricWorking returns a paragraph that says, beside imperial figures only, which are not converted.
func MetricWorking() Paragraph {
	return Paragraph{Style: Soft, Text: Either(Text(""), Text("A rule's working stays in the rule's own units, and warnings and notes on the mesh stay metric. "+
		"In these, a position without a unit is in metres."))}
}

func (n notation) converts(f Figure) bool { return n.imperial && units[f.quantity].imperial != "" }

// converted returns a number as people are to see it.
func (n notation) converted(f Figure) Figure {
	if unit := units[f.quantity]; n.converts(f) {
		f.number *= unit.factor
		if f.precision > 0 {
			f.precision = max(0, f.precision-unit.fewer)
		}
	}
	return f
}
