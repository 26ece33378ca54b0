package matrix

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
)

func testdata(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("../iterate/reference/testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestAgainstSixtyDigitRuns(t *testing.T) {
	var expected struct {
		Cases []struct {
			Matrix, RHS, Split string
			Solution           []float64
			Residuals          struct{ Plain []float64 }
		}
	}
	if err := json.Unmarshal(testdata(t, "expected.json"), &expected); err != nil || len(expected.Cases) == 0 {
		t.Fatal("no cases:", err)
	}
	for _, c := range expected.Cases {
		m := mustRead(t, string(testdata(t, c.Matrix)))
		b, err := ReadVector(testdata(t, c.RHS), m.Size())
		if err != nil {
			t.Fatal(err)
		}
		q, err := m.Iteration(c.Split, b, 1)
		if err != nil {
			t.Fatal(err)
		}
		x, qx := make([]float64, m.Size()), make([]float64, m.Size())
		for k := range 300 {
			q.Apply(qx, x)
			if got, want := floats.Distance(qx, x, 2), c.Residuals.Plain; k < len(want) && !(math.Abs(got/want[k]-1) < 1e-7) {
				t.Errorf("%s by %s: residual %d is %v, want %v", c.Matrix, c.Split, k, got, want[k])
			}
			x, qx = qx, x
		}
		if !floats.EqualApprox(x, c.Solution, 1e-7) {
			t.Errorf("%s by %s: reached %v, want %v", c.Matrix, c.Split, x, c.Solution)
		}
	}
}

func TestOneWeightedStep(t *testing.T) {
	for split, want := range map[string]struct{ image, linear []float64 }{
		"none":         {[]float64{12, 15}, []float64{4, 11}},
		"richardson":   {[]float64{3, -1.5}, []float64{-1, -3.5}},
		"jacobi":       {[]float64{2, 1.125}, []float64{0, 0.625}},
		"gauss-seidel": {[]float64{2, 0.75}, []float64{0, 1}},
	} {
		for _, text := range spellings(2, []float64{2, 1, 3, 4}) {
			q, err := mustRead(t, text).Iteration(split, []float64{8, 4}, 0.5)
			if err != nil {
				t.Fatal(err)
			}
			x, image, linear := []float64{1, 2}, make([]float64, 2), make([]float64, 2)
			q.Apply(image, x)
			q.Linear(linear, x)
			if !slices.Equal(image, want.image) || !slices.Equal(linear, want.linear) {
				t.Errorf("%s: got %v and %v, want %v", split, image, linear, want)
			}
		}
	}
}

func TestZeroOnTheDiagonalHasItsLine(t *testing.T) {
	for text, line := range map[string]int{
		"# note\n1 2\n\n3 0":                           4,
		"[[1 2]\n[3\n0]]":                              3,
		coordinate + "2 2 3\n2 1 1\n2 2 0\n1 1 1":      4,
		coordinate + "2 2 2\n2 1 1\n1 1 1":             3,
		coordinate + "2 2 1\n1 1 1":                    2,
		banner + "array real general\n2 2\n1\n2\n3\n0": 6,
	} {
		for _, split := range []string{"jacobi", "gauss-seidel"} {
			_, err := mustRead(t, text).Iteration(split, []float64{1, 1}, 1)
			checkError(t, text, err, line, "row 2 is zero")
		}
	}
}

func TestDescribeCountsMirroredEntries(t *testing.T) {
	if got := mustRead(t, string(testdata(t, "grid.mtx"))).Describe(); got != "a sparse 25 × 25 matrix with 105 entries" {
		t.Error(got)
	}
}

func tridiagonal(n int) string {
	var text strings.Builder
	fmt.Fprintf(&text, "%scoordinate real symmetric\n%d %d %d\n1 1 2\n", banner, n, n, 2*n-1)
	for i := 2; i <= n; i++ {
		fmt.Fprintf(&text, "%d %d -1\n%d %d 2\n", i, i-1, i, i)
	}
	return text.String()
}

func BenchmarkSparseEvaluation(b *testing.B) {
	for _, n := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(n, "rows"), func(b *testing.B) {
			m := mustRead(b, tridiagonal(n))
			x, qx := slices.Repeat([]float64{1}, n), make([]float64, n)
			q, err := m.Iteration("jacobi", x, 1)
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				q.Apply(qx, x)
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N)/float64(m.Entries()), "ns/entry")
		})
	}
}

func BenchmarkReadLargestDense(b *testing.B) {
	text := strings.Repeat(strings.Repeat("-0.12345678 ", MaxDense)+"\n", MaxDense)
	for b.Loop() {
		mustRead(b, text)
	}
}
