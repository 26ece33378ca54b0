package figure

import (
	"fmt"
	"math"
)

// tikzOpening defines everything inside the picture, so that it leaves a document as it found it.
// A unit is one pixel of the scene.
const tikzOpening = `% A figure from Anderson Lab, with 8 pt text in your document's font.
% In the preamble:  \usepackage{tikz,amssymb}
% In the document:  \noindent\input{THIS-FILE}
% A character that pdflatex cannot set is a box with its code point, and a warning in the log.
% If your fonts have it, say \newcommand\alMissing[3]{#3} first.
\begin{tikzpicture}[x=0.64bp,y=-0.64bp,line cap=round,line join=round,inner sep=0,outer sep=0,
  font=\normalfont\fontsize{8}{10}\selectfont,backed/.style={fill=al-paper,fill opacity=.8,text opacity=1}]
% Narrows a text that is wider than the room that was kept for it.
\def\alFit#1#2{\sbox0{#2}\ifdim\wd0>#1bp\resizebox{#1bp}{\height}{\usebox0}\else\usebox0\fi}
\providecommand\alMissing[3]{\PackageWarning{andersonlab}{Cannot set U+#1#2}%
  \resizebox{!}{.8em}{\fboxsep1pt\fbox{\ttfamily\shortstack{#1\\#2}}}}
`

// tikz paints a sheet as a file for \input.
func (l *layout) tikz(theme Theme) string {
	m := markup(tikzOpening)
	if l.link != "" {
		m.text("% Settings: ", l.link, "\n")
	}
	for i := range inks {
		m.text(fmt.Sprintf(`\definecolor{al-%s}{HTML}{%06X}`, inks[i].name, Ink(i).rgb(theme)), "\n")
	}
	m.text(`\useasboundingbox`)
	if theme == Dark {
		m.text("[fill=al-paper]")
	}
	m.coordinate(" (0,0) rectangle ", l.size)
	m.text(";\n")
	for i := range l.pieces {
		piece := &l.pieces[i]
		switch at := (Point{piece.box.X, piece.baseline()}); {
		case piece.scene != nil:
			m.coordinate(`\begin{scope}[shift={`, Point{piece.box.X, piece.box.Y})
			m.text("}]\n")
			piece.scene.tikz(&m)
			m.text(`\end{scope}`, "\n")
		case piece.isTitle:
			m.node(Text, " west", at, piece.box.Width, `\fontsize{9}{11}\bfseries\boldmath `+proseTeX(piece.words))
		default:
			m.node(Muted, " west", at, piece.box.Width, proseTeX(piece.words))
		}
	}
	m.text(`\end{tikzpicture}%`, "\n")
	return string(m)
}

func (s *Scene) tikz(m *markup) {
	m.coordinate(`\clip (0,0) rectangle `, Point{s.Width, s.Height})
	m.text(";\n")
	for i := range s.shapes {
		s.path(m, &s.shapes[i])
	}
	for i := range s.labels {
		label := &s.labels[i]
		options := [...]string{" west", "", " east"}[int(2*label.anchor)]
		if !s.NoHalo && s.inked.count(label.box) > 0 {
			options += ",backed"
		}
		m.node(label.Ink, options, label.origin(), label.box.Width+2, label.tex())
	}
}

// node sets a line of LaTeX on a baseline. The options begin with the rest of its anchor's name.
func (m *markup) node(ink Ink, options string, at Point, room float64, tex string) {
	m.text(`\node[text=al-`, inks[ink].name, ",anchor=base", options)
	m.coordinate("] at ", at)
	m.text(` {\alFit{`)
	m.number(room * pointsPerPixel)
	m.text("}{", tex, "}};\n")
}

func (m *markup) coordinate(before string, p Point) {
	m.text(before, "(")
	m.number(p.X)
	m.text(",")
	m.number(p.Y)
	m.text(")")
}

func (s *Scene) path(m *markup, shape *shape) {
	points := shape.points
	if shape.kind == ellipse && (!shape.clip.Contains(points[0].Minus(points[1])) || !shape.clip.Contains(points[0].Plus(points[1]))) {
		visible := s.visiblePart(shape)
		for i := range visible {
			s.path(m, &visible[i])
		}
		return
	}
	if shape.kind == polyline && len(points) > mostCorners {
		points = envelope(points)
	}
	m.pen(shape.style)
	near := s.Inset(-s.Width) // TeX's lengths end at 5.7 m
	for i := range points {
		joint := "--"
		if shape.kind == ellipse && i == 1 {
			m.text(" ellipse[x radius=")
			m.number(points[1].X)
			m.text(",y radius=")
			m.number(points[1].Y)
			m.text("]")
			break
		} else if i == 0 || shape.kind == segments && i%2 == 0 {
			joint = " "
		}
		if i%8 == 7 { // and its lines of input are limited too
			m.text("\n")
		}
		m.coordinate(joint, near.Clamp(shape.kind.corner(points, i)))
	}
	m.text(";\n")
}

// mostCorners is the length from which a line is thinned. TeX's memory holds about 250,000 corners.
const mostCorners = 2000

// envelope keeps only the highest and the lowest of the points that follow each other within half a pixel across.
func envelope(line []Point) []Point {
	kept := []Point{line[0]}
	for first, next := 0, 0; first < len(line); first = next {
		low, high := first, first
		for ; next < len(line) && math.Abs(line[next].X-line[first].X) < 0.5; next++ {
			if line[next].Y < line[low].Y {
				low = next
			} else if line[next].Y > line[high].Y {
				high = next
			}
		}
		if kept = append(kept, line[min(low, high)]); low != high {
			kept = append(kept, line[max(low, high)])
		}
	}
	return append(kept, line[len(line)-1])
}

// visiblePart is an ellipse as straight pieces inside its clip. The whole may be too large for TeX.
func (s *Scene) visiblePart(e *shape) []shape {
	center, radii := e.points[0], e.points[1]
	outline := make([]Point, 17+int(min(8*math.Sqrt(radii.Length()), 1e5))) // within a tenth of a pixel
	for i := range outline {
		p := Polar(1, 2*math.Pi*float64(i)/float64(len(outline)-1))
		outline[i] = Point{center.X + radii.X*p.X, center.Y + radii.Y*p.Y}
	}
	part := New(s.Width, s.Height)
	if part.Clip = e.clip; e.style.Width == 0 {
		part.Fill(e.style, outline...)
	} else {
		part.Line(e.style, outline...)
	}
	return part.shapes
}

// pen begins a path in a style.
func (m *markup) pen(style Style) {
	if style.Width == 0 {
		m.text(`\fill[al-`, inks[style.Ink].name)
	} else {
		m.text(`\draw[al-`, inks[style.Ink].name, ",line width=")
		m.number(style.Width * pointsPerPixel)
	}
	if style.Dash > 0 {
		m.text(",dash pattern=on ")
		m.number(style.Dash * pointsPerPixel)
		m.text(" off ")
		m.number(style.Dash * pointsPerPixel)
	}
	if style.Alpha < 1 {
		m.text(",opacity=")
		m.number(style.Alpha)
	}
	m.text("]")
}
