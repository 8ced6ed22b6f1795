package workbench

import (
	"context"
	"fmt"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/models"
)

// evaluation is all that the page shows of one draft.
type evaluation struct {
	Inputs string    `json:"inputs"` // see [Server.inputs]
	Faults []fault   `json:"faults,omitempty"`
	Boat   *boatView `json:"boat"` // nil if there are faults
}

// fault is an error, with the field that it belongs to.
type fault struct {
	Key  string `json:"key"`
	Line int    `json:"line"`
	Text string `json:"text"`
}

type boatView struct {
	Name       string      `json:"name"`
	Conditions []string    `json:"conditions,omitempty"`
	Scene      scene       `json:"scene"`
	Pose       viewer.Pose `json:"pose"` // in the chosen condition
	Rating     *ratingView `json:"rating"`
	Unrated    string      `json:"unrated"` // why there is none
	Questions  []question  `json:"questions,omitempty"`
	Warnings   []question  `json:"warnings,omitempty"`
	Notes      []question  `json:"notes,omitempty"` // which do not hold up a final rating
}

func (s *Server) evaluate(ctx context.Context, d draft) (evaluation, error) {
	e := evaluation{Inputs: s.inputs(d)}
	b, err := s.boatOf(ctx, d)
	if err != nil {
		e.Faults = s.faultsIn(err)
		return e, ctx.Err()
	}
	e.Boat = &boatView{Name: b.Name, Conditions: doc.Each(b.Conditions, func(c models.Condition) string { return c.Name })}
	rating, unrated := s.rate(ctx, d, b)
	if e.Boat.Pose = poseIn(ctx, b.AssumeOpen(), d.Condition); unrated != nil {
		e.Boat.Scene, e.Boat.Unrated = s.sceneOf(ctx, b), sentence(s.faultsIn(unrated)[0].Text)
		e.Boat.Questions, e.Boat.Warnings, e.Boat.Notes = questionsBeforeRating(b, unrated), s.warnings(b, b.Diagnostics), holes(b)
		return e, ctx.Err()
	}
	e.Boat.Scene = s.sceneOf(ctx, b)
	e.Boat.Scene.asRated(rating)
	e.Boat.Questions, e.Boat.Warnings, e.Boat.Notes = questionsOf(b, rating), s.warnings(b, rating.Diagnostics), append(idleDoubts(b, rating), holes(b)...)
	e.Boat.Rating = viewOf(b, rating)
	return e, ctx.Err()
}

// faultsIn returns at least one fault for an error.
func (s *Server) faultsIn(err error) []fault {
	list := diagnostic.In(err)
	if list == nil {
		list = models.Diagnostics{{Text: err.Error()}}
	}
	return doc.Each(list, func(d models.Diagnostic) fault { return fault{d.Key, d.Line, s.withRemedy(d)} })
}

// withRemedy returns all that a diagnostic says but its place in the file.
func (s *Server) withRemedy(d models.Diagnostic) string {
	return s.folder.short(models.Diagnostic{Text: d.Text, Remedy: d.Remedy}.Error())
}

// poseIn returns how she lies in a condition.
func poseIn(ctx context.Context, b *models.Boat, name string) viewer.Pose {
	condition, err := b.ConditionNamed(name)
	if err != nil {
		return viewer.Dry("Out of the water", "she has no such condition.")
	}
	study := b.Study(condition)
	if _, unknown := study.Load(); unknown != nil {
		return viewer.Dry("Out of the water", "she floats once her masses and their places are known.")
	}
	title := "As listed, without people"
	if name != "" {
		title = condition.Name
	}
	e, err := study.Equilibrium(ctx)
	if err != nil {
		return viewer.Dry(title, err.Error())
	}
	return viewer.Solved(title, attitude(e), e, false, nil)
}

// attitude says how she lies.
func attitude(e hydro.Equilibrium) string {
	if !e.Floats() {
		return fmt.Sprintf("%s, so there is no waterline to show.", e.State)
	}
	text := fmt.Sprintf("%s, %s, %s", e.State, doc.Mass(e.Kg), results.Attitude(e))
	if c := e.Clearance; c != nil {
		text += fmt.Sprintf("; lowest way in %s the water", doc.Length(c.Height).Toward("above", "under"))
	}
	return text + "."
}
