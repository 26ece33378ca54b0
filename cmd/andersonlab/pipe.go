package main

import (
	"cmp"
	"context"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/andersonlab/andersonlab/accel"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/page/problems"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// The Python package is the only user of this command. It sends the start, as little-endian float64s. Each
// message back is a uint64 and then such a vector. If the number is 0, the package answers with the vector's image.
// Otherwise the vector is the result, and the number is the length of the JSON that follows it.
var pipeCommand = command{name: "pipe", usage: "--size N [--race] 'SETTINGS'", run: runPipe}

// solveSettings are the options of a solve without a race.
var solveSettings = settings.Table{
	{Key: "tolerance", Default: "1e-12", Min: 1e-16, Max: 1},
	{Key: "evaluations", Kind: settings.Integer, Default: "10000", Min: 1, Max: 1e9},
	{Key: "depth", Kind: settings.Integer, Min: 1, Max: 100},
}

// A pipe carries vectors of one length.
type pipe struct {
	in     io.Reader
	out    io.Writer
	buffer []byte
}

func (p *pipe) send(x []float64, trailer []byte) error {
	p.buffer = binary.LittleEndian.AppendUint64(p.buffer[:0], uint64(len(trailer)))
	for _, entry := range x {
		p.buffer = binary.LittleEndian.AppendUint64(p.buffer, math.Float64bits(entry))
	}
	_, err := p.out.Write(append(p.buffer, trailer...))
	return err
}

func (p *pipe) receive(x []float64) error {
	_, err := io.ReadFull(p.in, p.buffer[:8*len(x)])
	for i := range x {
		x[i] = math.Float64frombits(binary.LittleEndian.Uint64(p.buffer[8*i:]))
	}
	return err
}

func (p *pipe) evaluate(dst, x []float64) error {
	if err := p.send(x, nil); err != nil {
		return err
	}
	return p.receive(dst)
}

// A pipeResult is the JSON that ends the exchange.
type pipeResult struct {
	Error       string           `json:"error,omitempty"`
	Success     bool             `json:"success"`
	Evaluations int              `json:"nfev"`
	Message     string           `json:"message"`
	Repels      bool             `json:"repels"`
	Text        string           `json:"text,omitempty"`
	SVG         string           `json:"svg,omitempty"`
	Report      *problems.Report `json:"report,omitempty"`
}

func runPipe(ctx context.Context, call invocation) error {
	size, isRace := call.flags.Uint("size", 1, "the number of unknowns"), call.flags.Bool("race", false, "race the methods")
	operands, err := call.operands()
	if err != nil {
		return err
	}
	p, x := &pipe{call.stdin, call.stdout, make([]byte, 8**size+8)}, make([]float64, *size)
	if err := p.receive(x); err != nil {
		return err
	}
	table, work := solveSettings, solveThrough
	if *isRace {
		table, work = problems.Settings, raceThrough
	}
	var result pipeResult
	values, wrong := table.Parse(fragmentOf(operands))
	if err = strictly(table, fragmentOf(operands), wrong, call.stderr); err == nil {
		result, err = work(ctx, p, values, x)
	}
	if err != nil {
		result.Error = err.Error()
	}
	text, err := json.Marshal(result)
	if err != nil {
		return err
	}
	return p.send(x, text)
}

// solveThrough replaces x by the answer.
func solveThrough(ctx context.Context, p *pipe, values settings.Values, x []float64) (pipeResult, error) {
	solver, err := accel.New(len(x), accel.Options{Depth: cmp.Or(values.Int("depth"), accel.AutoDepth), RelTol: values.Number("tolerance"), MaxEvaluations: values.Int("evaluations")})
	if err != nil {
		return pipeResult{}, err
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	result, err := solver.Solve(ctx, func(dst, x []float64) {
		if err := p.evaluate(dst, x); err != nil {
			cancel(err)
		}
	}, x)
	copy(x, result.X)
	message := fmt.Sprintf("The iteration %v after %d evaluations, with the residual %.3g.", result.Reason, result.Evaluations, result.Residual)
	if result.Repels {
		message += " That fixed point repels the plain iteration, so check that it is the one you want."
	}
	return pipeResult{Success: err == nil, Evaluations: result.Evaluations, Message: message, Repels: result.Repels}, context.Cause(ctx)
}

// raceThrough replaces x by the solution, if one is found.
func raceThrough(ctx context.Context, p *pipe, values settings.Values, x []float64) (pipeResult, error) {
	files := study.Files{Start: x}
	useProgram(values, &files, "Your function", p.evaluate)
	page := problems.With(values, files)
	page.SkipsSweep = true
	s, err := page.Study()
	if err == nil {
		err = model.Finish(ctx, page, new(job.Pool), nil)
	}
	if err != nil {
		return pipeResult{}, err
	}
	svg, err := model.PictureOf(page, model.Print{Panels: values.Words("panels"), Print: figure.Print{Format: figure.SVG}})
	report := problems.NewReport(s)
	result := pipeResult{Success: s.Solution != nil, Evaluations: s.Driver.Spent, Message: report.Advice, Repels: s.Repels(), Text: solveText(s), SVG: svg, Report: &report}
	copy(x, s.Solution)
	report.Solution = nil
	return result, errors.Join(err, s.Failure())
}
