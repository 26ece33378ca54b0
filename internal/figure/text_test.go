package figure

import (
	"slices"
	"testing"
)

func TestNumbersAreTypeset(t *testing.T) {
	got := []string{Fixed(-0.0004, 3), Fixed(-0.5, 2), Short(-1.234e-7), Short(12345), Indexed("P", 60)}
	if want := []string{"0.000", "−0.50", "−1.23e−7", "1.23e4", "P₆₀"}; !slices.Equal(got, want) {
		t.Error(got)
	}
}
