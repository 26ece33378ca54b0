package tme_test

import (
	"cmp"
	"encoding/json"
	"math"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/mat"
)

var aboutOrigin = tme.Options{Centering: tme.Origin}

func readCases[Case any](t *testing.T, name string) []Case {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	var file struct{ Cases []Case }
	if err := json.Unmarshal(text, &file); err != nil || len(file.Cases) == 0 {
		t.Fatalf("%s has %d cases: %v", name, len(file.Cases), err)
	}
	return file.Cases
}

func fromRows(rows [][]float64) *mat.Dense {
	m := mat.NewDense(len(rows), len(rows[0]), nil)
	for i, row := range rows {
		m.SetRow(i, row)
	}
	return m
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 7)) }

func normals(random *rand.Rand, rows, cols int) *mat.Dense {
	return mapped(mat.NewDense(rows, cols, nil), func(_, _ int, _ float64) float64 { return random.NormFloat64() })
}

func mapped(m mat.Matrix, f func(i, j int, x float64) float64) *mat.Dense {
	var result mat.Dense
	result.Apply(f, m)
	return &result
}

func product(factors ...mat.Matrix) *mat.Dense {
	var result mat.Dense
	result.Product(factors...)
	return &result
}

func estimate(t testing.TB, data mat.Matrix, opts tme.Options) *tme.Result {
	t.Helper()
	result, err := tme.Estimate(t.Context(), data, opts)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func newProblem(t testing.TB, points mat.Matrix) *tme.Problem {
	t.Helper()
	problem, err := tme.NewProblem(points)
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

// checkShape compares entry ij, to tolerance · √(want_ii want_jj), with want rescaled to trace p.
func checkShape(t *testing.T, got, want mat.Matrix, tolerance float64) {
	t.Helper()
	p, _ := want.Dims()
	scale := float64(p) / mat.Trace(want)
	for i := range p {
		for j := range p {
			size := scale * math.Sqrt(want.At(i, i)) * math.Sqrt(want.At(j, j))
			if !(math.Abs(got.At(i, j)-scale*want.At(i, j)) <= tolerance*size) {
				t.Fatalf("shape[%d][%d] = %.15g, want %.15g", i, j, got.At(i, j), scale*want.At(i, j))
			}
		}
	}
}

// textbookEstimate runs the standard iteration with nothing but gonum.
func textbookEstimate(t *testing.T, points *mat.Dense) *mat.SymDense {
	t.Helper()
	n, p := points.Dims()
	shape, previous := mat.NewSymDense(p, nil), make([]float64, n)
	for j, x := range points.RawRowView(0) {
		shape.SetSym(j, j, cmp.Or(x*x, 1)) // a start with each column's size
	}
	for range 100_000 {
		var factor mat.Cholesky
		if !factor.Factorize(shape) {
			t.Fatal("the textbook iteration broke down")
		}
		shape.Zero()
		var change float64
		var solved mat.VecDense
		for i := range n {
			_ = factor.SolveVecTo(&solved, points.RowView(i)) // its error only warns of unequal column sizes
			weight := float64(p) / float64(n) / mat.Dot(&solved, points.RowView(i))
			shape.SymRankOne(shape, weight, points.RowView(i))
			change, previous[i] = max(change, math.Abs(previous[i]/weight-1)), weight
		}
		if change < 1e-11 {
			return shape
		}
	}
	t.Fatal("the textbook iteration did not converge")
	return nil
}
