package study

const (
	ExplorerEigenvalue = explorerEigenvalue
	ExplorerSkew       = explorerSkew
	ExplorerSteps      = explorerSteps
)
