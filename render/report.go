package render

import (
	"bytes"
	"cmp"
	"context"
	_ "embed" // for the report's template, style and script
	"errors"
	"html/template"
	"io"
	"strings"
	"sync"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
)

var (
	//go:embed assets/report.html
	reportHTML string
	//go:embed assets/report.css
	reportCSS string
	//go:embed assets/viewer.js
	viewerJS string
)

var reportTemplate = sync.OnceValues(func() (*template.Template, error) {
	return template.New("report").Funcs(template.FuncMap{"symbols": withSubscripts}).Parse(reportHTML)
})

// drawingBytes is the most that a report's drawings may take together. With the
// 3-D view's mesh it keeps the file under 3 MB.
const drawingBytes = 2_000_000

// ReportOptions are what [Report] takes beside its subject.
type ReportOptions struct {
	Version string // of the program, as it is to be printed
}

// Report writes a boat's report as one HTML file that needs no network
// and prints on A4. It has a signature block only if the rating is final, is
// above 0, and is not below the number of persons that was assessed. A boat
// that cannot be rated gets the error of [rules.Rate].
//
// The same subject gives the same bytes, wherever her files lie. Build the boat
// with [models.Options.Digest] for the report to hold each mesh's SHA-256.
func Report(ctx context.Context, w io.Writer, given Subject, opt ReportOptions) error {
	s, err := given.solvedFor(ctx, Perspective) // for the cover
	if err != nil || s.Rating == nil {
		return cmp.Or(err, s.Unrated)
	}
	r := newReport(s, opt)
	if r.Scene, err = newScene(ctx, s.Rating); err != nil {
		return err
	}
	if err := r.draw(ctx, s); err != nil {
		return err
	}
	t, err := reportTemplate()
	if err != nil {
		return err
	}
	var out bytes.Buffer
	if err := t.Execute(&out, r); err != nil {
		return err
	}
	_, err = out.WriteTo(w)
	return err
}

// report is all that the template shows, in the order that it does.
type report struct {
	Name, Byline         string
	Footer               template.CSS
	Verdict              verdict
	Assessed             string
	Particulars, Missing table
	Warnings             []string
	Picture              template.HTML

	Criteria   []criterionEntry
	SWL        table
	Advice     []adviceEntry
	Scene      scene
	Conditions table
	Drawings   []drawingEntry

	Inputs             []table
	Inlets             table
	Repairs, Measuring []string
	Readings           table
	NotCovered         []string
	Program            string
	Files              []fileEntry
	Details            models.ReportDetails

	Style  template.CSS
	Script template.JS

	paths paths
}

type drawingEntry struct {
	View   View
	Title  string
	SVG    template.HTML
	Absent string // why there is no SVG
}

func newReport(s subject, opt ReportOptions) *report {
	b, rating, paths := s.Boat, s.Rating, pathsOf(s.Boat)
	r := &report{
		Name:        s.boatName(),
		Verdict:     verdictOn(rating),
		Assessed:    persons(rating.Assessed),
		Particulars: particulars(s),
		Missing:     missingTable(rating, paths),
		Warnings:    paths.within(rating.Warnings...),
		Criteria:    criterionEntries(rating),
		SWL:         swlTable(rating),
		Advice:      adviceEntries(rating),
		Conditions:  conditionTable(rating),
		Inputs:      inputTables(rating, paths),
		Inlets:      inletTable(b),
		Measuring:   b.Survey.Notes,
		Readings:    readingTable(rating),
		NotCovered:  rating.NotCovered,
		Program:     strings.TrimSpace("Plimsoll " + sheet.Plain(opt.Version)),
		Files:       fileEntries(b, paths),
		Details: models.ReportDetails{
			Author: sheet.Plain(b.Report.Author), Organisation: sheet.Plain(b.Report.Organisation),
			Number: sheet.Plain(b.Report.Number), Date: sheet.Plain(b.Report.Date),
		},
		Style: template.CSS(reportCSS), Script: template.JS(viewerJS),
		paths: paths,
	}
	for _, repair := range b.Envelope.Repairs {
		r.Repairs = append(r.Repairs, repair.Text)
	}
	r.Byline = joinGiven(" · ", r.Details.Number, r.Details.Date, r.Details.Author, r.Details.Organisation)
	r.Footer = cssString(joinGiven(" · ", r.Verdict.Running, sheet.Style{Size: 8}.Shorten(joinGiven(" · ", r.Name, r.Details.Number), 230)))
	return r
}

// draw adds each view, or the reason for its absence.
func (r *report) draw(ctx context.Context, s subject) error {
	picture, err := portrait(ctx, s)
	if err != nil {
		return err
	}
	var cover strings.Builder
	if err := picture.WriteSVG(&cover); err != nil {
		return err
	}
	room := drawingBytes
	if cover.Len() < room/4 {
		r.Picture = template.HTML(cover.String())
		room -= cover.Len()
	}
	for _, v := range Views() {
		var svg strings.Builder
		entry := drawingEntry{View: v, Title: v.entry().title}
		var missing *MissingError
		switch err := Draw(ctx, &svg, Subject{Rating: s.Rating}, v, SVG); {
		case errors.As(err, &missing):
			entry.Absent = r.paths.within(missing.Why)[0]
		case err != nil:
			return err
		case svg.Len() > room:
			entry.Absent = "it has too much detail for this file; make it with plimsoll draw --view " + string(v)
		default:
			room -= svg.Len()
			entry.SVG = template.HTML(svg.String()) // the SVG writer has escaped all text
		}
		r.Drawings = append(r.Drawings, entry)
	}
	return nil
}
