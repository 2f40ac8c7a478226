#!/usr/bin/env bash
# Gradescope runs this once, to build its image. The zip has all that is needed.
set -euo pipefail

assignment='{assignment}'

fail() {
    echo "setup.sh: $1" >&2
    exit 1
}

CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")"

# Unpacking a zip may lose the modes.
chmod 755 fsm run_autograder
./fsm --version || fail 'fsm does not run here. Use an x86-64 Ubuntu base image, 22.04 or later.'
[[ -f $assignment ]] || fail "$assignment did not survive unpacking. Give it a plainer name, and make the zip again."
