package explorer

import (
	"bytes"
	"slices"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Request says what a frame must hold. One that is not Fresh repeats the last.
type Request struct {
	Fresh bool            `json:"fresh"` // the page has lost or moved its pictures, and needs everything
	Sizes []model.Drawing `json:"sizes,omitempty"`
	SVG   bool            `json:"svg,omitempty"`   // shapes for the SVG painter
	Quads bool            `json:"quads,omitempty"` // shapes for the canvas
	Cores int             `json:"cores,omitempty"` // for the search
	Dark  bool            `json:"dark,omitempty"`
	Flow  float64         `json:"flow,omitempty"`  // as in [panels.View]
	Lists bool            `json:"lists,omitempty"` // the fields of the eigenvalues and the start, which may be long
	// Skip lists panels that are out of sight, and can wait for a pause.
	Skip []string `json:"skip,omitempty"`
	// Changes are a slider's latest, which come along to save a trip across the bridge.
	Changes settings.Changes `json:"changes,omitempty"`
}

// A Frame is everything on the page that depends on the settings.
type Frame struct {
	model.View // with only the texts and fields that have changed
	job.Work
	Panels  []PanelFrame `json:"panels"`
	Remarks string       `json:"remarks"`
	Step    int          `json:"step"`
	Last    int          `json:"last"`
	Widest  bool         `json:"widest"` // that triangle is in front
	Done    bool         `json:"done"`
	Skewed  bool         `json:"skewed,omitempty"`
}

// A PanelFrame is one panel of a frame. Its shapes and labels are absent if they have not changed.
type PanelFrame struct {
	Name       string         `json:"name"`
	Remark     string         `json:"remark"`
	Handles    []model.Handle `json:"handles"`
	LabelCount int            `json:"labelCount"`
	Labels     []LabelFrame   `json:"labels,omitempty"`
	SVG        string         `json:"svg,omitempty"`
	Quads      [2]int         `json:"quads,omitzero"` // their start and end in the frame's bytes
}

// A LabelFrame is a label that has changed, by its place among the panel's labels.
type LabelFrame struct {
	Index int `json:"index"`
	figure.TextElement
}

// A shownPanel is a panel as the page last got it.
type shownPanel struct {
	panels.Panel
	kind   panels.Kind
	size   model.Drawing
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
	texts := e.readouts(v)
	texts["preset-note"] = e.note
	frame := Frame{ // with no nil list, since the page is slow to parse JSON that has a null
		View: model.View{
			Texts: e.news("text ", texts), Fields: e.news("", e.fields(request.Lists)), Messages: map[string][]message.Message{"error": append([]message.Message{}, e.failure...)},
		},
		Panels: []PanelFrame{}, Remarks: claim.Join(e.run.Remarks()), Widest: v.ShowsWidest(),
		Step: v.K, Last: e.run.Last(), Done: e.run.Done(), Skewed: e.run.Skew != 0,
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
	// Without such a step, the polynomial can move if Bends is set. Otherwise nothing can, and WhyNot says so.
	Bends  bool   `json:"bends"`
	WhyNot string `json:"whyNot"`
}

func (e *Explorer) motion() Motion {
	k := e.View().K
	m := Motion{Step: -1, Beats: panels.TriangleBeats, Bends: e.run.HasPolynomial() && e.run.Last() > 0, WhyNot: claim.At(claim.NoMotion, k).String()}
	if e.run.Last() == 0 {
		m.WhyNot = claim.Of(claim.AtFixedPoint).String()
	}
	if e.shows("iterates") || e.shows("leap") {
		m.Beats = panels.Beats[:]
	}
	for j := range e.run.Steps {
		if e.run.Moves(j) && (m.Step < 0 || j-k <= k-m.Step) {
			m.Step = j
		}
	}
	return m
}

func (e *Explorer) encode(shown *shownPanel) PanelFrame {
	frame := PanelFrame{Name: shown.size.Name, Remark: shown.Claim.Brief() + shown.Hint, Handles: []model.Handle{}}
	for _, h := range shown.Handles {
		number := func(x float64) string { return settings.Format(linear.RoundDigits(x, 5)) }
		frame.Handles = append(frame.Handles, model.Handle{
			Name: h.Name, Label: h.Label, Color: h.Ink.CSS(figure.Inherited), X: float32(h.At.X), Y: float32(h.At.Y),
			Values: [4]string{number(h.Min), number(h.Max), number(h.Value), h.ValueText}, ClickThrough: h.ClickThrough, Idle: h.Idle,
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

// fields gives the text of each control, by its key.
func (e *Explorer) fields(withLists bool) map[string]string {
	fields := map[string]string{"preset": e.Memory["preset"]}
	for _, f := range Settings {
		if f.Kind == settings.Number || f.Kind == settings.Integer || f.Kind == settings.Flag {
			fields[f.Key] = e.setup.Text(f.Key)
		}
	}
	for _, key := range []string{"lmin", "lmax"} { // a box has no room for 1.46e-13
		fields[key] = settings.Format(linear.Round(e.setup.Number(key), 5))
	}
	for _, panel := range IdeaPanels {
		if fields["panel-"+panel] = ""; e.shows(panel) {
			fields["panel-"+panel] = panel
		}
	}
	if withLists {
		spaced := func(list []float64) string { return strings.ReplaceAll(settings.Format(list...), ",", ", ") }
		fields["eig"], fields["x0"] = spaced(e.run.Eigenvalues), spaced(e.run.Start)
	}
	return fields
}

func (e *Explorer) shows(panel string) bool { return slices.Contains(e.setup.Words("panels"), panel) }
