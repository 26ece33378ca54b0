package linear

import (
	"slices"
	"testing"
)

func BenchmarkSearch(b *testing.B) {
	for _, name := range []string{"model1", "w2"} {
		setup, _ := Open(Settings, "")
		setup, _ = Presets[slices.IndexFunc(Presets, func(p Preset) bool { return p.Name == name })].Apply(setup)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				var depths Depths
				depths.Begin(setup.Problem())
				for place := range MethodsSearched {
					depths.Find(place)
				}
			}
		})
	}
}
