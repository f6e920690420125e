"""The expressions that GAP, Sage, Macaulay2, Python, Julia and JSON have in common."""

from collections.abc import Iterator
from functools import cache
from reprlib import repr as brief
from typing import Any, NamedTuple

from rsht.readers.source_text.tokens import Token
from rsht.readers.source_text.values import Fault

# There is no rule for arithmetic, comparisons, comprehensions or conditions: they are errors.
_GRAMMAR = """
?start: span
?span: product | product RANGE product -> range
?product: applied | applied (STAR applied)+
?applied: postfix | NAME APPLY applied -> call
?postfix: atom | postfix CALL arguments -> call | postfix DOT NAME -> attribute
?arguments: VALUE | group
?atom: VALUE | MATRIX | NAME | group
group: OPEN (item (separator item)* separator?)? CLOSE
?separator: COMMA | JOIN | ROW
?item: span | span KEY span -> field
%declare VALUE NAME MATRIX OPEN CLOSE COMMA JOIN ROW KEY RANGE STAR DOT APPLY CALL
"""

Node = Any
"""A Token or a Tree."""


class Tree(NamedTuple):
    type: str
    """The name of the rule."""
    children: list[Node]
    start: int


def parse(tokens: list[Token]) -> Node:
    if len(tokens) == 1 and tokens[0].type in ("VALUE", "NAME"):
        return tokens[0]  # Plain files never pay for importing lark.
    return _parser()(tokens)


@cache
def _parser() -> Any:
    from lark import Lark, UnexpectedToken
    from lark import Token as Terminal
    from lark.lexer import Lexer

    class Scanned(Lexer):
        def __init__(self, _: object) -> None:
            pass

        def lex(self, tokens: Any) -> Iterator[Any]:  # type: ignore[override]
            for token in tokens:
                terminal = Terminal(token.type, "")
                terminal.value = token
                yield terminal

    parser = Lark(_GRAMMAR, parser="lalr", lexer=Scanned, maybe_placeholders=False)

    def run(tokens: Any) -> Node:
        try:
            return _plain(parser.parse(tokens))
        except UnexpectedToken as error:
            raise _unexpected(error.token, tokens) from None

    return run


def _plain(tree: Any) -> Node:
    if not hasattr(tree, "children"):
        return tree.value
    children = list(map(_plain, tree.children))
    return Tree(str(tree.data), children, children[0].start)


def _unexpected(terminal: Any, tokens: list[Token]) -> Fault:
    token = terminal.value
    if terminal.type == "$END":
        return Fault(tokens[-1].start, f"the statement is cut off after {brief(tokens[-1].text)}")
    if token.type == "JOIN":
        token = tokens[tokens.index(token) + 1]
    word = brief(token.text.strip())
    if token.type == "gap":
        return Fault(token.start, "'...' stands for faces that were left out in printing")
    if token.type in ("operator", "other"):
        hint = ", or put a name like this in quotes" * (token.text == "-")
        return Fault(token.start, f"{word} is a computation: save its result instead{hint}")
    before = tokens[max(tokens.index(token) - 1, 0)]
    if token.type == "KEY" and token.text != ":":
        cause = f"this {word} assigns to something other than a name, such as a part of"
        return Fault(token.start, f"{cause} {brief(tokens[0].text)}: save the result instead")
    if ":" in (token.text, before.text):
        return Fault(token.start, "this ':' is not understood: write out the faces")
    return Fault(token.start, f"{word} stands outside the brackets, or where it means nothing")
