# What building, testing and linting the Python package needs. The package itself needs only NumPy.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python >=3.10
  - numpy
  - scipy
  - pip
  - hatchling
  - python-build
  - pytest
  - nbclient
  - ipykernel
  - ruff
  - mypy
