// Package terminal says messages on standard error, below which it keeps a progress bar.
package terminal

import (
	"io"
	"strings"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"

	"github.com/plimsoll-hull/plimsoll/internal/document"
)

const (
	patience = 700 * time.Millisecond // work that ends sooner shows no bar
	redraw   = 100 * time.Millisecond
	steps    = 1000
)

// Unmeasured is the share done of work whose length is not known.
const Unmeasured = -1

// Status writes messages to standard error and, if that is a terminal, a
// progress bar below them. It is safe for concurrent use.
type Status struct {
	w     io.Writer
	width int // 0 unless w is a terminal

	mu     sync.Mutex
	stage  string // empty when no work is under way
	done   float64
	timer  *time.Timer
	hidden int                      // writers that have the screen
	bar    *progressbar.ProgressBar // nil unless one is on the screen
}

// NewStatus returns a Status that writes to w.
func NewStatus(w io.Writer) *Status {
	s := &Status{w: w}
	if columns, ok := Columns(w); ok {
		s.width = columns
	}
	return s
}

// Say writes each line of text after a label such as "warning: ".
func (s *Status) Say(label, text string) {
	page := document.Page{Width: s.width}
	for line := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
		page.Hang(label, line)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.erase()
	// If standard error cannot be written, there is nowhere left to say so.
	_, _ = s.w.Write(page.Bytes())
}

// Aside keeps the bar off the screen while write runs, which may block for as
// long as it likes without holding up messages.
func (s *Status) Aside(write func()) {
	s.hide(+1)
	defer s.hide(-1)
	write()
}

func (s *Status) hide(change int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.hidden += change
	s.erase()
}

// Progress notes how much of a stage is done, from 0 to 1, or [Unmeasured].
func (s *Status) Progress(stage string, done float64) {
	if s.width == 0 {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if stage != s.stage {
		s.erase()
	}
	s.stage, s.done = stage, done
	if s.timer == nil {
		s.timer = time.AfterFunc(patience, s.draw)
	}
}

// Finish takes the bar away until more progress is noted.
func (s *Status) Finish() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.erase()
	if s.timer != nil {
		s.timer.Stop()
	}
	s.stage, s.timer = "", nil
}

func (s *Status) draw() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.timer == nil {
		return
	}
	s.timer.Reset(redraw)
	if s.hidden > 0 {
		return
	}
	if s.bar == nil {
		s.bar = s.newBar()
	}
	if s.done == Unmeasured {
		_ = s.bar.Add(1)
	} else {
		// An empty bar would not be drawn, and a full one would end itself.
		_ = s.bar.Set(min(max(int(s.done*steps), steps/100), steps-1))
	}
}

func (s *Status) newBar() *progressbar.ProgressBar {
	total := steps
	if s.done == Unmeasured {
		total = -1
	}
	return progressbar.NewOptions(total,
		progressbar.OptionSetWriter(s.w),
		progressbar.OptionSetDescription(document.Clean(s.stage)),
		progressbar.OptionSetWidth(s.width/4),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionSetElapsedTime(false),
		progressbar.OptionSetSpinnerChangeInterval(0))
}

func (s *Status) erase() {
	if s.bar != nil {
		_ = s.bar.Clear()
		s.bar = nil
	}
}
