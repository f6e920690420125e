"""The search for dominations, which shrink a complex without listing its faces.

A face is dominated by an apex if its link is a cone with that apex, and then removing its star is a
sequence of collapses. A domination is written as a row: the apex, and then the face's vertices.
"""

from rsht.engine.domination.facets import of_facets
from rsht.engine.domination.flag import of_graph

__all__ = ["of_facets", "of_graph"]
