package figure

// A keyEntry is a line whose name found no room beside it.
type keyEntry struct {
	name  string
	style Style
}

// keyUnless leaves a line to the key, unless it was named where it runs.
func (s *Scene) keyUnless(named bool, name string, style Style) {
	if !named {
		s.unnamed = append(s.unnamed, keyEntry{name, style})
	}
}

// addKey lengthens the scene by a key to its unnamed lines, since a file has no table beside it.
func (s *Scene) addKey() {
	const sample, gap = 24, 14
	at := Point{X: s.Width}
	for _, entry := range s.unnamed {
		label := Literal(entry.name, entry.style.Ink)
		width, height := label.size()
		if at.X+sample+5+width > s.Width {
			at = Point{1, s.Height + lineHeight/2}
			s.Height += lineHeight
			s.Clip = s.Box
		}
		s.add(polyline, []Point{at, at.Plus(Point{X: sample})}, entry.style)
		s.labels = append(s.labels, placedLabel{label, Box{at.X + sample + 5, at.Y - height/2, width, height}, Start})
		at.X += sample + 5 + width + gap
	}
}
