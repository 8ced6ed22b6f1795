package offsets

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// fairSections fairs each section, and finds the points that go together along
// the hull: those of one number if all sections have equally many, and otherwise
// those at one share of the girth.
func (t *table) fairSections(stations []station) (*frame, error) {
	fromKeel(stations)
	count, most, alike := 0, 0, true
	for _, s := range stations {
		if n := len(s.points); n > 1 {
			count, most, alike = n, max(most, n), alike && (count == 0 || count == n)
		}
	}
	if most == 0 {
		return nil, errNoLayout
	}
	breadth, depth := sizeOf(stations)
	t.warnOfUnfairLines(stations, alike)
	f := &frame{}
	for _, s := range stations {
		if err := checkSimple(s.points); err != nil {
			return nil, err
		}
		t.warnOfSpikes(s.points, max(breadth, depth))
		if t.sharpChines {
			markChines(s.points)
		}
		steps := (sectionSteps + most - 2) / (most - 1) * (most - 1)
		places := evenPlaces(len(s.points), steps)
		if !alike {
			steps = max(2*sectionSteps, 2*most)
			s.points = withoutDeadwood(s.points)
			places = placesByGirth(s.points, steps)
		}
		section := fairSection(s.points, places, steps)
		t.doubtRounding(s.points, places, section, breadth)
		f.add(s.x.value, section)
	}
	if !alike {
		t.warnOfUnfairPoints(stations, f)
	}
	return f, nil
}

func sizeOf(stations []station) (breadth, depth float64) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, s := range stations {
		for _, p := range s.points {
			breadth, low, high = max(breadth, p.y.value), min(low, p.z.value), max(high, p.z.value)
		}
	}
	return breadth, high - low
}

// withoutDeadwood drops the points on the centreline below where a section leaves it.
func withoutDeadwood(points []point) []point {
	return points[max(slices.IndexFunc(points, func(p point) bool { return p.y.value > 0 })-1, 0):]
}

func evenPlaces(points, steps int) []int {
	places := make([]int, points)
	for i := 1; i < points; i++ {
		places[i] = i * steps / (points - 1)
	}
	return places
}

func girths(points []point) []float64 {
	sums := make([]float64, len(points))
	for i := 1; i < len(points); i++ {
		sums[i] = sums[i-1] + geom.FlatDistance(points[i-1].at(), points[i].at())
	}
	return sums
}

// placesByGirth gives each point the nearest step that keeps it apart from the others.
func placesByGirth(points []point, steps int) []int {
	sums, last := girths(points), len(points)-1
	if sums[last] == 0 {
		return evenPlaces(len(points), steps)
	}
	places := make([]int, len(points))
	for i := 1; i <= last; i++ {
		places[i] = min(max(int(math.Round(float64(steps)*sums[i]/sums[last])), places[i-1]+1), steps-(last-i))
	}
	return places
}

// fairSection returns a section in so many steps, with its own points at the given
// places. The half-breadth and the height are each a monotone cubic of the girth,
// from one knuckle to the next. A point that is given twice is a knuckle.
func fairSection(points []point, places []int, steps int) []r2.Vec {
	section := slices.Repeat([]r2.Vec{points[len(points)-1].at()}, steps+1)
	sums := girths(points)
	repeats := func(i int) bool { return sums[i]-sums[i-1] <= 1e-9*sums[len(sums)-1] }
	for start, end := 0, 1; end < len(points); start, end = end, end+1 {
		if repeats(end) {
			for k := places[start]; k < places[end]; k++ {
				section[k] = points[start].at()
			}
			continue
		}
		for end+1 < len(points) && !points[end].knuckle && !repeats(end+1) {
			end++
		}
		var ys, zs []float64
		for _, p := range points[start : end+1] {
			ys, zs = append(ys, p.y.value), append(zs, p.z.value)
		}
		y, z := monotoneCubic(sums[start:end+1], ys), monotoneCubic(sums[start:end+1], zs)
		for i := start; i < end; i++ {
			for k := places[i]; k < places[i+1]; k++ {
				girth := sums[i] + (sums[i+1]-sums[i])*float64(k-places[i])/float64(places[i+1]-places[i])
				section[k] = r2.Vec{X: y(girth), Y: z(girth)}
			}
		}
	}
	return section
}

// turnsSharply reports whether a section may have a chine at a point that is not marked as one.
func turnsSharply(points []point, i int) bool {
	const sharp = math.Pi / 6
	in, out := r2.Sub(points[i].at(), points[i-1].at()), r2.Sub(points[i+1].at(), points[i].at())
	return !points[i].knuckle && math.Atan2(math.Abs(r2.Cross(in, out)), r2.Dot(in, out)) >= sharp
}

func markChines(points []point) {
	for i := 1; i+1 < len(points); i++ {
		points[i].knuckle = points[i].knuckle || turnsSharply(points, i)
	}
}

// doubtRounding tells where fairing has swollen what may be a chine.
func (t *table) doubtRounding(points []point, places []int, section []r2.Vec, breadth float64) {
	const swollen = 0.015
	for i := 1; i+1 < len(points); i++ {
		for j := i - 1; j <= i && turnsSharply(points, i); j++ {
			chord := r2.Sub(points[j+1].at(), points[j].at())
			middle := r2.Sub(section[(places[j]+places[j+1])/2], points[j].at())
			if math.Abs(r2.Cross(chord, middle)) > swollen*breadth*r2.Norm(chord) {
				t.guessf(aboutChines, func(fresh *table) { fresh.sharpChines = true }, points[i].y.cell,
					"the section turns sharply here, and was faired round, which adds volume: if this is a chine, write its row twice in every section, and if not, give more points")
			}
		}
	}
}
