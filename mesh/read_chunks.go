package mesh

import (
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

// A chunkWorker holds one chunk of a file at a time, and sees it through three
// steps. Only parse runs alongside the same step of other workers.
type chunkWorker interface {
	// fetch takes the next chunk of the file.
	fetch() (last bool, err error)
	parse()
	// merge adds the chunk to the whole, or returns the fault that parse found.
	merge() error
}

// maxWorkers is about where fetching and merging, which take turns, set the pace.
const maxWorkers = 8

// relay passes the chunks of a file through workers. They fetch and merge in
// the file's order, so neither the result nor the first error depends on how
// many there are.
type relay struct {
	source  *source
	mu      sync.Mutex    // held while fetching; guards ended and merged
	ended   bool          // no chunk is left
	merged  chan struct{} // closed when the chunk last fetched has been merged
	failure atomic.Pointer[error]
}

// inChunks reads the rest of s on as many workers as there are cores.
func inChunks(s *source, newWorker func() chunkWorker) error {
	r := relay{source: s, merged: make(chan struct{})}
	close(r.merged)
	workers := min(runtime.GOMAXPROCS(0), maxWorkers)
	if s.size != unknownSize {
		workers = int(min(int64(workers), 1+s.size/int64(s.limits.chunk)))
	}
	pool := make([]chunkWorker, workers)
	for i := range pool {
		pool[i] = newWorker()
	}
	return parallel.Each(s.ctx, workers, func(i int) error {
		for r.pass(pool[i]) {
		}
		if err := r.failure.Load(); err != nil {
			return *err
		}
		return nil
	})
}

// pass takes one chunk through w, and reports whether there was one.
func (r *relay) pass(w chunkWorker) bool {
	r.mu.Lock()
	unlock := sync.OnceFunc(r.mu.Unlock)
	defer unlock()
	if r.ended || r.failure.Load() != nil {
		return false
	}
	last, err := w.fetch()
	done := r.source.done()
	before, merged := r.merged, make(chan struct{})
	r.ended, r.merged = last || err != nil, merged
	unlock()
	defer close(merged)

	if err == nil {
		w.parse()
	}
	<-before
	if r.failure.Load() != nil {
		return false
	}
	if err == nil {
		err = w.merge()
	}
	if err != nil {
		r.failure.Store(&err)
		return false
	}
	r.source.report(done)
	return true
}
