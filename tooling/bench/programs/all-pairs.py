"""Compares all pairs of a word list with rapidfuzz, on all cores.

Usage: all-pairs.py FILE METRIC CUT_OFF closest|within
"""

import sys

import numpy
from rapidfuzz import distance, process

SCORERS = {
    "hamming": distance.Hamming,
    "levenshtein": distance.Levenshtein,
    "indel": distance.Indel,
    "osa": distance.OSA,
}
# Strips of the matrix keep the memory small, and spare nearly all of its lower half.
ROWS = 1024

path, metric, cut_off, question = sys.argv[1:]
most = int(cut_off)
with open(path, encoding="utf-8") as file:
    words = file.read().split()
counts = numpy.zeros(most + 1, dtype=numpy.int64)
for start in range(0, len(words), ROWS):
    rows = words[start : start + ROWS]
    strip = process.cdist(
        rows, words[start:], scorer=SCORERS[metric].distance, score_cutoff=most, dtype=numpy.uint8, workers=-1
    )
    strip[:, : len(rows)][numpy.tri(len(rows), dtype=bool)] = most + 1
    counts += numpy.bincount(strip[strip <= most], minlength=most + 1)
if question == "within":
    print(f"{counts.sum():,} pairs")
else:
    least = numpy.flatnonzero(counts)[0]
    print(f"{counts[least]:,} pairs at {least}")
