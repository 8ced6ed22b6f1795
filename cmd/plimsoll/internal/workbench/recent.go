package workbench

import (
	"crypto/rand"
	"slices"
	"sync"
)

// recent holds the latest few things that the page may ask for again, each by an id.
type recent[T any] struct {
	mu   sync.Mutex
	kept []kept[T]
}

type kept[T any] struct {
	id    string
	value T
}

// add keeps a value and forgets all but the latest most. If same is given, it
// returns the id of any value that is so, and keeps that one instead.
func (r *recent[T]) add(value T, most int, same func(T) bool) string {
	r.mu.Lock()
	defer r.mu.Unlock()
	k := kept[T]{rand.Text(), value}
	if i := slices.IndexFunc(r.kept, func(k kept[T]) bool { return same != nil && same(k.value) }); i >= 0 {
		k = r.kept[i]
		r.kept = slices.Delete(r.kept, i, i+1)
	}
	r.kept = append(slices.Delete(r.kept, 0, max(0, len(r.kept)+1-most)), k)
	return k.id
}

func (r *recent[T]) get(id string) (value T, found bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	i := slices.IndexFunc(r.kept, func(k kept[T]) bool { return k.id == id })
	if i < 0 {
		return value, false
	}
	return r.kept[i].value, true
}
