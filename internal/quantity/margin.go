package quantity

import "fmt"

// MarginInDoubt says why a margin of x cannot be taken without a percent sign, or
// is "" if it can. Under 0.5 it is a share, since nobody adds so small a part of 1 %.
func MarginInDoubt(x float64) string {
	if x < 0.5 || x > 1 {
		return ""
	}
	return fmt.Sprintf("a margin of %g could be %[1]g %% or %.12g %%: write %[1]g%% or %.12[2]g%%", x, 100*x)
}
