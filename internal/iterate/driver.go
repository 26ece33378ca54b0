package iterate

import (
	"cmp"
	"context"
	"errors"
)

// ErrBudget reports that a driver has made all its evaluations.
var ErrBudget = errors.New("the budget of evaluations is spent")

// A Driver is the one place where a map is evaluated. It counts, and obeys the context and the
// budget. Once the map has failed, it is not called again.
type Driver struct {
	// Map says what is known of the map, such as that it is [Affine]. It is nil for a bare function.
	Map Map
	// Budget is the most evaluations to make, or 0 for no limit. Spent is how many were made.
	Budget, Spent int

	q       func(dst, x []float64) error
	failure error
}

// Drive returns a driver for a map that cannot fail.
func Drive(q Map) *Driver {
	return &Driver{Map: q, q: func(dst, x []float64) error { q.Apply(dst, x); return nil }}
}

// DriveFunc returns a driver for a function that writes q(x) into dst, or returns an error.
func DriveFunc(q func(dst, x []float64) error) *Driver { return &Driver{q: q} }

// Err says why the driver will make no more evaluations: [ErrBudget], or the map's own error.
func (d *Driver) Err() error {
	if d.failure == nil && d.Budget > 0 && d.Spent >= d.Budget {
		return ErrBudget
	}
	return d.failure
}

// Evaluate writes q(x) into dst. Its error is the context's, or [Driver.Err].
func (d *Driver) Evaluate(ctx context.Context, dst, x []float64) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	return d.evaluate(dst, x)
}

// evaluate is for a [Run], whose caller watches the context.
func (d *Driver) evaluate(dst, x []float64) error {
	if err := d.Err(); err != nil {
		return err
	}
	d.Spent++
	d.failure = d.q(dst, x)
	return d.failure
}

// IsAffine reports whether the map is known to be Wx + b.
func (d *Driver) IsAffine() bool {
	_, ok := d.Map.(Affine)
	return ok
}

// Linear writes Wv into dst, for a map that is affine. It counts as an evaluation.
func (d *Driver) Linear(ctx context.Context, dst, v []float64) error {
	if err := cmp.Or(ctx.Err(), d.Err()); err != nil {
		return err
	}
	d.Spent++
	d.Map.(Affine).Linear(dst, v)
	return nil
}
