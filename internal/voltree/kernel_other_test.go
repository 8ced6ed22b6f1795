//go:build !amd64 || purego

package voltree

import "testing"

// eachKernel runs a test on the only kernels that this build has.
func eachKernel(t *testing.T, test func(*testing.T)) { t.Run("go", test) }
