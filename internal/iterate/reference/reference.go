// Package reference gives tests small affine maps whose runs and spectra are known independently.
package reference

import (
	"embed"
	"encoding/json"
	"math"
	"regexp"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

//go:embed testdata
var files embed.FS

// Affine is q(x) = Wx + B, for the W whose product is given.
type Affine struct {
	Product func(dst, v []float64)
	B       []float64
}

// Linear writes Wv into dst.
func (q Affine) Linear(dst, v []float64) { q.Product(dst, v) }

// Apply writes q(x) into dst.
func (q Affine) Apply(dst, x []float64) {
	q.Product(dst, x)
	floats.Add(dst, q.B)
}

// Dense is q(x) = Wx + b.
func Dense(w mat.Matrix, b []float64) Affine {
	return Affine{func(dst, v []float64) { mat.NewVecDense(len(b), dst).MulVec(w, mat.NewVecDense(len(b), v)) }, b}
}

// Rod is Jacobi's iteration for an unevenly heated rod. Its eigenvalues are cos(jπ/(n + 1)).
func Rod(n int) Affine {
	heat := make([]float64, n)
	for i := range heat {
		heat[i] = math.Exp(-math.Pow(8*float64(i)/float64(n)-2.5, 2))
	}
	return Affine{func(dst, v []float64) {
		clear(dst)
		floats.AddScaled(dst[1:], 0.5, v[:n-1])
		floats.AddScaled(dst[:n-1], 0.5, v[1:])
	}, heat}
}

// A Case is a map with its first residuals from x = 0 by method, computed in 60 digits.
type Case struct {
	Affine
	Matrix, RHS, Split string
	Radius             float64
	Bound              *float64 // nil unless W is symmetric
	Solution           []float64
	Residuals          map[string][]float64
}

// Cases reads the cases of testdata/expected.json.
func Cases() []Case {
	var expected struct{ Cases []Case }
	check(json.Unmarshal(read("expected.json"), &expected))
	for i, c := range expected.Cases {
		b := numbers(c.RHS)
		expected.Cases[i].Affine = split(matrix(c.Matrix, len(b)), b, c.Split)
	}
	return expected.Cases
}

// split turns Ax = b into x ← (I − M⁻¹A)x + M⁻¹b, where M is A's diagonal or its lower triangle.
func split(a *mat.Dense, b []float64, kind string) Affine {
	if kind == "none" {
		return Dense(a, b)
	}
	var m, rest, w mat.Dense
	m.Apply(func(i, j int, entry float64) float64 {
		if i == j || i > j && kind == "gauss-seidel" {
			return entry
		}
		return 0
	}, a)
	rest.Sub(&m, a)
	var offset mat.VecDense
	check(w.Solve(&m, &rest))
	check(offset.SolveVec(&m, mat.NewVecDense(len(b), b)))
	return Dense(&w, offset.RawVector().Data)
}

func matrix(name string, n int) *mat.Dense {
	values := numbers(name)
	if !strings.HasSuffix(name, ".mtx") {
		return mat.NewDense(n, n, values)
	}
	a := mat.NewDense(n, n, nil)
	for entry := values[3:]; len(entry) > 0; entry = entry[3:] { // the sizes, then one symmetric half
		i, j := int(entry[0])-1, int(entry[1])-1
		a.Set(i, j, entry[2])
		a.Set(j, i, entry[2])
	}
	return a
}

func numbers(name string) (values []float64) {
	for _, text := range regexp.MustCompile(`-?\d[\d.e+-]*`).FindAll(read(name), -1) {
		x, err := strconv.ParseFloat(string(text), 64)
		check(err)
		values = append(values, x)
	}
	return values
}

func read(name string) []byte {
	data, err := files.ReadFile("testdata/" + name)
	check(err)
	return data
}

func check(err error) {
	if err != nil {
		panic(err) // the files are built in
	}
}

// Func makes a map of a function.
type Func func(dst, x []float64)

// Apply calls f.
func (f Func) Apply(dst, x []float64) { f(dst, x) }
