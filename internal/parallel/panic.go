package parallel

import (
	"fmt"
	"path"
	"runtime"
	"strings"
)

// Panic is a panic with the place where it began, which is otherwise lost when
// it passes from one goroutine to another.
type Panic struct {
	Cause string
	Place string // folder, file and line
}

func (p *Panic) Error() string { return fmt.Sprintf("%s, at %s", p.Cause, p.Place) }

// Caught describes the value of recover. The deferred function that recovered
// must call it directly.
func Caught(cause any) *Panic {
	if p, ok := cause.(*Panic); ok {
		return p
	}
	const ownFrames = 3 // Callers, Caught and the deferred function
	calls := make([]uintptr, 16)
	frames := runtime.CallersFrames(calls[:runtime.Callers(ownFrames, calls)])
	for {
		frame, more := frames.Next()
		if !more || !strings.HasPrefix(frame.Function, "runtime.") {
			place := fmt.Sprintf("%s/%s:%d", path.Base(path.Dir(frame.File)), path.Base(frame.File), frame.Line)
			return &Panic{Cause: fmt.Sprint(cause), Place: place}
		}
	}
}
