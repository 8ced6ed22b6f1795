package sweep

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/internal/voltree"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// The states of a design that has no figures, beside those of an equilibrium.
const (
	Impossible hydro.State = "impossible" // no such boat could be built
	Refused    hydro.State = "refused"    // the boat file cannot take these values
	Unsolved   hydro.State = "unsolved"   // a solver did not converge, or the program is at fault
)

// designsPerCore is enough to keep every core at work on designs of its own.
const designsPerCore = 8

// Design is what was found of one design. It holds no part of the boat.
type Design struct {
	Index int
	State hydro.State // empty if her load is not known
	Err   error       // why she has no figures
	// Values has one for each column: 1 or 0 for a test, and nil if she has no such figure.
	Values []*float64
	// Meets says that she can exist, is not shown to sink, capsize or flood, and meets every bound.
	Meets bool

	GovernedBy, Fails []rules.ID // of her rating, if any figure needs it
	UpperBound        bool       // a criterion of that rating was not assessed
	// Missing are the absent keys that could change a figure, and so make her provisional.
	Missing  []string
	Remarks  []string // why figures are lacking, and how they differ between her sides
	Warnings models.Diagnostics

	lack error // a figure that was asked for needs a key
}

// Caveat says why her figures cannot be relied on, or is empty if they can.
func (d *Design) Caveat() string {
	switch {
	case d.UpperBound:
		return "PROVISIONAL, and her rating only an UPPER BOUND"
	case d.Missing != nil:
		return "PROVISIONAL"
	}
	return ""
}

// solve never fails: what is wrong with a design goes in its own row.
func (s *Sweep) solve(ctx context.Context, index int) *Design {
	d := &Design{Index: index, Values: make([]*float64, len(s.Columns))}
	err := s.measure(ctx, d)
	if err == nil {
		return d
	}
	state := Refused
	if _, panicked := errors.AsType[*parallel.Panic](err); panicked || errors.Is(err, hydro.ErrNotConverged) {
		state = Unsolved
	} else if d.State == Impossible {
		state = Impossible
	}
	return &Design{Index: index, State: state, Err: err, Values: make([]*float64, len(s.Columns))}
}

func (s *Sweep) study(ctx context.Context, index int) (*models.Study, error) {
	description, err := s.describe(index)
	if err != nil {
		return nil, err
	}
	boat, err := models.Build(ctx, description, s.Options)
	if err != nil {
		return nil, err
	}
	condition, err := boat.ConditionNamed(s.Condition)
	if err != nil {
		return nil, err
	}
	return boat.Study(condition), boat.CheckUnits()
}

func (s *Sweep) measure(ctx context.Context, d *Design) (err error) {
	defer parallel.Recover(&err)
	ctx = voltree.WithMemo(ctx)
	study, err := s.study(ctx, d.Index)
	if err != nil {
		return err
	}
	// Not before now, since other designs may be waiting for her hull.
	if s.Grid.Len() >= designsPerCore*runtime.GOMAXPROCS(0) {
		ctx = parallel.Busy(ctx)
	}
	if reasons, err := study.Impossible(ctx); err != nil {
		return err
	} else if len(reasons) > 0 {
		d.State = Impossible
		return reasons
	}
	d.Warnings = study.Boat.Diagnostics
	if err := d.float(ctx, study); err != nil {
		return err
	}
	var expressions []*rules.Expression
	for _, c := range s.Columns {
		expressions = append(expressions, c.Expression)
	}
	expressions = append(expressions, s.Bounds...)
	found, err := rules.Measure(ctx, study, rules.Options{Book: s.Book}, expressions...)
	for i, m := range found {
		isBound, isGoal := i >= len(s.Columns), s.Goal != nil && s.Goal.Column == i
		// She is only as good as her worse side.
		if isGoal && m.OtherSide != nil && (*m.OtherSide < *m.Value) == s.Goal.Most {
			m.Value, m.OtherSide = m.OtherSide, m.Value
		}
		d.note(expressions[i], m, isBound || !s.Columns[i].ByDefault)
		if !isBound {
			d.Values[i] = m.Value
		}
		// A rating that she fails with any load cannot speak for her.
		decides := isBound || isGoal
		if isBound && !m.Holds() || decides && (m.Value == nil || len(m.Fails) > 0) {
			d.Meets = false
		}
	}
	return err
}

// float finds her state. Without her load, it is only provisional that she floats.
func (d *Design) float(ctx context.Context, study *models.Study) error {
	if _, unknown := study.Load(); unknown == nil {
		rest, err := study.Equilibrium(ctx)
		d.State, d.Meets = rest.State, rest.State == hydro.Afloat
		return err
	}
	d.Meets, d.Missing = true, []string{"masses"}
	return nil
}

// note keeps what lay behind a figure.
func (d *Design) note(e *rules.Expression, m rules.Measurement, asked bool) {
	d.Missing, d.GovernedBy, d.Fails = doc.Distinct(d.Missing, m.Assumed), doc.Distinct(d.GovernedBy, m.GovernedBy), doc.Distinct(d.Fails, m.Fails)
	d.UpperBound = d.UpperBound || m.UpperBound
	for _, w := range m.Warnings {
		if w.Code == "fewer_as_loaded" { // it differs from row to row
			d.Remarks = doc.Distinct(d.Remarks, []string{w.Text})
		}
		// A rating rewords the warning of a doubt, which has its key among its settings.
		if !slices.ContainsFunc(d.Warnings, func(own models.Diagnostic) bool {
			return own.Code == w.Code && (own.Text == w.Text || w.Settings != nil && slices.Equal(own.Settings, w.Settings))
		}) {
			d.Warnings = append(slices.Clip(d.Warnings), w)
		}
	}
	if m.Value == nil && d.State != hydro.Sunk && d.State != hydro.Capsized {
		d.Remarks = doc.Distinct(d.Remarks, []string{e.String() + ": " + m.Why})
	}
	const plainly = 0.01 // as a share
	if other := m.OtherSide; other != nil && math.Abs(*other-*m.Value) > plainly*math.Abs(*m.Value) {
		d.Remarks = doc.Distinct(d.Remarks, []string{fmt.Sprintf("%s: %.4g%s to the other side", e, *other, strings.TrimRight(" "+e.Unit(), " "))})
	}
	if asked && m.Needs != nil && d.lack == nil {
		d.lack = fmt.Errorf("%s %s", e, m.Why)
	}
}
