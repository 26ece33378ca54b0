package tyler

import (
	"context"
	"fmt"

	"github.com/andersonlab/andersonlab/geometry"
)

// A theory is what the Jacobian at the estimate says about the race.
type theory struct {
	pending     bool
	spectrum    *geometry.Spectrum // nil while pending, if it failed, or if the map has no symmetric Jacobian
	link        string             // the explorer's settings for a model of the run, if there is one
	evaluations int                // of AA(1) on that model
	note        string             // why something is missing
}

// spectrumIsQuick reports whether nobody would notice the wait for it.
func (d Data) spectrumIsQuick() bool {
	n, p := d.points.Dims()
	return float64(n)*float64(p*p) < 5e6 && n < 100_000
}

// WithSpectrum returns the analysis with the spectrum and the explorer's link that [Analyze] put
// off. It fails only if the context ends: any other trouble becomes a note.
func (a *Analysis) WithSpectrum(ctx context.Context) (*Analysis, error) {
	if !a.theory.pending {
		return a, nil
	}
	finished := *a
	finished.theory = a.findTheory(ctx)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return &finished, nil
}

func (a *Analysis) findTheory(ctx context.Context) theory {
	spectrum, err := a.result.Spectrum(ctx)
	if err != nil {
		return theory{note: fmt.Sprintf("The estimate stands, but there is no λmin or λmax: %v.", err)}
	}
	link, evaluations, err := a.explorerLink(ctx, spectrum)
	if err != nil {
		return theory{spectrum: &spectrum, note: fmt.Sprintf("There is no link to the geometry explorer: %v.", err)}
	}
	return theory{spectrum: &spectrum, link: link, evaluations: evaluations}
}
