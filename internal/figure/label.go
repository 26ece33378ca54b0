package figure

import (
	"math"
	"strings"
)

// A Label is a short text. In Text, _{…} is a subscript, ^{…} a superscript, and ${…} a symbol,
// which is set in italic serif type.
type Label struct {
	Text string
	Ink  Ink
	// Optional labels are left out where they would lie over a line.
	Optional bool

	literal bool
}

// Quiet is a label that stays in the background.
func Quiet(text string) Label { return Label{Text: text, Ink: Muted} }

// Literal is a label of a reader's own text, in which nothing is markup.
func Literal(text string, ink Ink) Label { return Label{Text: text, Ink: ink, literal: true} }

// Width is an estimate of the label's, in pixels.
func (l Label) Width() float64 {
	width, _ := l.size()
	return width
}

// Fitted cuts a literal label short to fit a width.
func (l Label) Fitted(width float64) Label {
	if !l.literal || l.Width() <= width {
		return l
	}
	letters := []rune(l.Text)
	for count := min(len(letters), max(1, int(width/4))); count >= 1; count-- {
		if l.Text = string(letters[:count]) + "…"; l.Width() <= width {
			break
		}
	}
	return l
}

// An Anchor says which part of a label stands at its position.
type Anchor float64

// The anchors, as shares of the label's width.
const (
	Start  Anchor = 0
	Middle Anchor = 0.5
	End    Anchor = 1
)

// Directions for [Scene.Beside], as in [Polar].
const (
	Right = 0
	Below = math.Pi / 2
	Left  = math.Pi
	Above = -math.Pi / 2
)

const (
	textSize   = 12.5
	symbolSize = 17
	scriptSize = 11
)

type placedLabel struct {
	Label
	box    Box
	anchor Anchor
}

// origin is the anchor's place on the baseline.
func (l *placedLabel) origin() Point {
	at := Point{l.box.X + float64(l.anchor)*l.box.Width, l.box.Center().Y + 4.5}
	if strings.Contains(l.Text, "_{") {
		at.Y -= 1.5
	}
	return at
}

// A span is a part of a label in one style: 0 for plain text, or the character that opened it.
type span struct {
	text  string
	style byte
}

func (l Label) spans(yield func(span) bool) {
	for rest := l.Text; rest != ""; {
		open, end := strings.IndexByte(rest, '{'), strings.IndexByte(rest, '}')
		if open < 1 || end < open || l.literal {
			yield(span{text: rest})
			return
		}
		if open > 1 && !yield(span{text: rest[:open-1]}) || !yield(span{rest[open+1 : end], rest[open-1]}) {
			return
		}
		rest = rest[end+1:]
	}
}

// size estimates the label's extent, a little generously, since the reader's fonts are unknown.
func (l Label) size() (width, height float64) {
	height = 12
	for part := range l.spans {
		size := textSize
		switch part.style {
		case '$':
			size, height = symbolSize, max(height, 14)
		case '_', '^':
			size, height = scriptSize, 17
		}
		for _, r := range part.text {
			width += advance(r) * size
		}
	}
	return width, height
}

// advance is about a character's width in ems, in whichever font of [sansFont] sets it widest.
func advance(r rune) float64 {
	switch {
	case strings.ContainsRune(" .,:;’'()ijlftr₀", r):
		return 0.32
	case strings.ContainsRune("mwMW%ω", r):
		return 0.87
	case r >= 'A' && r <= 'Z':
		return 0.7
	// From the arrows on, Unicode has symbols and East Asian scripts, and few are less than an em wide.
	case r >= '←' && !strings.ContainsRune("−≤≥≈≠√⋅∗∘", r), r == '…', r == '—', r == '@':
		return 1.05
	}
	return 0.56
}

// Reserve keeps labels out of a box, such as a handle's.
func (s *Scene) Reserve(b Box) {
	if !s.Faded {
		s.taken.mark(b)
	}
}

// Text puts a label at a fixed place, centred vertically, unless something is there already.
func (s *Scene) Text(label Label, at Point, anchor Anchor) bool {
	if label.Text == "" {
		return false
	}
	width, height := label.size()
	box := Box{at.X - float64(anchor)*width, at.Y - height/2, width, height}
	if s.Faded || !s.Clip.Encloses(box) || s.taken.count(box) > 0 || label.Optional && s.inked.count(box) > 0 {
		return false
	}
	s.put(placedLabel{label, box, anchor})
	return true
}

// Beside puts a label in the clearest spot near one of the points, at least gap pixels away. It
// prefers the first points and the given direction. A label never covers another, so where
// there is no room at all it is left out.
func (s *Scene) Beside(label Label, direction, gap float64, points ...Point) bool {
	if s.Faded {
		return false
	}
	width, height := label.size()
	best, lowest := placedLabel{Label: label}, math.Inf(1)
	for ring := range 4 {
		for turn := range 16 {
			detour := float64(ring)*1.3 + float64((turn+1)/2)*0.12
			if detour >= lowest {
				break
			}
			// 0, then ever further to either side.
			heading := Polar(1, direction+float64((turn+1)/2*(1-turn%2*2))*math.Pi/8)
			across, down := max(-1, min(1.6*heading.X, 1)), max(-1, min(1.6*heading.Y, 1))
			for i, p := range points {
				near := p.Plus(heading.Times(gap + 6*float64(ring)))
				box := Box{near.X + (across-1)*width/2, near.Y + (down-1)*height/2, width, height}
				cost := detour + 0.05*float64(i)
				if cost >= lowest || !s.Clip.Encloses(box) || s.taken.count(box) > 0 {
					continue
				}
				if crossed := s.inked.count(box); crossed > 0 && label.Optional {
					continue
				} else if crossed > 0 {
					cost += 4 + float64(crossed)/2
				}
				if cost < lowest {
					lowest, best.box, best.anchor = cost, box, Anchor(1-math.Round(across))/2
				}
			}
		}
	}
	if math.IsInf(lowest, 1) {
		return false
	}
	s.put(best)
	return true
}

func (s *Scene) put(label placedLabel) {
	s.taken.mark(label.box)
	s.labels = append(s.labels, label)
}
