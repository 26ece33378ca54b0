package experiments

import "maps"

// published holds the authors' figures, to set beside ours. No verdict is read from them.
// The counts and bounds are from the results stored with their code, the rest from the paper's text.
type published struct {
	evaluations      map[string]spread // of 100 runs, by method
	rates            map[string]float64
	bound            float64
	gap, relativeGap float64
}

// A spread is the least, the median and the greatest.
type spread [3]float64

var (
	publishedTightness = published{gap: 0.0024, relativeGap: 0.0062}
	publishedModel1    = published{bound: 0.91103, evaluations: map[string]spread{
		plainName: {356, 387, 419}, aa1.name: {215, 226, 240}, aa2.name: {54, 100.5, 217}, aa3.name: {40, 78, 151},
	}}
	publishedModel1Large = published{bound: 0.95030, evaluations: map[string]spread{
		plainName: {679, 703, 724}, aa1.name: {384, 399, 415}, aa2.name: {61, 157.5, 361}, aa3.name: {46, 111, 296},
	}}
	publishedModel2 = published{bound: 0.99252, evaluations: map[string]spread{
		plainName: {3501, 3512, 3521}, aa1.name: {34, 40, 44}, aa2.name: {22, 22, 23}, aa3.name: {21, 21, 25},
	}, rates: map[string]float64{plainName: 1, aa2.name: 0.4, aa3.name: 0.4}}
)

// without drops a count that the authors took for another iteration than the experiment's.
func (p published) without(name string) published {
	p.evaluations = maps.Clone(p.evaluations)
	delete(p.evaluations, name)
	return p
}
