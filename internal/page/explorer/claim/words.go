package claim

// A Kind is what a claim says.
type Kind uint8

// The kinds. Their words, below, show what each one's numbers mean.
const (
	Nothing Kind = iota

	// Of the whole run.
	AtFixedPoint
	Race
	PlainRace
	RunsAway
	PlainRunsAway
	PlainAloneRunsAway
	Outgrown
	CutShort
	DepthZero
	Restarts
	CapBinds
	Nonlinear
	NonlinearUncapped
	Damped
	ZeroEigenvalue
	Opposite
	NoTriangles
	SinesUnder
	SinesOverLine
	SinesOverCircle
	SinesAlone
	Slowest
	SlowestInPlane
	Gain

	// Of a W that is not symmetric.
	Skewed
	SkewLeftOut
	RadiusUnderNorm
	PlainFails
	NoBound
	BoundWorse
	NonlinearSkewed
	BendLeftOut
	OffTheMap

	// Of the search at each depth.
	Searching
	DeepOnesEnd
	TooFewEigenvalues
	RestartsWin
	RestartsLose

	// Of the lemma's figure.
	CircleEnds
	AnyStep
	NoneWider
	YourAngle
	YourAngleAlone
	NoWidest
	YourMix

	// Of the secant, the leap and the polynomial.
	InOneVariable
	AlongOneDirection
	NoStartAcross
	YourLeap
	ShortestLeap
	NoPolynomial
	Left
	NothingLeft
	Bends

	// Of one step.
	Level
	Closer
	Farther
	BothFarther
	Arrived
	Projected
	TooEarly
	Cancelled
	Ends
	PlainStep
	CappedStep
	DeepStep
	Mixes
	OnlyQ
	SineUnder
	SineOver
	SineAlone
	Shrinks
	ShrinksUnderBound
	Grows
	Weighs

	// Of one step's motion.
	NoMotion
	TwoSteps
	SlideAlong
	TakeStep
	Arrows
	Slide
	Shortest
	Turn
	TurnOffStage
	Leap
	Flow

	// Kinds counts them.
	Kinds
)

// A bar parts a brief form from the full one. [Claim.slot] fills the braces.
var words = [Kinds]string{
	AtFixedPoint:       "The start is the fixed point, so there is no step to take.",
	Race:               "{method} takes {0 steps}, against {1 count} for plain iteration.",
	PlainRace:          "The plain iteration takes {0 steps}.",
	RunsAway:           "{method} runs away from the answer.",
	PlainRunsAway:      "{method} takes {0 steps}, and the plain iteration runs away.",
	PlainAloneRunsAway: "The plain iteration runs away.",
	Outgrown:           "The residual grew a trillionfold in {0 steps}, so the run was stopped.",
	CutShort:           "The run was cut short after {0 steps}, with the residual at {1 short} of its start.",
	DepthZero:          "Theorem 1 does not apply: depth 0 is the plain iteration, and the bound needs two points to mix.",
	Restarts:           "Theorem 1 does not apply: the step after a restart has one point, and the two-step bound needs two at every step.",
	CapBinds: "Theorem 1 does not apply: the cap held the weights back on {0 count} of {1 steps}, and after such a step P can lie above the line. " +
		"Theorem 6 needs a cap that is large enough.",
	Nonlinear:         "Theorem 1 does not apply to a nonlinear map. Theorem 6 gives the same bound in the limit, as Q settles on or in the circle.",
	NonlinearUncapped: "Its proof also assumes a cap on the weights, which this run lacks, as the paper’s own experiments do.",
	Damped:            "With damping, the circle, the eigenvalues, ‖W‖, w₀ and the bound are those of γW + (1 − γ)I.",
	ZeroEigenvalue: "A zero eigenvalue is gone after one step, and AA solves the one that is left exactly. " +
		"The bound is for any spectrum with these ends: add eigenvalues between them to see a longer run.",
	Opposite:        "With λmin = −λmax, w₀ equals ‖W‖, so Theorem 1 promises no gain. By Proposition 3, AA(1) can stall and deeper windows cannot.",
	NoTriangles:     "This run has no triangles of its own.|This run has no triangles of its own: it ends at once, or its mixes are almost zero.",
	SinesUnder:      "At most {0} here, never above w₀.",
	SinesOverLine:   "Up to {0}, above w₀: P is off the line.",
	SinesOverCircle: "Up to {0}, above w₀: Q is outside the circle.",
	SinesAlone:      "Up to {0}. With ‖W‖\u00a0≥\u00a01 there is no w₀.",
	Slowest:         "The slowest start found has the rate {0}.",
	SlowestInPlane:  "Starts in one plane only. The slowest found, x₀ included: {0}.",
	Gain:            "At the marker, the bound makes an AA step worth {0 signed} plain steps.",

	Skewed:          "W is not symmetric, so this picture is our extension of the paper’s.",
	SkewLeftOut:     "The skew is left out of this run: it needs exactly two eigenvalues, not {0 count}.",
	RadiusUnderNorm: "The plain iteration’s rate is the spectral radius, ρ\u00a0=\u00a0{0}, while ‖W‖\u00a0=\u00a0{1} is the most that one step can multiply by.",
	PlainFails:      "The spectral radius is {0}, so the plain iteration fails from almost every start.",
	NoBound:         "With ‖W‖\u00a0≥\u00a01 there is no bound.",
	BoundWorse:      "The bound, {0}, is worse than the plain iteration’s rate.",
	NonlinearSkewed: "The bound does not apply: for a nonlinear map, Theorem 6 needs a symmetric Jacobian.",
	BendLeftOut:     "The nonlinear term is left out: it is scaled by 1\u00a0−\u00a0‖W‖, before damping, and that is not positive.",
	OffTheMap:       "This map is of symmetric W. The marker leaves out the skew.",

	Searching:         "Searching: {0 count} of {1 count} methods done.",
	DeepOnesEnd:       "From depth {0 count}, every run found ends almost at once.",
	TooFewEigenvalues: "From depth {0 count}, runs end at once. Try more eigenvalues.|From depth {0 count}, every run found ends almost at once. More eigenvalues show more.",
	RestartsWin:       "Restarts win at {0 count} of {1 count} depths.|By the slowest starts found, restarts win at {0 count} of {1 count} depths.",
	RestartsLose:      "Restarts do not win at any depth.|By the slowest starts found, restarts win at no depth.",

	CircleEnds:     "The circle runs from λmin to λmax.",
	AnyStep:        "Any step that the theorem covers has P on the line, and Q on or in the circle. Drag them: no angle at P is wider than w₀ allows.",
	NoneWider:      "No P and Q beat sin\u00a0∠OPQ\u00a0=\u00a0w₀\u00a0=\u00a0{0}.",
	YourAngle:      "Your sin\u00a0∠OPQ is {0}. The most is w₀\u00a0=\u00a0{1}.",
	YourAngleAlone: "Your sin\u00a0∠OPQ is {0}.",
	NoWidest:       "With ‖W‖\u00a0≥\u00a01 there is no w₀, but P and Q can still be dragged.",
	YourMix:        "y = {0 signed} f{-} + {1 signed} f{=} is {2} of the longer f, as drawn.",

	InOneVariable:     "To reach the answer, AA(1) takes {0 steps}, and the plain iteration {1 count}.",
	AlongOneDirection: "Along λmax’s direction alone, AA(1) takes {0 steps}, and the plain iteration {1 count}.",
	NoStartAcross:     "This variable starts at its answer.",
	YourLeap:          "From your point, the step is {0 short} times as long as the step from x{=}.",
	ShortestLeap:      "Your step is {0 short} times as long as that from x{=}. The shortest is {1 short} times.",
	NoPolynomial:      "This picture needs a linear map with no skew.",
	Left:              "After {0 steps}, {method} leaves {1 short} of the residual, and plain iteration {2 short}.",
	NothingLeft:       "After {0 steps}, {method} is done. Plain iteration leaves {2 short} of the residual.",
	Bends:             "AA mixes its last {0 count} curves to make the bars short, and takes a plain step.",

	Level:             "At step {k} the two are equally close.",
	Closer:            "After {1 steps} each, {method} is {0 short} times as close.",
	BothFarther:       "After {0 steps} each, both are farther out than at the start.",
	Farther:           "After {1 steps} each, {method} is {0 short} times as far from x*.",
	Arrived:           "After {0 steps}, {method} is there.",
	Projected:         "Seen in the plane of the two extreme eigenvectors.",
	TooEarly:          "No triangle yet.|A run has no triangle before step 2.",
	Cancelled:         "No triangle at this step.|This step has no triangle of its own, since the mix that made x{=} is almost zero. No mix can do better than that.",
	Ends:              "The run ends at x{=}, so nothing is mixed.",
	PlainStep:         "A plain step: x{=} alone makes x{+}, and nothing is mixed.",
	CappedStep:        "The cap binds at step {k}, so the run may not take the shortest mix.",
	DeepStep:          "Step {k} mixes {0 count} residuals. P{=} and Q{=} are the newest two, turned and scaled.",
	Mixes:             "AA leaps from the point with the shortest step on the line through x{-} and x{=}. P{=} and Q{=} are their two steps, turned and scaled, and ŷ is the shortest.",
	OnlyQ:             "Q{=} is the residual at x{=}, turned and scaled.",
	SineUnder:         "A small angle at P means a big gain for AA.|Step {k} has sin\u00a0∠OPQ\u00a0= {0}\u00a0≤\u00a0w₀\u00a0=\u00a0{1}.",
	SineOver:          "Step {k} has sin\u00a0∠OPQ\u00a0= {0}, above w₀\u00a0=\u00a0{1}.",
	SineAlone:         "Step {k} has sin\u00a0∠OPQ\u00a0= {0}.",
	Shrinks:           "From x{-} to x{+} it shrinks by a factor of {0}.",
	ShrinksUnderBound: "From x{-} to x{+} it shrinks by {0}\u00a0≤\u00a0w₀‖W‖\u00a0=\u00a0{1}.",
	Grows:             "From x{-} to x{+} it grows by a factor of {0 short}.",
	Weighs:            "These {0 count} points make x{+}. The weights sum to 1.",

	NoMotion:     "Step {k} has no triangle to move. That needs two dimensions and a mix of two points, as in AA(1) from step 2.",
	TwoSteps:     "Two points, and their steps.|These are the last two points. Each arrow is a plain step, from x towards q(x). At the answer, the step is zero.",
	SlideAlong:   "Slide to the shortest step.|Those two steps predict the step from every point on the line through the two points. AA slides along it, to where the step is shortest.",
	TakeStep:     "Take that step.|AA takes that step, and lands on x{+}. The slide needed no new value of q.",
	Arrows:       "1. Two points, two residuals.|1. How much does that gain? Take the last two points, each with its residual: the arrow from x to q(x).",
	Slide:        "2. Slide them together.|2. Slide the two residuals together, tail to tail.",
	Shortest:     "3. Find the shortest mix.|3. Every mix of the two ends on the line through their tips. AA finds the shortest, ŷ.",
	Turn:         "4. Turn and scale.|4. Turn and scale until the mix of the step before is on top. The older residual lands on the line, as P{=}, and the newer on the circle, as Q{=}.",
	TurnOffStage: "4. Turn and scale.|4. Turn and scale until the mix of the step before is on top. Here the residuals miss the line or the circle.",
	Leap:         "5. Leap.|5. Mix the two points in the same shares, and step on from there along ŷ. That leap lands on x{+}.",
	Flow:         "On to the next triangle.|Turn and scale until ŷ is on top: the side PQ becomes the line, and Q{=} becomes P{+}.",
}
