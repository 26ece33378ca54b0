package explorer

import (
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

// readouts gives the text of each output element, by its name.
func (e *Explorer) readouts(v panels.View) map[string]string {
	values := e.run.Values()
	// Near 1, three decimals would hide the differences that the page is about.
	decimals := 3
	if values.Norm > 0.99 {
		decimals = 4
	}
	boundName := [...]string{linear.EveryStep: "bound √(w₀‖W‖)", linear.InTheLimit: "bound, in the limit", linear.NotCovered: "bound, void here"}
	observedName := e.run.Name() + ", observed"
	if e.run.Restart {
		observedName = "observed"
	}
	if e.heavy() {
		observedName = "still computing…"
	}
	return map[string]string{
		"norm":          figure.Fixed(values.Norm, decimals),
		"w0":            figure.Fixed(values.W0, decimals),
		"bound":         figure.Fixed(values.Bound, decimals),
		"observed":      figure.Fixed(values.Observed, decimals),
		"bound-name":    boundName[e.run.Coverage()],
		"observed-name": observedName,
		"recipe":        recipe(v),
	}
}

// story ties step k of the run to the lemma's picture, in words.
func story(v panels.View) string {
	k, step := v.K, v.Run.Steps[v.K]
	switch {
	case !slices.Contains(v.Setup.Words("panels"), "lemma"):
		return recipe(v)
	case v.Run.Last() == 0 && v.Run.Done():
		return "The start is the fixed point, so there is no step to take. Drag x₀ away."
	case v.Run.Done() && !slices.ContainsFunc(v.Run.Steps, func(s linear.Step) bool { return s.Framed }):
		return "This run has no triangles: it reaches the fixed point at once, or its first mix cancels exactly."
	case k < 2:
		return "The run’s triangles begin at step 2, once two residuals have been mixed."
	case !step.Framed:
		return "No triangle here: the mix that made " + figure.Indexed("x", k) + " cancelled almost exactly, so its direction is mostly rounding."
	case !v.Shows("step"):
		return "Turn and scale the residual at " + figure.Indexed("x", k) + ", and it is ●\u00a0" + figure.Indexed("Q", k) + "."
	}
	text := "Turn and scale the residuals at " + figure.Indexed("x", k-1) + " and " + figure.Indexed("x", k) + ", and they are ◆\u00a0" +
		figure.Indexed("P", k) + " and ●\u00a0" + figure.Indexed("Q", k) + ", with sin\u00a0∠OPQ = " + figure.Fixed(step.Frame.Sin, 3)
	if len(v.Run.Start) > 2 {
		return text + " in the full space."
	}
	return text + ". Their shortest mix is ŷ."
}

// recipe writes out step k's weights and the points that they combine.
func recipe(v panels.View) string {
	const longest = 6
	weights := v.Run.Weights(v.K)
	if len(weights) == 0 {
		return "The run ends at " + figure.Indexed("x", v.K) + "."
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
	return v.Race() + ". The observed rate is " + text["observed"] + ", the bound " + text["bound"] + " and the norm of W " + text["norm"] + "."
}
