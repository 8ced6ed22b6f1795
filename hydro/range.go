package hydro

import "math"

// stableRange is a stretch of a curve over which GZ rights her.
type stableRange struct {
	*track
	vanishing *position // nil if the range lasts as far as the curve does
	peak      sample
}

// findRange finds the range of stability, and its greatest lever and area.
func (s *solver) findRange(c *Curve, b *branch) error {
	t := b.track
	if x, ok := s.pastRounding(t.sample(leverGauge(t.side), t.positions[0])); ok && x < t.x(t.last()) {
		past, err := s.at(t, x)
		if err != nil {
			return err
		}
		t = t.from(past)
	}
	r, err := s.firstRange(t)
	if r == nil || err != nil {
		return err
	}
	// A lever that only dwindles from upright is that of a list to the other
	// side. If she can loll to this side too, that is where her range begins.
	if r.peak.X == 0 && r.vanishing != nil {
		if later, err := s.firstRange(t.from(r.vanishing)); err != nil {
			return err
		} else if later != nil {
			r = later
		}
	}
	c.VanishingAngle, c.MaxGZHeel = heelOf(r.vanishing), heelOf(r.peak.At)
	c.MaxGZ, c.Area = r.peak.Y, b.areaTo(r.last())-b.areaTo(r.positions[0])
	return nil
}

// firstRange returns the first range on the track, or nil if none starts within 90°.
func (s *solver) firstRange(t *track) (*stableRange, error) {
	righting := leverGauge(t.side)
	start, err := s.firstRise(t, righting)
	if start == nil || err != nil || t.x(start) > almostOnEnd {
		return nil, err
	}
	r := &stableRange{track: t.from(start)}
	end, err := s.firstRise(r.track, leverGauge(-t.side))
	if err != nil {
		return nil, err
	}
	if end != nil && !s.isUpsideDown(t, end) {
		r.vanishing, r.track = end, r.upTo(end)
	}
	r.peak, err = s.peak(r.track, righting)
	return r, err
}

// isUpsideDown reports whether a zero of GZ is the one that every symmetric
// vessel has at 180°, to within the rounding of her mesh.
func (s *solver) isUpsideDown(t *track, zero *position) bool {
	return t.x(zero) > inverted-widestRounding && math.Abs(t.last().righting.value) <= lopsided*s.extent()
}
