// Package panels draws the explorer's panels, one file to each. A panel is a pure function from
// a view and a size to a scene, with handles that answer a drag with changes to the settings.
package panels

import (
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A View is what the panels show. The runs and the sweep may still be under way.
type View struct {
	Setup linear.Setup
	Run   *linear.Run
	Plain *linear.Plain
	Sweep *linear.Sweep
	// K is the step shown.
	K int
	// Steps is how far the charts' step axis reaches.
	Steps int
	// Fitted is the problem to which the pictures are scaled. It stays put during a drag, so that
	// a handle stays under the pointer.
	Fitted linear.Problem
}

// A Panel is one drawn panel.
type Panel struct {
	*figure.Scene
	Remark      string // follows the title
	Description string // for those who cannot see it
	Handles     []Handle
	// Click, if set, answers a click that is not on a handle. It may return nil.
	Click func(figure.Point) settings.Changes
}

// A Handle is a point that the reader can move.
type Handle struct {
	Name, Label     string
	At              figure.Point
	Ink             figure.Ink
	Value, Min, Max float64
	ValueText       string
	Drag            func(to figure.Point) settings.Changes
	// Nudge answers arrow keys. A key press is one unit.
	Nudge func(right, up float64) settings.Changes
}

// HandleRadius is the size of a handle's ring.
const HandleRadius = 7

// A Kind is one of the panels that the explorer offers.
type Kind struct {
	Name, Title string
	Tall        bool // a picture, which needs more height than a chart
	Draw        func(v View, width, height float64) Panel
}

// Kinds lists the panels in their order on the page.
var Kinds = []Kind{
	{"lemma", "The widest angle", true, lemma},
	{"iterates", "The iterates", true, iterates},
	{"sines", "Each step’s sin ∠OPQ", false, sines},
	{"residuals", "The residual", false, residuals},
	{"directions", "Every start", true, directions},
	{"map", "Every W", true, gainMap},
	{"weights", "The weights α", false, weights},
	{"mix", "Mixing two residuals", true, mix},
}

// Named returns the kind with this name.
func Named(name string) (Kind, bool) {
	i := slices.IndexFunc(Kinds, func(k Kind) bool { return k.Name == name })
	return Kinds[max(0, i)], i >= 0
}

func (p *Panel) addHandle(h Handle) {
	if !p.Faded {
		p.Reserve(h.At.Around(HandleRadius))
		p.Handles = append(p.Handles, h)
	}
}

// Shows is false if the settings highlight other parts and none of these.
func (v View) Shows(parts ...string) bool {
	highlighted := v.Setup.Words("highlight")
	return len(parts) == 0 || len(highlighted) == 0 ||
		slices.ContainsFunc(parts, func(name string) bool { return slices.Contains(highlighted, name) })
}

// part says which parts the next shapes belong to, so that they fade unless one of those shows.
func (v View) part(s *figure.Scene, parts ...string) { s.Faded = !v.Shows(parts...) }

func set(key string, numbers ...float64) settings.Changes {
	return settings.Changes{key: settings.Format(numbers...)}
}

func clamp(x, limit float64) float64 { return max(-limit, min(x, limit)) }

// eigenvalue is a value that a slider could also have given.
func eigenvalue(x float64) float64 { return clamp(linear.Round(x, 3), settings.MaxEigenvalue) }

// A picker finds the step whose mark is nearest to a click.
type picker struct {
	marks []figure.Point
	steps []int
}

func (p *picker) add(k int, at figure.Point) {
	p.marks, p.steps = append(p.marks, at), append(p.steps, k)
}

func (p *picker) click(at figure.Point) (changes settings.Changes) {
	nearest, step := 14.0, -1
	for i, mark := range p.marks {
		if distance := mark.Minus(at).Length(); distance < nearest {
			nearest, step = distance, p.steps[i]
		}
	}
	if step < 0 {
		return nil
	}
	return set("k", float64(step))
}
