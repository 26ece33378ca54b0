package explorer

import (
	"bytes"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Size is the room that the page has for one panel.
type Size struct {
	Name   string  `json:"name"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// A Request says what a frame must hold. One that is not Fresh repeats the last.
type Request struct {
	Fresh bool    `json:"fresh"` // the page has lost or moved its pictures, and needs everything
	Sizes []Size  `json:"sizes,omitempty"`
	SVG   bool    `json:"svg,omitempty"`   // shapes for the SVG painter
	Quads bool    `json:"quads,omitempty"` // shapes for the canvas
	Dark  bool    `json:"dark,omitempty"`
	Flow  float64 `json:"flow,omitempty"` // as in [panels.View]
	// Skip lists panels that are out of sight, and can wait for a pause.
	Skip []string `json:"skip,omitempty"`
	// Changes are a slider's latest, which come along to save a trip across the bridge.
	Changes settings.Changes `json:"changes,omitempty"`
}

// A Frame is everything on the page that depends on the settings.
type Frame struct {
	Panels []PanelFrame `json:"panels"`
	// Readouts and Controls hold only the texts that have changed.
	Readouts map[string]string `json:"readouts"`
	Controls map[string]string `json:"controls"`
	Remarks  string            `json:"remarks"`
	Preset   string            `json:"preset"`
	Note     string            `json:"note"` // on the preset
	Step     int               `json:"step"`
	Last     int               `json:"last"`
	Widest   bool              `json:"widest"` // that triangle is in front
	Done     bool              `json:"done"`
	Pending  bool              `json:"pending"`
	Heavy    bool              `json:"heavy"`
	Skewed   bool              `json:"skewed,omitempty"`
	Search   int               `json:"search,omitempty"` // the serial number of a search that a worker should do
}

// A PanelFrame is one panel of a frame. Its shapes and labels are absent if they have not changed.
type PanelFrame struct {
	Name       string        `json:"name"`
	Remark     string        `json:"remark"`
	Handles    []HandleFrame `json:"handles"`
	LabelCount int           `json:"labelCount"`
	Labels     []LabelFrame  `json:"labels,omitempty"`
	SVG        string        `json:"svg,omitempty"`
	Quads      [2]int        `json:"quads,omitzero"` // their start and end in the frame's bytes
}

// A LabelFrame is a label that has changed, by its place among the panel's labels.
type LabelFrame struct {
	Index int `json:"index"`
	figure.TextElement
}

// A HandleFrame is what the page needs to show a handle.
type HandleFrame struct {
	Name   string    `json:"name"`
	Label  string    `json:"label"`
	Color  string    `json:"color"`
	X      float32   `json:"x"`
	Y      float32   `json:"y"`
	Values [4]string `json:"values"` // least, greatest, present, and as text

	ClickThrough bool `json:"clickThrough,omitempty"`
	Idle         bool `json:"idle,omitempty"`
}

// A shownPanel is a panel as the page last got it.
type shownPanel struct {
	panels.Panel
	kind   panels.Kind
	size   Size
	sent   *figure.Scene
	labels []figure.TextElement
	svg    string
	quads  []byte
}

func (shown *shownPanel) draw(v panels.View) {
	shown.Panel = shown.kind.Draw(v, max(shown.size.Width, 100), max(shown.size.Height, 60))
}

// Frame draws the figure as far as the work has got. The bytes are valid until the next frame.
func (e *Explorer) Frame(request Request) (Frame, []byte) {
	e.flow = max(-1, min(request.Flow, 1))
	if request.Fresh || e.texts == nil {
		e.request, e.texts = request, map[string]string{}
		clear(e.shown)
	}
	v := e.View()
	frame := Frame{
		Panels: []PanelFrame{}, Readouts: e.news("readout ", e.readouts(v)), Preset: e.preset, Note: e.note, Controls: e.news("", e.controls()),
		Remarks: claim.Join(e.run.Remarks()), Widest: v.ShowsWidest(),
		Step: v.K, Last: e.run.Last(), Done: e.run.Done(), Pending: e.pending(), Heavy: e.heavy(),
		Skewed: e.run.Skew != 0, Search: e.search(),
	}
	e.quads = e.quads[:0]
	for _, size := range e.request.Sizes {
		kind, known := panels.Named(size.Name)
		if !known || slices.Contains(request.Skip, size.Name) {
			continue
		}
		if e.shown[size.Name] == nil {
			e.shown[size.Name] = &shownPanel{kind: kind, size: size}
		}
		e.shown[size.Name].draw(v)
		frame.Panels = append(frame.Panels, e.encode(e.shown[size.Name]))
	}
	return frame, e.quads
}

// news leaves out the texts that the page has already.
func (e *Explorer) news(prefix string, texts map[string]string) map[string]string {
	for name, text := range texts {
		if old, sent := e.texts[prefix+name]; sent && old == text {
			delete(texts, name)
		} else {
			e.texts[prefix+name] = text
		}
	}
	return texts
}

// descriptions says what each panel shows, for those who cannot see it.
func (e *Explorer) descriptions() map[string]string {
	texts := map[string]string{}
	for name, shown := range e.shown {
		texts[name] = shown.Describe()
	}
	return texts
}

// A Motion is what the page needs to play one step's beats.
type Motion struct {
	Step  int       `json:"step"` // the nearest to the one shown that has a motion, or −1
	Beats []float64 `json:"beats"`
}

func (e *Explorer) motion() Motion {
	m, k := Motion{Step: -1, Beats: panels.Beats[:]}, e.View().K
	for j := range e.run.Steps {
		if e.run.Moves(j) && (m.Step < 0 || j-k <= k-m.Step) {
			m.Step = j
		}
	}
	return m
}

func (e *Explorer) encode(shown *shownPanel) PanelFrame {
	frame := PanelFrame{Name: shown.size.Name, Remark: shown.Claim.Brief() + shown.Hint, Handles: []HandleFrame{}}
	for _, h := range shown.Handles {
		number := func(x float64) string { return settings.Format(linear.RoundDigits(x, 5)) }
		frame.Handles = append(frame.Handles, HandleFrame{
			h.Name, h.Label, h.Ink.CSS(figure.Inherited), float32(h.At.X), float32(h.At.Y),
			[4]string{number(h.Min), number(h.Max), number(h.Value), h.ValueText}, h.ClickThrough, h.Idle,
		})
	}
	if frame.LabelCount = len(shown.labels); shown.sent == shown.Scene {
		return frame
	}
	shown.sent = shown.Scene

	labels := keepPlaces(shown.labels, shown.TextElements(figure.Inherited))
	frame.LabelCount = len(labels)
	for i, label := range labels {
		var old figure.TextElement
		if i < len(shown.labels) {
			old = shown.labels[i]
		}
		if label.Markup == old.Markup && label.Fill == old.Fill && label.Anchor == old.Anchor {
			label = figure.TextElement{X: label.X, Y: label.Y} // it has only moved, if that
		}
		if label.Markup != "" || label.X != old.X || label.Y != old.Y {
			frame.Labels = append(frame.Labels, LabelFrame{i, label})
		}
	}
	shown.labels = labels

	svg := "<g/>"
	if e.request.SVG {
		svg = shown.SVG(figure.Inherited)
	}
	if svg != shown.svg {
		frame.SVG, shown.svg = svg, svg
	}
	if e.request.Quads {
		start := len(e.quads)
		if e.quads = shown.Quads(e.quads, figure.ThemeFor(e.request.Dark)); bytes.Equal(e.quads[start:], shown.quads) {
			e.quads = e.quads[:start]
		} else {
			frame.Quads, shown.quads = [2]int{start, len(e.quads)}, append(shown.quads[:0], e.quads[start:]...)
		}
	}
	return frame
}

// keepPlaces reorders labels so that one with the same text as before has the same index. The
// page then moves it, rather than parsing it again.
func keepPlaces(old, labels []figure.TextElement) []figure.TextElement {
	for i := range min(len(old), len(labels)) {
		for j := 0; j < len(labels) && labels[i].Markup != old[i].Markup; j++ {
			if settled := j < len(old) && labels[j].Markup == old[j].Markup; !settled && labels[j].Markup == old[i].Markup {
				labels[i], labels[j] = labels[j], labels[i]
			}
		}
	}
	return labels
}

// controls gives the text of each control, by its name. The lists are left out: they are long,
// and the page asks for them only while their fields are on show.
func (e *Explorer) controls() map[string]string {
	controls := map[string]string{}
	for _, f := range Settings {
		if f.Kind == settings.Number || f.Kind == settings.Integer || f.Kind == settings.Flag {
			controls[f.Key] = e.setup.Text(f.Key)
		}
	}
	return controls
}

// lists gives the text of the eigenvalues' and the start's fields.
func (e *Explorer) lists() settings.Changes {
	spaced := func(list []float64) string { return strings.ReplaceAll(settings.Format(list...), ",", ", ") }
	return settings.Changes{"eig": spaced(e.run.Eigenvalues), "x0": spaced(e.run.Start)}
}

func (e *Explorer) shows(panel string) bool { return slices.Contains(e.setup.Words("panels"), panel) }
