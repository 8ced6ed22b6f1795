package voltree

import (
	"context"
	"sync"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// mostRemembered bounds a memo at some hundreds of kilobytes.
const mostRemembered = 2048

// Memo keeps the immersions of one piece of work that cuts the same planes
// again, as the searches under one load all do while she is upright. It changes
// no result. It is safe for concurrent use, and nil keeps nothing.
type Memo struct {
	mu    sync.Mutex
	known map[cut]*Immersion
}

type cut struct {
	tree  *Tree
	plane mesh.Plane
}

type memoKey struct{}

// WithMemo returns a context whose work shares a new memo.
func WithMemo(ctx context.Context) context.Context {
	return context.WithValue(ctx, memoKey{}, &Memo{known: map[cut]*Immersion{}})
}

// MemoOf returns a context's memo, or nil.
func MemoOf(ctx context.Context) *Memo {
	m, _ := ctx.Value(memoKey{}).(*Memo)
	return m
}

// Immerse returns what [Tree.Immerse] does.
func (m *Memo) Immerse(t *Tree, p mesh.Plane) Immersion {
	if m == nil {
		return t.Immerse(p)
	}
	m.mu.Lock()
	im := m.known[cut{t, p}]
	m.mu.Unlock()
	if im == nil {
		im = new(t.Immerse(p))
		m.mu.Lock()
		defer m.mu.Unlock()
		if len(m.known) < mostRemembered {
			m.known[cut{t, p}] = im
		}
	}
	return *im
}
