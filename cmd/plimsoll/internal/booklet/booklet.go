package booklet

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// Options are what [Make] takes beside the boat.
type Options struct {
	Books    []*rules.Book // against which each condition is checked; there may be none
	Imperial bool
	Version  string   // of the program, as it is to be printed
	Changes  []string // what was given beside her files, and so is in no digest
}

// Booklet is one that is ready to be written.
type Booklet struct {
	// Fails is set if a condition is unsafe, or is not shown to meet one of the books.
	Fails bool
	// Notices say why it cannot be signed, a line each. It can if there are none.
	Notices []string
	// Keys are those of a boat file that would settle what is provisional.
	Keys []string

	document *doc.Document
}

// Write writes it as pages of A4 in PDF, or else as one file of HTML that needs no network.
func (b *Booklet) Write(ctx context.Context, w io.Writer, pdf bool) error {
	if pdf {
		return doc.PDF{}.Write(ctx, w, b.document)
	}
	return doc.HTML{}.Write(ctx, w, b.document)
}

// maker holds what the chapters are made from.
type maker struct {
	Options
	stated   *models.Boat
	boat     *models.Boat // taken as open wherever her deck is not stated, as every rule takes her
	studies  []*models.Study
	loadings []loading
	checked  *rules.Compliance // nil without books
	wording
}

// Make solves every condition of a boat. It is an error if the load of one is
// unknown. Build her with [models.Options.Digest] for each mesh to have its SHA-256.
func Make(ctx context.Context, b *models.Boat, opt Options) (*Booklet, error) {
	m := &maker{Options: opt, stated: b, boat: b.AssumeOpen(), wording: wordingFor(b)}
	for _, c := range m.boat.AllConditions() {
		study := m.boat.Study(c)
		if _, err := study.Load(); err != nil {
			return nil, err
		}
		m.studies = append(m.studies, study)
	}
	if err := m.solve(ctx); err != nil {
		return nil, err
	}
	chapters, err := m.chapters(ctx)
	if err != nil {
		return nil, err
	}
	notices := m.notices()
	body := slices.Concat(chapters, m.rulesChapter(), m.filesChapter(notices))
	return &Booklet{
		Fails:   slices.ContainsFunc(notices, func(n notice) bool { return n.fails }),
		Notices: doc.Each(notices, func(n notice) string { return n.line(opt.Imperial) }),
		Keys:    m.settlingKeys(),
		document: &doc.Document{
			Kind: "Stability booklet", Title: m.name(), Issue: doc.Issue(b.Report), Standing: m.standing(notices), Imperial: opt.Imperial,
			Blocks: append(m.cover(notices, body), body...),
		},
	}, nil
}

func (m *maker) solve(ctx context.Context) error {
	m.loadings = make([]loading, len(m.studies))
	err := parallel.Each(ctx, len(m.studies), func(i int) (err error) {
		if m.loadings[i], err = solve(ctx, m.studies[i]); err != nil {
			return fmt.Errorf("condition %q: %w", m.studies[i].Condition.Name, err)
		}
		return nil
	})
	if err == nil && len(m.Books) > 0 {
		m.checked, err = rules.CheckConditions(ctx, m.stated, rules.CheckOptions{Books: m.Books})
	}
	return err
}

// chapters makes, side by side, those that solve or draw something.
func (m *maker) chapters(ctx context.Context) ([]doc.Block, error) {
	type chapter = func(context.Context) ([]doc.Block, error)
	all := []chapter{m.particularsChapter}
	for i := range m.loadings {
		all = append(all, func(ctx context.Context) ([]doc.Block, error) { return m.conditionChapter(ctx, i) })
	}
	all = append(all, m.hydrostaticsChapter, m.crossCurvesChapter, m.tanksChapter, m.floodingChapter)
	made := make([][]doc.Block, len(all))
	err := parallel.Each(ctx, len(all), func(i int) (err error) {
		made[i], err = all[i](ctx)
		return err
	})
	return slices.Concat(made...), err
}

// picture draws a view of her in all her conditions.
func (m *maker) picture(ctx context.Context, v render.View) (doc.Drawing, error) {
	return render.Picture(ctx, v, m.Imperial, m.studies...)
}

func (m *maker) name() string {
	return cmp.Or(m.boat.Name, filepath.Base(cmp.Or(m.boat.Path, m.boat.Hull.File)))
}
