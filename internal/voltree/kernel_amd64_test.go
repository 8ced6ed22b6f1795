//go:build !purego

package voltree

import "testing"

// eachKernel runs a test on the Go kernels, and on the AVX2 ones if it can.
func eachKernel(t *testing.T, test func(*testing.T)) {
	available := useAVX2
	defer func() { useAVX2 = available }()
	t.Run("avx2", func(t *testing.T) {
		if !available {
			t.Skip("this processor lacks AVX2 or FMA")
		}
		test(t)
	})
	useAVX2 = false
	t.Run("go", test)
}
