"""The `andersonlab` command, which the wheel carries."""

import os
import subprocess
import sys

from ._pipe import COMMAND


def main() -> None:
    if sys.platform == "win32":  # whose exec does not wait
        sys.exit(subprocess.call([COMMAND, *sys.argv[1:]]))
    os.execv(COMMAND, [COMMAND, *sys.argv[1:]])


if __name__ == "__main__":
    main()
