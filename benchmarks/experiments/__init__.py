"""The experiments of Benedetti, Lai, Lofano and Lutz (arXiv:2107.09862), beside their figures."""
