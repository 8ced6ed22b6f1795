package workbench

import (
	"context"
	"encoding/json"
	"net/http"
	"sync"
	"time"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
)

// largestCall leaves room for two texts of a boat file, escaped.
const largestCall = 8 * yamlfile.MaxSize

// message is one line of an answer: any number that tell of progress, and then a result or an error.
type message[Result any] struct {
	Stage  string  `json:"stage,omitempty"`
	Done   float64 `json:"done,omitempty"`
	Result *Result `json:"result,omitempty"`
	Error  string  `json:"error,omitempty"`
}

// call makes a handler of a function. The work ends when the page gives up the request.
func call[Request, Result any](work func(context.Context, Request) (Result, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var request Request
		if err := json.NewDecoder(http.MaxBytesReader(w, r.Body, largestCall)).Decode(&request); err != nil {
			http.Error(w, "The request cannot be read: "+err.Error(), http.StatusBadRequest)
			return
		}
		p := &progress{w: w, last: time.Now()}
		ctx := context.WithValue(r.Context(), progressKey{}, p)
		reply(p, func() (Result, error) { return work(ctx, request) })
	})
}

// reply sends the last line of an answer.
func reply[Result any](p *progress, work func() (Result, error)) {
	result, err := func() (_ Result, err error) {
		defer parallel.Recover(&err)
		return work()
	}()
	var line []byte
	if err == nil {
		line, err = json.Marshal(message[Result]{Result: &result})
	}
	if err != nil {
		line, _ = json.Marshal(message[Result]{Error: err.Error()}) // any text can be
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.send(line)
	p.ended = true
}

// progress tells the page of long work, a few times a second.
type progress struct {
	mu    sync.Mutex
	w     http.ResponseWriter
	last  time.Time
	ended bool
}

type progressKey struct{}

// reporter returns the function by which a call tells how much of a stage is done, from 0 to 1.
func reporter(ctx context.Context) func(stage string, done float64) {
	const interval = 100 * time.Millisecond
	p, _ := ctx.Value(progressKey{}).(*progress)
	return func(stage string, done float64) {
		if p == nil {
			return
		}
		p.mu.Lock()
		defer p.mu.Unlock()
		if line, err := json.Marshal(message[struct{}]{Stage: stage, Done: done}); err == nil && !p.ended && (done == 0 || time.Since(p.last) > interval) {
			p.send(line)
		}
	}
}

func (p *progress) send(line []byte) {
	p.w.Header().Set("Content-Type", "application/x-ndjson")
	_, _ = p.w.Write(append(line, '\n')) // it fails only if the page has gone
	_ = http.NewResponseController(p.w).Flush()
	p.last = time.Now()
}
