package workbench

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/request"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/models"
)

// onDisk is the boat file as it is saved.
type onDisk struct {
	Text     string `json:"text"`
	Revision string `json:"revision"` // empty if there is no such file
	Inputs   string `json:"inputs"`   // see [Server.inputs]
}

func revision(data []byte) string { return fmt.Sprintf("%x", sha256.Sum256(data)) }

// watch is asked every second, which also tells the page that the program still runs.
func (s *Server) watch(_ context.Context, d draft) (now onDisk, err error) {
	now.Inputs = s.inputs(d)
	_, data, err := s.folder.read(d.File)
	if errors.Is(err, fs.ErrNotExist) {
		return now, nil
	} else if err != nil {
		return now, err
	}
	now.Revision = revision(data)
	now.Text, err = yamlfile.Decode(data)
	return now, err
}

// inputs returns a text that changes when any file does that a draft rests on.
func (s *Server) inputs(d draft) string {
	path, err := s.folder.file(d.File, boatName)
	if err != nil {
		return ""
	}
	files := namedIn([]byte(d.Text), path)
	if s.folder.confine(d.File, files) != nil {
		return "out of reach"
	}
	if book, err := s.folder.file(d.Book, boatName); err == nil {
		files = append(files, models.Entry{Value: book})
	}
	var stamps []byte
	for _, f := range files {
		stamps = fmt.Appendln(stamps, stamp(f.Value))
	}
	return revision(stamps)
}

type saveRequest struct {
	draft
	Revision string `json:"revision"` // of the file that the edits were made to
}

type saved struct {
	Revision string `json:"revision"`
	Conflict bool   `json:"conflict"` // the file has changed since, so nothing was written
}

func (s *Server) save(ctx context.Context, r saveRequest) (saved, error) {
	s.saving.Lock()
	defer s.saving.Unlock()
	path, old, err := s.folder.read(r.File)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return saved{}, err
	case revision(old) != r.Revision:
		return saved{Conflict: true}, nil
	}
	data, err := s.encode(r.draft, old)
	if err != nil {
		return saved{}, err
	}
	return saved{Revision: revision(data)}, safefile.Replace(ctx, path, safefile.Bytes(data))
}

// encode returns what to write for a draft, in the encoding of the file that it came from.
func (s *Server) encode(d draft, old []byte) ([]byte, error) {
	data, err := yamlfile.Encode(old, d.Text)
	if err != nil {
		return nil, err
	}
	if _, err := yamlfile.Decode(data); err != nil {
		return nil, err
	}
	path := filepath.Join(string(s.folder), d.File)
	files := namedIn(data, path)
	if described, err := models.ParseDescription(data, path); err == nil {
		files = append(request.Files(described.Entries()), files...)
	}
	return data, s.folder.confine(d.File, files)
}

type keepRequest struct {
	draft
	Mine bool `json:"mine"` // keep the draft, and not the file on disk
}

// keep saves one side of a conflict under a new name, which it returns.
func (s *Server) keep(ctx context.Context, r keepRequest) (string, error) {
	_, data, err := s.folder.read(r.File)
	if err != nil {
		return "", err
	}
	stem, extension := split(r.File, boatName)
	path := s.folder.unused(stem+"-from-disk", extension)
	if r.Mine {
		path = s.folder.unused(stem+"-my-edits", extension)
		if data, err = s.encode(r.draft, data); err != nil {
			return "", err
		}
	}
	return filepath.Base(path), safefile.Create(ctx, path, safefile.Bytes(data))
}
