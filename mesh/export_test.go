package mesh

import (
	"context"
	"io"
)

// ParseDecimal is open to the tests outside the package.
var ParseDecimal = parseDecimal

// ReadSmall reads in chunks of the given size, within limits that a test can reach.
func ReadSmall(r io.Reader, chunk int) (*File, error) {
	lim := usualLimits
	lim.chunk, lim.triangles, lim.line = chunk, 5000, 64<<10
	lim.file, lim.unpacked, lim.smallUnpacked = 4<<20, 2<<20, 1<<20
	lim.cadFile, lim.cad.Entities, lim.cad.Triangles = 1<<20, 5000, 100_000
	return readWithin(context.Background(), r, "hull.stl", ReadOptions{}, lim)
}
