package workbench

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
)

type sheetRequest struct {
	draft
	Sheet string `json:"sheet"`
}

const noInlets = "none: no opening is known"

// sheet returns some tables as HTML, in which the user's text is escaped.
func (s *Server) sheet(ctx context.Context, r sheetRequest) (string, error) {
	blocks, err := s.tables(ctx, r)
	if err != nil {
		return "", errors.New(sentence(s.faultsIn(err)[0].Text))
	}
	return doc.Fragment(blocks...)
}

func (s *Server) tables(ctx context.Context, r sheetRequest) ([]doc.Block, error) {
	b, err := s.boatOf(ctx, r.draft)
	if err != nil {
		return nil, err
	}
	if r.Sheet == "checks" {
		return s.checkSheet(ctx, r.draft, b)
	}
	tables := map[string]func(context.Context, *models.Study) ([]doc.Block, error){
		"gz": leverSheet, "weights": weightSheet, "hydrostatics": floatSheet,
	}[r.Sheet]
	condition, err := b.ConditionNamed(r.Condition)
	if err != nil || tables == nil {
		return nil, cmp.Or(err, fmt.Errorf("there is no sheet %q", r.Sheet))
	}
	study := b.Study(condition)
	if r.Sheet != "weights" {
		study = b.AssumeOpen().Study(condition) // as the picture, the drawings and the rating take her
	}
	blocks, err := tables(ctx, study)
	if err != nil {
		return nil, err
	}
	return append(s.preface(ctx, b, study), blocks...), nil
}

// preface names the condition of a study of b, with what was assumed and what the commands would warn of.
func (s *Server) preface(ctx context.Context, b *models.Boat, study *models.Study) []doc.Block {
	blocks := []doc.Block{doc.Say("Condition: %s.", study.Condition.Name).In(doc.Soft)}
	if len(study.Boat.Inlets) > len(b.Inlets) {
		blocks = append(blocks, doc.Say("Her deck is not stated, so she floods at her deck line, as with hull.deck: open.").In(doc.Soft))
	}
	return append(blocks, s.warnOf(b, results.Awash(ctx, study)...)...)
}

// warnOf gives a paragraph to each of a boat's warnings, and to some more.
func (s *Server) warnOf(b *models.Boat, more ...string) []doc.Block {
	return doc.Each(append(doc.Each(b.Diagnostics, s.withRemedy), more...), func(text string) doc.Block {
		return doc.Paragraph{Text: doc.Text("Warning: " + words.Stopped(text)).Toned(doc.Caution)}
	})
}

func (s *Server) checkSheet(ctx context.Context, d draft, b *models.Boat) ([]doc.Block, error) {
	asked, err := s.request(d, b)
	if err != nil {
		return nil, err
	}
	compliance, err := asked.Check(ctx, b, false)
	if err != nil {
		return nil, err
	}
	return slices.Concat([]doc.Block{results.CheckHeadline(compliance).In(doc.Large)}, s.warnOf(b), results.Checks(compliance, false)), nil
}

func leverSheet(ctx context.Context, s *models.Study) ([]doc.Block, error) {
	side, err := s.WorseSide(ctx)
	if err != nil {
		return nil, err
	}
	heels := results.WholeCurve(side)
	curve, err := s.Levers(ctx, heels)
	if err != nil {
		return nil, err
	}
	if curve.Sunk {
		return []doc.Block{doc.Say("%s", results.State(s, hydro.Equilibrium{State: hydro.Sunk}))}, nil
	}
	_, otherSide, err := results.OtherSide(ctx, s, side, curve)
	if err != nil {
		return nil, err
	}
	multihull, err := results.Multihull(ctx, s, side)
	levers := doc.Table{
		Title: "Righting levers, to " + side.String(),
		Rows:  doc.Each(curve.Rows, func(l hydro.Lever) doc.Row { return results.Lever(l, s.Kg()) }),
	}
	if lacking := len(heels) - len(curve.Rows); lacking > 0 {
		levers.Note = doc.Text(fmt.Sprintf("%d of the %d heels have no row: she has no stable trim there.", lacking, len(heels)))
	}
	return append(multihull, results.Curve(s, curve, noInlets, otherSide), levers), err
}

func weightSheet(_ context.Context, s *models.Study) ([]doc.Block, error) {
	_, blocks, err := results.Aboard(s)
	return blocks, err
}

func floatSheet(ctx context.Context, s *models.Study) ([]doc.Block, error) {
	e, blocks, err := results.Afloat(ctx, s, noInlets)
	if err != nil {
		return nil, err
	}
	multihull, err := results.Multihull(ctx, s, results.SideOf(e.Heel))
	return slices.Concat([]doc.Block{doc.Say("%s", results.State(s, e))}, blocks, multihull), err
}
