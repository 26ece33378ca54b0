package tme

import (
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func TestPlainAndSIMDKernelsMatchGonum(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for p := 1; p <= 13; p++ { // every ragged edge of a block, and of a chunk
		for _, n := range []int{1, 2, 3, 4, 5, gramChunk, gramChunk + 1, 2*gramChunk + 7} {
			x, weights := normals(n, p, random), normals(1, n, random).RawRowView(0)
			points := matrix{n, p, x.RawMatrix().Data}

			var sum, all, solved mat.Dense
			sum.Product(x.T(), mat.NewDiagDense(n, weights), x)
			lower := mat.NewTriDense(p, mat.Lower, nil)
			lower.Copy(&sum)
			g := newGram(p)
			if g.sum(points, weights); !mat.EqualApprox(g.dense(), lower, 1e-12) {
				t.Fatalf("%d × %d: the sum of outer products differs", n, p)
			}

			all.Product(x, &sum, x.T())
			forms := make([]float64, n)
			if quadraticForms(forms, points, g.matrix); !mat.EqualApprox(mat.NewDiagDense(n, forms), all.DiagView(), 1e-11) {
				t.Fatalf("%d × %d: the quadratic forms differ", n, p)
			}

			for j := range p {
				g.row(j)[j] = 1 + floats.Norm(g.row(j), 1) // keeps the system well conditioned
			}
			got := newMatrix(n, p)
			solveRows(got, points, g.matrix)
			if err := solved.Solve(g.dense(), x.T()); err != nil || !mat.EqualApprox(got.dense(), solved.T(), 1e-13) {
				t.Fatalf("%d × %d: the solutions differ (%v)", n, p, err)
			}
			all.Mul(solved.T(), &solved)
			if squaredDistances(forms, points, g.matrix); !mat.EqualApprox(mat.NewDiagDense(n, forms), all.DiagView(), 1e-13) {
				t.Fatalf("%d × %d: the distances differ", n, p)
			}
		}
	}
}

func TestPlainAndSIMDCholeskyByPanelsMatchesGonum(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for p := 1; p <= 21; p++ {
		var square mat.SymDense
		square.SymOuterK(1, normals(p, 2*p, random))
		var want mat.Cholesky
		want.Factorize(&square)
		got := newMatrix(p, p)
		mat.NewTriDense(p, mat.Lower, got.data).Copy(&square)
		indefinite := matrix{p, p, slices.Clone(got.data)}
		indefinite.data[p*p-1] = 0
		if !choleskyByPanels(got) || !mat.EqualApprox(got.dense(), want.RawU().T(), 1e-12) || choleskyByPanels(indefinite) {
			t.Errorf("p = %d: the factors differ, or an indefinite matrix has one", p)
		}
	}
}

// In WebAssembly with GOEXPERIMENT=simd this tests the vector kernel, and elsewhere the plain one.
func TestPlainAndSIMDKernelsMatchSimpleLoops(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	wholeNumbers := func(rows, cols int) matrix { // whose sums are exact in any order
		m := newMatrix(rows, cols)
		for k := range m.data {
			m.data[k] = float64(random.IntN(201) - 100)
		}
		return m
	}
	for _, p := range []int{1, 2, 3, 4, 5, 8, 15, 16, 17, 18, 21, 34, 39} {
		for _, n := range []int{1, 2, 7, 8, 9, 31, 33, 2*gramChunk - 1, 2 * gramChunk, 4*gramChunk + 1} {
			points, weights := wholeNumbers(n, p), wholeNumbers(1, n).data
			sum, forms := newMatrix(p, p), make([]float64, n)
			for k := range p * p {
				for i, weight := range weights {
					sum.data[k] += weight * points.row(i)[k/p] * points.row(i)[k%p]
				}
				for i := range forms {
					forms[i] += points.row(i)[k/p] * sum.data[k] * points.row(i)[k%p]
				}
			}
			for j := range p {
				clear(sum.row(j)[j+1:])
			}
			g, got := newGram(p), make([]float64, n)
			g.sum(points, weights)
			quadraticForms(got, points, g.matrix)
			if !slices.Equal(g.data, sum.data) || !slices.Equal(got, forms) {
				t.Fatalf("%d × %d: the sum of outer products, or its quadratic forms, differ", n, p)
			}

			l, products, solved := g.matrix, newMatrix(n, p), newMatrix(n, p)
			for j := range p {
				l.row(j)[j] = float64(int(1) << (j % 5)) // which divides exactly
				for i := range n {
					products.row(i)[j] = floats.Dot(l.row(j), points.row(i))
				}
			}
			solveRows(solved, products, l)
			squaredDistances(got, products, l)
			for i, square := range got {
				if !slices.Equal(solved.row(i), points.row(i)) || square != squaredLength(points.row(i)) {
					t.Fatalf("%d × %d: row %d's solution or distance differs", n, p, i)
				}
			}
		}
	}
}

func TestPlainAndSIMDSumsRoundAlike(t *testing.T) {
	if runtime.GOARCH != "wasm" {
		t.Skip("other processors may fuse a product with its sum")
	}
	const n, p = 4*gramChunk + 13, 7
	random := rand.New(rand.NewPCG(7, 8))
	points, weights := matrix{n, p, normals(n, p, random).RawMatrix().Data}, normals(1, n, random).RawRowView(0)
	g := newGram(p)
	g.sum(points, weights)
	for k, got := range g.data {
		var want float64
		for first := 0; first < n && k%p <= k/p; first += gramChunk {
			var chunk float64
			for i := first; i < min(first+gramChunk, n); i++ {
				chunk += weights[i] * points.row(i)[k/p] * points.row(i)[k%p]
			}
			want += chunk
		}
		if got != want {
			t.Errorf("entry %d is %v, want %v", k, got, want)
		}
	}
}
