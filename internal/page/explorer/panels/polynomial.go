package panels

import (
	"math"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// mostDraggable is how many eigenvalues may each have a handle. Of more, only the two ends do.
const mostDraggable = 10

// polynomial shows, over the eigenvalues, what is left of each direction after step K. For a linear
// map that is a polynomial in the eigenvalue, which AA bends and the plain iteration does not.
func polynomial(v View, width, height float64) Panel {
	run, p := v.Run, Panel{Scene: figure.New(width, height)}
	p.Description = "The share that is left of each direction, against its eigenvalue, for both methods."
	c := figure.NewChart(p.Scene, p.Box,
		figure.Axis{Low: -1.02, High: 1.02, Name: figure.Label{Text: "eigenvalue ${λ} →"}},
		figure.Axis{Low: -0.55, High: 1.05, Name: figure.Label{Text: "share of that direction that remains"}})
	c.Line(figure.Style{Ink: figure.Muted, Width: 1}, c.Level(0)...)
	if !run.HasPolynomial() {
		p.Claim = claim.Of(claim.NoPolynomial)
		return p
	}

	places, least := placesToDraw(run.Eigenvalues)
	k, next, t := v.K, v.K, ease(v.Flow)
	if v.Flow > 0 {
		next++
	}
	moving := func(at func(k int) float64) float64 { return clamp((1-t)*at(k)+t*at(next), 50) }
	plainAt := func(eigenvalue float64) float64 {
		return moving(func(k int) float64 { return math.Pow(run.Damped(eigenvalue), float64(k)) })
	}
	shares := run.Polynomials(places, next)

	var plainBars, bars []figure.Point
	for i, eigenvalue := range run.Eigenvalues {
		if first := run.F(0)[i]; first != 0 {
			bar := func(share float64) []figure.Point {
				return []figure.Point{c.Place(eigenvalue, 0), c.Plot.Clamp(c.Place(eigenvalue, share))}
			}
			plainBars = append(plainBars, bar(plainAt(eigenvalue))...)
			bars = append(bars, bar(moving(func(k int) float64 { return clamp(run.F(k)[i]/first, 50) }))...)
		}
	}
	// Left of the eigenvalues a curve means nothing for the run, so it is faint.
	curve := func(style figure.Style, share func(i int) float64) []figure.Point {
		c.Curve(figure.Style{Ink: style.Ink, Width: 1, Alpha: 0.25}, least+1, func(i int) (x, y float64) { return places[i], share(i) })
		return c.Curve(style, len(places)-least, func(i int) (x, y float64) { return places[least+i], share(least + i) })
	}
	thickness := max(0.6, min(3, 40/float64(len(run.Eigenvalues))))
	v.part(p.Scene, "plain")
	c.Segments(figure.Style{Ink: figure.Plain, Width: 2.6 * thickness, Alpha: 0.3}, plainBars...)
	plain := curve(figure.PlainLine, func(i int) float64 { return plainAt(places[i]) })
	v.part(p.Scene, "aa")
	c.Segments(figure.Style{Ink: figure.AA, Width: thickness}, bars...)
	bent := curve(figure.AALine, func(i int) float64 { return moving(func(k int) float64 { return clamp(shares[k][i], 50) }) })
	v.part(p.Scene)
	c.Dots(figure.Text, 3, c.Place(1, 1))
	addEigenvalueHandles(&p, c, v)

	v.part(p.Scene, "plain")
	c.NameApart("plain iteration", figure.PlainLine, plain, 0.93, bent)
	v.part(p.Scene, "aa")
	c.NameApart(run.Name(), figure.AALine, bent, 0.8, plain)
	if p.Claim = run.Left(k); v.Flow > 0 {
		p.Claim = run.Bending(k)
	}
	return p
}

// placesToDraw rise evenly from −1 to 1, but a place gives way to an eigenvalue beside it, since a curve
// may be steep there. The one at index least is just left of every eigenvalue.
func placesToDraw(eigenvalues []float64) (places []float64, least int) {
	const perUnit = 100
	for i := range 2*perUnit + 1 {
		places = append(places, float64(i)/perUnit-1)
	}
	least = len(places)
	for _, eigenvalue := range eigenvalues {
		i := min(int(math.Round((eigenvalue+1)*perUnit)), len(places)-2)
		places[i], least = eigenvalue, max(0, min(least, i-3))
	}
	return places, least
}

func addEigenvalueHandles(p *Panel, c figure.Chart, v View) {
	all := v.Run.Eigenvalues
	keys, values := []string{"lmin", "lmax"}, []float64{v.Setup.Number("lmin"), v.Setup.Number("lmax")}
	if v.Setup.Has("eig") && len(all) <= mostDraggable {
		keys, values = slices.Repeat([]string{"eig"}, len(all)), all
	}
	for i, value := range values {
		put := func(to float64) settings.Changes {
			if keys[i] != "eig" {
				return set(keys[i], eigenvalue(to))
			}
			moved := slices.Clone(all)
			moved[i] = eigenvalue(to)
			return set("eig", moved...)
		}
		number := strconv.Itoa(i + 1)
		p.addHandle(Handle{
			Name: "eigenvalue-" + number, Label: "Eigenvalue " + number, At: c.Place(value, 0),
			Value: value, Min: -linear.MaxEigenvalue, Max: linear.MaxEigenvalue, Step: 0.01, ValueText: figure.Rate(value, 3),
			Drag:  func(to figure.Point) settings.Changes { x, _ := c.Locate(to); return put(x) },
			Nudge: func(right, up float64) settings.Changes { return put(value + 0.01*(right+up)) },
		})
	}
}
