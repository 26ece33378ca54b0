package main

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/andersonlab/andersonlab/internal/page/experiments"
)

var experimentCommand = command{
	name:    "experiment",
	usage:   "[--json|--csv|--svg|--tikz] [--width W] [--runs N] [--seed S] NAME",
	summary: "Rerun one of the paper's experiments, and say whether its claim held.",
	run:     runExperiment,
}

func runExperiment(ctx context.Context, call invocation) error {
	asJSON := call.flags.Bool("json", false, "print the results as JSON")
	asCSV := call.flags.Bool("csv", false, "print a row for each run")
	picture := newPictureFlags(call.flags, "the page's charts")
	runs := call.flags.Int("runs", 0, fmt.Sprintf("runs for each method; the paper has %d (default: a quick run)", experiments.FullRuns))
	seed := call.flags.Uint64("seed", 1, "seed for the data and the starts")
	names, err := call.operands()
	if err != nil {
		return err
	}
	call.flags.Visit(func(given *flag.Flag) {
		if given.Name == "runs" && *runs == 0 {
			*runs = -1 // out of range, rather than the default
		}
	})
	if len(names) != 1 {
		return errors.New("name one experiment: " + strings.Join(experiments.Names(), ", "))
	}
	if err := picture.check(*asJSON, *asCSV); err != nil {
		return err
	}
	if _, err := experiments.NewPlan(names[0], *seed, *runs, 0); err != nil {
		return err
	}
	page := experiments.New()
	page.Open(fmt.Sprintf("name=%s&seed=%d&runs=%.0d", names[0], *seed, *runs)) // %.0d leaves out a 0
	watch, erase := progressLine(page, call.stderr)
	plan, finished, stopped := page.Finish(ctx, watch)
	erase()
	if errors.Is(stopped, context.Canceled) {
		stopped = fmt.Errorf("interrupted after %d of %d runs", len(finished), len(plan.Jobs()))
	}
	switch {
	case len(finished) == 0:
	case *asJSON:
		report := plan.Report(finished)
		report.Settings = page.State().Link
		err = json.NewEncoder(call.stdout).Encode(report)
	case *asCSV || picture.wanted():
		err = picture.write(call.stdout, page, "csv")
	default:
		err = printExperiment(call.stdout, plan, plan.Report(finished))
	}
	return errors.Join(stopped, err)
}

// progressLine keeps a line of progress on a terminal.
func progressLine(page *experiments.Page, terminal io.Writer) (watch, erase func()) {
	if !isTerminal(terminal) {
		return nil, func() {}
	}
	show := func(line string) { _, _ = fmt.Fprintf(terminal, "\r%-60s\r", line) } // progress is not worth failing for
	shown := time.Now()
	return func() {
		if time.Since(shown) > 200*time.Millisecond {
			progress := page.Progress()
			show(fmt.Sprintf("%3.0f%%  %s", 100**progress.Share, progress.Text))
			shown = time.Now()
		}
	}, func() { show("") }
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

func printExperiment(w io.Writer, plan experiments.Plan, report experiments.Report) error {
	var text strings.Builder
	fmt.Fprintf(&text, "%s (Figure %s), seed %d\n%s\n\nClaim: %s\n\n", plan.Title, plan.Figure, plan.Seed, plan.Setup, plan.Claim)
	text.WriteString("\tMeasured\tPublished\n")
	for _, row := range report.Figures {
		fmt.Fprintf(&text, "%s\t%s\t%s\n", row.Quantity, row.Measured, row.Published)
	}
	fmt.Fprintf(&text, "Evaluations are the median and the range.\n\n%s\n", report.Conclusion)
	for _, finding := range report.Findings {
		fmt.Fprintf(&text, "  %s:\t%s %s\n", finding.Verdict, finding.Statement, finding.Evidence)
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	_, err := io.WriteString(table, text.String())
	return errors.Join(err, table.Flush())
}
