"""The schedule and the drawing, as files. Their libraries are slow to import, so each waits until it is used."""

from app.engine.project.result import Result
from app.files.atomic import FileError


def exported(result: Result, suffix: str, test_record: bool = False, decimal_comma: bool = False) -> bytes:
    """With a `decimal_comma`, a CSV file has semicolons between its cells, as Excel then expects."""
    if test_record:
        if suffix.lower() != ".xlsx":
            raise FileError("A test record is a workbook. End the name in .xlsx.")
        from app.report.proof_record import as_record

        return as_record(result)
    match suffix.lower():
        case ".csv":
            from app.report.spreadsheets import as_csv

            return as_csv(result, decimal_comma)
        case ".xlsx":
            from app.report.spreadsheets import as_xlsx

            return as_xlsx(result)
        case ".dxf":
            from app.report.dxf import as_dxf

            return as_dxf(result)
    what = f"“{suffix}” files" if suffix else "a file with no ending"
    raise FileError(
        f"Pattress cannot export {what}. End the name in .xlsx or .csv for the schedule, or .dxf for the drawing."
    )
