"""What the commas, spaces and semicolons of a list mean."""

from rsht.readers.source_text.tokens import Token
from rsht.readers.source_text.values import Fault, Group, Monomial, Value, shown


def separated(group: Group, separators: list[Token]) -> Group:
    """Commas may be left out, but not so that `[1, 2 -1]` or `[[1, 2][0], ...]` is misread."""
    kinds = {separator.type for separator in separators}
    if kinds <= {"COMMA"}:
        return group
    if group.fields:
        raise Fault(group.start, "the fields of this record need commas between them")
    items, rows, row = group.items, list[Value](), list[Value]()
    flat = not any(isinstance(item, Group) for item in items)
    for position, item in enumerate(items):
        row.append(item)
        after = separators[position] if position < len(separators) else None
        if after and after.type == "JOIN":
            following = items[position + 1]
            lists = isinstance(item, Group) and isinstance(following, Group)
            products = isinstance(item, Monomial) and len(item.factors) > 1
            if ("COMMA" in kinds or products or not after.text) and not (
                lists and (after.text or "COMMA" not in kinds)
            ):
                raise Fault(after.start, f"a comma is missing before {shown(following)}")
            if after.text == "\n" and flat and "ROW" in kinds:
                raise Fault(after.start, "this may be one row or two: end each row with a ;")
        elif after is None or after.type == "ROW":
            rows.append(Group(group.start if after is None else after.start, "[", row))
            row = []
    if "ROW" in kinds:  # As in MATLAB's and Julia's matrices.
        if not flat:
            raise Fault(group.start, "the rows of a matrix hold single vertices")
        group.items = [*rows, Group(group.start, "[", row)] if row else rows
    return group
