"""The engineer's statements of who checks what Pattress has not."""

from collections.abc import Iterable

from app.engine.calc import Check, Step
from app.engine.forms.fields import Declared, group, text
from app.engine.forms.model import Model
from app.engine.forms.problems import Problem
from app.engine.model.outcome import Outcome
from app.engine.records import replace

# Given by the migration of a file of format 1, whose sheets left these links out. It cannot vouch for an unheld wall.
OLD_SCOPE = "Outside this calculation when it was made"


def _who(label: str, help: str) -> Declared:
    return text(label, None, blank="Checked here", help=f"Who checks {help}, and where that is recorded.")


class Statements(Model):
    noun = "Checked by others"

    wall_stability: str | None = _who(
        "The wall's own stability", "that the wall is held and stands between its anchors"
    )
    floor_fixing: str | None = _who("The fixing to the floor", "the joint between each anchor and the timber")
    joists: str | None = _who("Bending of the joists", "the joists that ties pull sideways")
    leaf_ties: str | None = _who("Ties between the leaves", "that the leaves of a cavity wall are tied together")
    wall_head: str | None = _who("The head of the wall", "the masonry above anchors near the top of the wall")
    struts: str | None = _who(
        "The struts of a brace", "the struts, their fixings, any hold-down and the roof under them"
    )
    dowel: str | None = _who("The dowel of a tension tie", "the dowel and what it is anchored in")

    def conflicts(self) -> Iterable[Problem]:
        for key, reason in self.given().items():
            if not reason.strip():
                yield Problem((key,), "The reason is empty. Say who checks this, or remove the statement.")

    def given(self) -> dict[str, str]:
        return {key: reason for key in self.specs() if (reason := getattr(self, key)) is not None}


def statements_field() -> Declared:
    help = "A statement stands in for a check that was not made, and is printed on page one. It waives no failed check."
    return group(Statements.noun, Statements, None, rare=True, rank=20, blank="Nothing", help=help)


def line_to_paste(key: str) -> str:
    return f'by_others = {{ {key} = "who checks it, and where" }}'


def settled(check: Check, *statements: Statements | None) -> Check:
    """The check, left to others if it lacks data and one of `statements` names who makes it."""
    if not check.settled_by or check.statement:
        return check
    reasons = (getattr(given, check.settled_by) for given in statements if given)
    usable = (reason.strip() for reason in reasons if reason and not (check.id == "held" and reason == OLD_SCOPE))
    return check.left_to_others(next(usable, ""))


def with_statements(outcome: Outcome, *statements: Statements | None) -> Outcome:
    if not any(statements):
        return outcome
    waiting = [check for check in (*outcome.checks, *outcome.wall_needs) if check.settled_by]
    now = {id(check): found for check in waiting if (found := settled(check, *statements)) is not check}
    if not now:
        return outcome
    steps = tuple(Step(step.title, tuple([now.get(id(e), e) for e in step.entries])) for step in outcome.steps)
    return replace(outcome, steps=steps, wall_needs=tuple(now.get(id(need), need) for need in outcome.wall_needs))
