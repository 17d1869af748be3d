# OpenFst's tools as a peer. A transducer whose arcs read and write equally many symbols is functional when every
# useful arc of its inverse composed with it copies its symbol. Prints "holds" or "fails".
#
#   bash functional.sh FILE SYMBOL-TABLE
set -euo pipefail
fstcompile --isymbols="$2" --osymbols="$2" "$1" | fstarcsort --sort_type=ilabel >functional.fst
fstinvert functional.fst | fstcompose - functional.fst | fstprint |
  awk 'NF >= 4 && $3 != $4 { differs = 1 } END { print differs ? "fails" : "holds" }'
