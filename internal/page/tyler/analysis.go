package tyler

import (
	"context"
	"errors"
	"fmt"

	"github.com/andersonlab/andersonlab/internal/table"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/mat"
)

// An Analysis is Tyler's estimate for some data. It does not change once made.
type Analysis struct {
	data    Data
	center  Center
	result  *tme.Result
	theory  theory
	cluster []int      // rows that have taken the shape over; see takeover
	history []snapshot // ends with the result
	unmoved *Analysis  // the analysis before any point was moved; nil if this is it
}

// A snapshot is the estimate after some evaluations. Its covariance is scale² · shape.
type snapshot struct {
	evaluations int
	residual    float64
	shape       *mat.SymDense
	scale       float64
}

// A Watcher follows a run, and may be nil.
type Watcher func(evaluations int, residual float64)

// Analyze estimates the shape of the data. With a watcher it also keeps the early iterates, for
// a figure that replays the run. Unless the data is small, it leaves the spectrum to
// [Analysis.WithSpectrum].
func Analyze(ctx context.Context, data Data, center Center, watch Watcher) (*Analysis, error) {
	a := &Analysis{data: data, center: center}
	options := center.options(data)
	n, p := data.points.Dims()
	if n > 1_000_000 {
		options.Depth = 2 // each step that AA remembers takes several numbers for every row
	}
	if watch != nil {
		room := min(60, 2_000_000/(p*p+n)) // an iterate takes p² numbers, and a median of n
		options.Observer = func(step tme.Step) {
			watch(step.Evaluations, step.Residual)
			if len(a.history) < room {
				shape, scale := step.Shape()
				a.history = append(a.history, snapshot{step.Evaluations, step.Residual, shape, scale})
			}
		}
	}
	result, err := tme.Estimate(ctx, data.points, options)
	if err != nil {
		return nil, data.explain(err)
	}
	a.result = result
	a.cluster = a.takeover()
	if last := len(a.history) - 1; last >= 0 && a.history[last].evaluations == result.Evaluations {
		a.history = a.history[:last]
	}
	a.history = append(a.history, snapshot{result.Evaluations, result.Residual, result.Shape, result.Scale})
	a.theory.note = center.whyNoTheory()
	a.theory.pending = a.theory.note == ""
	if data.spectrumIsQuick() {
		return a.WithSpectrum(ctx)
	}
	return a, nil
}

// explain adds what the estimator cannot know: which rows of the file are meant, and what to try.
func (d Data) explain(err error) error {
	if subspace, ok := errors.AsType[*tme.SubspaceError](err); ok && len(subspace.Rows) > 0 {
		return fmt.Errorf("%w. It holds %s. A column with many equal values is the usual cause: leave it out, or try another centre",
			err, table.Describe(d.omissions(subspace.Rows, "")))
	}
	size, ok := errors.AsType[*tme.SizeError](err)
	if ok && len(d.leftOut) > 0 {
		err = fmt.Errorf("%w (%d more lines were left out, the first for %s)", err, len(d.leftOut), d.leftOut[0].Reason)
	}
	if ok && size.Rows > max(1, len(d.leftOut)) { // otherwise the gaps are the cause
		return fmt.Errorf("%w. Shrinkage gives an estimate from so few rows: choose automatic shrinkage, or --shrink auto in the command", err)
	}
	return err
}

// aboutMedian says why the automatic centre is the median, if it is.
func (a *Analysis) aboutMedian() string {
	const opening = "The centre is each column’s median, since no joint centre was found: "
	why := a.result.NoJoint
	_, crowded := errors.AsType[*tme.SubspaceError](why)
	_, few := errors.AsType[*tme.SizeError](why)
	switch {
	case why == nil:
		return ""
	case few:
		return opening + "that needs more rows than columns."
	case len(a.result.OffRelation) > 0:
		return opening + fmt.Sprintf("the columns obey an exact relation in all but %s. The other rows have no spread across it, "+
			"so a row that breaks it is infinitely far from them.", table.Describe(a.data.omissions(a.result.OffRelation, "")))
	case crowded:
		return opening + "too many rows lie on one line or plane."
	}
	return opening + why.Error() + "."
}

func (d Data) omissions(rows []int, reason string) []table.Omission {
	omissions := make([]table.Omission, len(rows))
	for k, i := range rows {
		number, line, label := d.origin(i)
		omissions[k] = table.Omission{Row: number, Line: line, Label: label, Reason: reason}
	}
	return omissions
}
