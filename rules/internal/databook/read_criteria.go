package databook

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
)

var plainID = regexp.MustCompile(`^[\pL\pN_.()-]{1,64}$`)

func (r *reader) readCriteria(v yamlfile.Value) (list []*Criterion) {
	for _, item := range items(v) {
		list = append(list, r.readCriterion(item))
	}
	if len(r.ids) > mostItems {
		v.Fail(fmt.Sprintf("the book has over %d criteria: part it in two", mostItems))
	}
	return list
}

func (r *reader) readCriterion(v yamlfile.Value) *Criterion {
	c := &Criterion{Loadings: []Loading{{}}}
	v.AsOne(func() {
		v.Keys(
			yamlfile.Key{Name: "id", Needed: "give the criterion a short name, such as id: gm", Read: func(v yamlfile.Value) { c.ID = r.newID(v) }},
			yamlfile.Key{Name: "clause", Read: wordsTo(&c.Clause)},
			yamlfile.Key{Name: "title", Read: wordsTo(&c.Title)},
			yamlfile.Key{Name: "unit", Read: wordsTo(&c.Unit)},
			yamlfile.Key{Name: "loading", Read: func(v yamlfile.Value) { c.Loadings = r.loadingNamed(v) }},
			yamlfile.Key{Name: "when", Read: r.condition(&c.When)},
			yamlfile.Key{Name: "value", Needed: "give what is measured, such as value: gm", Read: func(v yamlfile.Value) { r.readValue(v, c) }},
			yamlfile.Key{Name: "at_least", Read: func(v yamlfile.Value) { c.AtLeast = r.limit(v, c.Unit) }},
			yamlfile.Key{Name: "at_most", Read: func(v yamlfile.Value) { c.AtMost = r.limit(v, c.Unit) }},
		)
	})
	if !v.Key("at_least").Stated() && !v.Key("at_most").Stated() {
		v.Reject(v.Path, "the criterion has no limit: give at_least or at_most")
	}
	c.Title = cmp.Or(c.Title, c.ID)
	return c
}

// readValue reads what a criterion measures. Where its terms have one unit, that is the criterion's unless it states another.
func (r *reader) readValue(v yamlfile.Value, c *Criterion) {
	if c.Value = r.expression(v, expression.Number, ""); c.Value == nil {
		return
	}
	units := c.Value.Units()
	if len(units) == 1 {
		c.Unit = cmp.Or(c.Unit, units[0])
	}
	for i, own := range units {
		if other := slices.IndexFunc(units[:i], func(u string) bool { return differInSize(u, own) }); other >= 0 {
			v.Fail(fmt.Sprintf("%s mixes %s and %s, and nothing converts them: work one out in the other", c.Value, units[other], own))
			return
		}
	}
	if i := slices.IndexFunc(units, func(own string) bool { return mislabels(c.Unit, own) }); i >= 0 {
		v.Fail(fmt.Sprintf("%s is in %s, and unit converts nothing: write unit: %[2]s, with limits in that, or work the value out in %s", c.Value, units[i], c.Unit))
	}
}

// limit reads a bound on a value. Its terms may be of another kind, as where a rule gives a heel by her length.
func (r *reader) limit(v yamlfile.Value, unit string) *expression.Expr {
	e := r.expression(v, expression.Number, unit)
	if e == nil {
		return nil
	}
	units := e.Units()
	if i := slices.IndexFunc(units, func(own string) bool { return differInSize(unit, own) }); i >= 0 && !v.Failed(yamlfile.Join(yamlfile.Parent(v.Path), "value")) {
		v.Fail(fmt.Sprintf("%s is in %s, and the value is in %s: work the limit out in %[3]s", e, units[i], unit))
	}
	return e
}

func (r *reader) newID(v yamlfile.Value) string {
	id := words(v)
	switch {
	case v.Failed(v.Path):
	case !plainID.MatchString(id):
		v.Fail(v.Shown() + " cannot be an id: write one short word of letters, digits and _, and put the rest in title")
	case slices.Contains(r.ids, id):
		v.Fail(fmt.Sprintf("another criterion has the id %q too: give each its own", id))
	}
	r.ids = append(r.ids, id)
	return id
}

// otherUnits are those that rules often state limits in. The first group of each match is its symbol.
var otherUnits = regexp.MustCompile(`\b(ft|feet|foot|in|mm|cm|lb|t|kn|rad|deg)(?:s|ch|ches|onnes?|ots?|ians?|rees?|\d)?\b`)

// differInSize reports whether a label names a larger or smaller unit of the same kind as a figure's own.
func differInSize(label, own string) bool {
	size, err := quantity.ParseIn("1 "+label, quantity.KindOf("1 "+own), own)
	return label != "" && err == nil && size != 1
}

// mislabels reports whether a label names a unit that a figure's own does not have.
func mislabels(label, own string) bool {
	foreign := func(match []string) bool { return !slices.Contains(strings.Split(own, "·"), match[1]) }
	return differInSize(label, own) || slices.ContainsFunc(otherUnits.FindAllStringSubmatch(strings.ToLower(label), -1), foreign)
}
