"""Decodes reads with a dict of every word within one substitution of a barcode, and counts those of each barcode."""
import sys

AMBIGUOUS, UNMATCHED = -1, -2


def main(barcode_path, read_path):
    with open(barcode_path) as file:
        barcodes = file.read().split()
    table = {}
    for number, word in enumerate(barcodes):
        for place in range(len(word)):
            head, tail = word[:place], word[place + 1 :]
            for base in "ACGT":
                near = head + base + tail
                if table.setdefault(near, number) != number:
                    table[near] = AMBIGUOUS
    counts = [0] * (len(barcodes) + 2)
    with open(read_path) as file:
        for line in file:
            counts[table.get(line[:-1], UNMATCHED)] += 1
    print(f"{sum(counts[:-2])} unique, {counts[AMBIGUOUS]} ambiguous, {counts[UNMATCHED]} unmatched")


main(*sys.argv[1:])
