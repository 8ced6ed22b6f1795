// Package bulk makes the slices that hold a whole mesh's worth of data.
//
// The first write to each small page of fresh memory stops for the system to
// supply it. On a large mesh those stops can take longer than the work itself,
// above all in a virtual machine, so where it can this package asks for large
// pages instead.
package bulk

import "unsafe"

// worthwhile is the least size, in bytes, that is sure to span a large page.
const worthwhile = 4 << 20

// Make is make([]T, n), for a slice that is about to be filled. The garbage
// collector owns the result as it does any other.
func Make[T any](n int) []T {
	s := make([]T, n)
	if size := uintptr(n) * unsafe.Sizeof(s[0]); size >= worthwhile {
		useLargePages(unsafe.Slice((*byte)(unsafe.Pointer(&s[0])), size))
	}
	return s
}
