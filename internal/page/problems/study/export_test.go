package study

const (
	ExplorerEigenvalue = explorerEigenvalue
	ExplorerSteps      = explorerSteps
)
