package experiments

const secondsChart Chart = "seconds"

func viewSeconds(p Plan, r results) chartView {
	s := series{"seconds", p.methods, secondsOf, "%.3g"}
	v := s.view("Time", "On this device, so it varies from run to run.", r)
	v.draw = s.boxes("seconds", r, nil).Draw
	return v
}
