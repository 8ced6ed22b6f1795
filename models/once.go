package models

import (
	"context"
	"sync"
)

// once holds a result that is worked out when it is first needed. Work that a
// context cuts short is not kept, so that the next caller starts it again.
type once[T any] struct {
	mu    sync.Mutex
	done  bool
	value T
	err   error
}

func (o *once[T]) get(ctx context.Context, work func() (T, error)) (T, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.done {
		o.value, o.err = work()
		o.done = ctx.Err() == nil
	}
	return o.value, o.err
}

// memo holds such a result for each key.
type memo[K comparable, T any] struct {
	mu      sync.Mutex
	results map[K]*once[T]
}

func (m *memo[K, T]) get(ctx context.Context, key K, work func() (T, error)) (T, error) {
	m.mu.Lock()
	if m.results == nil {
		m.results = map[K]*once[T]{}
	}
	result := m.results[key]
	if result == nil {
		result = &once[T]{}
		m.results[key] = result
	}
	m.mu.Unlock()
	return result.get(ctx, work)
}
