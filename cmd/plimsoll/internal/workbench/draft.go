package workbench

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/request"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// draft is a boat file as the page has it, with what she is to be rated by.
type draft struct {
	File      string `json:"file"`
	Text      string `json:"text"`
	Book      string `json:"book"`      // the id of one that is built in, or the name of a file in the folder
	Condition string `json:"condition"` // empty for the boat as listed
}

// boatOf builds the boat of a draft.
func (s *Server) boatOf(ctx context.Context, d draft) (*models.Boat, error) {
	described, err := s.describe(d)
	if err != nil {
		return nil, err
	}
	return s.builder.build(ctx, described)
}

// describe reads a draft, if all the files that it names are within reach.
func (s *Server) describe(d draft) (*models.Description, error) {
	path, err := s.folder.file(d.File, boatName)
	if err != nil {
		return nil, err
	}
	described, err := models.ParseDescription([]byte(d.Text), path)
	if err != nil {
		return nil, err
	}
	return described, s.folder.confine(d.File, request.Files(described.Entries()))
}

// request returns what a draft asks of her. Its book must be built in, or in the folder.
func (s *Server) request(d draft, b *models.Boat) (_ request.Request, err error) {
	book := cmp.Or(d.Book, rules.BookIDs()[0])
	if !slices.Contains(rules.BookIDs(), book) {
		if book, err = s.folder.file(book, boatName); err != nil {
			return request.Request{}, err
		}
	}
	return request.New(&b.Description, d.Condition, book)
}

func (s *Server) rate(ctx context.Context, d draft, b *models.Boat) (*rules.Rating, error) {
	asked, err := s.request(d, b)
	if err != nil {
		return nil, err
	}
	reporter(ctx)("rating", 0)
	return asked.Rate(ctx, b, 0)
}

// builder builds boats, and prepares a hull again only when it or its files have changed.
type builder struct {
	mu     sync.Mutex
	cache  *models.Cache
	stamps map[string]string // of the files that the cache may hold, by path
}

func (b *builder) build(ctx context.Context, d *models.Description) (*models.Boat, error) {
	return models.Build(ctx, d, models.Options{Cache: b.cacheFor(request.Files(d.Entries())), Digest: true, Progress: reporter(ctx)})
}

func (b *builder) cacheFor(files []models.Entry) *models.Cache {
	b.mu.Lock()
	defer b.mu.Unlock()
	now := map[string]string{}
	for _, f := range files {
		now[f.Value] = stamp(f.Value)
		if was, known := b.stamps[f.Value]; b.cache == nil || known && was != now[f.Value] {
			b.cache, b.stamps = &models.Cache{Exact: true}, map[string]string{}
		}
	}
	maps.Copy(b.stamps, now)
	return b.cache
}
