package hydro

import "math"

// strides holds the longest steps that the searches take, in degrees. The
// searches shorten them wherever the samples leave a doubt, so they need only
// be short enough that a whole feature cannot pass unseen.
type strides struct {
	heel, trim float64 // from upright and from level; they lengthen from there
	mostHeel   float64
	// curve is the spacing of the positions that carry a curve. Rows and angles
	// are solved from these, so they do not depend on each other.
	curve float64
}

// mostStrides ends a march that slopes far from the truth have slowed to a
// crawl. One across the whole range takes under a hundred.
const mostStrides = 5000

// intactStrides can be long because the area under GZ checks each step in heel.
var intactStrides = strides{heel: 10, trim: 2, mostHeel: 10, curve: 5}

// swampedStrides returns the steps for a swamped vessel. Her levers change
// their course once tilting has spilt as much water as her net displacement,
// which may be in a fraction of a degree.
func (s *solver) swampedStrides() strides {
	const shortest, mostHeel, mostTrim, curve = 0.02, 3, 1, 0.5
	size := s.bounds.Size()
	depth := s.kg / s.vessel.Density / (size.X * size.Y)
	stride := func(span, most float64) float64 {
		spillsAll := depth / (span / 2) / radiansPerDegree
		return min(max(spillsAll/3, shortest), most)
	}
	return strides{heel: stride(size.Y, mostHeel), trim: stride(size.X, mostTrim), mostHeel: mostHeel, curve: curve}
}

// inHeel returns the longest step in heel from a heel.
func (s strides) inHeel(from Degrees) float64 {
	return min(max(s.heel, math.Abs(float64(from))/3), s.mostHeel)
}

// inTrim returns the longest step in trim from a trim.
func (s strides) inTrim(from Degrees) float64 {
	return max(s.trim, math.Abs(float64(from))/4)
}
