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
	worst := call.flags.Bool("worst", false, "also search for the slowest start, with these settings and at each depth from 1 to 8")
	operands, err := call.operands()
	if err != nil {
		return err
	}
	if err := picture.check(*asJSON, *asCSV); err != nil {
		return err
	}
	if *worst && (picture.wanted() || *asCSV) {
		return errors.New("--worst goes with the text or --json")
	}
	live, err := openFigure(operands, call.stderr)
	if err != nil {
		return err
	}
	if run := live.View().Run; run.SkewLeftOut {
		return fmt.Errorf("skew: it needs exactly two eigenvalues, not %d", len(run.Eigenvalues))
	}
	if *asCSV {
		live.Edit(settings.Changes{"panels": "none"}) // some of them search, which the run's table has no use for
	}
	live.WantsDepths = *worst
	if err := live.Finish(ctx); err != nil {
		return err
	}

	var slowest *linear.Slowest
	if *worst {
		run := live.View().Run
		slowest = new(run.SlowestStart().Or(run))
	}
	switch v := live.View(); {
	case *asJSON:
		err = json.NewEncoder(call.stdout).Encode(newLinearReport(v, slowest, live.State().Link))
	case picture.wanted() || *asCSV:
		err = picture.write(call.stdout, live, "csv")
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
	// These are [linear.Values], with null where there is no bound.
	Norm     float64  `json:"norm"`
	Radius   *float64 `json:"radius,omitempty"`
	W0       *float64 `json:"w0"`
	Bound    *float64 `json:"bound"`
	Observed float64  `json:"observed"`

	Converged bool             `json:"converged"`
	X         [][]float64      `json:"x"`
	Alpha     [][]float64      `json:"alpha"`
	Residuals []float64        `json:"residuals"`
	Notes     []string         `json:"notes"`
	Worst     *linear.Slowest  `json:"worst,omitempty"`
	Depths    []linear.Finding `json:"depths,omitempty"`

	ResidualKind string `json:"residualKind"`
	Settings     string `json:"settings"`
}

func newLinearReport(v panels.View, slowest *linear.Slowest, link string) linearReport {
	run, values := v.Run, v.Run.Values()
	report := linearReport{
		Norm: values.Norm, Radius: values.Radius, W0: values.W0, Bound: values.Bound, Observed: values.Observed,
		Converged: run.Converged(), Alpha: [][]float64{}, Notes: claim.Texts(run.Remarks()), Worst: slowest, Depths: v.Depths.With(run),
		ResidualKind: "absolute", Settings: link,
	}
	for k := range run.Steps {
		report.X, report.Residuals = append(report.X, run.X(k)), append(report.Residuals, run.Residuals[k])
		if k < run.Last() {
			report.Alpha = append(report.Alpha, run.Weights(k))
		}
	}
	return report
}

func printLinear(w io.Writer, view panels.View, slowest *linear.Slowest) error {
	var lines []string
	value := func(name string, x *float64, meaning string) {
		text := "none"
		if x != nil {
			text = fmt.Sprintf("%.6f", *x)
		}
		lines = append(lines, fmt.Sprintf("%-9s %-9s %s", name, text, meaning))
	}
	v := view.Run.Values()
	if v.Radius == nil {
		value("norm", &v.Norm, "‖W‖, the plain iteration's rate")
	} else {
		value("norm", &v.Norm, "‖W‖, the most that a plain step multiplies by")
		value("radius", v.Radius, "the spectral radius, the plain iteration's rate")
	}
	value("w0", v.W0, "the largest sin ∠OPQ")
	value("bound", v.Bound, "√(w₀‖W‖)")
	value("observed", &v.Observed, "the mean rate of this run")
	lines = append(append(lines, "", view.Race().String()), claim.Texts(view.Run.Remarks())...)
	if slowest != nil {
		lines = append(lines, claim.Of(claim.Slowest, slowest.Observed).String()+" It is x0="+settings.Format(slowest.Start...))
	}
	if table := panels.DepthsTable(view); table.Rows != nil {
		lines = append(lines, "", table.Caption+".")
		for _, row := range append([][]string{table.Columns}, table.Rows...) {
			lines = append(lines, fmt.Sprintf("%-6s %-9s %s", row[0], row[1], row[2]))
		}
	}
	_, err := fmt.Fprintln(w, strings.Join(lines, "\n"))
	return err
}
