# The platforms that `make test-hosts` builds course pages with.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - mkdocs 1.*
  - sphinx >=8
  - myst-parser >=4
  - mystmd 1.*
  - quarto 1.*
  - nbconvert-core 7.*
  - ipykernel >=6
