"""Limits on input, far above real use. docs/inputs.md states them."""

MIB = 1024**2

LINE_BYTES = 32 * MIB
CROSSREF_BYTES = 256 * MIB
ARCHIVE_FILES = 100_000
JSON_DEPTH = 64
NAME_CHARACTERS = 2_000
WORKBOOK_BYTES = 4_096 * MIB
UNPACKED_BYTES = 256 * 1_024 * MIB
LARGEST_COUNT = 1e15
PERIODS = 999  # so that no position is taken for a year
EDGE_ATTRIBUTES = 200
LABEL_CHARACTERS = 100

# A compressed file may unpack to this many times its size, or to the allowance if that is more.
EXPANSION = 200
EXPANSION_ALLOWANCE = 256 * MIB


def expands_too_far(packed: int, unpacked: int) -> bool:
    return unpacked > min(max(EXPANSION_ALLOWANCE, EXPANSION * packed), UNPACKED_BYTES)
