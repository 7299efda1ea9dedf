#!/bin/sh
# Gates a change: runs the cases that it can affect, at the base and here, and compares the two.
#
#   gate.sh BASE OUT COMMAND...
#
# BASE is a commit that the clone has, or "" to run every case with no comparison. COMMAND is a
# whole verify command, such as "flowproof verify --tier quick". FLOWPROOF_PREPARE may hold a shell
# command, such as "make", to run first in each of the two trees. The exit status is the gate's.
set -eu
if [ $# -lt 3 ]; then
  echo "usage: gate.sh BASE OUT COMMAND..." >&2
  exit 2
fi
base=$1
out=$2
shift 2

prepare() { sh -ec "${FLOWPROOF_PREPARE:-:}"; }

prepare
[ -n "$base" ] || exec "$@" --out "$out"

base=$(git rev-parse --verify --end-of-options "$base^{commit}") || exit 2
# Uncommitted work counts, so the base is compared with a commit made of it.
here=$(git stash create)
here=${here:-$(git rev-parse HEAD)}
folder=$(git rev-parse --show-prefix)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"; git worktree prune' EXIT
git worktree add --quiet --detach "$scratch/tree" "$base"

# The base may fail: that is how a case comes to be listed as fixed.
(
  cd "$scratch/tree/$folder" &&
    { [ ! -f "$scratch/tree/.gitmodules" ] || git submodule --quiet update --init --recursive; } &&
    prepare &&
    GITHUB_ACTIONS='' "$@" --changed "$here" --out "$scratch/base"
) >"$scratch/log" 2>&1 || true

if [ -f "$scratch/base/results.json" ]; then
  "$@" --changed "$base" --base "$scratch/base/results.json" --out "$out"
else
  echo "The base gave no results, so every case runs and nothing is compared. Its log ends:" >&2
  tail -n 10 "$scratch/log" | sed 's/^/  | /' >&2
  "$@" --out "$out"
fi
