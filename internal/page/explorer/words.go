package explorer

import (
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// readouts gives the text of each output element, by its name.
func (e *Explorer) readouts(v panels.View) map[string]string {
	values, race := e.run.Values(), v.Race()
	// Near 1, three decimals would hide the differences that the page is about.
	decimals := 3
	if values.Norm > 0.99 {
		decimals = 4
	}
	boundName := [...]string{linear.EveryStep: "bound", linear.InTheLimit: "limiting bound", linear.NotCovered: "void bound"}
	observedName := "observed"
	if e.heavy() {
		observedName = "computing…"
	}
	steps, plainSteps, unit := race.Numbers[0], race.Numbers[1], "steps"
	if steps == 1 {
		unit = "step"
	}
	share := func(count float64) string { return figure.Fixed(count/max(steps, plainSteps, 1), 3) }
	return map[string]string{
		"steps-unit":        unit,
		"steps-share":       share(steps),
		"plain-steps-share": share(plainSteps),
		"steps":             claim.CountText(steps),
		"plain-steps":       claim.CountText(plainSteps),
		"method":            e.run.Name(),
		"norm":              figure.Rate(values.Norm, decimals),
		"w0":                figure.Rate(values.W0, decimals),
		"bound":             figure.Rate(values.Bound, decimals),
		"observed":          figure.Rate(values.Observed, decimals),
		"bound-name":        boundName[e.run.Coverage()],
		"observed-name":     observedName,
		"recipe":            recipe(v),
		"story":             e.story(v),
	}
}

// story goes with the step: what the lemma's figure shows, or else the step's weights.
func (e *Explorer) story(v panels.View) string {
	if !e.shows("lemma") && (v.Flow > 0 || v.Setup.Number("phase") > panels.Beats[len(panels.Beats)-2]) {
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

// summary describes the whole figure in two sentences, for a screen reader.
func (e *Explorer) summary() string {
	v := e.View()
	text := e.readouts(v)
	return v.Race().String() + " The observed rate is " + text["observed"] + ", the bound " + text["bound"] + " and the norm of W " + text["norm"] + "."
}

// conditions states all that decides the run, so that a picture can be checked without its link.
func (e *Explorer) conditions() string {
	list := func(numbers []float64) string {
		const most = 8
		text := settings.Format(numbers[:min(len(numbers), most)]...)
		text = strings.ReplaceAll(strings.ReplaceAll(text, ",", ", "), "-", "−") // a Replacer would add 10 kB to the program
		if len(numbers) > most {
			text += ", … (" + strconv.Itoa(len(numbers)) + " in all)"
		}
		return text
	}
	text := e.run.Name() + " on W = diag(" + list(e.run.Eigenvalues) + "), from x₀ = (" + list(e.run.Start) + ")"
	for _, f := range linear.Settings {
		if value := e.setup.Text(f.Key); (f.Kind == settings.Number || f.Key == "steps") && f.Control.Title != "" && value != f.Default {
			text += ", " + strings.ToLower(f.Control.Title) + " " + value
		}
	}
	return text + "."
}
