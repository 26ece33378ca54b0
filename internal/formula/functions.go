package formula

import "math"

// A function takes one argument or two, and leaves the other field nil.
type function struct {
	name  string
	ofOne func(float64) float64
	ofTwo func(float64, float64) float64
}

var (
	squareRoot = function{name: "sqrt", ofOne: math.Sqrt}
	absolute   = function{name: "abs", ofOne: math.Abs}
)

var functions = []function{
	{name: "sin", ofOne: math.Sin},
	{name: "cos", ofOne: math.Cos},
	{name: "tan", ofOne: math.Tan},
	{name: "asin", ofOne: math.Asin},
	{name: "acos", ofOne: math.Acos},
	{name: "atan", ofOne: math.Atan},
	{name: "arcsin", ofOne: math.Asin},
	{name: "arccos", ofOne: math.Acos},
	{name: "arctan", ofOne: math.Atan},
	{name: "atan2", ofTwo: math.Atan2},
	{name: "arctan2", ofTwo: math.Atan2},
	{name: "sinh", ofOne: math.Sinh},
	{name: "cosh", ofOne: math.Cosh},
	{name: "tanh", ofOne: math.Tanh},
	{name: "exp", ofOne: math.Exp},
	{name: "log", ofOne: math.Log},
	{name: "ln", ofOne: math.Log},
	{name: "log10", ofOne: math.Log10},
	{name: "log2", ofOne: math.Log2},
	squareRoot,
	{name: "cbrt", ofOne: math.Cbrt},
	absolute,
	{name: "sign", ofOne: sign},
	{name: "min", ofTwo: math.Min},
	{name: "max", ofTwo: math.Max},
	{name: "pow", ofTwo: math.Pow},
	{name: "minimum", ofTwo: math.Min},
	{name: "maximum", ofTwo: math.Max},
	{name: "power", ofTwo: math.Pow},
	{name: "fabs", ofOne: math.Abs},
	{name: "hypot", ofTwo: math.Hypot},
	{name: "erf", ofOne: math.Erf},
	{name: "floor", ofOne: math.Floor},
}

// Functions lists the names that a formula can call.
func Functions() []string {
	names := make([]string, len(functions))
	for i, f := range functions {
		names[i] = f.name
	}
	return names
}

func sign(x float64) float64 {
	if x == 0 || math.IsNaN(x) {
		return x
	}
	return math.Copysign(1, x)
}
