"""The search options, declared once for the API and the command line."""

import math
from dataclasses import dataclass, field, fields
from numbers import Integral, Real
from typing import Any, Literal, TypedDict, get_args

from rsht.errors import InputError
from rsht.faces import MAX_FACES

Strategy = Literal["auto", "paper", "uniform"]
Goal = Literal["size", "expansions"]


class SearchOptions(TypedDict, total=False):
    """The keyword arguments of a search."""

    seed: int
    strategy: Strategy
    rounds: int | None
    max_steps: int | None
    time_limit: float | None
    jobs: int | None
    minimize: Goal
    max_faces: int


def _option(default: object, help: str, **allowed: object) -> Any:
    """`allowed` is `choices`, or a `kind` of number and its `least` value."""
    return field(default=default, metadata={"help": help, **allowed})


@dataclass(frozen=True, kw_only=True)
class Options:
    seed: int = _option(
        0, "The same seed and budget in steps give the same result.", kind=int, least=-(2**63)
    )
    strategy: Strategy = _option(
        "auto",
        "auto is the strongest; paper is the rule of the authors' program, uniform that of their "
        "text.",
        choices=get_args(Strategy),
    )
    rounds: int | None = _option(
        None,
        "Independent attempts from the input.  [default: a few, or as many as fit --time-limit]",
        kind=int,
        least=1,
    )
    max_steps: int | None = _option(
        None,
        "Moves a round, not counting collapses.  [default: auto goes on while it makes progress; "
        "paper and uniform get 100,000 and 1 for each face]",
        kind=int,
        least=0,
    )
    time_limit: float | None = _option(
        None, "Stop searching after this many seconds.", kind=float, least=0
    )
    jobs: int | None = _option(
        None, "Rounds to play at once.  [default: one for each core]", kind=int, least=1
    )
    minimize: Goal = _option(
        "size",
        "size: fewest vertices, then faces. expansions: the same, by the fewest expansions.",
        choices=get_args(Goal),
    )
    max_faces: int = _option(MAX_FACES, "Refuse a complex with more faces.", kind=int, least=1)

    def __post_init__(self) -> None:
        for option in fields(self):
            value, rule = getattr(self, option.name), option.metadata
            if value is None and option.default is None:
                continue
            if "choices" in rule:
                if value not in rule["choices"]:
                    choices = ", ".join(rule["choices"])
                    raise InputError(f"{option.name} is {value!r}, not one of {choices}")
                continue
            kind, least = rule["kind"], rule["least"]
            number = isinstance(value, Integral if kind is int else Real)
            if not number or isinstance(value, bool) or not least <= value < 2**63:
                what = "a whole number" if kind is int else "a number"
                raise InputError(f"{option.name} is {value!r}, not {what} in [{least}, 2^63)")
            object.__setattr__(self, option.name, kind(value))

    def planned_rounds(self, default: int) -> float:
        return self.rounds or (default if self.time_limit is None else math.inf)
