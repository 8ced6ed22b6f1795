package workbench

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"net/url"
	"path/filepath"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/booklet"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
)

// document is a report or a drawing that has been made, and is held for the browser to fetch.
type document struct {
	format string
	data   []byte
}

var mediaTypes = map[string]string{"html": "text/html; charset=utf-8", "pdf": "application/pdf", "svg": "image/svg+xml", "png": "image/png"}

type documentRequest struct {
	draft
	Kind   string `json:"kind"` // report, booklet, or the name of a view
	Format string `json:"format"`
}

// document makes one, and returns its address from the page's own.
func (s *Server) document(ctx context.Context, r documentRequest) (string, error) {
	const kept = 16
	if mediaTypes[r.Format] == "" {
		return "", fmt.Errorf("%q is not a format", r.Format)
	}
	var out bytes.Buffer
	if err := s.write(ctx, &out, r); err != nil {
		return "", errors.New(sentence(s.faultsIn(err)[0].Text))
	}
	stem, _ := split(r.File, boatName)
	id := s.documents.add(document{r.Format, out.Bytes()}, kept, nil)
	return "documents/" + id + "/" + url.PathEscape(stem+"-"+r.Kind+"."+r.Format), nil
}

func (s *Server) write(ctx context.Context, w io.Writer, r documentRequest) error {
	if r.Kind != "report" && r.Kind != "booklet" {
		return s.draw(ctx, w, r)
	}
	b, err := s.savedBoat(ctx, r.draft)
	if err != nil {
		return err
	}
	if r.Kind == "booklet" {
		return s.booklet(ctx, w, r, b)
	}
	rating, err := s.rate(ctx, r.draft, b)
	if err != nil {
		return err
	}
	reporter(ctx)("writing the report", 0)
	return render.Report(ctx, w, render.Subject{Rating: rating}, render.ReportOptions{Version: s.version, PDF: r.Format == "pdf"})
}

// booklet checks her against the chosen book, if it is one for conditions of loading.
func (s *Server) booklet(ctx context.Context, w io.Writer, r documentRequest, b *models.Boat) error {
	asked, err := s.request(r.draft, b)
	if err != nil {
		return err
	}
	opt := booklet.Options{Version: s.version}
	if asked.Book().Text != "" {
		opt.Books = asked.Books
	}
	made, err := booklet.Make(ctx, b, opt)
	if err != nil {
		return err
	}
	return made.Write(ctx, w, r.Format == "pdf")
}

// savedBoat builds a draft from its files, with nothing from the cache, since what is signed gives their digests.
func (s *Server) savedBoat(ctx context.Context, d draft) (*models.Boat, error) {
	_, data, err := s.folder.read(d.File)
	if err != nil {
		return nil, err
	}
	if text, _ := yamlfile.Decode(data); text != d.Text {
		return nil, errors.New("the boat file on disk is not as shown here: save it first")
	}
	d.Text = string(data)
	described, err := s.describe(d)
	if err != nil {
		return nil, err
	}
	return models.Build(ctx, described, models.Options{Digest: true, Progress: reporter(ctx)})
}

func (s *Server) draw(ctx context.Context, w io.Writer, r documentRequest) error {
	view, err := render.ParseView(r.Kind)
	if err != nil {
		return err
	}
	b, err := s.boatOf(ctx, r.draft)
	if err != nil {
		return err
	}
	if only := view.Book(); only != nil {
		r.Book, r.Condition = only.ID, ""
	}
	asked, err := s.request(r.draft, b)
	if err != nil {
		return err
	}
	reporter(ctx)("drawing", 0)
	subject, err := asked.Subject(ctx, b, view)
	if err != nil {
		return err
	}
	return render.Draw(ctx, w, subject, view, render.Format(r.Format))
}

// documentPolicy gives a report its own scripts and styles, but not the page's origin.
const documentPolicy = "sandbox allow-scripts allow-modals; default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; " +
	"img-src data:; font-src data:; frame-ancestors 'none'"

func (s *Server) sendDocument(w http.ResponseWriter, r *http.Request) {
	d, found := s.documents.get(r.PathValue("id"))
	if !found {
		http.Error(w, "This document is no longer held: make it again in the workbench.", http.StatusNotFound)
		return
	}
	w.Header().Set("Content-Type", mediaTypes[d.format])
	w.Header().Set("Content-Security-Policy", documentPolicy)
	if d.format == "pdf" { // a browser's own viewer does not run in a sandbox
		w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": filepath.Base(r.PathValue("name"))}))
	}
	_, _ = w.Write(d.data) // it fails only if the browser has gone
}
