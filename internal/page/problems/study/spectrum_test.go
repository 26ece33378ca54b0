package study_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/andersonlab/andersonlab/internal/page/problems"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
)

// current is the tridiagonal matrix (−1.8, 2, −0.2). Jacobi's eigenvalues are 0.6 cos(kπ/(n + 1)).
func current(n int) string {
	var text strings.Builder
	fmt.Fprintf(&text, "%%%%MatrixMarket matrix coordinate real general\n%d %d %d\n1 1 2\n", n, n, 3*n-2)
	for i := 2; i <= n; i++ {
		fmt.Fprintf(&text, "%[1]d %[1]d 2\n%[1]d %[2]d -1.8\n%[2]d %[1]d -0.2\n", i, i-1)
	}
	return text.String()
}

func TestOnlyWhatIsKnownOfASpectrumIsReported(t *testing.T) {
	cosine := func(n float64) float64 { return math.Cos(math.Pi / (n + 1)) }
	for _, c := range []struct {
		split, matrix string
		radius        float64 // 0 if it is not known
		words         string
	}{
		{"jacobi", current(60), 0.6 * cosine(60), "are real."},
		{"jacobi", current(100), 0.6 * cosine(100), "are real."},
		{"jacobi", current(200), 0.6 * cosine(200), "though its eigenvalues are real"},
		{"jacobi", current(600), 0, "to tell whether"},
		{"gauss-seidel", current(150), 0, "to tell whether"},
		{"gauss-seidel", rod(60), cosine(60) * cosine(60), "to tell whether"},
		{"gauss-seidel", rod(200), cosine(200) * cosine(200), "to tell whether"},
	} {
		s := raced(t, "methods=chebyshev&evaluations=20&split="+c.split, c.matrix)
		r, name := problems.NewReport(s), fmt.Sprint(c.split, len(s.Start))
		if known := c.radius > 0; (r.Radius != nil) != known || (s.RadiusInWords() != "not known") != known || known && math.Abs(*r.Radius-c.radius) > 1e-8 {
			t.Errorf("%s: the radius is %s, want %v", name, s.RadiusInWords(), c.radius)
		}
		if !strings.Contains(r.Verdict, c.words) || strings.Contains(r.Verdict+r.Methods[0].Note, "complex") {
			t.Errorf("%s: %s Chebyshev %s", name, r.Verdict, r.Methods[0].Note)
		}
		for _, z := range r.Eigenvalues {
			if z[1] != 0 {
				t.Errorf("%s: %v is listed", name, z)
			}
		}
	}
}

func TestAnOffsetChangesNoVerdict(t *testing.T) {
	for _, offset := range []float64{0, 1e3, 1e6, 1e9, 1e12} {
		for formula, want := range map[string]study.Coverage{"cos(x-%[1]v)": study.InTheLimit, "abs(x-%[1]v)/2": study.NoJacobian, "sin(x-%[1]v)": study.Borderline} {
			fragment := fmt.Sprintf("methods=plain,aa1&x0=%[2]v&map=%[1]v+"+formula, int64(offset), int64(offset+1))
			s := raced(t, fragment, "")
			if s.Coverage() != want || want == study.InTheLimit && math.Abs(s.Spectrum.Radius-0.673612) > 1e-6+s.Spectrum.Doubt {
				t.Errorf("%s: the radius is %s. %s", fragment, s.RadiusInWords(), s.Verdict())
			}
			if want == study.InTheLimit && strings.Contains(s.RadiusInWords(), "±") != (offset == 1e12) {
				t.Errorf("%s: the radius is %s", fragment, s.RadiusInWords())
			}
		}
	}
}
