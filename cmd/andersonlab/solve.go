package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/formula"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/matrix"
	"github.com/andersonlab/andersonlab/internal/matrix/packed"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/page/problems"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

var solveCommand = command{
	name:    "solve",
	usage:   "[--json|--csv|--svg|--tikz] [--width W] [--depths] [--matrix FILE [--rhs FILE]] [--start FILE] 'SETTINGS' [-- PROGRAM ARGS…]",
	summary: "Race AA and its rivals on a problem. SETTINGS is a link or its fragment, such as 'problem=em' or 'map=cos(x)'. A PROGRAM is the map: it reads a line of numbers, and answers with a line.",
	run:     runSolve,
}

func runSolve(ctx context.Context, call invocation) error {
	asJSON := call.flags.Bool("json", false, "print the solution, the eigenvalues and every residual as JSON")
	asCSV := call.flags.Bool("csv", false, "print a row of residuals for each evaluation as CSV")
	picture := newPictureFlags(call.flags, "the figures")
	depths := call.flags.Bool("depths", false, "add the sweep of depths to the JSON or the text; the pictures have it anyway")
	matrixPath := call.flags.String("matrix", "", "read the matrix from this `file`, or from standard input for -")
	rhsPath := call.flags.String("rhs", "", "read b from this `file`; by default every entry is 1")
	startPath := call.flags.String("start", "", "read the start from this `file`, in any format that --rhs takes")
	command, err := cutProgram(&call)
	if err != nil {
		return err
	}
	operands, err := call.operands()
	if err != nil {
		return err
	}
	if err := picture.check(*asJSON, *asCSV); err != nil {
		return err
	}
	values, wrong := problems.Settings.Parse(fragmentOf(operands))
	if err := strictly(problems.Settings, fragmentOf(operands), wrong, call.stderr); err != nil {
		return err
	}
	given := settings.Split(fragmentOf(operands))
	if *matrixPath != "" && (given["map"] != "" || given["problem"] != "" && study.KindOf(values) != study.Matrix) {
		return errors.New("--matrix takes the place of the settings problem and map, so leave them out")
	}
	if command != nil && (*matrixPath != "" || given["map"] != "" || given["problem"] != "") {
		return errors.New("a program takes the place of --matrix and of the settings problem and map, so leave them out")
	}
	if values.Number("weight") != 1 && values.Word("split") == "none" {
		fmt.Fprintln(call.stderr, "andersonlab: ignoring weight, which goes with a split")
	}
	files, err := readSystem(ctx, call.stdin, *matrixPath, *rhsPath, values)
	if err != nil {
		return err
	}
	if files.Start, err = readStart(call.stdin, *startPath, values); err != nil {
		return err
	}
	if command != nil {
		stop, err := startProgram(ctx, command, call.stderr, values, &files)
		if err != nil {
			return err
		}
		defer stop()
		ctx = context.WithoutCancel(ctx) // Ctrl-C fails the evaluations, and the study ends with what it has
	}
	page := problems.With(values, files)
	page.SkipsSweep = !*depths && !picture.wanted()
	s, err := page.Study()
	if err != nil {
		return err
	}
	if err := model.Finish(ctx, page, new(job.Pool), nil); err != nil {
		return err
	}
	switch {
	case *asJSON:
		err = picture.write(call.stdout, page, "json")
	case *asCSV || picture.wanted():
		err = picture.write(call.stdout, page, "csv")
	default:
		_, err = io.WriteString(call.stdout, solveText(s))
	}
	if err := cmp.Or(err, s.Failure()); err != nil {
		return err
	}
	if !s.Converged() {
		return errors.New("none of the chosen methods converged")
	}
	return nil
}

func readUnpacked(path string, stdin io.Reader, isVector bool) ([]byte, error) {
	data, err := readUpToLimit(path, stdin)
	if err != nil {
		return nil, err
	}
	if data, err = packed.Unpack(data, isVector); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return data, nil
}

func readStart(stdin io.Reader, path string, values settings.Values) ([]float64, error) {
	if path == "" {
		return nil, nil
	}
	if values.Has("x0") {
		return nil, errors.New("--start takes the place of the setting x0, so give only one")
	}
	data, err := readUnpacked(path, stdin, true)
	if err != nil {
		return nil, err
	}
	start, err := matrix.ReadVector(data, matrix.AnyLength)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return start, nil
}

// readSystem reads the matrix and its right-hand side, if there are any, and makes them the settings' problem.
func readSystem(ctx context.Context, stdin io.Reader, matrixPath, rhsPath string, values settings.Values) (files study.Files, err error) {
	switch kind := study.KindOf(values); {
	case matrixPath == "" && rhsPath != "":
		return files, errors.New("--rhs goes with --matrix")
	case matrixPath == "-" && rhsPath == "-":
		return files, errors.New("only one of --matrix and --rhs can be standard input")
	case matrixPath == "" && kind == study.Matrix:
		return files, errors.New("a link holds no matrix, so give its file with --matrix")
	case matrixPath == "":
		return files, nil
	}
	values.Put("problem", study.Matrix)
	files.Name = filepath.Base(matrixPath)
	text, err := readUnpacked(matrixPath, stdin, false)
	if err != nil {
		return files, err
	}
	if files.Matrix, err = matrix.Read(ctx, text); err != nil {
		return files, fmt.Errorf("%s: %w", matrixPath, err)
	}
	if rhsPath != "" {
		files.RHS, err = readUnpacked(rhsPath, stdin, true)
	}
	return files, err
}

func solveText(s *study.Study) string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s\n%s\n\n%-18s %11s\n", s.Title, s.Story, "method", "evaluations")
	for _, row := range problems.Standings(s) {
		fmt.Fprintln(&text, strings.TrimSpace(fmt.Sprintf("%-18s %11s  %s", row.Name, row.Evaluations, row.Remark)))
	}
	fmt.Fprintf(&text, "\n%s\n%s\n", s.Advice(), s.Verdict())
	if best, found := s.BestDepth(); found {
		fmt.Fprintf(&text, "Without the guard, depth %d is the shallowest that is nearly the best, with %s.\n", best.Depth, english.Counted(best.Evaluations[0], "evaluation"))
	}
	if published := problems.Published(s); published != "" {
		fmt.Fprintln(&text, published)
	}
	if s.Spectrum != nil {
		fmt.Fprintf(&text, "\nradius    %s\n", s.RadiusInWords())
	}
	if s.Solution != nil && len(s.Solution) <= formula.MaxVariables {
		fmt.Fprintf(&text, "solution  %s\n", study.Point(s.Solution, s.SolutionDigits()))
	} else if s.Solution != nil && s.Kind == study.Program {
		fmt.Fprintf(&text, "solution  %s, too many to print here\n", english.Counted(len(s.Solution), "number"))
	}
	if s.Driver.Budget > 0 {
		fmt.Fprintf(&text, "spent     %s of %s\n", english.Count(s.Driver.Spent), english.Counted(s.Driver.Budget, "evaluation"))
	}
	if s.Link != "" {
		fmt.Fprintf(&text, "explorer  index.html#%s\n", s.Link)
	} else if why := s.AboutLink(); why != "" {
		fmt.Fprintf(&text, "explorer  none. %s\n", why)
	}
	return text.String()
}
