#!/bin/sh
# Installs the platforms of environment.yml into the folder given, with a script, `run`, that runs their commands.
set -eu

conda=$(command -v micromamba || command -v mamba || command -v conda) || {
  echo "make test-hosts installs MkDocs, Sphinx, mystmd, Quarto and Jupyter from conda-forge, and needs micromamba," >&2
  echo "mamba or conda on PATH to do it. Install one: for example with \`brew install micromamba\`, or as" >&2
  echo "https://mamba.readthedocs.io says under Micromamba Installation." >&2
  exit 1
}

mkdir -p "$1"
folder=$(cd "$1" && pwd)
rm -rf "$folder/env"
"$conda" env create --yes --quiet --prefix "$folder/env" --file "$(dirname "$0")/environment.yml"

# Quarto finds its tools only in an activated environment.
printf '#!/bin/sh\nexec "%s" run --prefix "%s" "$@"\n' "$conda" "$folder/env" >"$folder/run"
chmod +x "$folder/run"

# mystmd's themes are not packaged, but the renderer inside them is.
npm install --prefix "$folder" --no-audit --no-fund --loglevel=error \
  myst-to-react@1 @myst-theme/providers@1 react@18 react-dom@18
