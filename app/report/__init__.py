"""The calc sheet, the schedule and the drawing."""
