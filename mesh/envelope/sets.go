package envelope

// sets is a partition of the numbers from 0, as a union-find forest. Each set
// is known by its least member.
type sets []int32

func newSets(n int) sets {
	s := make(sets, n)
	for i := range s {
		s[i] = int32(i)
	}
	return s
}

func (s sets) find(i int32) int32 {
	for s[i] != i {
		s[i] = s[s[i]]
		i = s[i]
	}
	return i
}

func (s sets) join(a, b int32) {
	a, b = s.find(a), s.find(b)
	if a < b {
		s[b] = a
	} else {
		s[a] = b
	}
}

// number uses up the forest to return each member's set, numbered from 0 in
// the order of their least members, and the number of sets.
func (s sets) number() (set []int32, count int) {
	for i, parent := range s {
		if int(parent) == i {
			s[i] = int32(count)
			count++
		} else {
			s[i] = s[parent] // a parent is less than its child, so it has its number
		}
	}
	return s, count
}
