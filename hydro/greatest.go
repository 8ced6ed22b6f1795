package hydro

import (
	"sync"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The greatest section is sought among stations evenly spaced along the hull.
const (
	// finestStations is how many spaces there are. A section of a hull that
	// tapers over her whole length is then within 0.1 % of the greatest.
	finestStations = 1024
	// firstStride is the spacing of those that are always looked at: 3 % of
	// her length, which is less than the chord of a fin keel.
	firstStride = finestStations / 32
)

// stations holds a vessel's sections, each cut when it is first needed. It is
// safe for concurrent use.
type stations struct {
	vessel *Vessel
	cuts   [finestStations + 1]struct {
		sync.Once
		*station
	}
}

func (s *stations) areaBelow(i int, p mesh.Plane) float64 {
	if i < 0 || i > finestStations {
		return 0
	}
	cut := &s.cuts[i]
	cut.Do(func() {
		hull, t := s.vessel.Hull.Bounds(), float64(i)/finestStations
		cut.station = s.vessel.station((1-t)*hull.Min.X + t*hull.Max.X)
	})
	return cut.areaBelow(p)
}

// greatest returns the area of the greatest section below p. It closes in on
// the best of the first stations by halving the stride.
func (s *stations) greatest(p mesh.Plane) float64 {
	best, most := 0, 0.0
	try := func(i int) {
		if area := s.areaBelow(i, p); area > most {
			best, most = i, area
		}
	}
	for i := 0; i <= finestStations; i += firstStride {
		try(i)
	}
	for stride := firstStride / 2; stride > 0; stride /= 2 {
		from := best
		try(from - stride)
		try(from + stride)
	}
	return most
}
