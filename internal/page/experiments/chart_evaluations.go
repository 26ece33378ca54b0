package experiments

const evaluationsChart Chart = "evaluations"

func viewEvaluations(p Plan, r results) chartView {
	s := series{"evaluations", p.methods, evaluationsOf, "%g"}
	v := s.view("Evaluations", "Each label is a median.", r)
	v.draw = s.boxes("evaluations of the map", r, p.published.evaluations).Draw
	return v
}
