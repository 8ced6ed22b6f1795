package main

import (
	"context"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/batch"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/output"
)

// batchRows is how many rows are solved and printed together: enough to make
// the hand-over cheap, and few enough to stay in the cache.
const batchRows = 500

// stream solves and prints n rows, a batch at a time, so that a table of any
// length needs little memory. Nothing is printed if the first batch fails.
func stream[Row any](ctx context.Context, a *app, table *output.Rows[Row], n int,
	solve func(ctx context.Context, from, to int) ([]Row, error),
) error {
	batches := max(1, (n+batchRows-1)/batchRows)
	head := table.Head()
	err := batch.InOrder(ctx, batches, func(ctx context.Context, i int) ([]byte, error) {
		rows, err := solve(ctx, i*batchRows, min(n, (i+1)*batchRows))
		if err != nil {
			return nil, err
		}
		return table.Batch(i*batchRows, rows), nil
	}, func(i int, text []byte) error {
		defer a.status.Progress("rows", float64(i+1)/float64(batches))
		if i == 0 {
			return a.print(head, text)
		}
		return a.print(text)
	})
	if err != nil {
		return err
	}
	return a.print(table.Tail())
}
