"""Reads the results of site pull tests from pasted text, CSV and xlsx.

First find the tables, then `read_results` of one. No row is dropped, and what is ambiguous comes back as a question.
"""

from app.files.pull_tests.cells import UNITS, Result, typed_result
from app.files.pull_tests.results import Reading, read_results
from app.files.pull_tests.sources import tables_in_file, tables_in_text
from app.files.pull_tests.table import Table

__all__ = ["UNITS", "Reading", "Result", "Table", "read_results", "tables_in_file", "tables_in_text", "typed_result"]
