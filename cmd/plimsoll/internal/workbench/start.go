package workbench

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"slices"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/starter"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// contents is what there is to choose from.
type contents struct {
	Folder  string         `json:"folder"`
	Boat    string         `json:"boat"` // the one named on the command line
	Hull    string         `json:"hull"` // likewise
	Boats   []string       `json:"boats,omitempty"`
	Hulls   []string       `json:"hulls,omitempty"`
	Samples []string       `json:"samples"`
	Books   []option       `json:"books"`
	Views   []option       `json:"views"`
	Keys    []models.Entry `json:"keys"`
}

type option struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

func (s *Server) start(context.Context, struct{}) (contents, error) {
	c := contents{Folder: string(s.folder), Samples: models.SampleNames(), Keys: blank()}
	if boatName.MatchString(s.first) {
		c.Boat = s.first
	} else {
		c.Hull = s.first
	}
	for _, id := range rules.BookIDs() {
		if book, err := rules.LoadBook(id); err == nil {
			c.Books = append(c.Books, option{id, book.Title})
		}
	}
	for _, v := range render.Views() {
		c.Views = append(c.Views, option{string(v), v.Summary()})
	}
	entries, err := os.ReadDir(string(s.folder))
	for _, e := range entries {
		_, data, _ := s.folder.read(e.Name()) // what cannot be read is not offered
		typed, unparsed := yamlfile.Browse(data)
		switch _, notHull := s.folder.file(e.Name(), hullName); {
		case notHull == nil:
			c.Hulls = append(c.Hulls, e.Name())
		case typed.Key("book").Stated():
			c.Books = append(c.Books, option{e.Name(), e.Name()})
		case typed.Key("hull").Stated(), unparsed != nil:
			c.Boats = append(c.Boats, e.Name())
		}
	}
	return c, err
}

// sample writes a sample's files, and returns the name of her boat file.
func (s *Server) sample(ctx context.Context, name string) (string, error) {
	path := s.folder.unused(name, ".yaml")
	return filepath.Base(path), starter.WriteSample(ctx, name, path, s.folder.unused(name, ".stl"))
}

// upload puts a hull in the folder, and answers with the name that it got. The
// reader sees every byte on its way to the disk, so its limits are the upload's.
func (s *Server) upload(w http.ResponseWriter, r *http.Request) {
	reply(&progress{w: w}, func() (string, error) {
		name := r.URL.Query().Get("name")
		if _, err := s.folder.file(name, hullName); err != nil {
			return "", err
		}
		path := s.folder.unused(split(name, hullName))
		return filepath.Base(path), safefile.Create(r.Context(), path, func(file io.Writer) error {
			const mostUnread = 1 << 20 // bytes after the end of the mesh
			copied := io.TeeReader(r.Body, file)
			if _, err := mesh.Read(r.Context(), copied, name, mesh.ReadOptions{}); err != nil {
				return err
			}
			if _, err := io.CopyN(io.Discard, copied, mostUnread); !errors.Is(err, io.EOF) {
				return errors.Join(fmt.Errorf("%s does not end where its mesh does: export it again", name), err)
			}
			return nil
		})
	})
}

// bareHull is a hull that has no boat file yet, with what the user has said of it.
type bareHull struct {
	Name       string `json:"name"`
	Units      string `json:"units"`
	Up         string `json:"up"`
	Bow        string `json:"bow"`
	Propulsion string `json:"propulsion"`
	Zone       string `json:"zone"`
}

func (s *Server) buildBare(ctx context.Context, h bareHull) (*models.Description, *models.Boat, error) {
	path, err := s.folder.file(h.Name, hullName)
	if err != nil {
		return nil, nil, err
	}
	settings := slices.DeleteFunc([]models.Setting{
		{Key: "hull.units", Value: h.Units}, {Key: "hull.up", Value: h.Up}, {Key: "hull.bow", Value: h.Bow},
		{Key: "propulsion", Value: h.Propulsion}, {Key: "zone", Value: h.Zone}, {Key: "positions", Value: string(models.PositionsBoat)},
	}, func(s models.Setting) bool { return s.Value == "" })
	d, err := models.DescribeWith(path, settings)
	if err != nil {
		return nil, nil, err
	}
	boat, err := s.builder.build(ctx, d)
	if err != nil {
		err = errors.New(s.folder.short(err.Error()))
	}
	return d, boat, err
}

// previewed is a bare hull as it would be taken.
type previewed struct {
	Units string `json:"units"`
	Up    string `json:"up"`
	Bow   string `json:"bow"`
	// Unsure is set if her size suits other units too.
	Unsure bool  `json:"unsure"`
	Scene  scene `json:"scene"`
}

func (s *Server) preview(ctx context.Context, h bareHull) (previewed, error) {
	_, b, err := s.buildBare(ctx, h)
	if err != nil {
		return previewed{}, err
	}
	return previewed{string(b.Hull.Units), string(b.Hull.Up), string(b.Hull.Bow), b.UnitsSource == models.InDoubt, s.sceneOf(ctx, b)}, nil
}

// create writes a boat file for a bare hull, and returns its name.
func (s *Server) create(ctx context.Context, h bareHull) (string, error) {
	d, boat, err := s.buildBare(ctx, h)
	if err != nil {
		return "", err
	}
	stem, _ := split(h.Name, hullName)
	path := s.folder.unused(stem, ".yaml")
	return filepath.Base(path), starter.Write(ctx, path, d, boat)
}
