package main

import (
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
)

const (
	patience = 700 * time.Millisecond // work that ends sooner shows no bar
	redraw   = 100 * time.Millisecond
	steps    = 1000
)

// unmeasured is the share done of work whose length is not known.
const unmeasured = -1

// status writes messages to standard error and, if that is a terminal, a
// progress bar below them. It is safe for concurrent use.
type status struct {
	w     io.Writer
	width int // 0 unless w is a terminal

	mu     sync.Mutex
	stage  string // empty when no work is under way
	done   float64
	timer  *time.Timer
	hidden int                      // writers that have the screen
	bar    *progressbar.ProgressBar // nil unless one is on the screen
}

// newStatus returns a status that writes to w.
func newStatus(w io.Writer) *status {
	s := &status{w: w}
	if columns, ok := screenWidth(w); ok {
		s.width = columns
	}
	return s
}

// Say writes each line of text after a label such as "warning: ".
func (s *status) Say(label, text string) {
	page := doc.Page{Width: s.width}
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
func (s *status) Aside(write func()) {
	s.hide(+1)
	defer s.hide(-1)
	write()
}

func (s *status) hide(change int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.hidden += change
	s.erase()
}

// Progress notes how much of a stage is done, from 0 to 1, or [unmeasured].
func (s *status) Progress(stage string, done float64) {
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
func (s *status) Finish() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.erase()
	if s.timer != nil {
		s.timer.Stop()
	}
	s.stage, s.timer = "", nil
}

func (s *status) draw() {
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
	if s.done == unmeasured {
		_ = s.bar.Add(1)
	} else {
		// An empty bar would not be drawn, and a full one would end itself.
		_ = s.bar.Set(min(max(int(s.done*steps), steps/100), steps-1))
	}
}

func (s *status) newBar() *progressbar.ProgressBar {
	total := steps
	if s.done == unmeasured {
		total = -1
	}
	return progressbar.NewOptions(total,
		progressbar.OptionSetWriter(s.w),
		progressbar.OptionSetDescription(doc.Clean(s.stage)),
		progressbar.OptionSetWidth(s.width/4),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionSetElapsedTime(false),
		progressbar.OptionSetSpinnerChangeInterval(0))
}

func (s *status) erase() {
	if s.bar != nil {
		_ = s.bar.Clear()
		s.bar = nil
	}
}

// Longer lines than this are hard to read, however wide the window. It is also
// the width of text that goes to a file or a pipe.
const widest = 100

// screenWidth returns the width to which text for w should be wrapped, and whether
// w is a terminal.
func screenWidth(w io.Writer) (columns int, isTerminal bool) {
	f, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(f.Fd())) {
		return widest, false
	}
	columns, _, err := term.GetSize(int(f.Fd()))
	if err != nil || columns <= 0 {
		return widest, true
	}
	return min(columns, widest), true
}
