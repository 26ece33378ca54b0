package linear

import (
	"fmt"
	"maps"
	"slices"

	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/settings"
	"gonum.org/v1/gonum/floats"
)

// A Setup is the explorer's settings, kept consistent with each other: lmin ≤ lmax, those two
// are the ends of eig, and x0 has one entry per eigenvalue.
type Setup struct {
	settings.Values
	// spread is eig as it was last given. Stretching starts from it each time, so that pushing
	// the sliders together and apart again loses nothing.
	spread []float64
}

// Open reads a URL's fragment by a table that includes [Settings].
func Open(table settings.Table, fragment string) (Setup, []message.Message) {
	values, _ := table.Parse("")
	return Setup{Values: values}.With(settings.Split(fragment))
}

// With returns the setup after some changes, and what was wrong with them.
func (s Setup) With(changes settings.Changes) (Setup, []message.Message) {
	next := Setup{s.Clone(), s.spread}
	problems := next.Apply(changes)

	low, high := next.Number("lmin"), next.Number("lmax")
	low, high = min(low, high), max(low, high)
	if eig := next.Numbers("eig"); !slices.Equal(eig, s.Numbers("eig")) {
		if next.spread = eig; eig != nil {
			low, high = floats.Min(eig), floats.Max(eig)
		}
	} else if eig != nil && (low != s.Number("lmin") || high != s.Number("lmax")) {
		if len(eig) == 1 && low != s.Number("lmin") { // a lone eigenvalue follows whichever end moved
			high = low
		} else if len(eig) == 1 {
			low = high
		}
		next.Put("eig", stretch(next.spread, low, high))
	}
	next.Put("lmin", low)
	next.Put("lmax", high)

	if given, n := len(next.Numbers("x0")), len(next.eigenvalues()); given > 0 && given != n {
		next.Reset("x0")
		if changes["x0"] != "" {
			cause := fmt.Sprintf("it needs one entry per eigenvalue, which is %d, but has %d", n, given)
			problems = append(problems, message.Message{ID: "start-length", Key: "x0", Text: cause, Outcome: "Using the default."})
		}
	}
	return next, problems
}

// Pushing completes a change to one extreme eigenvalue, so that it pushes the other along rather
// than crossing it.
func (s Setup) Pushing(changes settings.Changes) settings.Changes {
	if _, moved := changes["lmin"]; moved == (changes["lmax"] != "") {
		return changes
	}
	trial, pushed := s.Clone(), maps.Clone(changes)
	trial.Apply(changes)
	if low, high := trial.Number("lmin"), trial.Number("lmax"); low > high && changes["lmax"] == "" {
		pushed["lmax"] = settings.Format(low)
	} else if low > high {
		pushed["lmin"] = settings.Format(high)
	}
	return pushed
}

// stretch maps a list onto [low, high]. It rounds, so that a link can hold the result exactly.
func stretch(list []float64, low, high float64) []float64 {
	from, span := floats.Min(list), floats.Max(list)-floats.Min(list)
	stretched := make([]float64, len(list))
	for i, x := range list {
		share := float64(i) / float64(max(1, len(list)-1))
		if span > 0 {
			share = (x - from) / span
		}
		switch share {
		case 0:
			stretched[i] = low
		case 1:
			stretched[i] = high
		default:
			stretched[i] = max(low, min(Round(low+share*(high-low), 5), high))
		}
	}
	return stretched
}

func (s Setup) eigenvalues() []float64 {
	if s.Has("eig") {
		return s.Numbers("eig")
	}
	return []float64{s.Number("lmin"), s.Number("lmax")}
}

// Brief returns the settings without those that follow from others.
func (s Setup) Brief() settings.Values {
	values := s.Clone()
	if s.Has("eig") {
		values.Reset("lmin")
		values.Reset("lmax")
	}
	return values
}

// Fragment writes the settings for a link.
func (s Setup) Fragment() string { return s.Brief().Fragment() }
