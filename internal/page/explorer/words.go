package explorer

import (
	"math"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// readouts gives the text of each output element, by its name.
func (e *Explorer) readouts(v panels.View) map[string]string {
	circle, race := e.run.Circle(), v.Race()
	// Near 1, three decimals would hide the differences that the page is about.
	decimals := 3
	if circle.Norm() > 0.99 && circle.Norm() < 1.01 {
		decimals = 4
	}
	boundName := [...]string{linear.EveryStep: "bound", linear.InTheLimit: "limiting bound", linear.NotCovered: "void bound", linear.Unbounded: "bound"}
	w0, bound := "none", "none"
	if circle.Bounded() {
		w0, bound = figure.Rate(circle.W0(), decimals), figure.Rate(circle.RateBound(), decimals)
	}
	observedName := "observed"
	if e.heavy() {
		observedName = "computing…"
	}
	steps, plainSteps := race.Numbers[0], race.Numbers[1]
	share := func(count float64) string {
		if math.IsInf(count, 1) {
			return "1"
		}
		if math.IsInf(steps+plainSteps, 1) { // the longest run that ends then fills most of the bar
			return figure.Fixed(0.8*count/float64(e.run.StepLimit+1), 3)
		}
		return figure.Fixed(count/max(steps, plainSteps, 1), 3)
	}
	return map[string]string{
		"steps-with":        english.Noun(int(min(math.Ceil(steps), 2)), "step") + " with " + e.run.Name(),
		"steps-share":       share(steps),
		"plain-steps-share": share(plainSteps),
		"steps":             claim.CountText(steps),
		"plain-steps":       claim.CountText(plainSteps),
		"norm":              figure.Rate(circle.Norm(), decimals),
		"radius":            figure.Rate(circle.SpectralRadius(), decimals),
		"w0":                w0,
		"bound":             bound,
		"observed":          figure.Rate(e.run.Rate(), decimals),
		"bound-name":        boundName[e.run.Coverage()],
		"observed-name":     observedName,
		"recipe":            recipe(v),
		"story":             e.story(v),
	}
}

// story goes with the step: what the lemma's figure shows, or else the step's weights.
func (e *Explorer) story(v panels.View) string {
	if isBending := v.Flow > 0 && e.shows("polynomial"); !e.shows("lemma") && !isBending && (v.Flow > 0 || v.Setup.Number("phase") > panels.Beats[len(panels.Beats)-2]) {
		return recipe(v)
	}
	return v.Story().String()
}

// recipe writes out step k's weights and the points that they combine.
func recipe(v panels.View) string {
	const longest = 6
	weights := v.Run.Weights(v.K)
	if len(weights) == 0 {
		return claim.At(claim.Ends, v.K).String()
	}
	image := "q"
	if v.Run.Damping < 1 {
		image = "qᵧ"
	}
	var terms []string
	if len(weights) > longest {
		terms = append(terms, "("+strconv.Itoa(len(weights)-longest)+" older terms)")
	}
	for i := max(0, len(weights)-longest); i < len(weights); i++ {
		terms = append(terms, figure.Fixed(weights[i], 3)+"\u00a0"+image+"("+figure.Indexed("x", v.K+1-len(weights)+i)+")")
	}
	return figure.Indexed("x", v.K+1) + " = " + strings.ReplaceAll(strings.Join(terms, " + "), "+ −", "− ")
}

// summary describes the whole figure in a few sentences, for a screen reader.
func (e *Explorer) summary() string {
	v := e.View()
	text := e.readouts(v)
	if e.run.Skew != 0 {
		return v.Race().String() + " The observed rate is " + text["observed"] + ", the spectral radius " + text["radius"] +
			" and the norm of W " + text["norm"] + ". Bound: " + text["bound"] + "."
	}
	return v.Race().String() + " The observed rate is " + text["observed"] + ", the bound " + text["bound"] + " and the norm of W " + text["norm"] + "."
}

// conditions states all that decides the run, so that a picture can be checked without its link.
func (e *Explorer) conditions() string {
	list := func(numbers []float64) string {
		const most = 8
		text := settings.Format(numbers[:min(len(numbers), most)]...)
		text = figure.TrueMinus(strings.ReplaceAll(text, ",", ", "))
		if len(numbers) > most {
			text += ", … (" + strconv.Itoa(len(numbers)) + " in all)"
		}
		return text
	}
	matrix := "diag(" + list(e.run.Eigenvalues) + ")"
	if diagonal, s := e.run.Eigenvalues, e.run.Skew; s != 0 {
		matrix = "[[" + list([]float64{diagonal[0], -s}) + "], [" + list([]float64{s, diagonal[1]}) + "]]"
	}
	text := e.run.Name() + " on W = " + matrix + ", from x₀ = (" + list(e.run.Start) + ")"
	for _, f := range linear.Settings {
		if value := e.setup.Text(f.Key); (f.Kind == settings.Number && f.Key != "skew" || f.Key == "steps") && f.Control.Title != "" && value != f.Default {
			text += ", " + strings.ToLower(f.Control.Title) + " " + value
		}
	}
	return text + "."
}
