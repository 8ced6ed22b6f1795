package document

import (
	"bytes"
	"io"
)

// ForExcel returns a writer that passes CSV on as Excel needs it: after a byte
// order mark, without which it is not read as UTF-8, and with CRLF line ends.
// No cell of [CSV] holds a line end of its own.
func ForExcel(w io.Writer) io.Writer { return &excelWriter{w: w, mark: "\ufeff"} }

type excelWriter struct {
	w    io.Writer
	mark string // until it has been written
}

func (e *excelWriter) Write(p []byte) (int, error) {
	if len(p) == 0 {
		return 0, nil
	}
	text := append([]byte(e.mark), bytes.ReplaceAll(p, []byte("\n"), []byte("\r\n"))...)
	if _, err := e.w.Write(text); err != nil {
		return 0, err
	}
	e.mark = ""
	return len(p), nil
}
