package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/explorer/claim"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

var linearCommand = command{
	name:    "linear",
	usage:   "[--json|--csv|--svg|--tikz] [--width W] [--worst] 'SETTINGS'",
	summary: "Run the geometry explorer's problem. SETTINGS is a link or its fragment, such as 'lmin=-0.4&lmax=0.8'.",
	run:     runLinear,
}

func runLinear(ctx context.Context, call invocation) error {
	asJSON := call.flags.Bool("json", false, "print the numbers and every iterate as JSON")
	picture := newPictureFlags(call.flags, "the figure")
	asCSV := call.flags.Bool("csv", false, "print a row for each step as CSV")
	worst := call.flags.Bool("worst", false, "also search for the slowest start, and add it to the text or the JSON")
	operands, err := call.operands()
	if err != nil {
		return err
	}
	if *asJSON && picture.svg || *asCSV && (*asJSON || picture.svg) {
		return errors.New("choose one of --json, --svg and --csv")
	}
	if err := picture.check(*asJSON || *asCSV); err != nil {
		return err
	}
	if *worst && (picture.wanted() || *asCSV) {
		return errors.New("--worst goes with the text or --json")
	}
	live, err := openFigure(operands, call.stderr)
	if err != nil {
		return err
	}
	if err := live.Finish(ctx); err != nil {
		return err
	}

	var slowest *linear.Slowest
	if *worst {
		slowest = new(live.Slowest())
	}
	switch v := live.View(); {
	case *asJSON:
		err = json.NewEncoder(call.stdout).Encode(newLinearReport(v.Run, slowest))
	case picture.wanted():
		err = picture.write(call.stdout, live.Sheet(v.Setup.Words("panels")), v.Setup.Word("theme"))
	case *asCSV:
		_, err = io.WriteString(call.stdout, live.CSV())
	default:
		err = printLinear(call.stdout, v, slowest)
	}
	return err
}

func openFigure(operands []string, stderr io.Writer) (*explorer.Explorer, error) {
	live, problems := explorer.New(fragmentOf(operands))
	return live, strictly(explorer.Settings, fragmentOf(operands), problems, stderr)
}

type linearReport struct {
	linear.Values
	Converged bool            `json:"converged"`
	X         [][]float64     `json:"x"`
	Alpha     [][]float64     `json:"alpha"`
	Residuals []float64       `json:"residuals"`
	Notes     []string        `json:"notes"`
	Worst     *linear.Slowest `json:"worst,omitempty"`
}

func newLinearReport(run *linear.Run, slowest *linear.Slowest) linearReport {
	report := linearReport{Values: run.Values(), Converged: run.Converged(), Alpha: [][]float64{}, Notes: claim.Texts(run.Remarks()), Worst: slowest}
	for k := range run.Steps {
		report.X, report.Residuals = append(report.X, run.X(k)), append(report.Residuals, run.Residuals[k])
		if k < run.Last() {
			report.Alpha = append(report.Alpha, run.Weights(k))
		}
	}
	return report
}

func printLinear(w io.Writer, view panels.View, slowest *linear.Slowest) error {
	v, lines := view.Run.Values(), claim.Texts(append([]claim.Claim{view.Race()}, view.Run.Remarks()...))
	if slowest != nil {
		lines = append(lines, claim.Of(claim.Slowest, slowest.Observed).String()+" It is x0="+settings.Format(slowest.Start...))
	}
	_, err := fmt.Fprintf(w, `norm      %.6f  ‖W‖, the plain iteration's rate
w0        %.6f  the largest sin ∠OPQ
bound     %.6f  √(w₀‖W‖)
observed  %.6f  the mean rate of this run

%s
`, v.Norm, v.W0, v.Bound, v.Observed, strings.Join(lines, "\n"))
	return err
}
