package model

import (
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A View is what a page shows. Each map is keyed by an attribute of the markup, which web/src/page/view.ts follows.
type View struct {
	// Fields has the text of each control with a data-key, and Options the entries of a list that changes.
	Fields  map[string]string   `json:"fields,omitempty"`
	Options map[string][]Option `json:"options,omitempty"`
	// Texts fills each element with a data-text, and Shown says whether one with a data-when is there.
	Texts map[string]string `json:"texts,omitempty"`
	Shown map[string]bool   `json:"shown,omitempty"`
	// Figures has a caption for each data-figure that there is to draw.
	Figures map[string]Caption `json:"figures,omitempty"`
	// Awaited names the texts and figures that are about to be replaced. They stay, dimmed, so that nothing moves under a drag.
	Awaited []string `json:"awaited,omitempty"`
	// Messages fills each box with a data-messages. Those under "faults" go beside their fields, and "error" has one at most.
	Messages map[string][]message.Message `json:"messages,omitempty"`
	// Announcement is read out once it has stood for a moment.
	Announcement string    `json:"announcement,omitempty"`
	Progress     *Progress `json:"progress,omitempty"`
}

// An Option is an entry of a list.
type Option struct {
	Value string `json:"value"`
	Title string `json:"title"`
	Group string `json:"group,omitempty"`
}

// A Caption is a figure's title, and what it shows.
type Caption struct {
	Title       string `json:"title"`
	Remark      string `json:"remark"`
	Description string `json:"description"` // for those who cannot see it
	// The figure is drawn again whenever either of these changes.
	Edition int `json:"edition"`
	Step    int `json:"step"`
}

// Progress is how far long work has got. Its bar offers the actions "cancel" and "again".
type Progress struct {
	Task    string   `json:"task,omitempty"` // which is read out
	Text    string   `json:"text"`
	Share   *float64 `json:"share,omitempty"`
	Running bool     `json:"running"`
	Stopped bool     `json:"stopped"`
}

// Action is the key of the buttons that change no setting.
const Action = "action"

// Offer returns a message whose remedy is an action.
func Offer(id, text, label, action string) message.Message {
	return message.Offer(id, text, label, Action, action)
}

// FieldsOf returns the text of every setting, as its field shows it.
func FieldsOf(table settings.Table, values settings.Values) map[string]string {
	fields := map[string]string{}
	for _, f := range table {
		fields[f.Key] = values.Shown(f.Key)
	}
	return fields
}

// A Drawing asks for one figure at a size.
type Drawing struct {
	Name   string  `json:"name"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// Scene returns an empty scene of that size, or of the least that can be drawn on.
func (d Drawing) Scene() *figure.Scene { return figure.New(max(d.Width, 120), max(d.Height, 60)) }

// A Picture is one figure, for a page that defines the inks as CSS variables.
type Picture struct {
	SVG     string   `json:"svg"` // the inside of an <svg>
	Handles []Handle `json:"handles"`
}

// A Handle is a point that the reader can move.
type Handle struct {
	Name   string    `json:"name"`
	Label  string    `json:"label"`
	Color  string    `json:"color,omitempty"`
	X      float32   `json:"x"`
	Y      float32   `json:"y"`
	Values [4]string `json:"values"` // least, greatest, present, and as text

	ClickThrough bool `json:"clickThrough,omitempty"` // a click on it is the figure's, since it may cover a mark
	Idle         bool `json:"idle,omitempty"`         // it marks nothing, or cannot be moved
}

// A Gesture is what the reader did to a figure, in the figure's own units.
type Gesture struct {
	Drawing
	Kind   GestureKind `json:"kind"`
	Handle string      `json:"handle,omitempty"`
	X      float64     `json:"x,omitempty"`
	Y      float64     `json:"y,omitempty"`
}

// A GestureKind says what a gesture does. A nudge's X and Y count presses of the arrow keys, to the
// right and upwards. A jump's X is −1 for Home and 1 for End.
type GestureKind string

// Values lists the kinds.
func (GestureKind) Values() []string { return []string{"drag", "release", "nudge", "jump", "click"} }
