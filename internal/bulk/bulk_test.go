package bulk

import (
	"slices"
	"testing"
)

func TestMakeGivesZeroes(t *testing.T) {
	for _, n := range []int{0, 1, worthwhile/8 - 1, worthwhile / 8, worthwhile + 3} {
		if got := Make[int64](n); !slices.Equal(got, make([]int64, n)) {
			t.Errorf("Make(%d) has length %d, or is not zero", n, len(got))
		}
	}
}
