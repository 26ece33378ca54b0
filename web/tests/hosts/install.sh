#!/bin/sh
# Installs the platforms of environment.yml into the folder given, with a script, `run`, that runs their commands.
set -eu

here=$(dirname "$0")
"$here/../../../tools/conda-env.sh" "$1" "$here/environment.yml"

# mystmd's themes are not packaged, but the renderer inside them is.
npm install --prefix "$1" --no-audit --no-fund --loglevel=error \
  myst-to-react@1 @myst-theme/providers@1 react@18 react-dom@18
