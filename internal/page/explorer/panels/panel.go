// Package panels draws the explorer's panels, one file to each. A panel is a pure function from
// a view and a size to a scene, with handles that answer a drag with changes to the settings.
package panels

import (
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Settings declares what the reader can change in the panels without changing the run.
var Settings = settings.Table{
	{Key: "p", Min: -50, Max: 50, Help: "Where the reader has put P on the line. By default, at the widest angle"},
	{Key: "q", Min: -180, Max: 180, Help: "Where the reader has put Q, in degrees clockwise from the circle's top. By default, at the widest angle"},
	{Key: "mix", Default: "0.5", Min: -50, Max: 50, Help: "The reader's weight on the newer of two points, in the leap and mix panels"},
	{Key: "phase", Default: "1", Min: Beats[0], Max: 1, Help: "How far step k's motion has got. Its beats end at −0.8, −0.25, −0.1, 0, 0.2, 0.4, 0.75 and 0.9"},
	{
		Key: "triangle", Kind: settings.Choice, Default: "auto", Words: []string{"auto", "step", "widest"},
		Help: "The triangle in the lemma's figure. auto is the step's, unless p or q is set or the step has none",
	},
	{Key: "conceal", Kind: settings.Flag, Default: "0", Help: "1 hides the shortest step, the widest angle and the curve of every start, for the reader to find"},
	{
		Key: "highlight", Kind: settings.Choices, Default: "none", Words: []string{"plain", "aa", "circle", "widest", "step", "bound", "skew"},
		Help: "Parts to bring forward. The others fade",
	},
}

// A View is what the panels show. The runs and the sweep may still be under way.
type View struct {
	Setup  linear.Setup
	Run    *linear.Run
	Plain  *linear.Plain
	Sweep  *linear.Sweep
	Depths *linear.Depths
	// K is the step shown.
	K int
	// Steps is how far the charts' step axis reaches.
	Steps int
	// Flow, from 0 to 1, is the way from step K to the next while the run plays. From −1 to 0 it is
	// the way into the step's motion. Unlike the phase it is never at rest, so no link holds it.
	Flow float64
	// The pictures are scaled to this start and at least to this circle. They stay put during a drag,
	// so that a handle stays under the pointer.
	Fitted []float64
	Held   geometry.Circle
	// Exported is set for a picture that leaves the page, where a mere grip would pass for a point.
	Exported bool
}

// Race compares the number of steps of the two methods.
func (v View) Race() claim.Claim { return v.Run.Race(v.Plain) }

// A Panel is one drawn panel.
type Panel struct {
	*figure.Scene
	Claim       claim.Claim // follows the title
	Hint        string      // follows the claim on a page, but not in a picture
	Description string      // for those who cannot see it, before the claim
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
	Idle            bool // it marks nothing, so a still picture leaves it out
	ClickThrough    bool // a click on it is the panel's, since it may cover a mark
	Drag            func(to figure.Point) settings.Changes
	// Nudge answers arrow keys. A key press is one unit, and to the right it adds Step to the value.
	Nudge func(right, up float64) settings.Changes
	Step  float64
}

// Jump answers End or Home, which go to the greatest value or to the least.
func (h Handle) Jump(toEnd bool) settings.Changes {
	to := h.Min
	if toEnd {
		to = h.Max
	}
	return h.Nudge((to-h.Value)/h.Step, 0)
}

// HandleRadius is the size of a handle's ring.
const HandleRadius = 7

// A Kind is one of the panels that the explorer offers.
type Kind struct {
	Name, Title string
	Tab         string // a title short enough for a tab
	Tall        bool   // a picture, which needs more height than a chart
	Draw        func(v View, width, height float64) Panel
	Table       func(v View) figure.Table // its numbers, if the table of steps lacks them
}

// Kinds lists the panels in their order on the page.
var Kinds = []Kind{
	{"lemma", "The circle and the line", "Circle", true, lemma, angleTable},
	{"iterates", "The race", "Race", true, iterates, nil},
	{"sines", "Each step’s sin ∠OPQ", "Sines", false, sines, nil},
	{"residuals", "The residual", "Residual", false, residuals, nil},
	{"directions", "Every start", "Starts", true, directions, directionsTable},
	{"map", "Every W", "Every W", true, gainMap, gainTable},
	{"weights", "The weights α", "Weights", false, weights, weightsTable},
	{"mix", "Mixing two residuals", "Mix", true, mix, nil},
	{"depths", "The slowest start found at each depth", "Depths", true, depths, DepthsTable},
	{"secant", "In one variable", "Secant", true, secant, nil},
	{"leap", "The leap", "Leap", true, leapPanel, nil},
	{"polynomial", "What is left", "What is left", true, polynomial, nil},
}

// Named returns the kind with this name.
func Named(name string) (Kind, bool) {
	i := slices.IndexFunc(Kinds, func(k Kind) bool { return k.Name == name })
	return Kinds[max(0, i)], i >= 0
}

// Describe says what the panel shows.
func (p Panel) Describe() string { return p.Description + " " + p.Claim.String() }

// Handle returns the handle with this name, or nil.
func (p Panel) Handle(name string) *Handle {
	if i := slices.IndexFunc(p.Handles, func(h Handle) bool { return h.Name == name }); i >= 0 {
		return &p.Handles[i]
	}
	return nil
}

// Still is the panel with its handles drawn in, for a picture that has no page to lay them over it.
func (p Panel) Still() *figure.Scene {
	still := *p.Scene // a panel's scene may be shared
	still.Faded, still.Clip = false, still.Box
	for _, h := range p.Handles {
		if !h.Idle {
			still.Dots(h.Ink, HandleRadius, h.At)
			still.Dots(figure.Paper, HandleRadius-2, h.At)
		}
	}
	return &still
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
func eigenvalue(x float64) float64 { return clamp(linear.Round(x, 3), linear.MaxDragged) }

// A picker finds the step whose mark is nearest to a click.
type picker struct {
	marks []figure.Point
	steps []int
}

func (p *picker) add(k int, at figure.Point) {
	p.marks, p.steps = append(p.marks, at), append(p.steps, k)
}

func (p *picker) click(at figure.Point) settings.Changes {
	if i, distance := nearest(p.marks, at); distance < 14 {
		return set("k", float64(p.steps[i]))
	}
	return nil
}

// nearest finds the first of the marks that are nearest to a point. With no marks, its distance is infinite.
func nearest(marks []figure.Point, to figure.Point) (i int, distance float64) {
	distance = math.Inf(1)
	for j, at := range marks {
		if d := at.Minus(to).Length(); d < distance {
			i, distance = j, d
		}
	}
	return i, distance
}
