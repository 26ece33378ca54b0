// Command bench gives web/bench/tyler.bench.js the work that it times. The site does not ship it.
package main

import (
	"context"
	"runtime"
	"syscall/js"

	"github.com/andersonlab/andersonlab/internal/page/experiments"
	"github.com/andersonlab/andersonlab/tme"
	"gonum.org/v1/gonum/mat"
)

func main() {
	ctx := context.Background()
	const n, p = 997, 100
	points := tme.Model2(n, p, 10) // the first data set of the experiments, at seed 1
	problem := must(tme.NewProblem(points))
	w, image := make([]float64, n), make([]float64, n)
	tall := map[int]*mat.Dense{10_000: tme.Model1(10_000, 10, 1), 100_000: tme.Model1(100_000, 10, 1)}

	functions := map[string]any{}
	for name, f := range map[string]func(args []js.Value) any{
		"points": func([]js.Value) any { return list(points.RawMatrix().Data) },
		"image":  func([]js.Value) any { return list(image) },
		"evaluate": func([]js.Value) any {
			problem.F(image, w)
			return nil
		},
		"estimate": func([]js.Value) any {
			return must(tme.Estimate(ctx, points, tme.Options{Centering: tme.Origin})).Evaluations
		},
		"standard": func([]js.Value) any {
			runner := experiments.NewRunner(must(experiments.NewPlan("model2-cost", 1, 1, 1)))
			run := must(runner.Run(ctx, experiments.Job{Method: "plain"}, func(int) {}))
			return map[string]any{"seconds": run.Seconds, "evaluations": run.Evaluations}
		},
		"estimateTall": func(args []js.Value) any { // returns the bytes allocated
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			must(must(tme.Estimate(ctx, tall[args[0].Int()], tme.Options{})).Spectrum(ctx))
			runtime.ReadMemStats(&after)
			return after.TotalAlloc - before.TotalAlloc
		},
	} {
		functions[name] = js.FuncOf(func(_ js.Value, args []js.Value) any { return f(args) })
	}
	js.Global().Set("tyler", functions)
	select {}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func list(values []float64) []any {
	items := make([]any, len(values))
	for i, value := range values {
		items[i] = value
	}
	return items
}
