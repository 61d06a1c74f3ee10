"""Made-up samples for the spreading test and the classes."""

import csv
import io

from helpers import run

STANDARD = {"organic_matter": 10, "clay": 25}


def lab_file(write, samples):
    """In standard soil, unless a sample says otherwise."""
    rows = [{"sample": f"s{i}"} | STANDARD | sample for i, sample in enumerate(samples)]
    writer = csv.DictWriter(text := io.StringIO(), dict.fromkeys(key for row in rows for key in row))
    writer.writeheader()
    writer.writerows(rows)
    return write(text.getvalue())


def judged(write, task, samples, **keys):
    return run(task=task, samples=lab_file(write, samples), **keys)


def words(variable):
    return variable.values.tolist()
