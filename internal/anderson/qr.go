package anderson

import (
	"math"

	"github.com/andersonlab/andersonlab/internal/vector"
)

// dependent is the share of a column that must lie outside the others' span for it to count.
// It is this small because useful windows reach condition numbers of 1e11.
const dependent = 1e-14

// qr is a thin QR factorisation of independent columns. Adding or removing one costs O(nm).
type qr struct {
	rows, cols int
	q, r       [][]float64 // by column; entries past cols are spare storage
	scratch    vector.Scratch
}

func newQR(rows int) *qr { return &qr{rows: rows, scratch: vector.NewScratch(rows)} }

// reserve makes room for more columns, in a factorisation that is expected to reach some width.
func (f *qr) reserve(more, width int) {
	more = min(more, f.rows-len(f.q))
	f.q, f.r = append(f.q, vectors(more, f.rows)...), append(f.r, vectors(more, width)...)
}

// add appends column, whose norm is whole, unless it depends on those already there.
func (f *qr) add(column []float64, whole float64) bool {
	if f.cols == f.rows {
		return false
	}
	if f.cols == len(f.q) {
		f.reserve(1, 0)
	}
	f.r[f.cols] = zeros(f.r[f.cols], f.cols+1)
	q, r := f.q[f.cols], f.r[f.cols]
	copy(q, column)

	// Gram–Schmidt, repeated once if cancellation has spoiled the first pass.
	rest := whole
	for pass := 0; pass < 2 && f.cols > 0; pass++ {
		for j, basis := range f.q[:f.cols] {
			along := vector.Dot(basis, q)
			vector.AddScaled(q, -along, basis)
			r[j] += along
		}
		if rest = vector.Norm(q); rest > whole/2 {
			break
		}
	}
	if rest <= dependent*whole || !vector.Finite(1/rest) {
		return false
	}
	vector.Scale(q, 1/rest, q)
	r[f.cols] = rest
	f.cols++
	return true
}

// remove deletes column i, and restores the triangle with Givens rotations.
func (f *qr) remove(i int) {
	moveToEnd(f.r[:f.cols], i)
	f.cols--
	for j := i; j < f.cols; j++ {
		length := math.Hypot(f.r[j][j], f.r[j][j+1])
		cos, sin := f.r[j][j]/length, f.r[j][j+1]/length
		for _, r := range f.r[j:f.cols] {
			r[j], r[j+1] = cos*r[j]+sin*r[j+1], cos*r[j+1]-sin*r[j]
		}
		f.scratch.Rotate(f.q[j], f.q[j+1], cos, sin)
	}
}

// solve returns the coefficients that bring the columns closest to b, in dst's storage.
func (f *qr) solve(dst, b []float64) []float64 { return f.divide(f.project(dst, b)) }

// project returns Qᵀb, in dst's storage.
func (f *qr) project(dst, b []float64) []float64 {
	dst = zeros(dst, f.cols)
	for j := range dst {
		dst[j] = vector.Dot(f.q[j], b)
	}
	return dst
}

// divide overwrites v with R⁻¹v, and returns it.
func (f *qr) divide(v []float64) []float64 {
	for j := f.cols - 1; j >= 0; j-- {
		v[j] /= f.r[j][j]
		vector.AddScaled(v[:j], -v[j], f.r[j][:j])
	}
	return v
}

// strain is the part of the condition number that the newest column adds, with every column at
// unit length: the size of the coefficients that isolate what is new in it. It costs O(m²).
func (f *qr) strain(scratch []float64) float64 {
	v := zeros(scratch, f.cols)
	v[f.cols-1] = 1
	for j, coefficient := range f.divide(v) {
		v[j] = coefficient * vector.Norm(f.r[j][:j+1])
	}
	return vector.Norm(v)
}
