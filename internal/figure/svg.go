package figure

import (
	"math"
	"strconv"
)

// Font stacks for labels. The pages' stylesheet uses the same.
const (
	sansFont  = `-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif`
	serifFont = `'STIX Two Text', Cambria, 'Times New Roman', Times, serif`
)

// Escape makes text safe to put in SVG or HTML. A character that XML forbids becomes U+FFFD.
func Escape(text string) string {
	var safe markup
	for _, r := range text {
		switch {
		case r == '&':
			safe.text("&amp;")
		case r == '<':
			safe.text("&lt;")
		case r == '>':
			safe.text("&gt;")
		case r == '"':
			safe.text("&quot;")
		case r < ' ' && r != '\t' && r != '\n' || r == 0xfffe || r == 0xffff:
			safe.text("\ufffd")
		default:
			safe.text(string(r))
		}
	}
	return string(safe)
}

// markup builds SVG or TeX without fmt, which is too slow for every frame.
type markup []byte

// text is kept out of line, since its copies would add kilobytes to the explorer's program.
//
//go:noinline
func (m *markup) text(parts ...string) {
	for _, part := range parts {
		*m = append(*m, part...)
	}
}

// number writes x to two decimals.
func (m *markup) number(x float64) {
	hundredths := int64(math.Round(x * 100))
	if hundredths < 0 {
		*m, hundredths = append(*m, '-'), -hundredths
	}
	*m = strconv.AppendInt(*m, hundredths/100, 10)
	if rest := byte(hundredths % 100); rest != 0 {
		*m = append(*m, '.', '0'+rest/10, '0'+rest%10)
	}
}

func (m *markup) attribute(name string, value float64) {
	m.text(" ", name, `="`)
	m.number(value)
	m.text(`"`)
}

func (m *markup) box(b Box) {
	m.attribute("x", b.X)
	m.attribute("y", b.Y)
	m.attribute("width", b.Width)
	m.attribute("height", b.Height)
}

func (m *markup) vertex(command string, p Point) {
	m.text(command)
	m.number(p.X)
	m.text(" ")
	m.number(p.Y)
}

// SVG returns the shapes as SVG elements, without an enclosing <svg>.
func (s *Scene) SVG(theme Theme) string {
	m := make(markup, 0, 4096)
	m.text(`<g fill="none" stroke-linecap="round" stroke-linejoin="round">`)
	for _, shape := range s.shapes {
		clipped := shape.kind == ellipse && shape.clip != s.Box
		if clipped { // a nested viewport clips without needing an id
			m.text("<svg")
			m.box(shape.clip)
			m.text(">")
		}
		m.outline(shape)
		m.paint(shape.style, theme)
		if clipped {
			m.text("</svg>")
		}
	}
	m.text("</g>")
	return string(m)
}

func (m *markup) outline(shape shape) {
	points := shape.points
	if shape.kind == ellipse {
		m.text("<ellipse")
		m.attribute("cx", points[0].X-shape.clip.X)
		m.attribute("cy", points[0].Y-shape.clip.Y)
		m.attribute("rx", points[1].X)
		m.attribute("ry", points[1].Y)
		return
	}
	m.text(`<path d="`)
	for i := range points {
		switch p := shape.kind.corner(points, i); {
		case i == 0 || shape.kind == segments && i%2 == 0:
			m.vertex("M", p)
		case shape.kind == segments && p.X == points[i-1].X: // a dot or a bar, of which there are many
			m.text("v")
			m.number(p.Y - points[i-1].Y)
		default:
			m.vertex("L", p)
		}
	}
	m.text(`"`)
}

func (m *markup) paint(style Style, theme Theme) {
	if style.Width == 0 {
		m.text(` fill="`, style.Ink.CSS(theme), `"`)
	} else {
		m.text(` stroke="`, style.Ink.CSS(theme), `"`)
		m.attribute("stroke-width", style.Width)
	}
	if style.Dash > 0 {
		m.attribute("stroke-dasharray", style.Dash)
	}
	if style.Alpha < 1 {
		m.attribute("opacity", style.Alpha)
	}
	m.text("/>")
}

// A TextElement is a label as an SVG text element. Labels lie over either painter's shapes, so
// that text is always the browser's own.
type TextElement struct {
	X      float32 `json:"x"`
	Y      float32 `json:"y"`
	Anchor string  `json:"anchor,omitempty"`
	Fill   string  `json:"fill,omitempty"`
	Markup string  `json:"markup,omitempty"`
}

// TextElements returns the labels one by one, for a page that moves them rather than rebuild them.
// They belong in a group with [TextStyle].
func (s *Scene) TextElements(theme Theme) []TextElement {
	elements := make([]TextElement, len(s.labels))
	var m markup
	for i, label := range s.labels {
		at := label.origin()
		m = m[:0]
		m.spans(label.Label, theme)
		elements[i] = TextElement{
			X: float32(math.Round(4*at.X) / 4), Y: float32(math.Round(4*at.Y) / 4),
			Anchor: [...]string{"start", "middle", "end"}[int(2*label.anchor)], Fill: label.Ink.CSS(theme), Markup: string(m),
		}
	}
	return elements
}

// TextStyle is the attributes that all labels share: their size, and a halo against lines.
func TextStyle(theme Theme) string {
	var m markup
	m.text(`stroke="`, Paper.CSS(theme), `" stroke-width="3" stroke-opacity=".8" stroke-linejoin="round" paint-order="stroke"`)
	m.attribute("font-size", textSize)
	return string(m)
}

// Picture returns the shapes and the labels as SVG elements, without an enclosing <svg>.
func (s *Scene) Picture(theme Theme) string { return s.SVG(theme) + s.labelsSVG(theme) }

func (s *Scene) labelsSVG(theme Theme) string {
	m := make(markup, 0, 2048)
	m.text("<g")
	if s.NoHalo {
		m.attribute("font-size", textSize)
	} else {
		m.text(" ", TextStyle(theme))
	}
	m.text(">")
	for _, text := range s.TextElements(theme) {
		m.text(`<text fill="`, text.Fill, `" text-anchor="`, text.Anchor, `"`)
		m.attribute("x", float64(text.X))
		m.attribute("y", float64(text.Y))
		m.text(">", text.Markup, "</text>")
	}
	m.text("</g>")
	return string(m)
}

// spans shifts scripts with dy, since Firefox lacks baseline-shift.
func (m *markup) spans(label Label, theme Theme) {
	serif := serifFont
	if theme == Inherited {
		serif = "var(--serif)"
	}
	lowered := 0.0
	for part := range label.spans {
		if part.style == 0 && lowered == 0 {
			m.text(Escape(part.text))
			continue
		}
		m.text("<tspan")
		lower := 0.0
		switch part.style {
		case '$':
			m.text(` style="font-family:`, serif, `" font-style="italic"`)
			if theme == Inherited { // a page explains its symbols
				m.text(` data-term="`, Escape(part.text), `"`)
			}
			m.attribute("font-size", symbolSize)
		case '_':
			lower = 3.5
			m.attribute("font-size", scriptSize-0.5)
		case '^':
			lower = -4.5
			m.attribute("font-size", scriptSize-1)
		}
		if lower != lowered {
			m.attribute("dy", lower-lowered)
		}
		lowered = lower
		m.text(">", Escape(part.text), "</tspan>")
	}
}

// svg paints a sheet as a standalone picture.
func (l *layout) svg(title string, p Print) string {
	theme, size, unit := ThemeFor(p.Dark), l.size, ""
	if p.Millimetres > 0 {
		size, unit = size.Times(millimetresPerPixel), "mm"
	}
	var m markup
	m.text(`<svg xmlns="http://www.w3.org/2000/svg" width="`)
	m.number(size.X)
	m.text(unit, `" height="`)
	m.number(size.Y)
	m.text(unit)
	m.vertex(`" viewBox="0 0 `, l.size)
	m.text(`" font-family="`, sansFont, `" role="img"><title>`, Escape(title), `</title><metadata>`, Escape(l.link), `</metadata><rect width="100%" height="100%" fill="`, Paper.CSS(theme), `"/>`)
	for i := range l.pieces {
		piece := &l.pieces[i]
		if piece.scene != nil {
			m.text("<svg")
			m.box(piece.box)
			m.text(">", piece.scene.Picture(theme), "</svg>")
			continue
		}
		ink, style := Muted, `font-size="12.5"`
		if piece.isTitle {
			ink, style = Text, `font-size="14" font-weight="bold"`
		}
		m.text(`<text fill="`, ink.CSS(theme), `" `, style)
		m.attribute("x", piece.box.X)
		m.attribute("y", piece.baseline())
		m.text(">", Escape(piece.words), "</text>")
	}
	m.text("</svg>\n")
	return string(m)
}
