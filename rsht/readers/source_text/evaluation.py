"""The value of an expression. Whatever is not provided for here is a fault."""

import re
from reprlib import repr as brief

from rsht.readers.source_text import macaulay2
from rsht.readers.source_text.calls import Ranges, call, query
from rsht.readers.source_text.grammar import Node
from rsht.readers.source_text.separators import separated
from rsht.readers.source_text.values import Fault, Group, Monomial, Opaque, Ring, Value, holds_lists
from rsht.readers.source_text.vocabulary import COEFFICIENTS, ELEMENT_TYPES, LAST_VALUES, MODULES

_CONSTANTS = dict.fromkeys(
    ["true", "false", "True", "False", "null", "None", "NaN", "nan", "fail", "nothing"],
    float("nan"),
) | dict.fromkeys(["inf", "Inf", "Infinity"], float("inf"))


class Evaluator:
    def __init__(self, text: str) -> None:
        self.bound: dict[str, Value] = {}
        self.variables = macaulay2.Variables()
        self.has_list = False
        """Whether a list of faces has been defined, which a later statement might change."""
        self._is_julia = "julia>" in text or "simplicial_complex(" in text
        # A few lines of variables or ranges could otherwise stand for a list beyond all memory.
        self._ranges = Ranges()
        self._allowance = 500_000 + 20 * len(text)

    def value(self, node: Node) -> Value:
        match node.type:
            case "VALUE":
                literal: Value = node.value
                return literal
            case "NAME":
                return self._named(node.text, node.start)
            case "MATRIX":
                return self.variables.row(node.text, node.start)
            case "group":
                return self._group(node)
            case "product":
                return self._product(node)
            case "range":
                return Group(node.start, "(", self._range(node, []))
            case "attribute":
                owner, _, name = node.children
                if owner.type == "NAME" and owner.text in MODULES - self.bound.keys():
                    return Opaque(name.text)
                return query(name.text, self.value(owner), name.start)
        return self._call(node)

    def _named(self, name: str, start: int) -> Value:
        if name in self.bound:
            return self.bound[name]
        if name in _CONSTANTS:
            return _CONSTANTS[name]
        if self.has_list and LAST_VALUES.fullmatch(name) and name not in self.variables.names:
            return Opaque(name)
        name = macaulay2.spelling(name)
        stem, _, index = name.partition("_")
        if index and name not in self.variables.names:
            ring = self.bound.get(stem)
            if isinstance(ring, Ring) and re.fullmatch("[0-9]{1,9}", index):
                name = "".join(ring.variables[int(index) :][:1]) or name
            elif stem == "1" and isinstance(self.bound.get(index), Ring):
                return Group(start, "{", [])
            elif stem in self.bound or index in self.bound:
                return Opaque(name)
        return Monomial(start, (name,))

    def _product(self, node: Node) -> Monomial:
        factors: list[str] = []
        children = node.children[::2]
        has_variable = any(c.type == "NAME" and c.text not in self.bound for c in children)
        for child in children:
            value = self.value(child)
            if has_variable and child.type == "NAME" and holds_lists(value):
                value = Monomial(child.start, (child.text,))  # An entry is named like a vertex.
            if not isinstance(value, Monomial):
                raise Fault(child.start, "this '*' is a computation: save its result instead")
            factors += value.factors
            self._spend(len(value.factors), child.start)
        return Monomial(node.start, tuple(factors))

    def _range(self, node: Node, before: list[Value]) -> list[Value]:
        """Both ends belong to a range. GAP prints [1, 3, 5] as [ 1, 3 .. 5 ]."""
        low, sign, high = node.children
        self._spend(1, node.start)
        match (*before, self.value(low), self.value(high)):
            case (Monomial(factors=[first]), Monomial(factors=[last])) if sign.text == "..":
                names = macaulay2.variables_between(first, last, node.start)
                self._spend(len(names), node.start)
                return [Monomial(node.start, (name,)) for name in names]
            case (int(start), int(end)):
                return self._ranges.integers(start, end + (sign.text != "..<"), 1, node.start)
            case (int(start), int(second), int(end)) if second != start and sign.text == "..":
                if (end - start) % (step := second - start) == 0:
                    return self._ranges.integers(start, end + step, step, node.start)
        raise Fault(node.start, "a range is written [first .. last] or [first, second .. last]")

    def _group(self, node: Node, function: str = "") -> Value:
        opener, *inner, _ = node.children
        nodes, separators = inner[::2], inner[1::2]
        kinds = [child.type for child in nodes]
        group = Group(node.start, opener.text, [])
        if "range" in kinds and not function and (len(nodes) == 1 or opener.text == "["):
            if kinds.index("range") < len(nodes) - 1 or any(s.type != "COMMA" for s in separators):
                raise Fault(node.start, "a range must stand in brackets of its own")
            group.items = self._range(nodes[-1], [self.value(child) for child in nodes[:-1]])
            return group
        fields = []
        for child in nodes:
            if child.type != "field":
                group.items.append(value := self.value(child))
            elif child.children[1].text != ":" or opener.text == "{":
                value = self.value(child.children[2])
                fields.append((self._key(child.children[0]), value))
            elif self._is_julia or function == "collect":
                group.items.append(value := Group(child.start, "(", self._range(child, [])))
            else:
                raise Fault(child.start, "this ':' is not understood: write out the vertices")
            if isinstance(value, Group):
                group.size += value.size
        names = [child.text for child in nodes if child.type == "NAME"]
        numbers = [name for name in names if isinstance(self.bound.get(name), int | float)]
        if numbers and not function and any(name not in self.bound for name in names):
            cause = "has a value and the names beside it have none: is it a vertex's name?"
            raise Fault(node.start, f"{brief(numbers[0])} {cause}")
        group.fields, group.size = tuple(fields), group.size + len(nodes)
        if not function:
            self._spend(group.size, node.start)
            if fields and group.items:
                raise Fault(node.start, "this list mixes named and unnamed values")
            if kinds == ["product"] and opener.text == "(" and not separators:
                return group.items[0]
        return separated(group, separators)

    def _key(self, node: Node) -> str:
        if node.type == "NAME" or (node.type == "VALUE" and not isinstance(node.value, Group)):
            return str(node.text if node.type == "NAME" else node.value)
        raise Fault(node.start, "a key must be a name, a string or a number")

    def _call(self, node: Node) -> Value:
        callee, how, operand = node.children
        owner = None
        if callee.type == "call" or (callee.type == "NAME" and callee.text in self.bound):
            indexed = self.value(callee)
            is_index = operand.type == "VALUE" and operand.text == "[]"
            if is_index and isinstance(indexed, Opaque) and indexed.is_answer:
                return indexed
        if callee.type not in ("NAME", "attribute"):
            raise Fault(how.start, "this index is a computation: save its result instead")
        if callee.type == "attribute":
            owner, _, callee = callee.children
            if owner.type == "NAME" and owner.text in MODULES - self.bound.keys():
                owner = None
        name, start = callee.text, callee.start
        receiver = None if owner is None else self.value(owner)
        bracket = ""
        if how.type == "CALL":
            bracket = (operand.children[0] if operand.type == "group" else operand).text[0]
        if bracket == "[" and owner is None and name not in self.bound:
            if ELEMENT_TYPES.fullmatch(name):
                return self.value(operand)
            if COEFFICIENTS.fullmatch(name):
                return self.ring(operand)
        if owner is None and name in self.bound and (bracket == "[" or name != "facets"):
            raise Fault(start, f"{brief(name)} is indexed or called: save the result instead")
        arguments = self._group(operand, name) if bracket == "(" else None
        if not isinstance(arguments, Group):
            arguments = Group(operand.start, "(", [self.value(operand)])
        if receiver is not None:
            return query(name, receiver, start, arguments)
        return call(name, arguments, start, self.variables, self._ranges)

    def ring(self, node: Node) -> Ring:
        """Declare the variables in the brackets of QQ[a..e]."""
        names: list[str] = []
        for child in node.children[1:-1:2] if node.type == "group" else [node]:
            if child.type == "NAME":
                names.append(macaulay2.spelling(child.text))
            elif child.type == "range":
                for end in child.children[::2]:
                    self._forget(getattr(end, "text", ""), child.start)
                names += [v.factors[0] for v in self._range(child, []) if isinstance(v, Monomial)]
            elif child.type != "field":
                raise Fault(child.start, "the variables of this ring are not understood")
        for name in names:
            self._forget(name, node.start)
        self.variables.declare(ring := Ring(tuple(names)))
        return ring

    def _forget(self, name: str, start: int) -> None:
        if isinstance(value := self.bound.pop(name, None), Group):
            self.bound[name] = value
            raise Fault(start, f"this ring takes over the name {brief(name)} from a list")

    def _spend(self, size: int, start: int) -> None:
        self._allowance -= size
        if self._allowance < 0:
            raise Fault(start, "written out, the variables and ranges would be too long")
