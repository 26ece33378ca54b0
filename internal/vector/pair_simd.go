//go:build goexperiment.simd && wasm

package vector

import "simd/archsimd"

type pair = archsimd.Float64x2

func load(from *[2]float64) pair { return archsimd.LoadFloat64x2Array(from) }
func twice(x float64) pair       { return archsimd.BroadcastFloat64x2(x) }
func total(p pair) float64       { return p.GetElem(0) + p.GetElem(1) }

func raise(records *[2]float64, p pair) { load(records).Max(p.Abs()).StoreArray(records) }
