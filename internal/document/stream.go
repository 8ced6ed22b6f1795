package document

import (
	"context"
	"io"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

// batchRows is how many rows are solved and written together: enough to make
// the hand-over cheap, and few enough to stay in the cache.
const batchRows = 500

// Stream is a table that may be too long to hold. In JSON it is the list "rows".
type Stream struct {
	Count int
	Like  Row // any row, for its keys
	// Solve returns some of the rows. It is called on all cores.
	Solve func(ctx context.Context, from, to int) ([]Row, error)
	// Legend is said below rows of which any has a [Mark].
	Legend string
}

// Solved returns a stream of items that are at hand.
func Solved[T any](items []T, row func(T) Row) *Stream {
	return &Stream{Count: len(items), Like: row(*new(T)), Solve: func(_ context.Context, from, to int) ([]Row, error) {
		return Each(items[from:to], row), nil
	}}
}

// write writes a listing of the rows, a batch at a time. Nothing is written if
// the first batch fails. A nil stream has no rows.
func (s *Stream) write(ctx context.Context, w io.Writer, l Listing) error {
	unwritten := l.Head
	if s != nil {
		err := parallel.InOrder(ctx, (s.Count+batchRows-1)/batchRows, func(ctx context.Context, i int) ([]byte, error) {
			rows, err := s.Solve(ctx, i*batchRows, min(s.Count, (i+1)*batchRows))
			if err != nil {
				return nil, err
			}
			return l.Rows(i*batchRows, rows), nil
		}, func(i int, batch []byte) error {
			if i == 0 {
				batch, unwritten = append(unwritten, batch...), nil
			}
			_, err := w.Write(batch)
			return err
		})
		if err != nil {
			return err
		}
	}
	if l.Foot != nil {
		unwritten = append(unwritten, l.Foot()...)
	}
	_, err := w.Write(unwritten)
	return err
}
