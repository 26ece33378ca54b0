package problems

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
)

// The lines of AA's other lanes, and of its rivals, which are dealt out in order.
var (
	otherAA = []figure.Style{{Ink: figure.AA, Width: 1.1}, {Ink: figure.AA, Width: 1.5, Dash: 4}, {Ink: figure.AA, Width: 1.6, Dash: 1.6}, {Ink: figure.AA, Width: 1, Dash: 8}}
	rivals  = []figure.Style{{Ink: figure.Text, Width: 1.1}, {Ink: figure.Muted, Width: 1.3, Dash: 4}, {Ink: figure.Muted, Width: 1.4, Dash: 1.6}, {Ink: figure.Muted, Width: 1}}
)

func laneStyle(s *study.Study, lane *study.Lane) figure.Style {
	switch lane {
	case s.Plain:
		return figure.Style{Ink: figure.Plain, Width: 2.25}
	case s.Auto:
		return figure.Style{Ink: figure.AA, Width: 3}
	case s.AA:
		return figure.Style{Ink: figure.AA, Width: 1.8}
	}
	isAA := func(l *study.Lane) bool { _, ok := l.Method.(methods.Anderson); return ok }
	kin := slices.DeleteFunc(slices.Clone(s.Lanes), func(l *study.Lane) bool { return l == s.Plain || l == s.AA || isAA(l) != isAA(lane) })
	styles := rivals
	if isAA(lane) {
		styles = otherAA
	}
	place := slices.Index(kin, lane)
	style := styles[place%len(styles)]
	style.Dash += 2.7 * float64(place/len(styles)) // so that a key can tell each from the rest
	return style
}

func (f Figures) raceCaption() Caption {
	stop := "A run stops at " + figure.Short(f.Goal.Relative)
	for _, lane := range f.Lanes {
		switch t := lane.Trace(); {
		case !t.Converged():
		case t.Relative(t.Last()) > f.Goal.Relative:
			return Caption{"The race", "Each method’s residual, relative to the start. " + stop + ", or once only rounding is left."}
		case slices.Min(t.Residuals[:max(1, t.Last())]) <= f.Goal.Relative*t.Residuals[0] && t.Last() > 0:
			return Caption{"The race", "Each method’s residual, relative to the start. " + stop + " only if each unknown has settled too, so some runs go further."}
		}
	}
	return Caption{"The race", "Each method’s residual, relative to the start. " + stop + "."}
}

// draws reports whether a lane is on show. One that the advice names always is.
func (f Figures) draws(lane *study.Lane) bool {
	return f.showsAll || lane == f.Plain || lane == f.AA || lane == f.Auto || f.Advice().Names(lane)
}

// drawRace counts the evaluations evenly, so that a rate is a slope. A slow lane runs off the side.
func (f Figures) drawRace(s *figure.Scene) {
	chart := figure.Convergence{Floor: f.Goal.Relative}
	var counts []int
	for _, lane := range f.Lanes {
		if trace := lane.Trace(); trace.Evaluations() > 0 && f.draws(lane) {
			name := lane.Method.Name()
			if lane.Ending() == iterate.Elsewhere {
				name += ", wrong point"
			}
			chart.Lanes = append(chart.Lanes, figure.Lane{Name: name, Style: laneStyle(f.Study, lane), Relative: trace.Shares()})
			counts = append(counts, trace.Evaluations())
		}
	}
	if circle, applies := f.Circle(); applies {
		chart.Bound = circle.RateBound()
	}
	if slices.Sort(counts); len(counts) > 0 {
		middle := counts[(len(counts)-1)/2]
		chart.Reach = min(counts[len(counts)-1], max(min(3*middle, 10*counts[0]), middle*5/4))
	}
	chart.Draw(s)
}
