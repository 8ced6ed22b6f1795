package models

import (
	"slices"
	"sync"
)

// once holds a result that is worked out when it is first needed. A failure is
// not kept, since it may come of one caller's context.
type once[T any] struct {
	mu    sync.Mutex
	done  bool
	value T
}

func (o *once[T]) get(work func() (T, error)) (T, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	var err error
	if !o.done {
		o.value, err = work()
		o.done = err == nil
	}
	return o.value, err
}

// memo holds such a result for each of the keys that were last asked for.
type memo[K comparable, T any] struct {
	mu     sync.Mutex
	recent []*memoEntry[K, T] // the latest last
}

type memoEntry[K comparable, T any] struct {
	key K
	once[T]
}

// value is get for work that cannot fail.
func (m *memo[K, T]) value(key K, keep int, work func() T) T {
	value, _ := m.get(key, keep, func() (T, error) { return work(), nil })
	return value
}

// get returns the result for a key, and forgets all but the latest keep keys.
func (m *memo[K, T]) get(key K, keep int, work func() (T, error)) (T, error) {
	m.mu.Lock()
	entry := &memoEntry[K, T]{key: key}
	if i := slices.IndexFunc(m.recent, func(e *memoEntry[K, T]) bool { return e.key == key }); i >= 0 {
		entry = m.recent[i]
		m.recent = slices.Delete(m.recent, i, i+1)
	}
	m.recent = append(m.recent, entry)
	m.recent = slices.Delete(m.recent, 0, max(0, len(m.recent)-keep))
	m.mu.Unlock()
	return entry.get(work)
}
