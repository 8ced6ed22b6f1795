package batch

import (
	"context"
	"sync"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Meshes reads each file once for all the jobs that share it. The zero value is ready for use.
type Meshes struct {
	mu    sync.Mutex
	files map[string]func() (*mesh.File, error)
}

// Read is like [mesh.ReadFile]. The first call for a path settles its options.
func (m *Meshes) Read(ctx context.Context, path string, opt mesh.ReadOptions) (*mesh.File, error) {
	m.mu.Lock()
	if m.files == nil {
		m.files = map[string]func() (*mesh.File, error){}
	}
	if m.files[path] == nil {
		m.files[path] = sync.OnceValues(func() (*mesh.File, error) { return mesh.ReadFile(ctx, path, opt) })
	}
	read := m.files[path]
	m.mu.Unlock()
	return read()
}
