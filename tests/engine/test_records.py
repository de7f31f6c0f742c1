from dataclasses import field

import pytest

from app.engine.records import cached_property, record, replace


@record
class Bar:
    width: float
    depth: float = 2.0

    @cached_property
    def area(self):
        return self.width * self.depth


@record
class Plate:
    width: float
    depth: float = 2.0
    known: dict = field(default_factory=dict, init=False, compare=False)


def test_records_of_one_kind_are_equal_by_their_fields():
    assert len({Bar(3.0), Bar(3.0, 2.0), Bar(3.0, 4.0), Plate(3.0)}) == 3


def test_a_changed_copy_takes_nothing_that_was_worked_out_from_the_original():
    bar, plate = Bar(3.0), Plate(3.0)
    plate.known["area"] = 6.0
    assert (bar.area, replace(bar, depth=5.0).area, bar.depth) == (6.0, 15.0, 2.0)
    assert replace(plate, depth=5.0).known == {}


def test_a_field_that_it_lacks_cannot_be_replaced():
    with pytest.raises(TypeError, match="height"):
        replace(Bar(3.0), height=1.0)
