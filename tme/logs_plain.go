//go:build !(goexperiment.simd && wasm)

package tme

import "math"

// scaledExps sets dst[i] to scale · e^(w[i] − top). dst may be w.
func scaledExps(dst, w []float64, scale, top float64) {
	for i, x := range w {
		dst[i] = scale * math.Exp(x-top)
	}
}

// subtractLogs sets dst[i] to top − log x[i]. dst may be x.
func subtractLogs(dst, x []float64, top float64) {
	for i, v := range x {
		dst[i] = top - math.Log(v)
	}
}
