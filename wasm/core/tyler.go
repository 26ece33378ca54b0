//go:build js && wasm && !lean

package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/tyler"
	"github.com/andersonlab/andersonlab/internal/page/tyler/draw"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
)

// heldAnalysis is the last estimate that succeeded. The page asks for views of it.
var heldAnalysis *tyler.Analysis

type tylerRequest struct {
	Fragment string
	Index    int        // move
	To       [2]float64 // move
	Kind     string     // export
}

func (r tylerRequest) values() settings.Values {
	values, _ := settings.Tyler.Parse(r.Fragment) // the page has shown any problems
	return values
}

type tylerProgress struct {
	Preview *tyler.Preview `json:"preview,omitempty"`
	Text    string         `json:"text,omitempty"`
}

type tylerDrawing struct {
	draw.Content
	Panel         string
	Width, Height float64
	Panels        []string // svg
	Dark          bool     // svg
}

func init() {
	handle("tyler.checkSize", func(in struct{ Bytes int64 }, _ *call) (any, error) { return nil, table.CheckSize(in.Bytes) })
	handle("tyler.solve", solveTyler)
	handle("tyler.view", withAnalysis(func(in tylerRequest, _ *call) (tyler.View, error) { return heldAnalysis.View(in.values()) }))
	handle("tyler.move", withAnalysis(func(in tylerRequest, _ *call) (tyler.View, error) {
		moved, err := heldAnalysis.Move(context.Background(), in.values(), in.Index, in.To)
		if err != nil {
			return tyler.View{}, err
		}
		return holdAnalysis(moved, in)
	}))
	handle("tyler.unmove", withAnalysis(func(in tylerRequest, _ *call) (tyler.View, error) { return holdAnalysis(heldAnalysis.Unmoved(), in) }))
	handle("tyler.export", withAnalysis(exportTyler))
	handle("tyler.race", func(in tylerRequest, c *call) (tyler.Standings, error) {
		data, center, err := tyler.Load(in.values(), c.bytes, func(tyler.Preview) {})
		if err != nil {
			return tyler.Standings{}, err
		}
		due := every(300 * time.Millisecond)
		lanes, err := tyler.Race(context.Background(), data, center, func(lanes []tyler.Lane) {
			if due() {
				c.progress(tyler.NewStandings(lanes))
			}
		})
		return tyler.NewStandings(lanes), err
	})
	handle("tyler.raceHeld", withAnalysis(func(tylerRequest, *call) (tyler.Standings, error) {
		lanes, err := heldAnalysis.Race(context.Background())
		return tyler.NewStandings(lanes), err
	}))
	handle("tyler.draw", func(in tylerDrawing, _ *call) (draw.Picture, error) {
		return draw.Panel(in.Panel, in.Content, in.Width, in.Height)
	})
	handle("tyler.svg", func(in tylerDrawing, _ *call) (string, error) {
		if in.Dark {
			return draw.Standalone(in.Panels, in.Content, figure.Dark)
		}
		return draw.Standalone(in.Panels, in.Content, figure.Light)
	})
}

func solveTyler(in tylerRequest, c *call) (tyler.View, error) {
	data, center, err := tyler.Load(in.values(), c.bytes, func(p tyler.Preview) { c.progress(tylerProgress{Preview: &p}) })
	if err != nil {
		return tyler.View{}, err
	}
	due := every(100 * time.Millisecond)
	analysis, err := tyler.Analyze(context.Background(), data, center, func(evaluations int, residual float64) {
		if due() {
			c.progress(tylerProgress{Text: fmt.Sprintf("evaluation %d, residual %.0e", evaluations, residual)})
		}
	})
	if err != nil {
		return tyler.View{}, err
	}
	return holdAnalysis(analysis, in)
}

func holdAnalysis(analysis *tyler.Analysis, in tylerRequest) (tyler.View, error) {
	view, err := analysis.View(in.values())
	if err == nil {
		heldAnalysis = analysis
	}
	return view, err
}

func exportTyler(in tylerRequest, c *call) (any, error) {
	report := heldAnalysis.Report(tyler.QuantileOf(in.values()))
	write, ok := map[string]func(io.Writer) error{"shape": report.WriteShapeCSV, "rows": report.WriteRowsCSV, "result": report.WriteJSON}[in.Kind]
	if !ok {
		return nil, fmt.Errorf("there is no export %q", in.Kind)
	}
	var file bytes.Buffer
	err := write(&file)
	c.reply = file.Bytes()
	return nil, err
}

func withAnalysis[Out any](f func(tylerRequest, *call) (Out, error)) func(tylerRequest, *call) (Out, error) {
	return func(in tylerRequest, c *call) (out Out, err error) {
		if heldAnalysis == nil {
			return out, errors.New("there is no estimate yet")
		}
		return f(in, c)
	}
}

// every returns a function that reports true at most once in each interval.
func every(interval time.Duration) func() bool {
	last := time.Now()
	return func() bool {
		if time.Since(last) < interval {
			return false
		}
		last = time.Now()
		return true
	}
}
