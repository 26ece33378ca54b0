package study

import (
	"context"
	"math"
)

// graphSamples is how many evaluations the graph of a map of one variable costs.
const graphSamples = 241

// A Graph is a map of one variable, at evenly spaced points.
type Graph struct {
	Low, High float64
	Values    []float64
}

// X is where value i was taken.
func (g Graph) X(i int) float64 { return g.Low + (g.High-g.Low)*float64(i)/(graphSamples-1) }

// Graph samples a map of one variable, and keeps the samples for the next picture. Under a budget
// it takes only what the rest of the study has left, and has no values if that is too little.
func (s *Study) Graph(low, high float64) Graph {
	if s.graph.Values != nil && s.graph.Low == low && s.graph.High == high {
		return s.graph
	}
	if !s.affordsGraph() {
		return s.graph
	}
	s.graph = Graph{low, high, make([]float64, graphSamples)}
	for i := range s.graph.Values {
		if s.Driver.Evaluate(context.Background(), s.graph.Values[i:i+1], []float64{s.graph.X(i)}) != nil {
			s.graph.Values[i] = math.NaN()
		}
	}
	return s.graph
}

func (s *Study) affordsGraph() bool {
	return s.Driver.Budget == 0 || s.Stage == Finished && s.Driver.Budget-s.Driver.Spent >= graphSamples
}

// CanGraph reports whether [Study.Graph] has values.
func (s *Study) CanGraph() bool { return s.graph.Values != nil || s.affordsGraph() }
