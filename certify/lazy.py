"""Fields that are worked out only when someone asks for them."""

from collections.abc import Callable
from dataclasses import MISSING
from typing import Any, Generic, TypeVar

Value = TypeVar("Value")


class Lazy(Generic[Value]):
    """A field of a dataclass that takes its value, or a function to call once for it."""

    def __init__(self, default: Any = MISSING) -> None:
        self.default = default

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __set__(self, instance: object, value: Value | Callable[[], Value]) -> None:
        vars(instance)[self.name] = value

    def __get__(self, instance: object, owner: type | None = None) -> Value:
        if instance is None and self.default is MISSING:
            raise AttributeError(self.name)  # This is how a dataclass learns that there is none.
        value: Any = self.default if instance is None else vars(instance)[self.name]
        if callable(value):
            value = vars(instance)[self.name] = value()
        result: Value = value
        return result
