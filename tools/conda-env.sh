#!/bin/sh
# Usage: conda-env.sh FOLDER FILE. Makes FOLDER/env from an environment.yml, and FOLDER/run, which runs a command in it.
set -eu

conda=$(command -v micromamba || command -v mamba || command -v conda) || {
  echo "This target installs the programs of $2 from conda-forge, and needs micromamba, mamba or conda" >&2
  echo "on PATH to do it. Install one: for example with \`brew install micromamba\`, or as" >&2
  echo "https://mamba.readthedocs.io says under Micromamba Installation." >&2
  exit 1
}

mkdir -p "$1"
folder=$(cd "$1" && pwd)
rm -rf "$folder/env"
"$conda" env create --yes --quiet --prefix "$folder/env" --file "$2"

# Quarto finds its tools only in an activated environment.
printf '#!/bin/sh\nexec "%s" run --prefix "%s" "$@"\n' "$conda" "$folder/env" >"$folder/run"
chmod +x "$folder/run"
