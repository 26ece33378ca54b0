package panels

import (
	"math"

	"github.com/andersonlab/andersonlab/geometry"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// ReadersAngle returns the P and Q that the reader has placed. Each is the widest angle's until moved.
func ReadersAngle(setup linear.Setup, s linear.Circle) (p, q geometry.Point) {
	p, q = s.Widest()
	if setup.Has("p") {
		p.X = setup.Number("p")
	}
	if setup.Has("q") {
		sin, cos := math.Sincos(setup.Number("q") * math.Pi / 180)
		q = geometry.Point{X: s.Center().X + s.Radius()*sin, Y: s.Center().Y + s.Radius()*cos}
	}
	return p, q
}

// drawAngle draws the angle that the reader can move, and the widest behind it once they have.
func (l *lemmaPanel) drawAngle() (label func()) {
	l.view.part(l.Scene)
	p, q := ReadersAngle(l.view.Setup, l.circle)
	sine, w0 := math.Sin(geometry.Angle(p, q)), l.circle.W0()
	sin, unit := figure.Rate(sine, 3), l.home.pixels(1)
	switch moved := l.view.Setup.Has("p") || l.view.Setup.Has("q"); {
	case !moved && l.circle.Bounded():
		l.Claim = claim.Of(claim.NoneWider, w0)
	case l.view.Setup.Flag("conceal") || !l.circle.Bounded():
		l.Claim = claim.Of(claim.YourAngleAlone, sine)
	default:
		l.Claim = claim.Of(claim.YourAngle, sine, w0)
		l.Dim = 0.65
		widestP, widestQ := l.circle.Widest()
		l.drawSides(l.home.place(asComplex(widestP)), l.home.place(asComplex(widestQ)))
		l.Dim = 0
	}
	at, qAt := l.home.place(asComplex(p)), l.home.place(asComplex(q))
	l.drawSides(at, qAt)
	l.Fill(figure.Style{Ink: figure.Theory, Alpha: 0.07}, l.home.origin, at, qAt)
	angleArc(l.Scene, figure.Theory, at, l.home.origin, qAt, min(30, unit/4))
	l.Dots(figure.Theory, 3, qAt)

	// Moving either point holds the other where it is.
	fromTop := func(z complex128) float64 {
		z -= asComplex(l.circle.Center())
		return degrees(math.Atan2(real(z), imag(z)))
	}
	turn := fromTop(asComplex(q))
	reach := min((l.Width/2-12)/unit, Settings.Field("p").Max)
	put := func(x, turn float64) settings.Changes {
		return settings.Changes{
			"p": settings.Format(linear.Round(clamp(x, reach), 3)),
			"q": settings.Format(linear.Round(math.Remainder(turn, 360), 1)),
		}
	}
	pAt := l.Inset(9).Clamp(at)
	l.addHandle(Handle{
		Name: "p", Label: "P on the line", At: pAt, Ink: figure.Theory,
		Value: p.X, Min: min(p.X, -reach), Max: max(p.X, reach), ValueText: figure.Fixed(p.X, 2) + ", sine " + sin,
		Drag:  func(to figure.Point) settings.Changes { return put(real(l.home.locate(to)), turn) },
		Step:  0.02,
		Nudge: func(right, up float64) settings.Changes { return put(p.X+0.02*(right+up), turn) },
	})
	if unit*l.circle.Radius() > HandleRadius { // else the circle is too small to go round
		l.addHandle(Handle{
			Name: "q", Label: "Q on the circle", At: qAt, Ink: figure.Theory,
			Value: turn, Min: -180, Max: 180, ValueText: figure.Fixed(turn, 0) + " degrees from the top, sine " + sin,
			Drag:  func(to figure.Point) settings.Changes { return put(p.X, fromTop(l.home.locate(to))) },
			Step:  2,
			Nudge: func(right, up float64) settings.Changes { return put(p.X, turn+2*(right+up)) },
		})
	}
	return func() {
		l.view.part(l.Scene)
		l.Beside(figure.Label{Text: "${P}", Ink: figure.Theory}, figure.Above/2, HandleRadius+4, pAt)
		l.Beside(figure.Label{Text: "${Q}", Ink: figure.Theory}, (turn-90)*math.Pi/180, HandleRadius+4, qAt)
	}
}

// drawSides draws the two sides of ∠OPQ. PQ runs on past Q, to show where it is a tangent.
func (l *lemmaPanel) drawSides(p, q figure.Point) {
	l.Line(figure.TheoryLine, p, l.home.origin)
	l.Line(figure.TheoryLine, p, q.Plus(q.Minus(p).Unit().Times(l.home.pixels(0.33))))
}

func angleTable(v View) figure.Table {
	s := v.Run.Circle()
	row := func(name string, p, q geometry.Point) []string {
		return []string{name, Pair(p.X, p.Y), Pair(q.X, q.Y), figure.Rate(math.Sin(geometry.Angle(p, q)), 4)}
	}
	widestP, widestQ := s.Widest()
	p, q := ReadersAngle(v.Setup, s)
	return figure.Table{
		Caption: "The circle has its centre at " + Pair(s.Center().X, s.Center().Y) + " and the radius " + figure.Short(s.Radius()),
		Columns: []string{"Angle", "P", "Q", "sin ∠OPQ"},
		Rows:    [][]string{row("The widest", widestP, widestQ), row("Yours", p, q)},
	}
}

// Pair writes a point of a plane.
func Pair(x, y float64) string { return "(" + figure.Short(x) + ", " + figure.Short(y) + ")" }
