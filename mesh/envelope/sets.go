package envelope

import "github.com/plimsoll-hull/plimsoll/internal/bulk"

// sets is a partition of the numbers from 0, as a union-find forest. Each set
// is known by its least member.
type sets []int32

func newSets(n int) sets {
	s := sets(bulk.Make[int32](n))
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

// buckets holds the numbers from 0, sorted by a small key.
type buckets struct{ start, members []int32 }

// newBuckets sorts n numbers by keys below count, and leaves out those whose
// key is negative.
func newBuckets(n, count int, key func(i int32) int32) buckets {
	b := buckets{start: bulk.Make[int32](count + 2)}
	for i := range int32(n) {
		if k := key(i); k >= 0 {
			b.start[k+2]++
		}
	}
	for k := 2; k < len(b.start); k++ {
		b.start[k] += b.start[k-1]
	}
	b.members = bulk.Make[int32](int(b.start[count+1]))
	for i := range int32(n) {
		if k := key(i); k >= 0 {
			b.members[b.start[k+1]] = i
			b.start[k+1]++
		}
	}
	return b
}

// of returns the numbers that have the key, in rising order.
func (b buckets) of(key int32) []int32 { return b.members[b.start[key]:b.start[key+1]] }
