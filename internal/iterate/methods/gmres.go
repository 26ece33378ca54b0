package methods

import (
	"context"
	"errors"
	"math"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/vector"
)

const epsilon = 0x1p-52

// GMRES solves (I − W)x = b: its k-th point has the shortest residual that k products can reach.
// A step costs one product with W, and the race counts it as one evaluation, since the run's own
// only checks it. A budget counts both.
//
// It keeps every vector, and begins afresh only when rounding or a singular I − W leaves it
// nothing to gain from them.
type GMRES struct{}

// Name is "GMRES".
func (GMRES) Name() string { return "GMRES" }

// Start serves an [iterate.Affine] map.
func (GMRES) Start(q *iterate.Driver, x0 []float64) (iterate.Stepper, error) {
	if !q.IsAffine() {
		return nil, errors.New("it needs an affine map, q(x) = Wx + b")
	}
	return &gmresStepper{q: q, origin: make([]float64, len(x0)), residual: make([]float64, len(x0)), spent: true}, nil
}

// Vectors counts the basis.
func (GMRES) Vectors(evaluations int) int { return evaluations + 2 }

type gmresStepper struct {
	q                *iterate.Driver
	origin, residual []float64
	first            float64     // the residual's length at the origin
	basis            [][]float64 // orthonormal, of the Krylov space
	spent            bool        // the space can grow no further

	// The least-squares problem in that basis, rotated to a triangle that is stored by column.
	// The target's last entry is what no point in the space can remove.
	triangle  [][]float64
	target    []float64
	rotations []rotation
}

type rotation struct{ cos, sin float64 }

func (r rotation) turn(a, b float64) (float64, float64) { return r.cos*a + r.sin*b, r.cos*b - r.sin*a }

// Step grows the space by one vector, and goes to its best point.
func (s *gmresStepper) Step(x, qx []float64) error {
	length := vector.Norm(vector.Sub(s.residual, qx, x))
	if !vector.Finite(length) {
		return iterate.ErrNotFinite
	}
	if length == 0 {
		return nil
	}
	// A true residual far above the predicted one is rounding that the space knows nothing of.
	if s.spent || length > 10*math.Abs(s.target[len(s.target)-1]) {
		s.beginAt(x, length)
	}
	column, err := s.grow()
	if err != nil {
		return err
	}
	s.triangulate(column)
	move := s.solve()
	// Where I − W is singular, the move is rounding divided by rounding. Staying put is honest.
	if !(epsilon*vector.Norm(move) <= 1e-3*s.first) {
		s.spent = true
		return nil
	}
	copy(x, s.origin)
	for j, along := range move {
		vector.AddScaled(x, along, s.basis[j])
	}
	return nil
}

func (s *gmresStepper) beginAt(x []float64, length float64) {
	direction := make([]float64, len(x))
	for i, f := range s.residual {
		direction[i] = f / length
	}
	copy(s.origin, x)
	s.first, s.basis, s.spent = length, [][]float64{direction}, false
	s.triangle, s.target, s.rotations = nil, []float64{length}, nil
}

// grow is Arnoldi's step. It returns the coordinates of (I − W)v, for the newest basis vector v.
func (s *gmresStepper) grow() ([]float64, error) {
	k := len(s.basis)
	next, column := make([]float64, len(s.origin)), make([]float64, k+1)
	if err := s.q.Linear(context.Background(), next, s.basis[k-1]); err != nil {
		return nil, err
	}
	whole := vector.Norm(vector.Sub(next, s.basis[k-1], next))
	for range 2 { // the second pass removes what cancellation left of the first
		for j, v := range s.basis {
			along := vector.Dot(v, next)
			vector.AddScaled(next, -along, v)
			column[j] += along
		}
	}
	column[k] = vector.Norm(next)
	if s.spent = !(column[k] > 16*epsilon*whole); !s.spent {
		vector.Scale(next, 1/column[k], next)
		s.basis = append(s.basis, next)
	}
	return column, nil
}

// triangulate adds a column to the triangle, with one more rotation to clear its last entry.
func (s *gmresStepper) triangulate(column []float64) {
	for j, r := range s.rotations {
		column[j], column[j+1] = r.turn(column[j], column[j+1])
	}
	k := len(s.rotations)
	diagonal := math.Hypot(column[k], column[k+1])
	r := rotation{column[k] / diagonal, column[k+1] / diagonal}
	column[k] = diagonal
	reached, left := r.turn(s.target[k], 0)
	s.triangle, s.target, s.rotations = append(s.triangle, column[:k+1]), append(s.target[:k], reached, left), append(s.rotations, r)
}

// solve returns the coordinates of the best move from the origin.
func (s *gmresStepper) solve() []float64 {
	move := make([]float64, len(s.triangle))
	copy(move, s.target)
	for j := len(move) - 1; j >= 0; j-- {
		move[j] /= s.triangle[j][j]
		vector.AddScaled(move[:j], -move[j], s.triangle[j][:j])
	}
	return move
}
